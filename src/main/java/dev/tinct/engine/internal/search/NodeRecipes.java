package dev.tinct.engine.internal.search;

import dev.tinct.control.Budget;
import dev.tinct.engine.BranchingRule;
import dev.tinct.engine.Costs;
import dev.tinct.engine.internal.bitset.GapEnumeration;
import dev.tinct.engine.internal.bitset.ListSolver;
import dev.tinct.engine.internal.branching.GuardedRule;
import dev.tinct.engine.internal.branching.NodeBranching;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.cuts.CutLoop;
import dev.tinct.engine.internal.list.GapListing;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.primal.PrimalHeuristics;
import dev.tinct.engine.internal.primal.RootDives;
import dev.tinct.engine.internal.search.NodeSteps.NodeStep;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import java.util.List;
import java.util.function.Predicate;

/** What is done at a node, step by step. A new technique is one more line here. */
final class NodeRecipes {
    private NodeRecipes() {}

    /** For a tree that looks for the cheapest solution. */
    static NodeSolver optimizing(Workspace workspace, PrimalHeuristics dives) {
        GapListing listing = new GapListing(workspace.state());
        NodeBranching branching = new NodeBranching(new GuardedRule(workspace.state()));
        NodeStep lastResort = listing::asLastResort;
        Predicate<ColumnGeneration> listsBeforeDiving = NodeRecipes::listsBeforeDiving;
        Predicate<ColumnGeneration> integral = NodeRecipes::isIntegral;
        return new NodeSteps(
                workspace,
                List.of(
                        NodeStep.of(dives::visitEarly),
                        NodeStep.of(NodeRecipes::solveForABound),
                        NodeStep.of(dives::visit).onlyIf(NodeRecipes::divesBeforeCuts),
                        NodeStep.of(CutLoop::run),
                        NodeStep.of(NodeRecipes::keepRootStart),
                        NodeStep.of(dives::visit).onlyIf(listsBeforeDiving.negate()),
                        listing::tryList,
                        NodeStep.of(dives::visit).onlyIf(listsBeforeDiving),
                        NodeStep.of(ColumnGeneration::solveWithSmallDuals).onlyIf(integral),
                        branching::onAFraction,
                        lastResort.onlyIf(integral.negate()),
                        (lp, budget) -> branching.onAnything(lp),
                        lastResort,
                        NodeStep.of(LpFallback::settle)));
    }

    /** For a {@link SmallTree}. The user's branching rule sees only the nodes of the real tree. */
    static NodeSolver plain(Workspace workspace) {
        NodeBranching branching = new NodeBranching(new GuardedRule(BranchingRule.strong(), workspace.controls()));
        return new NodeSteps(workspace, List.of(NodeStep.of(NodeRecipes::solveForABound), branching::onAFraction));
    }

    /** For a certified tree, which asks whether some number of columns suffices. */
    static NodeSolver refuting(Workspace workspace) {
        GuardedRule rule = new GuardedRule(workspace.state());
        ListSolver listed = new ListSolver(workspace.state(), rule);
        NodeBranching branching = new NodeBranching(rule);
        NodeSolver priced = new NodeSteps(
                workspace,
                List.of(
                        NodeStep.of((lp, budget) -> lp.solve(LpGoal.PRUNING.orOptimum(workspace.controls()), budget)),
                        NodeStep.of(LpFallback::boundByCount).onlyIf(lp -> lp.point() == null),
                        NodeStep.of(NodeRecipes::keepRootStart),
                        NodeStep.of(NodeRecipes::boundRootForTheLog),
                        new GapEnumeration(listed)::tryList,
                        branching::onAFraction,
                        (lp, budget) -> branching.onAnything(lp),
                        NodeStep.of(LpFallback::settle)));
        return (tree, node, budget) ->
                ListSolver.continues(node) ? listed.solveChild(node, budget) : priced.solve(tree, node, budget);
    }

    /** Lets another solver's nodes alternate with dives from the root. */
    static NodeSolver withRootDives(NodeSolver solver, Workspace workspace, long seed) {
        RootDives dives = new RootDives(workspace, seed);
        return (tree, node, budget) -> {
            dives.diveIfDue(tree, node, ListSolver.continues(node), budget);
            return workspace.state().isNeedless(tree) ? NodeOutcome.STOPPED : solver.solve(tree, node, budget);
        };
    }

    /** Fixing and listing need the optimum. Elsewhere the rounded bound is enough. */
    private static void solveForABound(ColumnGeneration lp, Budget budget) {
        Node node = lp.problem().node();
        lp.solve(
                node.depth() == 0 || node.list() != null
                        ? LpGoal.OPTIMUM
                        : LpGoal.ROUNDED_BOUND.orOptimum(lp.problem().controls()),
                budget);
    }

    @SuppressWarnings("UnusedVariable") // A step takes a budget.
    private static void keepRootStart(ColumnGeneration lp, Budget budget) {
        if (lp.problem().node().isRoot() && lp.point() != null) {
            lp.problem()
                    .state()
                    .keepRootStart(lp.master()
                            .snapshot()
                            .forAnyNode(lp.problem().model().rowCount()));
        }
    }

    /**
     * If the user asks only whether k columns suffice, the host's lower bound is assumed and not proved, and the root
     * stops as soon as it cannot refute k. A user who stops a long run still wants a proved bound. So the root is
     * solved again for one, with at most as much work as the thread has spent so far.
     */
    private static void boundRootForTheLog(ColumnGeneration lp, Budget budget) {
        NodeProblem problem = lp.problem();
        Host host = problem.state().host();
        if (problem.node().isRoot() && host.provedBound() < host.lowerBound()) {
            Budget share = budget.withWorkLimit(budget.spent());
            NodeProblem plain = new NodeProblem(problem.workspace(), Node.root(host.provedBound()), problem::cutoff);
            try (ColumnGeneration again = ColumnGeneration.open(plain, share)) {
                again.solve(LpGoal.ROUNDED_BOUND, share);
            }
        }
    }

    /**
     * Tells whether to dive before the cuts: below a list, while there is no solution. Cuts make each step of a dive
     * slower, and may be needless once there is one.
     */
    private static boolean divesBeforeCuts(ColumnGeneration lp) {
        return lp.problem().node().list() != null
                && Double.isInfinite(lp.problem().state().cost());
    }

    /**
     * Tells whether the root tries to list its columns before it dives. A dive below a list is far cheaper than one
     * that prices, but may leave the search without a good solution. So listing goes first only if there is an
     * incumbent. When the rest of a root that was split by cost comes up again, with a warm start, the incumbent must
     * also be near the LP's value. With unit costs, the list is too long unless the gap is zero.
     */
    private static boolean listsBeforeDiving(ColumnGeneration lp) {
        NodeProblem problem = lp.problem();
        MasterPoint point = lp.point();
        boolean noGap =
                point != null && problem.grid().room(point.objective(), problem.cutoff()) < MasterPoint.INTEGRALITY;
        boolean poorIncumbent = point == null
                || (problem.node().warmStart() != null && PrimalHeuristics.isFarAbove(point, problem.state()));
        return problem.node().isRoot()
                && Double.isFinite(problem.state().cost())
                && (problem.model().costs() == Costs.UNIT ? noGap : !poorIncumbent);
    }

    private static boolean isIntegral(ColumnGeneration lp) {
        MasterPoint point = lp.point();
        return point != null && point.isIntegral();
    }
}
