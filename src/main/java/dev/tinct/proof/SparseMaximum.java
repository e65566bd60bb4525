package dev.tinct.proof;

import dev.tinct.graph.Bits;
import java.io.IOException;

/**
 * Bounds the weight of an independent set in a very sparse graph, where clique covers are weak but the graph soon falls
 * apart. It removes simplicial vertices, adds up components, and otherwise branches on a vertex of highest degree.
 */
final class SparseMaximum {
    /** Above this mean degree a graph does not fall apart soon enough. */
    private static final int MAX_MEAN_DEGREE = 6;

    /** This bounds the depth of the recursion. */
    private static final int MAX_VERTICES = 512;

    /** The subproblems before it gives up. More settles larger graphs, and delays the search that follows a failure. */
    private static final int MAX_CALLS = 20_000;

    private final long[][] rows;
    private int callsLeft;

    SparseMaximum(long[][] rows, int calls) {
        this.rows = rows;
        callsLeft = calls;
    }

    /** Tells whether it can show quickly that no independent set weighs more than the limit. */
    static boolean showsAtMost(long[][] rows, long[] weight, long limit) throws IOException {
        int degrees = 0;
        for (long[] row : rows) {
            degrees += Bits.count(row);
        }
        return rows.length <= MAX_VERTICES
                && degrees <= MAX_MEAN_DEGREE * rows.length
                && new SparseMaximum(rows, MAX_CALLS).bound(Bits.full(rows.length), weight) <= limit;
    }

    /** Returns the maximum over these vertices. Once the calls are used up, it returns only an upper bound. */
    long bound(long[] vertices, long[] weights) throws IOException {
        Interrupts.check();
        if (callsLeft-- <= 0) {
            return sum(vertices, weights);
        }
        long[] left = vertices.clone();
        long[] weight = weights.clone();
        long total = removeSimplicial(left, weight);
        for (int first = Bits.next(left, 0); first >= 0; first = Bits.next(left, first)) {
            long[] part = component(first, left);
            SetAlgebra.minus(left, part, left);
            int v = ofHighestDegree(part);
            Bits.clear(part, v);
            long without = bound(part, weight);
            long with = weight[v] + bound(SetAlgebra.minus(part, rows[v], part), weight);
            total += Math.max(with, without);
        }
        return total;
    }

    /**
     * If the neighbors of v form a clique, then a maximal set holds exactly one of v and them. So v's weight can be
     * taken off them all and counted once, and whoever is left with no positive weight can go. Returns the weight
     * counted.
     */
    private long removeSimplicial(long[] left, long[] weight) {
        long counted = 0;
        for (int before = -1; before != Bits.count(left); ) {
            before = Bits.count(left);
            for (int v = Bits.next(left, 0); v >= 0; v = Bits.next(left, v + 1)) {
                int[] neighbors = Bits.toArray(neighbors(v, left));
                if (weight[v] <= 0) {
                    Bits.clear(left, v);
                } else if (isClique(neighbors)) {
                    counted += weight[v];
                    for (int u : neighbors) {
                        weight[u] = Math.max(0, weight[u] - weight[v]);
                    }
                    Bits.clear(left, v);
                }
            }
        }
        return counted;
    }

    private boolean isClique(int[] vertices) {
        for (int i = 0; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                if (!Bits.get(rows[vertices[i]], vertices[j])) {
                    return false;
                }
            }
        }
        return true;
    }

    private long[] component(int first, long[] within) {
        long[] reached = Bits.of(rows.length, first);
        for (int before = 0; before != Bits.count(reached); ) {
            before = Bits.count(reached);
            for (int v = Bits.next(reached, 0); v >= 0; v = Bits.next(reached, v + 1)) {
                SetAlgebra.union(reached, neighbors(v, within), reached);
            }
        }
        return reached;
    }

    private int ofHighestDegree(long[] part) {
        int best = Bits.next(part, 0);
        for (int v : Bits.toArray(part)) {
            best = Bits.count(neighbors(v, part)) > Bits.count(neighbors(best, part)) ? v : best;
        }
        return best;
    }

    private long[] neighbors(int v, long[] within) {
        return SetAlgebra.intersection(rows[v], within, new long[within.length]);
    }

    private static long sum(long[] vertices, long[] weights) {
        long sum = 0;
        for (int v : Bits.toArray(vertices)) {
            sum += weights[v];
        }
        return sum;
    }
}
