package dev.tinct.solver.internal.variant;

import dev.tinct.engine.IndependentSetPricer;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A weight for each vertex, and the range in which the total of each color class must lie, ends included.
 *
 * @param min if this is above 0, so is every weight
 */
@SuppressWarnings("ArrayRecordComponent")
public record Loads(long[] weights, long min, long max) {
    /** Returns the loads of n vertices in k classes whose sizes differ by at most 1. */
    static Loads even(int n, int k) {
        long[] ones = new long[n];
        Arrays.fill(ones, 1);
        return new Loads(ones, n / k, ((long) n + k - 1) / k);
    }

    long of(int[] vertices) {
        return Arrays.stream(vertices).mapToLong(v -> weights[v]).sum();
    }

    long total() {
        return Arrays.stream(weights).sum();
    }

    /**
     * Returns the total weight divided by the capacity and rounded up, where each vertex counts as often as it demands.
     * No vertex may exceed the capacity.
     */
    long leastClasses(IntUnaryOperator demand) {
        BigInteger total = BigInteger.ZERO;
        for (int v = 0; v < weights.length; v++) {
            total = total.add(BigInteger.valueOf(weights[v]).multiply(BigInteger.valueOf(demand.applyAsInt(v))));
        }
        return total.signum() == 0
                ? 0
                : total.subtract(BigInteger.ONE).divide(BigInteger.valueOf(max)).longValueExact() + 1;
    }

    /**
     * Returns one range that says both that a class fits this capacity and that it has exactly {@code count} vertices.
     * It adds to each weight a constant larger than all weights together, so that a total reveals the number of
     * vertices.
     */
    Loads withVertexCount(long count) {
        long unit = total() + 1;
        return new Loads(
                Arrays.stream(weights).map(weight -> weight + unit).toArray(), count * unit, count * unit + max);
    }

    /** Keeps a pricer to the classes that have these loads. */
    IndependentSetPricer restrict(IndependentSetPricer pricer) {
        return pricer.withSizes(weights, min, max);
    }

    /** Returns how far a total lies outside the range. */
    long excess(long total) {
        return Math.max(0, Math.max(total - max, min - total));
    }
}
