package dev.tinct.engine.internal.search;

import dev.tinct.control.Budget;
import dev.tinct.engine.BranchingRule;
import dev.tinct.engine.Costs;
import dev.tinct.engine.internal.bitset.GapEnumeration;
import dev.tinct.engine.internal.bitset.PoolSolver;
import dev.tinct.engine.internal.branching.GuardedRule;
import dev.tinct.engine.internal.branching.NodeBranching;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.cuts.CutLoop;
import dev.tinct.engine.internal.list.GapListing;
import dev.tinct.engine.internal.master.MasterPoint;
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
        Predicate<ColumnGeneration> listsFirst = NodeRecipes::listsFirst;
        Predicate<ColumnGeneration> unsettled = NodeRecipes::isUnsettled;
        return new NodeSteps(
                workspace,
                List.of(
                        NodeStep.of(dives::visitEarly),
                        NodeStep.of(NodeRecipes::solveForABound),
                        NodeStep.of(dives::visit).onlyIf(NodeRecipes::divesBeforeCuts),
                        NodeStep.of(CutLoop::run),
                        NodeStep.of(NodeRecipes::keepRootStart),
                        NodeStep.of(dives::visit).onlyIf(listsFirst.negate()),
                        listing::tryList,
                        NodeStep.of(dives::visit).onlyIf(listsFirst),
                        NodeStep.of(ColumnGeneration::solveWithSmallDuals).onlyIf(unsettled.negate()),
                        branching::onAFraction,
                        lastResort.onlyIf(unsettled),
                        (lp, budget) -> branching.onAnything(lp),
                        lastResort,
                        NodeStep.of(SingleGroups::settle)));
    }

    /** For a {@link SmallTree}. The user's branching rule sees only the nodes of the real tree. */
    static NodeSolver plain(Workspace workspace) {
        NodeBranching branching = new NodeBranching(new GuardedRule(BranchingRule.strong(), workspace.controls()));
        return new NodeSteps(workspace, List.of(NodeStep.of(NodeRecipes::solveForABound), branching::onAFraction));
    }

    /** For a certified tree, which asks whether some number of columns suffices. */
    static NodeSolver refuting(Workspace workspace) {
        GuardedRule rule = new GuardedRule(workspace.state());
        PoolSolver listed = new PoolSolver(workspace.state(), rule);
        NodeBranching branching = new NodeBranching(rule);
        NodeSolver priced = new NodeSteps(
                workspace,
                List.of(
                        NodeStep.of((lp, budget) -> lp.solve(LpGoal.PRUNING.orOptimum(workspace.controls()), budget)),
                        NodeStep.of(SingleGroups::boundByCount).onlyIf(lp -> lp.point() == null),
                        NodeStep.of(NodeRecipes::keepRootStart),
                        NodeStep.of(NodeRecipes::proveRootForTheLog),
                        new GapEnumeration(listed)::tryList,
                        branching::onAFraction,
                        (lp, budget) -> branching.onAnything(lp),
                        NodeStep.of(SingleGroups::settle)));
        return (tree, node, budget) ->
                PoolSolver.continues(node) ? listed.solveChild(node, budget) : priced.solve(tree, node, budget);
    }

    /** Lets another solver's nodes alternate with dives from the root. */
    static NodeSolver withRootDives(NodeSolver solver, Workspace workspace, long seed) {
        RootDives dives = new RootDives(workspace, seed);
        return (tree, node, budget) -> {
            dives.diveIfDue(tree, node, PoolSolver.continues(node), budget);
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
     * Where only one count is in question, the LP's bound is below it and decides nothing. Yet a user who stops a long
     * run wants to know it, so it may take as much work again as the node has.
     */
    private static void proveRootForTheLog(ColumnGeneration lp, Budget budget) {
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

    /** Cuts make each step of a dive dearer, and may be needless once there is a solution. */
    private static boolean divesBeforeCuts(ColumnGeneration lp) {
        return lp.problem().node().list() != null
                && Double.isInfinite(lp.problem().state().cost());
    }

    /**
     * A dive below a list is far cheaper, but may leave the search without a good solution, so a poor one allows only
     * the first list. With unit costs the list is too long unless the gap is zero.
     */
    private static boolean listsFirst(ColumnGeneration lp) {
        NodeProblem problem = lp.problem();
        MasterPoint point = lp.point();
        boolean noGap =
                point != null && problem.grid().room(point.objective(), problem.cutoff()) < MasterPoint.INTEGRALITY;
        boolean poor = point == null
                || (problem.node().warmStart() != null && PrimalHeuristics.isFarAbove(point, problem.state()));
        return problem.node().isRoot()
                && Double.isFinite(problem.state().cost())
                && (problem.model().costs() == Costs.UNIT ? noGap : !poor);
    }

    private static boolean isUnsettled(ColumnGeneration lp) {
        MasterPoint point = lp.point();
        return point == null || !point.isIntegral();
    }
}
