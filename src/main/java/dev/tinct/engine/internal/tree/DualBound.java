package dev.tinct.engine.internal.tree;

import java.util.Arrays;

/**
 * A lower bound that integer weights on the rows prove.
 *
 * @param value no solution costs less; a whole number, or infinite if there is no solution
 * @param fraction the bound before it is rounded up, only to compare and to display
 * @param weights by row, if the problem is certified
 * @param maxWeight no column weighs more
 */
@SuppressWarnings("ArrayRecordComponent")
public record DualBound(double value, double fraction, long[] weights, long maxWeight) {
    public static final DualBound NONE =
            new DualBound(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, new long[0], 0);

    /** Returns the sum of the weights. */
    public long total() {
        return Arrays.stream(weights).sum();
    }

    public boolean isStrongerThan(DualBound other) {
        return value > other.value || (value >= other.value && fraction > other.fraction);
    }
}
