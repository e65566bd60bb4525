package dev.tinct.solver.internal.variant;

import java.util.Arrays;

/**
 * The load of each class during a local search, and the penalty for loads outside their range. Being outside by the
 * mean weight of a vertex costs as much as one conflict.
 */
final class ClassLoads {
    private final Loads loads;
    private final long[] weights;
    private final long[] totals;
    private final double price;

    ClassLoads(Loads loads, int classes) {
        this.loads = loads;
        weights = loads.weights();
        totals = new long[classes];
        price = 1 / Math.max(1, Arrays.stream(weights).average().orElse(1));
    }

    void add(int v, int c, int sign) {
        totals[c] += sign * weights[v];
    }

    /** Tells whether a class can take a vertex and leave the others enough to reach their least load. */
    boolean hasRoom(int v, int c) {
        return totals[c] + weights[v] <= (loads.min() > 0 ? loads.min() : loads.max());
    }

    /**
     * Returns the load above which a class should give up a vertex: the minimum while some class is below it, and
     * otherwise the maximum.
     */
    long full() {
        return Arrays.stream(totals).anyMatch(total -> total < loads.min()) ? loads.min() : loads.max();
    }

    long total(int c) {
        return totals[c];
    }

    /** Returns the change in the penalty if a vertex joins a class, or with the sign -1 leaves it. */
    double change(int v, int c, int sign) {
        return price * (double) excessChange(c, sign * weights[v]);
    }

    /** Returns the change in the penalty if v of class a and u of class b trade places. */
    double swapChange(int v, int a, int u, int b) {
        long shift = weights[v] - weights[u];
        return price * (double) (excessChange(b, shift) + excessChange(a, -shift));
    }

    private long excessChange(int c, long added) {
        return loads.excess(totals[c] + added) - loads.excess(totals[c]);
    }
}
