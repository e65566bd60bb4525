package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.graph.BitGraph;
import java.util.List;

/** Answers each question of {@link dev.tinct.mwis.MwisSolver}, whose arguments are already checked. */
public final class Searches {
    /** Walks for each set wanted: more give the selection a wider choice, but make each walk shorter. */
    private static final long WALKS_PER_SET = 4;

    private final BitGraph graph;
    private final LocalSearch localSearch;

    public Searches(BitGraph graph, long seed, int threads) {
        this.graph = graph;
        localSearch = new LocalSearch(graph, seed);
    }

    public Outcome maximum(long[] weights, long floor, Budget budget) {
        Problem problem = new Problem(graph, weights);
        Harvest harvest = Harvest.heaviest(floor, 1);
        Meter meter = new Meter(budget);
        localSearch.run(problem, List.of(), 4L * weights.length, 8, harvest, meter);
        return exact(problem, harvest, meter, false, Integer.MAX_VALUE);
    }

    public Outcome above(long[] weights, long threshold, int count, Budget budget) {
        return exact(new Problem(graph, weights), Harvest.first(threshold, count), new Meter(budget), false, count);
    }

    public Outcome heaviest(long[] weights, long threshold, int count, Budget budget) {
        return exact(new Problem(graph, weights), Harvest.heaviest(threshold, count), new Meter(budget), true, count);
    }

    public Outcome enumerate(long[] weights, long threshold, int limit, Budget budget) {
        return exact(new Problem(graph, weights), Harvest.first(threshold, limit + 1L), new Meter(budget), true, limit);
    }

    public Outcome diverse(long[] weights, long threshold, int count, Budget budget) {
        Outcome best = maximum(weights, threshold, budget);
        if (best.sets().isEmpty()) {
            return best;
        }
        List<long[]> starts = List.of(best.sets().get(0).bits());
        Outcome more = localSearch(weights, threshold, count, starts, 400L * count, budget);
        return new Outcome(more.sets(), best.upperBound(), best.exact(), best.nodes());
    }

    public Outcome localSearch(
            long[] weights, long threshold, int count, List<long[]> starts, long moves, Budget budget) {
        Problem problem = new Problem(graph, weights);
        Harvest harvest = Harvest.heaviest(threshold, WALKS_PER_SET * count);
        Meter meter = new Meter(budget);
        localSearch.run(problem, starts, moves, Math.max(starts.size(), WALKS_PER_SET * count), harvest, meter);
        List<FoundSet> sets = Diversity.select(harvest.sets(), threshold, count, meter);
        meter.flush();
        return new Outcome(sets, problem.totalWeight, false, meter.nodes);
    }

    private static Outcome exact(Problem problem, Harvest harvest, Meter meter, boolean all, int limit) {
        FirstSearch search = new FirstSearch(problem, harvest, meter, all);
        search.run();
        boolean exact = !meter.stopped();
        meter.flush();
        List<FoundSet> sets = harvest.sets();
        long bound = !exact
                ? search.bound()
                : sets.isEmpty() ? harvest.floor() : sets.get(0).weight();
        return new Outcome(sets.subList(0, Math.min(limit, sets.size())), bound, exact, meter.nodes);
    }
}
