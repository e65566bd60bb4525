package dev.tinct.engine.internal.lp;

import java.util.Arrays;

/**
 * A sequence of steps, each of which subtracts a multiple of one entry of a vector from another. A triangular solve is
 * such a sequence. Running it as one flat loop costs less than the branches that would skip its zeros.
 */
final class RowOperations {
    private int[] sources = new int[256];
    private int[] targets = new int[256];
    private double[] factors = new double[256];
    private int size;

    void add(int source, int target, double factor) {
        if (size == sources.length) {
            sources = Arrays.copyOf(sources, 2 * size);
            targets = Arrays.copyOf(targets, 2 * size);
            factors = Arrays.copyOf(factors, 2 * size);
        }
        sources[size] = source;
        targets[size] = target;
        factors[size++] = factor;
    }

    int size() {
        return size;
    }

    void apply(double[] vector) {
        for (int e = 0; e < size; e++) {
            vector[targets[e]] -= factors[e] * vector[sources[e]];
        }
    }

    /** Gives each source a new index, and drops the steps whose new index is negative. */
    void renameSources(int[] names) {
        int count = size;
        size = 0;
        for (int e = 0; e < count; e++) {
            if (names[sources[e]] >= 0) {
                add(names[sources[e]], targets[e], factors[e]);
            }
        }
    }

    /** Returns the steps with each source and target swapped. They must be sorted before they are applied. */
    RowOperations transposed() {
        RowOperations swapped = new RowOperations();
        swapped.sources = targets;
        swapped.targets = sources;
        swapped.factors = factors;
        swapped.size = size;
        return swapped;
    }

    /** Returns the steps by the ranks of their sources. Those of one source do not wait for each other. */
    RowOperations sorted(int[] ranks) {
        int[] next = new int[ranks.length + 1];
        for (int e = 0; e < size; e++) {
            next[ranks[sources[e]] + 1]++;
        }
        for (int rank = 1; rank < next.length; rank++) {
            next[rank] += next[rank - 1];
        }
        RowOperations sorted = new RowOperations();
        sorted.sources = new int[size];
        sorted.targets = new int[size];
        sorted.factors = new double[size];
        sorted.size = size;
        for (int e = 0; e < size; e++) {
            int at = next[ranks[sources[e]]]++;
            sorted.sources[at] = sources[e];
            sorted.targets[at] = targets[e];
            sorted.factors[at] = factors[e];
        }
        return sorted;
    }
}
