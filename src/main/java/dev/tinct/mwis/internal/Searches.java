package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.local.WeightedTabuSearch;
import dev.tinct.mwis.internal.problem.Diversity;
import dev.tinct.mwis.internal.problem.FoundSet;
import dev.tinct.mwis.internal.problem.Problem;
import dev.tinct.mwis.internal.problem.SetCollector;
import dev.tinct.mwis.internal.problem.SetCollector.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers each question of {@link dev.tinct.mwis.MwisSolver}, whose arguments are already checked. */
public final class Searches {
    /** Walks for each set wanted: more give the selection a wider choice, but make each walk shorter. */
    private static final long WALKS_PER_SET = 4;

    /** The local search's effort for each of the diverse sets. */
    private static final long MOVES_PER_DIVERSE_SET = 1000;

    private final long[][] matrix;
    private final Pacing pacing;

    // Working memory, made on first need and then kept.
    private @Nullable WeightedTabuSearch localSearch;
    private @Nullable Subgraph whole;
    private @Nullable Maximization maximization;
    private @Nullable SetEnumeration enumeration;

    /** Takes an adjacency matrix of bitset rows, and never changes it. */
    public Searches(long[][] matrix, Pacing pacing) {
        this.matrix = matrix;
        this.pacing = pacing;
    }

    public MwisOutcome maximum(long[] weights, long threshold, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        return maximum(problem, new SetCollector(problem, Policy.HEAVIEST, threshold, 1), budget);
    }

    /**
     * Like {@link #maximum}, but shows each better set at once, and spends nothing on the bound of a stopped search.
     */
    public MwisOutcome improve(long[] weights, long threshold, Consumer<FoundSet> listener, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        SetCollector collector = new SetCollector(problem, Policy.HEAVIEST, threshold, 1);
        collector.tell(listener);
        return maximum(problem, collector, budget);
    }

    private MwisOutcome maximum(Problem problem, SetCollector collector, Budget budget) {
        MwisOutcome outcome = maximize(problem, collector, budget);
        return new MwisOutcome(
                outcome.sets(), outcome.upperBound(), outcome.upperBound() <= collector.threshold(), outcome.nodes());
    }

    public MwisOutcome above(long[] weights, long threshold, int count, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        return maximize(problem, new SetCollector(problem, Policy.FIRST, threshold, count), budget);
    }

    public MwisOutcome heaviest(long[] weights, long threshold, int count, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        return list(problem, new SetCollector(problem, Policy.HEAVIEST, threshold, count), true, budget);
    }

    public MwisOutcome enumerate(long[] weights, long threshold, int limit, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        // One set more than the limit is what shows that the list is incomplete.
        MwisOutcome all = list(problem, new SetCollector(problem, Policy.ALL, threshold, limit + 1L), false, budget);
        return all.with(all.sets().subList(0, Math.min(limit, all.sets().size())));
    }

    public MwisOutcome diverse(long[] weights, long threshold, int count, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        SetCollector collector = new SetCollector(problem, Policy.HEAVIEST, threshold, WALKS_PER_SET * count);
        WorkMeter meter = WorkMeter.fine(budget);
        localSearch().run(problem, List.of(), MOVES_PER_DIVERSE_SET * count, WALKS_PER_SET * count, collector, meter);
        MwisOutcome best = maximum(weights, Math.max(threshold, collector.heaviest() - 1), budget);
        List<FoundSet> found = new ArrayList<>(collector.sets());
        best.sets().stream().filter(set -> !found.contains(set)).forEach(found::add);
        found.sort(FoundSet.HEAVIEST_FIRST);
        List<FoundSet> sets = Diversity.select(found, threshold, count, meter);
        meter.flush();
        return best.with(sets);
    }

    public MwisOutcome localSearch(
            long[] weights, long threshold, int count, List<long[]> starts, long moves, Budget budget) {
        Problem problem = new Problem(matrix, weights);
        SetCollector collector = new SetCollector(problem, Policy.HEAVIEST, threshold, WALKS_PER_SET * count);
        WorkMeter meter = WorkMeter.fine(budget);
        localSearch().run(problem, starts, moves, Math.max(starts.size(), WALKS_PER_SET * count), collector, meter);
        List<FoundSet> sets = Diversity.select(collector.sets(), threshold, count, meter);
        meter.flush();
        return new MwisOutcome(sets, problem.totalWeight, false, meter.nodes());
    }

    private MwisOutcome maximize(Problem problem, SetCollector collector, Budget budget) {
        WorkMeter meter = WorkMeter.fine(budget);
        if (maximization == null) {
            maximization = new Maximization(matrix.length, collector, meter, pacing.controls);
        }
        maximization.orbits = pacing.symmetry != null && pacing.controls.isOn(Param.MWIS_ORBITS)
                ? new Orbits(pacing.symmetry, pacing)
                : null;
        maximization.start(whole(problem), problem.positive, collector, meter);
        return new InterleavedSearch(maximization, problem, collector, pacing, budget)
                .run(whole(problem), this::localSearch);
    }

    private MwisOutcome list(Problem problem, SetCollector collector, boolean withLocalSearch, Budget budget) {
        WorkMeter meter = WorkMeter.fine(budget);
        if (enumeration == null) {
            enumeration = new SetEnumeration(whole(problem), collector, meter, pacing.controls);
        }
        enumeration.start(whole(problem), problem.usable, collector, meter);
        return new InterleavedSearch(enumeration, problem, collector, pacing, budget)
                .run(whole(problem), withLocalSearch ? this::localSearch : null);
    }

    private WeightedTabuSearch localSearch() {
        if (localSearch == null) {
            localSearch = new WeightedTabuSearch(matrix, pacing.seed);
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
