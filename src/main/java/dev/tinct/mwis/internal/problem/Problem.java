package dev.tinct.mwis.internal.problem;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A graph with one weight vector. Nothing in it changes. */
public final class Problem {
    /** The most that the magnitudes of the weights may sum to. */
    public static final long MOST_WEIGHT = 1L << 61;

    public final long[][] matrix;
    public final long[] weights;

    /** The vertices that add weight, which are all that an optimization has to look at. */
    public final long[] positive;

    /** The vertices that a set may hold: those of weight zero too. */
    public final long[] usable;

    public final long totalWeight;

    public Problem(long[][] matrix, long[] weights) {
        this.matrix = matrix;
        this.weights = weights;
        positive = Bits.of(weights.length);
        usable = Bits.of(weights.length);
        long total = 0;
        for (int v = 0; v < weights.length; v++) {
            positive[v >>> 6] |= (-weights[v] >>> 63) << v;
            usable[v >>> 6] |= (~weights[v] >>> 63) << v;
            total += Math.max(0, weights[v]);
        }
        totalWeight = total;
    }

    /** Refuses weights whose sums could overflow. */
    public static void requireNoOverflow(long[] weights) {
        long left = MOST_WEIGHT;
        for (long weight : weights) {
            if (weight > left || weight < -left) {
                throw new IllegalArgumentException(
                        "the magnitudes of the weights sum to more than 2^61 and could overflow; scale them down");
            }
            left -= Math.abs(weight);
        }
    }

    /** Tells whether some vertices add weight, and all of those add the same. */
    public boolean isUniform() {
        return Arrays.stream(weights)
                        .filter(weight -> weight > 0)
                        .distinct()
                        .limit(2)
                        .count()
                == 1;
    }

    /** Returns the matrix of the subgraph whose vertex i is {@code vertices[i]}. */
    public long[][] matrixOf(int[] vertices) {
        if (Arrays.equals(vertices, IntStream.range(0, matrix.length).toArray())) {
            return matrix;
        }
        long[][] rows = new long[vertices.length][Bits.words(vertices.length)];
        for (int u = 0; u < rows.length; u++) {
            long[] row = matrix[vertices[u]];
            for (int v = 0; v < rows.length; v++) {
                rows[u][v >>> 6] |= ((row[vertices[v] >>> 6] >>> vertices[v]) & 1) << v;
            }
        }
        return rows;
    }

    /** Gives the goal an independent set of that subgraph, if it is above the threshold. */
    public void offer(long[] set, int[] vertices, Goal goal, WorkMeter meter) {
        long[] lifted = Bits.of(weights.length);
        long weight = 0;
        for (int v : Bits.toArray(set)) {
            Bits.set(lifted, vertices[v]);
            weight += weights[vertices[v]];
        }
        if (weight > goal.threshold()) {
            goal.accept(lifted, weight, meter);
        }
    }

    /** Extends an independent set to a maximal one, heaviest vertex first, in a new array. */
    public FoundSet complete(long[] independent, WorkMeter meter) {
        long[] set = Arrays.copyOf(independent, usable.length);
        long[] free = usable.clone();
        long weight = 0;
        for (int v = Bits.next(set, 0); v >= 0; v = Bits.next(set, v + 1)) {
            weight += take(v, free);
        }
        for (int v = heaviest(free); v >= 0; v = heaviest(free)) {
            Bits.set(set, v);
            weight += take(v, free);
            meter.spend(free.length + 3L * Bits.count(free));
        }
        meter.spend(100 + (4L + free.length) * Bits.count(set));
        return new FoundSet(set, weight);
    }

    private long take(int v, long[] free) {
        long[] row = matrix[v];
        for (int i = 0; i < free.length; i++) {
            free[i] &= ~row[i];
        }
        Bits.clear(free, v);
        return weights[v];
    }

    private int heaviest(long[] set) {
        int best = Bits.next(set, 0);
        for (int v = best; v >= 0; v = Bits.next(set, v + 1)) {
            if (weights[v] > weights[best]) {
                best = v;
            }
        }
        return best;
    }
}
