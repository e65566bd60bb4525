package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.local.UnitSearches;
import dev.tinct.mwis.internal.local.WeightedTabuSearch;
import dev.tinct.mwis.internal.problem.Problem;
import dev.tinct.mwis.internal.problem.SetCollector;
import dev.tinct.mwis.internal.relaxation.StructureBound;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one tree search in slices of work, each longer than the last. Between the slices, local searches look for
 * heavier sets, which raise the threshold, and other bounds try to bring the upper bound down to that threshold. Each
 * gets a share of the tree's work and starts late, so a short search pays next to nothing for them.
 */
final class InterleavedSearch {
    /** The work of the first slice, in which easy problems end before any local search. */
    private static final long FIRST_SLICE = 100_000;

    /** Longer slices would start threads less often, and update the upper bound less often. */
    private static final long LONGEST_SLICE = 50 * Budget.WORK_PER_MILLISECOND;

    /** Local search gets the tree's work divided by this while it finds better sets, and by the next if not. */
    private static final int EAGER_SHARE = 8;

    private static final int IDLE_SHARE = 200;

    /** The tree's work before the {@link FallingBound} starts. Less gives a bound sooner, and slows short searches. */
    private static final long FALLING_BOUND_START = 20 * Budget.WORK_PER_MILLISECOND;

    /** If a clique cover is within this factor of the threshold, a set may well meet each of its cliques. */
    private static final double NEAR = 1.15;

    /** The work of the {@link UnitSearches} between two tests of whether the search is settled. */
    private static final long UNIT_SEARCH_TURN = 4 * Budget.WORK_PER_MILLISECOND;

    private final TreeSearch root;
    private final ParallelTree tree;
    private final Problem problem;
    private final SetCollector collector;
    private final WorkMeter meter;
    private final Pacing pacing;
    private @Nullable FallingBound fallingBound;
    private @Nullable StructureBound structure;
    private @Nullable UnitSearches unitSearches;
    private long upperBound;
    private int share = EAGER_SHARE;

    /** Takes a search that has been started. */
    InterleavedSearch(TreeSearch root, Problem problem, SetCollector collector, Pacing pacing, Budget budget) {
        this.root = root;
        this.problem = problem;
        this.collector = collector;
        this.pacing = pacing;
        tree = new ParallelTree(root);
        meter = WorkMeter.fine(budget);
        upperBound = problem.totalWeight;
    }

    /**
     * Without a local search the tree runs alone, as it must if its collector takes each set for a new, maximal one.
     */
    MwisOutcome run(Subgraph whole, @Nullable Supplier<WeightedTabuSearch> localSearch) {
        for (long work = Math.max(1, pacing.scaled(FIRST_SLICE));
                !isSettled();
                work = Math.min(2 * work, LONGEST_SLICE)) {
            tree.advance(work, pacing.threads);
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
            runLocalSearch(localSearch, work);
        }
        if (tree.spent() >= pacing.patience() && !isSettled()) {
            useStructure(whole, work);
            runUnitSearches(work);
        }
        if (tree.spent() >= pacing.scaled(FALLING_BOUND_START)
                && root instanceof Maximization
                && !collector.hasListener()
                && !isSettled()
                && pacing.controls.use(Param.MWIS_FALLING_BOUND)) {
            lowerUpperBound(work);
        }
    }

    private MwisOutcome outcome() {
        if (structure != null) {
            pacing.learn(isSettled());
        }
        boolean finished = tree.isFinished() || isSettled();
        long remaining = finished ? -1 : Math.min(upperBound, tree.remainingBound());
        long bound = Math.max(Math.max(collector.threshold(), collector.heaviest()), remaining);
        meter.flush();
        return new MwisOutcome(collector.sets(), bound, finished && !collector.isClosed(), tree.nodes());
    }

    /**
     * Tells whether the upper bound leaves nothing to find. A maximization needs no more sets once it has a heaviest.
     */
    private boolean isSettled() {
        return upperBound <= collector.threshold()
                || (root instanceof Maximization && upperBound <= collector.heaviest());
    }

    private void runLocalSearch(WeightedTabuSearch localSearch, long work) {
        long before = collector.heaviest();
        localSearch.improve(problem, work / share / pacing.threads, collector, meter);
        share = collector.heaviest() > before ? EAGER_SHARE : Math.min(IDLE_SHARE, 3 * share);
    }

    private void runUnitSearches(long work) {
        if (!(root instanceof Maximization
                && (unitSearches != null || problem.isUniform())
                && pacing.controls.use(Param.MWIS_UNIT_SEARCHES))) {
            return;
        }
        UnitSearches searches = unitSearches == null ? new UnitSearches(problem, pacing.seed) : unitSearches;
        unitSearches = searches;
        if (structure != null && (double) structure.bound() <= NEAR * (double) collector.threshold()) {
            searches.aimAt(structure.partition(), meter);
        }
        long left = searches.allowance(work, tree.estimatedWork(), collector.hasListener()) / pacing.threads;
        for (; left > 0 && !isSettled() && !meter.isStopped() && !collector.isClosed(); left -= UNIT_SEARCH_TURN) {
            searches.run(Math.min(left, UNIT_SEARCH_TURN), collector, meter);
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
        upperBound = Math.min(upperBound, structure.bound());
    }

    private void lowerUpperBound(long work) {
        if (fallingBound == null) {
            fallingBound = new FallingBound(tree, root, collector, meter);
        }
        upperBound = fallingBound.advance(upperBound, work, pacing.threads);
    }
}
