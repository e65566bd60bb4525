package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.local.Hunts;
import dev.tinct.mwis.internal.local.WeightedTabuSearch;
import dev.tinct.mwis.internal.problem.Problem;
import dev.tinct.mwis.internal.problem.SetCollector;
import dev.tinct.mwis.internal.relaxation.StructureBound;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one tree search in ever longer shifts. Between them, local search tries to raise the floor, and other bounds try
 * to bring the ceiling down to it. Each gets a share of the tree's work and starts late, so a short search pays next
 * to nothing for them.
 */
final class Shifts {
    /** The work of the first shift, in which easy problems end before any local search. */
    private static final long FIRST_SHIFT = 100_000;

    /** Longer shifts would start threads less often, and leave the ceiling staler. */
    private static final long LONGEST_SHIFT = 50 * Budget.WORK_PER_MILLISECOND;

    /** The local search gets one part in so many of the work while it finds better sets, and when it does not. */
    private static final int EAGER_SHARE = 8;

    private static final int IDLE_SHARE = 200;

    /** The tree's work before the ladder starts. Less gives a bound sooner, and slows shorter searches. */
    private static final long LADDER_START = 20 * Budget.WORK_PER_MILLISECOND;

    /** With a cover within this factor of the floor, a set may well meet each of its cliques. */
    private static final double NEAR = 1.15;

    /** The work of the hunts between two looks at the ceiling. */
    private static final long HUNT_TURN = 4 * Budget.WORK_PER_MILLISECOND;

    private final TreeSearch root;
    private final ParallelTree tree;
    private final Problem problem;
    private final SetCollector collector;
    private final WorkMeter meter;
    private final Pacing pacing;
    private @Nullable Ladder ladder;
    private @Nullable StructureBound structure;
    private @Nullable Hunts hunts;
    private long ceiling;
    private int share = EAGER_SHARE;

    /** Takes a search that has been started. */
    Shifts(TreeSearch root, Problem problem, SetCollector collector, Pacing pacing, Budget budget) {
        this.root = root;
        this.problem = problem;
        this.collector = collector;
        this.pacing = pacing;
        tree = new ParallelTree(root);
        meter = WorkMeter.fine(budget);
        ceiling = problem.totalWeight;
    }

    /**
     * Without a local search the tree runs alone, as it must if its collector takes each set for a new, maximal one.
     */
    MwisOutcome run(Subgraph whole, @Nullable Supplier<WeightedTabuSearch> localSearch) {
        for (long work = Math.max(1, pacing.scaled(FIRST_SHIFT));
                !isSettled();
                work = Math.min(2 * work, LONGEST_SHIFT)) {
            tree.shift(work, pacing.threads);
            if (tree.isFinished() || tree.isStopped()) {
                break;
            }
            if (localSearch != null) {
                assist(whole, localSearch.get(), work);
            }
        }
        return outcome();
    }

    private void assist(Subgraph whole, WeightedTabuSearch localSearch, long work) {
        if (pacing.controls.use(Param.MWIS_LOCAL_SEARCH)) {
            raiseFloor(localSearch, work);
        }
        if (tree.spent() >= pacing.patience() && !isSettled()) {
            useStructure(whole, work);
            hunt(work);
        }
        if (tree.spent() >= pacing.scaled(LADDER_START)
                && root instanceof Maximization
                && !collector.hasListener()
                && !isSettled()
                && pacing.controls.use(Param.MWIS_FALLING_BOUND)) {
            climbDown(work);
        }
    }

    private MwisOutcome outcome() {
        if (structure != null) {
            pacing.learn(isSettled());
        }
        boolean finished = tree.isFinished() || isSettled();
        long remaining = finished ? -1 : Math.min(ceiling, tree.remainingBound());
        long bound = Math.max(Math.max(collector.floor(), collector.heaviest()), remaining);
        meter.flush();
        return new MwisOutcome(collector.sets(), bound, finished && !collector.isClosed(), tree.nodes());
    }

    /** Tells whether the ceiling leaves nothing to find. A maximization needs no more sets once it has a heaviest. */
    private boolean isSettled() {
        return ceiling <= collector.floor() || (root instanceof Maximization && ceiling <= collector.heaviest());
    }

    private void raiseFloor(WeightedTabuSearch localSearch, long work) {
        long before = collector.heaviest();
        localSearch.improve(problem, work / share / pacing.threads, collector, meter);
        share = collector.heaviest() > before ? EAGER_SHARE : Math.min(IDLE_SHARE, 3 * share);
    }

    private void hunt(long work) {
        if (!(root instanceof Maximization
                && (hunts != null || problem.isUniform())
                && pacing.controls.use(Param.MWIS_UNIT_SEARCHES))) {
            return;
        }
        Hunts equalWeights = hunts == null ? new Hunts(problem, pacing.seed) : hunts;
        hunts = equalWeights;
        if (structure != null && (double) structure.bound() <= NEAR * (double) collector.floor()) {
            equalWeights.aimAt(structure.partition(), meter);
        }
        long left = equalWeights.allowance(work, tree.foretoldWork(), collector.hasListener()) / pacing.threads;
        for (; left > 0 && !isSettled() && !meter.isStopped() && !collector.isClosed(); left -= HUNT_TURN) {
            equalWeights.run(Math.min(left, HUNT_TURN), collector, meter);
        }
    }

    private void useStructure(Subgraph whole, long work) {
        if (!pacing.controls.use(Param.MWIS_STRUCTURE)) {
            return;
        }
        if (structure == null) {
            WorkMeter own = meter.sibling();
            structure = new StructureBound(problem, collector, new Ranks(whole, own, pacing.controls), own);
        }
        structure.advance(work / pacing.threads);
        ceiling = Math.min(ceiling, structure.bound());
    }

    private void climbDown(long work) {
        if (ladder == null) {
            ladder = new Ladder(tree, root, collector, meter);
        }
        ceiling = ladder.advance(ceiling, work, pacing.threads);
    }
}
