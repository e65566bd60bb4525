package dev.tinct.engine.internal.bitset;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.control.internal.WorkQuota;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.branching.GuardedRule;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Pair;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.engine.internal.tree.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves the nodes of a certified tree below a list: LP, integer bound, reduced-cost fixing, cuts and branching. */
public final class ListSolver {
    /** Rounds of cuts at the first node and at the others. More make the tree smaller and its nodes dearer. */
    private static final int FIRST_CUT_ROUNDS = 40;

    private static final int CUT_ROUNDS = 4;

    /**
     * A node of at most this {@linkplain ListBranching height} gets no cuts, as its subtree is too small to repay them.
     */
    private static final double CUT_HEIGHT = 6;

    /** Pivots for each constraint after which a solve counts as failed. */
    private static final int MAX_PIVOTS_PER_ROW = 200;

    private final SolveState state;
    private final Controls controls;
    private final ListBranching branching;
    private final WorkQuota exactCovers = new WorkQuota(0.9, 2_000 * Budget.WORK_PER_MILLISECOND);

    public ListSolver(SolveState state, GuardedRule rule) {
        this.state = state;
        controls = state.controls();
        branching = new ListBranching(rule);
    }

    /** Tells whether the node's parent left it a list. */
    public static boolean continues(Node node) {
        return node.warmStart() instanceof ListLp;
    }

    /** Solves the node at which the list was enumerated. */
    NodeOutcome solveFirst(Node node, Grouping groups, Step.Enumerate step, SetList list, int k, Budget budget) {
        List<Step> steps = new ArrayList<>(List.of(step));
        if (ExactCover.applies(groups, step.weights(), step.maxWeight(), k)
                && exactCovers.permits(budget)
                && controls.use(Param.EXACT_COVER)) {
            Budget attempt = exactCovers.grant(budget);
            ExactCover search = new ExactCover(list, groups, k, attempt);
            switch (controls.clock().time(Phase.BRANCHING, search::search)) {
                case FOUND -> {
                    offer(search.cover());
                    return NodeOutcome.STOPPED;
                }
                case NONE -> {
                    steps.add(new Step.Cover(step.weights()));
                    return NodeOutcome.closed(steps);
                }
                case STOPPED -> exactCovers.lose(attempt);
            }
        }
        return solve(node, ListLp.at(list, groups, k, step.weights(), step.maxWeight()), steps, true, budget);
    }

    /** Solves a node for which {@link #continues} holds. */
    public NodeOutcome solveChild(Node node, Budget budget) {
        List<PairDecision> pairs = node.pairs();
        Grouping groups = new Grouping(state.model().rowCount(), pairs);
        ListLp parent = (ListLp) Objects.requireNonNull(node.warmStart());
        return solve(node, parent.decide(pairs.get(node.depth() - 1), groups), new ArrayList<>(), false, budget);
    }

    private NodeOutcome solve(Node node, ListLp start, List<Step> steps, boolean first, Budget budget) {
        ListLp lp = start;
        for (int round = 0; ; round++) {
            ListLp unsolved = lp;
            lp = controls.clock().time(Phase.MASTER, () -> optimized(unsolved, budget));
            if (budget.isExhausted()) {
                return NodeOutcome.STOPPED;
            }
            lp = bounded(lp, steps, budget);
            if (lp == null) {
                return NodeOutcome.closed(steps);
            }
            ListLp.Support support = lp.support();
            boolean separates =
                    first ? round < FIRST_CUT_ROUNDS : round < CUT_ROUNDS && branching.height(lp) > CUT_HEIGHT + round;
            List<int[]> cuts =
                    separates && controls.use(Param.ODD_SET_CUTS) ? separate(lp.groups(), support) : List.of();
            if (cuts.isEmpty()) {
                return branch(node, lp, support, steps, budget);
            }
            controls.tally().cuts.addAndGet(cuts.size());
            lp = lp.withCuts(cuts);
        }
    }

    private List<int[]> separate(Grouping groups, ListLp.Support support) {
        return controls.clock().time(Phase.CUTS, () -> OddCuts.separate(groups, support));
    }

    /** Solves the LP, cold if the warm solve fails. If that fails too, the duals are poor but the bound is safe. */
    private ListLp optimized(ListLp lp, Budget budget) {
        int maxPivots = MAX_PIVOTS_PER_ROW * lp.constraints().size();
        DualSimplex.Status status = lp.simplex().solve(lp.limit(), maxPivots, budget);
        controls.tally().solved(lp.simplex().pivots());
        if (status == DualSimplex.Status.OPTIMAL || status == DualSimplex.Status.ABOVE_LIMIT || budget.isExhausted()) {
            return lp;
        }
        ListLp cold = ListLp.cold(lp.list(), lp.groups(), lp.k());
        cold.simplex().solve(cold.limit(), maxPivots, budget);
        controls.tally().solved(cold.simplex().pivots());
        return cold;
    }

    /** Applies Farley's bound in integers. Returns null if it closes the node, or else the LP over the sets left. */
    private @Nullable ListLp bounded(ListLp lp, List<Step> steps, Budget budget) {
        Weighting weighting = lp.weighting();
        long[] weights = lp.list().weights(weighting);
        long maxWeight = Arrays.stream(weights).max().orElse(0);
        budget.spend(50_000 + weights.length * (60L + 10L * weighting.cuts().size()));
        if (weighting.total() > Math.multiplyExact(maxWeight, lp.k())) {
            steps.add(new Step.PoolLeaf(weighting));
            return null;
        }
        if (!controls.use(Param.FIXING)) {
            return lp.with(lp.list().select(set -> true));
        }
        steps.add(new Step.Restrict(weighting));
        return lp.with(lp.list().restrict(weighting, weights, weighting.minWeight(lp.k(), maxWeight)));
    }

    private NodeOutcome branch(Node node, ListLp lp, ListLp.Support support, List<Step> steps, Budget budget) {
        Optional<Pair> chosen =
                controls.clock().time(Phase.BRANCHING, () -> branching.choose(node, lp, support, budget));
        if (chosen.isEmpty()) {
            offer(IntStream.range(0, support.values().length)
                    .filter(set -> support.values()[set] > 0.5)
                    .mapToObj(support.sets()::get)
                    .toList());
        }
        Pair pair = chosen.isPresent() ? chosen.get() : anyPair(lp);
        if (pair == null) {
            return finishSingletons(lp, steps);
        }
        steps.add(new Step.Branch(pair));
        return NodeOutcome.branched(
                steps, node.solved(lp, lp.simplex().objective()).children(pair));
    }

    /** Any two groups that share a set will do for progress: one child has a group fewer, the other a set fewer. */
    private static @Nullable Pair anyPair(ListLp lp) {
        for (int set = 0; set < lp.list().size(); set++) {
            int[] leaders = Arrays.stream(lp.list().rows(set))
                    .filter(lp.groups()::isLeader)
                    .toArray();
            if (leaders.length > 1) {
                return new Pair(leaders[0], leaders[1]);
            }
        }
        return null;
    }

    /** No set holds two groups, so a cover takes one set for each group. No LP is needed to count them. */
    private NodeOutcome finishSingletons(ListLp lp, List<Step> steps) {
        Grouping groups = lp.groups();
        long[] weights = new long[groups.rowCount()];
        Arrays.setAll(weights, row -> groups.isLeader(row) ? lp.k() + 1 : 0);
        for (int set = 0; set < lp.list().size(); set++) {
            Arrays.stream(lp.list().rows(set)).forEach(row -> weights[row] = Math.min(weights[row], 1));
        }
        Weighting weighting = new Weighting(weights, List.of());
        if (weighting.total() > lp.k()) {
            steps.add(new Step.PoolLeaf(weighting));
            return NodeOutcome.closed(steps);
        }
        offer(IntStream.range(0, groups.count()).mapToObj(groups::rows).toList());
        return NodeOutcome.STOPPED;
    }

    private void offer(List<int[]> sets) {
        state.offer(sets.stream()
                .filter(rows -> rows.length > 0)
                .map(rows -> Column.of(1, rows))
                .toList());
    }
}
