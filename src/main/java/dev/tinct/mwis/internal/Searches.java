package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.mwis.internal.Harvest.Policy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers each question of {@link dev.tinct.mwis.MwisSolver}, whose arguments are already checked. */
public final class Searches {
    /** Walks for each set wanted: more give the selection a wider choice, but make each walk shorter. */
    private static final long WALKS_PER_SET = 4;

    /** The local search's effort for each of the diverse sets. */
    private static final long MOVES_PER_DIVERSE_SET = 1000;

    /** The work of the first shift of a tree search, in which easy problems end before any local search. */
    private static final long FIRST_SHIFT = 100_000;

    /** Shorter shifts than this would not repay starting threads. */
    private static final long PARALLEL_SHIFT = 3 * Budget.WORK_PER_MILLISECOND;

    /** The local search gets one part in so many of the work while it finds better sets, and when it does not. */
    private static final int EAGER_SHARE = 8;

    private static final int IDLE_SHARE = 100;

    /** The thorough cover waits for a shift this many times its own cost, since most problems gain nothing by it. */
    private static final int COVER_PATIENCE = 30;

    private final long[][] matrix;
    private final long seed;
    private final int threads;

    // Working memory, made on first need and then kept.
    private @Nullable LocalSearch localSearch;
    private @Nullable Subgraph whole;
    private @Nullable Maximization maximization;
    private @Nullable Enumeration enumeration;

    /** Takes an adjacency matrix of bitset rows, and never changes it. */
    public Searches(long[][] matrix, long seed, int threads) {
        this.matrix = matrix;
        this.seed = seed;
        this.threads = threads;
    }

    public Outcome maximum(long[] weights, long floor, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        Harvest harvest = new Harvest(problem, Policy.HEAVIEST, floor, 1);
        Outcome outcome = maximize(problem, harvest, budget);
        return new Outcome(
                outcome.sets(), outcome.upperBound(), outcome.upperBound() <= harvest.floor(), outcome.nodes());
    }

    public Outcome above(long[] weights, long threshold, int count, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        return maximize(problem, new Harvest(problem, Policy.FIRST, threshold, count), budget);
    }

    public Outcome heaviest(long[] weights, long threshold, int count, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        return list(problem, new Harvest(problem, Policy.HEAVIEST, threshold, count), true, budget);
    }

    public Outcome enumerate(long[] weights, long threshold, int limit, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        // One set more than the limit is what shows that the list is incomplete.
        Outcome all = list(problem, new Harvest(problem, Policy.ALL, threshold, limit + 1L), false, budget);
        return all.with(all.sets().subList(0, Math.min(limit, all.sets().size())));
    }

    public Outcome diverse(long[] weights, long threshold, int count, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        Harvest harvest = new Harvest(problem, Policy.HEAVIEST, threshold, WALKS_PER_SET * count);
        Meter meter = new Meter(budget);
        localSearch().run(problem, List.of(), MOVES_PER_DIVERSE_SET * count, WALKS_PER_SET * count, harvest, meter);
        Outcome best = maximum(weights, Math.max(threshold, harvest.heaviest() - 1), budget);
        List<FoundSet> pool = new ArrayList<>(harvest.sets());
        best.sets().stream().filter(set -> !pool.contains(set)).forEach(pool::add);
        pool.sort(FoundSet.HEAVIEST_FIRST);
        List<FoundSet> sets = Diversity.select(pool, threshold, count, meter);
        meter.flush();
        return best.with(sets);
    }

    public Outcome localSearch(
            long[] weights, long threshold, int count, List<long[]> starts, long moves, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        Harvest harvest = new Harvest(problem, Policy.HEAVIEST, threshold, WALKS_PER_SET * count);
        Meter meter = new Meter(budget);
        localSearch().run(problem, starts, moves, Math.max(starts.size(), WALKS_PER_SET * count), harvest, meter);
        List<FoundSet> sets = Diversity.select(harvest.sets(), threshold, count, meter);
        meter.flush();
        return new Outcome(sets, problem.totalWeight, false, meter.nodes);
    }

    private Outcome maximize(Problem problem, Harvest harvest, Budget budget) {
        Meter meter = new Meter(budget);
        if (maximization == null) {
            maximization = new Maximization(matrix.length, harvest, meter);
        }
        maximization.start(whole(problem), problem.positive, harvest, meter);
        return finish(maximization, problem, harvest, true, budget);
    }

    private Outcome list(Problem problem, Harvest harvest, boolean withLocalSearch, Budget budget) {
        Meter meter = new Meter(budget);
        if (enumeration == null) {
            enumeration = new Enumeration(whole(problem), harvest, meter);
        }
        enumeration.start(whole(problem), problem.usable, harvest, meter);
        return finish(enumeration, problem, harvest, withLocalSearch, budget);
    }

    /**
     * Runs ever longer shifts of the tree search. Between them, local search tries to raise the floor, and once a
     * thorough cover tries to bring the ceiling down to it.
     */
    private Outcome finish(TreeSearch root, Problem problem, Harvest harvest, boolean withLocalSearch, Budget budget) {
        Crew crew = new Crew(root);
        Meter meter = new Meter(budget);
        long ceiling = problem.totalWeight;
        long coverAt = COVER_PATIENCE * ThoroughCover.work(problem);
        int share = EAGER_SHARE;
        for (long work = FIRST_SHIFT; ceiling > harvest.floor(); work = Math.min(2 * work, Long.MAX_VALUE / 4)) {
            crew.shift(work, work < PARALLEL_SHIFT ? 1 : threads);
            if (crew.isFinished() || crew.isStopped()) {
                break;
            }
            if (withLocalSearch) {
                long before = harvest.heaviest();
                localSearch().improve(problem, work / share / threads, harvest, meter);
                share = harvest.heaviest() > before ? EAGER_SHARE : Math.min(IDLE_SHARE, 3 * share);
            }
            if (work >= coverAt) {
                ceiling = ThoroughCover.bound(whole(problem), problem, meter);
                coverAt = Long.MAX_VALUE;
            }
        }
        boolean finished = crew.isFinished() || ceiling <= harvest.floor();
        long remaining = finished ? -1 : Math.min(ceiling, crew.remainingBound());
        long bound = Math.max(Math.max(harvest.floor(), harvest.heaviest()), remaining);
        meter.flush();
        return new Outcome(harvest.sets(), bound, finished && !harvest.isClosed(), crew.nodes());
    }

    private LocalSearch localSearch() {
        if (localSearch == null) {
            localSearch = new LocalSearch(matrix, seed);
        }
        return localSearch;
    }

    private Subgraph whole(Problem problem) {
        if (whole == null) {
            whole = Subgraph.of(matrix);
        }
        whole.weights = problem.weights;
        return whole;
    }
}
