package dev.tinct.engine.internal.independent;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.MwisOutcome;
import dev.tinct.mwis.internal.Pacing;
import dev.tinct.mwis.internal.Searches;
import java.util.List;
import java.util.Optional;

/** The searches of {@code mwis}, on a matrix of conflicts. */
final class MatrixSearches implements SetSearches {
    private final Searches searches;

    MatrixSearches(long[][] conflicts, long seed, int threads, Controls controls) {
        searches = new Searches(conflicts, Pacing.forPricing(seed, threads, controls));
    }

    @Override
    public List<int[]> guess(
            long[] weights, long threshold, int count, List<long[]> starts, long moves, Budget budget) {
        return sets(searches.localSearch(weights, threshold, count, starts, moves, budget));
    }

    @Override
    public SetAnswer above(long[] weights, long threshold, int count, Budget budget) {
        MwisOutcome outcome = searches.above(weights, threshold, count, budget);
        return new SetAnswer(sets(outcome), outcome.upperBound());
    }

    @Override
    public Optional<List<int[]>> maximal(long[] weights, long threshold, int limit, Budget budget) {
        MwisOutcome outcome = searches.enumerate(weights, threshold, limit, budget);
        return outcome.exact() ? Optional.of(sets(outcome)) : Optional.empty();
    }

    private static List<int[]> sets(MwisOutcome outcome) {
        return outcome.sets().stream()
                .map(set -> Bits.toArray(set.bits()))
                .filter(set -> set.length > 0)
                .toList();
    }
}
