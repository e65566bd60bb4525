package dev.tinct.engine.internal.general.search;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Costs;
import dev.tinct.engine.internal.general.branching.BranchCandidates;
import dev.tinct.engine.internal.general.branching.Dichotomy;
import dev.tinct.engine.internal.general.branching.TrialBranching;
import dev.tinct.engine.internal.general.master.MasterPoint;
import dev.tinct.engine.internal.general.node.NodeLp;
import dev.tinct.engine.internal.general.node.SearchNode;
import dev.tinct.engine.internal.general.node.SolveState;
import dev.tinct.engine.internal.general.pricing.GuardedPricers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Closes one node or splits it. One thread uses an instance, for many nodes. */
final class NodeProcessor {
    private final SolveState state;
    private final GuardedPricers pricers;
    private final @Nullable PrimalHeuristics heuristics;
    private final TrialBranching branching;
    private final GapListing listing;

    private NodeProcessor(SolveState state, GuardedPricers pricers, @Nullable PrimalHeuristics heuristics) {
        this.state = state;
        this.pricers = pricers;
        this.heuristics = heuristics;
        listing = new GapListing(state);
        branching = new TrialBranching(state.controls());
    }

    static NodeProcessor create(SolveState state, long seed) {
        GuardedPricers pricers = new GuardedPricers(state.model(), state.counters());
        NodeProcessor plain = new NodeProcessor(state, pricers, null);
        ColumnDive dive = new ColumnDive(state, pricers, new SplittableRandom(seed));
        return new NodeProcessor(
                state,
                pricers,
                new PrimalHeuristics(
                        state,
                        dive,
                        (root, budget) -> plain.explore(new OpenNodes(root, state.controls()), () -> {}, budget)));
    }

    /** Works on a tree until it is finished or the budget ends. It tells of each node that it has solved. */
    void explore(OpenNodes tree, Runnable solved, Budget budget) {
        SearchNode node = null;
        while (tree.count() > 0 && !state.isSettled() && !budget.isExhausted()) {
            node = node != null ? node : tree.take();
            if (node != null) {
                boolean needed = node.bound() < Math.min(node.ceiling(), state.cutoff());
                node = tree.finish(node, needed ? process(node, budget) : NodeResult.CLOSED, state.cutoff());
                if (needed) {
                    solved.run();
                }
            }
        }
    }

    private NodeResult process(SearchNode node, Budget budget) {
        try (NodeLp lp = new NodeLp(node, state, pricers, state::cutoff, budget)) {
            boolean first = node.depth() == 0;
            if (heuristics != null && node.isRoot() && node.list() == null && node.start() == null) {
                heuristics.visitEarly(lp, budget);
            }
            lp.solve(
                    first || node.list() != null || !state.controls().use(Param.EARLY_STOP)
                            ? NodeLp.Until.OPTIMUM
                            : NodeLp.Until.BOUND_IS_FINAL);
            CutLoop.run(lp, first, state.controls(), budget);
            // A dive below a list is far cheaper, but may leave the search without a solution.
            boolean listsFirst = node.isRoot()
                    && Double.isFinite(state.cost())
                    && state.model().costs() != Costs.UNIT;
            if (!listsFirst) {
                searchSolutions(lp, budget);
            }
            MasterPoint point = lp.point();
            if (point != null && isOpen(lp, budget) && listing.isPromising(lp, point, budget)) {
                lp.solve(NodeLp.Until.OPTIMUM);
                Optional<NodeResult> parts = isOpen(lp, budget) ? listing.split(lp, false, budget) : Optional.empty();
                if (parts.isPresent()) {
                    return parts.get();
                }
            }
            if (listsFirst) {
                searchSolutions(lp, budget);
            }
            return isOpen(lp, budget)
                    ? branch(lp, budget)
                    : lp.isPruned() ? NodeResult.CLOSED : NodeResult.of(node.from(lp.bound()));
        }
    }

    private static boolean isOpen(NodeLp lp, Budget budget) {
        return !lp.isPruned() && !budget.isExhausted();
    }

    private void searchSolutions(NodeLp lp, Budget budget) {
        MasterPoint point = lp.point();
        if (heuristics != null && point != null && isOpen(lp, budget)) {
            heuristics.visit(lp, point, budget);
        }
    }

    private NodeResult branch(NodeLp lp, Budget budget) {
        SearchNode node = lp.solved();
        MasterPoint solved = lp.point();
        MasterPoint point = solved != null
                ? solved
                : new MasterPoint(node.bound(), new double[lp.master().rows().size()], Map.of(), true);
        BranchCandidates candidates =
                new BranchCandidates(state.model(), node.restrictions(), lp.groups(), point, node.list());
        List<Dichotomy> fractional = point.boxed() ? List.of() : candidates.fractional();
        Dichotomy choice = fractional.isEmpty()
                ? null
                : state.controls()
                        .clock()
                        .time(
                                Phase.BRANCHING,
                                () -> branching.choose(fractional, lp.master(), gap(lp, point), node.depth(), budget));
        if (choice == null && node.list() == null && !point.isIntegral()) {
            Optional<NodeResult> parts = listing.split(lp, true, budget);
            if (parts.isPresent()) {
                return parts.get();
            }
        }
        choice = choice != null ? choice : candidates.any();
        if (choice != null) {
            return NodeResult.of(node.child(choice.up()), node.child(choice.down()));
        }
        if (node.list() == null) {
            return listing.split(lp, true, budget).orElse(new NodeResult(List.of(), node.bound()));
        }
        state.offer(candidates.decided());
        return NodeResult.CLOSED;
    }

    /** Returns how far the LP must rise to close the node, or without a cutoff a rise that would be large. */
    private static double gap(NodeLp lp, MasterPoint point) {
        double room = Math.min(lp.grid().room(point.objective(), lp.cutoff()), 1 + 0.1 * Math.abs(point.objective()));
        return Math.max(0, room) + 10 * lp.grid().precision(point.objective());
    }
}
