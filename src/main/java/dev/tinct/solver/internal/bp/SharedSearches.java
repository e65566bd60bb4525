package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.internal.independent.SetAnswer;
import dev.tinct.engine.internal.independent.SetSearches;
import java.util.List;
import java.util.Optional;

/** The searches of the root, where an exact call that grows long is split into parts for other threads to take. */
record SharedSearches(SetSearches alone, SplitPricing split, Controls controls) implements SetSearches {
    /** A split call stops at this many columns, since it is then far from proving a bound. */
    private static final int SPLIT_COLUMNS = 10;

    @Override
    public List<int[]> guess(
            long[] weights, long threshold, int count, List<long[]> starts, long moves, Budget budget) {
        return alone.guess(weights, threshold, count, starts, moves, budget);
    }

    @Override
    public SetAnswer above(long[] weights, long threshold, int count, Budget budget) {
        if (threshold < 0) {
            return alone.above(weights, threshold, count, budget);
        }
        Budget start = budget.withWorkLimit(controls.work(Param.SPLIT_START));
        SetAnswer first = alone.above(weights, threshold, count, start);
        if (!first.sets().isEmpty() || first.bound() <= threshold || !controls.use(Param.SPLIT_PRICING)) {
            return first;
        }
        SplitPricing.Answer answer = split.above(weights, threshold, SPLIT_COLUMNS, budget);
        return new SetAnswer(answer.sets(), Math.min(first.bound(), answer.upperBound()));
    }

    @Override
    public Optional<List<int[]>> maximal(long[] weights, long threshold, int limit, Budget budget) {
        return alone.maximal(weights, threshold, limit, budget);
    }
}
