package dev.tinct.solver.internal.variant;

import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.graph.Graph;
import java.util.Arrays;

/**
 * A weight for each vertex, and the range in which the total of each color class must lie, ends included.
 *
 * @param min if this is above 0, so is every weight
 */
@SuppressWarnings("ArrayRecordComponent")
record Loads(long[] weights, long min, long max) {
    /** Returns the loads of n vertices in k classes whose sizes differ by at most 1. */
    static Loads even(int n, int k) {
        long[] ones = new long[n];
        Arrays.fill(ones, 1);
        return new Loads(ones, n / k, (n + k - 1) / k);
    }

    long of(int[] vertices) {
        return Arrays.stream(vertices).mapToLong(v -> weights[v]).sum();
    }

    /** Returns a pricer of the classes of a graph that have these loads. */
    IndependentSetPricer pricer(Graph graph) {
        return IndependentSetPricer.of(graph).withSizes(weights, min, max);
    }

    /** Returns how far a total lies outside the range. */
    long excess(long total) {
        return Math.max(0, Math.max(total - max, min - total));
    }
}
