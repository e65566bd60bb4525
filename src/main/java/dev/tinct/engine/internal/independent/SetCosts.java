package dev.tinct.engine.internal.independent;

import java.util.Arrays;

/**
 * What a set costs: a fixed amount, the sum of what its vertices add, and the highest of their levels. At most one of
 * the arrays is not all 0.
 */
@SuppressWarnings("ArrayRecordComponent")
public record SetCosts(double fixed, long[] added, long[] levels) {
    /** The greatest cost of a column. */
    private static final long HIGHEST = 1_000_000_000_000L;

    public static SetCosts fixed(int vertexCount, double cost) {
        if (!(cost >= 0 && cost <= HIGHEST)) {
            throw new IllegalArgumentException("a cost must lie between 0 and 10^12, not " + cost);
        }
        return new SetCosts(cost, new long[vertexCount], new long[vertexCount]);
    }

    public static SetCosts sum(long fixed, long[] costs) {
        long total = checked(fixed);
        for (long cost : costs) {
            total += checked(cost);
            if (total > HIGHEST) {
                throw new IllegalArgumentException("the costs sum to more than 10^12");
            }
        }
        return new SetCosts((double) fixed, costs.clone(), new long[costs.length]);
    }

    public static SetCosts max(long[] costs) {
        return new SetCosts(
                0,
                new long[costs.length],
                Arrays.stream(costs).map(SetCosts::checked).toArray());
    }

    private static long checked(long cost) {
        if (cost < 0 || cost > HIGHEST) {
            throw new IllegalArgumentException("a cost must lie between 0 and 10^12, not " + cost);
        }
        return cost;
    }

    boolean hasLevels() {
        return Arrays.stream(levels).anyMatch(level -> level > 0);
    }

    boolean isSum() {
        return Arrays.stream(added).anyMatch(cost -> cost > 0);
    }
}
