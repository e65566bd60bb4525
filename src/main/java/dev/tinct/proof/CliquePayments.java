package dev.tinct.proof;

import dev.tinct.graph.Bits;

/**
 * The checker's bound: a greedy clique cover, in which cliques pay for the weights of vertices out of a given sum. A
 * payment to a clique counts for each of its members, and a vertex is paid for once its cliques have got its weight. An
 * independent set meets each clique at most once, so no set of the vertices that are paid for outweighs the sum.
 *
 * <p>Each method takes a set of unpaid vertices, and removes from it those that it has paid for. The methods differ in
 * their speed and in the cliques that they choose. The graph must have no loops.
 */
final class CliquePayments {
    /** From this sum of density and evenness, splitting a weight over several cliques costs more than it saves. */
    private static final double AT_ONCE = 1.05;

    /** Below this density cliques are small, and a triangle is worth looking for. */
    private static final double TRIANGLES = 0.25;

    private static final int NO_VERTEX = WeightedGraph.NO_VERTEX;

    /**
     * What {@link #rank} adds to the degree of a neighbor that closes no triangle. More picks more triangles, and worse
     * ones.
     */
    private static final int NO_TRIANGLE = 4;

    private final long[] owed;
    private final int[] clique;
    private final long[] fitting;

    CliquePayments(WeightedGraph largest) {
        owed = new long[Math.max(largest.size, NO_VERTEX + 1)];
        clique = new int[largest.size];
        fitting = new long[largest.words];
    }

    /** Pays by the method that suits the graph. */
    void pay(WeightedGraph graph, long[] unpaid, long sum) {
        if (graph.words == WeightedGraph.LEAST_WORDS && graph.density + graph.evenness >= AT_ONCE) {
            atOnce(graph.rows, graph.weights, unpaid, sum);
        } else if (graph.size <= NO_VERTEX && graph.density < TRIANGLES) {
            byTriangles(graph, unpaid, sum);
        } else if (graph.size <= 2 * Long.SIZE) {
            inPartsOnTwoWords(graph, unpaid, sum);
        } else {
            inParts(graph, unpaid, sum);
        }
    }

    /** Each clique pays the least that one of its members is owed. The set may be shorter than a row. */
    void inParts(WeightedGraph graph, long[] unpaid, long sum) {
        System.arraycopy(graph.weights, 0, owed, 0, graph.size);
        for (long left = sum; left > 0 && Bits.next(unpaid, 0) >= 0; ) {
            int size = 0;
            long payment = left;
            System.arraycopy(unpaid, 0, fitting, 0, unpaid.length);
            for (int word = 0; word < unpaid.length; word++) {
                while (fitting[word] != 0) {
                    int v = (word << 6) + Long.numberOfTrailingZeros(fitting[word]);
                    clique[size++] = v;
                    payment = Math.min(payment, owed[v]);
                    for (int i = word; i < unpaid.length; i++) {
                        fitting[i] &= graph.rows[v * graph.words + i];
                    }
                }
            }
            left -= payment;
            for (int i = 0; i < size; i++) {
                unpaid[clique[i] >>> 6] ^= settle(clique[i], payment) << clique[i];
            }
        }
    }

    /** Returns 1 if the vertex is now fully paid for, and else 0. */
    private long settle(int v, long payment) {
        owed[v] -= payment;
        return (owed[v] - 1) >>> 63;
    }

    /** Does what {@link #inParts} does, for up to 128 vertices. */
    void inPartsOnTwoWords(WeightedGraph graph, long[] unpaid, long sum) {
        System.arraycopy(graph.weights, 0, owed, 0, graph.size);
        long[] rows = graph.rows;
        long low = unpaid[0];
        long high = unpaid[1];
        for (long left = sum; left > 0 && (low | high) != 0; ) {
            int size = 0;
            long payment = left;
            for (long a = low, b = high; (a | b) != 0; ) {
                int v = first(a, b);
                clique[size++] = v;
                payment = lesser(payment, owed[v]);
                a &= rows[4 * v];
                b &= rows[4 * v + 1];
            }
            left -= payment;
            for (int i = 0; i < size; i++) {
                int v = clique[i];
                long paid = settle(v, payment);
                low ^= (paid & ~(v >>> 6)) << v;
                high ^= (paid & (v >>> 6)) << v;
            }
        }
        unpaid[0] = low;
        unpaid[1] = high;
    }

    /** Returns the least vertex of a set in two words, or {@link #NO_VERTEX} if it is empty. */
    private static int first(long low, long high) {
        int zeros = Long.numberOfTrailingZeros(low);
        return zeros + (Long.numberOfTrailingZeros(high) & -(zeros >>> 6));
    }

    /**
     * Pays in parts on a sparse graph of up to 128 vertices, by cliques of at most three: the first unpaid vertex u, an
     * unpaid neighbor v, and an unpaid neighbor w of both. Where there is no v or no w, {@link #NO_VERTEX} takes its
     * place. That has no neighbors, and is owed so much that it never limits a payment and is never paid for.
     */
    void byTriangles(WeightedGraph graph, long[] unpaid, long sum) {
        System.arraycopy(graph.weights, 0, owed, 0, graph.size);
        owed[NO_VERTEX] = Long.MAX_VALUE;
        long[] rows = graph.rows;
        long low = unpaid[0];
        long high = unpaid[1];
        for (long left = sum; left > 0 && (low | high) != 0; ) {
            int u = first(low, high);
            long a = low & rows[4 * u];
            long b = high & rows[4 * u + 1];
            int v = partner(rows, a, b, low, high);
            int w = first(a & rows[4 * v], b & rows[4 * v + 1]);

            long payment = lesser(lesser(lesser(left, owed[u]), owed[v]), owed[w]);
            left -= payment;
            long paidU = settle(u, payment) << u;
            long paidV = settle(v, payment) << v;
            long paidW = settle(w, payment) << w;
            long paidHigh = (paidU & -(u >>> 6)) ^ (paidV & -(v >>> 6)) ^ (paidW & -(w >>> 6));
            low ^= paidU ^ paidV ^ paidW ^ paidHigh;
            high ^= paidHigh;
        }
        unpaid[0] = low;
        unpaid[1] = high;
    }

    /**
     * Returns the vertex of least {@link #rank} among the unpaid neighbors of u, or {@link #NO_VERTEX}. Those neighbors
     * are the words a and b, and all unpaid vertices are low and high. Only speed depends on the choice.
     */
    private static int partner(long[] rows, long a, long b, long low, long high) {
        int best = 0xFF00 | NO_VERTEX;
        for (long rest = a; rest != 0; rest &= rest - 1) {
            best = Math.min(best, rank(rows, Long.numberOfTrailingZeros(rest), a, b, low, high));
        }
        for (long rest = b; rest != 0; rest &= rest - 1) {
            best = Math.min(best, rank(rows, 64 + Long.numberOfTrailingZeros(rest), a, b, low, high));
        }
        return best & 0xFF;
    }

    /**
     * Returns v in the lowest byte, and above it the number of its unpaid neighbors, which are its other ways to be
     * paid for.
     */
    private static int rank(long[] rows, int v, long a, long b, long low, long high) {
        long common = (a & rows[4 * v]) | (b & rows[4 * v + 1]);
        int degree = Long.bitCount(low & rows[4 * v]) + Long.bitCount(high & rows[4 * v + 1]);
        return (degree + (NO_TRIANGLE & ~(int) ((common | -common) >> 63))) << 8 | v;
    }

    /** The lesser of two nonnegative numbers, without a branch. */
    private static long lesser(long a, long b) {
        return a + ((b - a) & ((b - a) >> 63));
    }

    /** Each clique pays the weight of its heaviest member. Rows have four words. */
    static void atOnce(long[] rows, long[] weights, long[] unpaid, long sum) {
        long restA = unpaid[0];
        long restB = unpaid[1];
        long restC = unpaid[2];
        long restD = unpaid[3];
        for (long left = sum; (restA | restB | restC | restD) != 0; ) {
            long payment = 0;
            long b = restB;
            long c = restC;
            long d = restD;
            for (long a = restA; a != 0; ) {
                int v = Long.numberOfTrailingZeros(a);
                restA ^= 1L << v;
                payment = Math.max(payment, weights[v]);
                a &= rows[4 * v];
                b &= rows[4 * v + 1];
                c &= rows[4 * v + 2];
                d &= rows[4 * v + 3];
            }
            while (b != 0) {
                int v = 64 + Long.numberOfTrailingZeros(b);
                restB ^= 1L << v;
                payment = Math.max(payment, weights[v]);
                b &= rows[4 * v + 1];
                c &= rows[4 * v + 2];
                d &= rows[4 * v + 3];
            }
            while (c != 0) {
                int v = 128 + Long.numberOfTrailingZeros(c);
                restC ^= 1L << v;
                payment = Math.max(payment, weights[v]);
                c &= rows[4 * v + 2];
                d &= rows[4 * v + 3];
            }
            while (d != 0) {
                int v = 192 + Long.numberOfTrailingZeros(d);
                restD ^= 1L << v;
                payment = Math.max(payment, weights[v]);
                d &= rows[4 * v + 3];
            }
            left -= payment;
            if (left < 0) {
                return;
            }
            unpaid[0] = restA;
            unpaid[1] = restB;
            unpaid[2] = restC;
            unpaid[3] = restD;
        }
    }
}
