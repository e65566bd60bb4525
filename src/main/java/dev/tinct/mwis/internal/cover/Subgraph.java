package dev.tinct.mwis.internal.cover;

import dev.tinct.graph.Bits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A weighted graph in a numbering of its own, as one flat matrix. A search relabels its candidates into such a graph as
 * they thin out, so that they fill few words and stand in a good order. The arrays are reused, and may be too long.
 */
public final class Subgraph {
    /** From this density the quantum is used; it grows to the mean weight in a complete graph. */
    private static final double QUANTUM_DENSITY = 0.55;

    public int size;

    /** The length of a row, and of every vertex set of this graph. */
    public int words;

    /** The neighbors of v start at {@code v * words}. */
    public long[] rows = LongArrays.EMPTY_ARRAY;

    public long[] weights = LongArrays.EMPTY_ARRAY;

    /** The share of pairs that are edges. */
    public double density;

    /** The mean weight over the greatest. */
    double evenness;

    /** Whether all vertices have the same positive weight. */
    public boolean uniform;

    /**
     * The least share that a clique should get. Large cliques have tiny least weights, so in a dense graph
     * exact shares would take many more cliques for a slightly better bound.
     */
    long quantum;

    /** Each vertex's number in the parent. */
    int[] labels = IntArrays.EMPTY_ARRAY;

    /** Each vertex's number in the graph at level 0. */
    public int[] origins = IntArrays.EMPTY_ARRAY;

    public @Nullable Subgraph parent;

    /** The number of ancestors. */
    public int level;

    /** Vertices of the parent that a reduction settled: last first, each joins a set that has no neighbor of it. */
    public final IntArrayList deferred = new IntArrayList();

    /** Set once another thread can read this graph, after which it is never reused. */
    public boolean shared;

    /** Copies an adjacency matrix, at level 0 and as yet without weights. */
    public static Subgraph of(long[][] matrix) {
        Subgraph whole = new Subgraph();
        whole.size = matrix.length;
        whole.words = Bits.words(whole.size);
        whole.rows = new long[Math.multiplyExact(whole.size, whole.words)];
        for (int v = 0; v < whole.size; v++) {
            System.arraycopy(matrix[v], 0, whole.rows, v * whole.words, whole.words);
        }
        return whole;
    }

    /** Becomes a graph at level 0 with the edges of another and these weights; nothing is copied. */
    public void view(Subgraph graph, long[] newWeights) {
        size = graph.size;
        words = graph.words;
        rows = graph.rows;
        weights = newWeights;
    }

    /** Makes room for this many vertices below a parent. */
    void reset(Subgraph newParent, int newSize) {
        parent = newParent;
        level = newParent.level + 1;
        size = newSize;
        words = Math.max(1, Bits.words(size));
        int capacity = words * Long.SIZE;
        if (weights.length < capacity) {
            // The small kernels read the row of the vertex past the last word when a set is empty.
            rows = new long[(capacity + 1) * words + CliqueTable.WORDS];
            weights = new long[capacity];
            labels = new int[capacity];
            origins = new int[capacity];
        }
    }

    /** Sets the figures that guide the clique covers, once the weights are in place. */
    void measure(double newDensity) {
        long total = 0;
        long heaviest = 1;
        for (int v = 0; v < size; v++) {
            total += weights[v];
            heaviest = CliqueCover.max(heaviest, weights[v]);
        }
        double mean = (double) total / Math.max(1, size);
        density = newDensity;
        uniform = size > 0 && total % size == 0 && total / size == heaviest;
        evenness = mean / (double) heaviest;
        quantum = density < QUANTUM_DENSITY ? 0 : (long) (mean * (2 * density - 1));
    }

    /** Rewrites an independent set of this graph as one of the parent, deferred vertices included. */
    public Subgraph lift(long[] set, long[] lifted) {
        Subgraph above = Objects.requireNonNull(parent);
        Arrays.fill(lifted, 0);
        for (int i = 0; i < words; i++) {
            for (long word = set[i]; word != 0; word &= word - 1) {
                Bits.set(lifted, labels[(i << 6) + Long.numberOfTrailingZeros(word)]);
            }
        }
        for (int i = deferred.size() - 1; i >= 0; i--) {
            if (above.degreeIn(deferred.getInt(i), lifted) == 0) {
                Bits.set(lifted, deferred.getInt(i));
            }
        }
        return above;
    }

    public int degreeIn(int v, long[] set) {
        int degree = 0;
        for (int i = 0; i < words; i++) {
            degree += Long.bitCount(rows[v * words + i] & set[i]);
        }
        return degree;
    }

    public int count(long[] set) {
        if (words == 1 || words == 2) { // a loop this short would spend more on its setup than on its body
            return Long.bitCount(set[0]) + (words == 2 ? Long.bitCount(set[1]) : 0);
        }
        if (words == 3 || words == 4) {
            return Long.bitCount(set[0])
                    + Long.bitCount(set[1])
                    + Long.bitCount(set[2])
                    + (words == 4 ? Long.bitCount(set[3]) : 0);
        }
        int count = 0;
        for (int i = 0; i < words; i++) {
            count += Long.bitCount(set[i]);
        }
        return count;
    }

    /** Returns the greatest element of a set, or -1. */
    public int last(long[] set) {
        if (words == 1) {
            return Long.SIZE - 1 - Long.numberOfLeadingZeros(set[0]);
        }
        for (int i = words - 1; i >= 0; i--) {
            if (set[i] != 0) {
                return (i << 6) + Long.SIZE - 1 - Long.numberOfLeadingZeros(set[i]);
            }
        }
        return -1;
    }

    /** Counts the words of a set up to its last element. The search branches from the back, so those empty first. */
    int wordsInUse(long[] set) {
        return Bits.words(last(set) + 1);
    }

    /** Writes the set of all vertices. */
    public void fill(long[] set) {
        for (int i = 0; i < words; i++) {
            int left = size - (i << 6);
            set[i] = left >= Long.SIZE ? -1 : (1L << left) - 1;
        }
    }
}
