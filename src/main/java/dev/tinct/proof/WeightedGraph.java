package dev.tinct.proof;

import dev.tinct.graph.Bits;
import java.util.Arrays;
import java.util.LongSummaryStatistics;

/**
 * A small graph with nonnegative weights, as one flat matrix. A search renumbers its candidates into one as they thin
 * out.
 */
final class WeightedGraph {
    /** Every row has at least so many words, so that a loop over them can be written out. */
    static final int LEAST_WORDS = 4;

    /** The index of the first bit in two empty words. In a graph of up to 128 vertices it has an empty row. */
    static final int NO_VERTEX = 2 * Long.SIZE;

    /** Below this density, a careful order repays its time. */
    private static final double SPARSE = 0.3;

    final int size;
    final int words;

    /** The neighbors of v start at {@code v * words}. */
    final long[] rows;

    final long[] weights;

    /** Each vertex's number in the graph that the first of these was made from. */
    final int[] labels;

    /** The share of the pairs that are edges. Only speed depends on it. */
    double density;

    /** The mean weight over the greatest. Only speed depends on it. */
    double evenness;

    private WeightedGraph(int size) {
        this.size = size;
        words = Math.max(LEAST_WORDS, Bits.words(size));
        rows = new long[Math.max(size, NO_VERTEX + 1) * words];
        weights = new long[size];
        labels = new int[size];
    }

    static WeightedGraph of(long[][] rows, long[] weights) {
        WeightedGraph graph = new WeightedGraph(rows.length);
        for (int v = 0; v < rows.length; v++) {
            System.arraycopy(rows[v], 0, graph.rows, v * graph.words, rows[v].length);
            graph.weights[v] = weights[v];
            graph.labels[v] = v;
        }
        return graph.measured();
    }

    long[] all() {
        return Arrays.copyOf(Bits.full(size), words);
    }

    /** Returns the subgraph on some vertices, in an order that suits a search. Only speed depends on the order. */
    WeightedGraph on(long[] vertices) {
        int[] order = density < SPARSE ? peeled(vertices) : sorted(vertices);
        int[] position = new int[size];
        WeightedGraph part = new WeightedGraph(order.length);
        for (int i = 0; i < order.length; i++) {
            position[order[i]] = i;
            part.weights[i] = weights[order[i]];
            part.labels[i] = labels[order[i]];
        }
        for (int i = 0; i < order.length; i++) {
            for (int word = 0; word < words; word++) {
                for (long bits = rows[order[i] * words + word] & vertices[word]; bits != 0; bits &= bits - 1) {
                    int j = position[(word << 6) + Long.numberOfTrailingZeros(bits)];
                    part.rows[i * part.words + (j >>> 6)] |= 1L << j;
                }
            }
        }
        return part.measured();
    }

    private WeightedGraph measured() {
        LongSummaryStatistics summary = Arrays.stream(weights).summaryStatistics();
        density = Bits.count(rows) / Math.max(1, size * (size - 1.0));
        evenness = summary.getAverage() / (double) Math.max(1, summary.getMax());
        return this;
    }

    /** Heavy vertices with many neighbors go to the back, where a search branches. */
    private double factor(int v) {
        return Math.sqrt(Math.sqrt((double) weights[v]));
    }

    private int[] sorted(long[] vertices) {
        int[] order = Bits.toArray(vertices);
        long[] keys = new long[order.length];
        for (int i = 0; i < order.length; i++) {
            int degree = 0;
            for (int word = 0; word < words; word++) {
                degree += Long.bitCount(rows[order[i] * words + word] & vertices[word]);
            }
            keys[i] = (long) Float.floatToIntBits((float) (degree * factor(order[i]))) << 32 | order[i];
        }
        Arrays.sort(keys);
        Arrays.setAll(order, i -> (int) keys[i]);
        return order;
    }

    /** Moves to the back, again and again, the vertex with the highest score among those that are left. */
    private int[] peeled(long[] vertices) {
        int[] order = Bits.toArray(vertices);
        long[] around = new long[size];
        double[] factors = new double[size];
        for (int v : order) {
            factors[v] = factor(v);
            addAround(v, weights[v], vertices, around);
        }
        long[] left = vertices.clone();
        for (int last = order.length - 1; last > 0; last--) {
            int best = 0;
            double highest = 0;
            for (int i = 0; i <= last; i++) {
                double score = factors[order[i]] * (double) around[order[i]];
                if (score > highest) {
                    highest = score;
                    best = i;
                }
            }
            int moved = order[best];
            order[best] = order[last];
            order[last] = moved;
            Bits.clear(left, moved);
            addAround(moved, -weights[moved], left, around);
        }
        return order;
    }

    private void addAround(int v, long weight, long[] among, long[] around) {
        for (int word = 0; word < words; word++) {
            for (long bits = rows[v * words + word] & among[word]; bits != 0; bits &= bits - 1) {
                around[(word << 6) + Long.numberOfTrailingZeros(bits)] += weight;
            }
        }
    }
}
