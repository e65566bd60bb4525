package dev.tinct.proof;

import dev.tinct.graph.Bits;

/**
 * Pays for the weights of vertices by cliques, from a sum that it never exceeds. A payment counts for each member of
 * its clique. An independent set meets a clique once, so no set of the vertices that are fully paid for outweighs the
 * sum. Each method removes those from a set, and they differ only in speed.
 */
final class CliquePayments {
    /** From this sum of density and evenness, it is best to pay for each vertex at once. */
    private static final double AT_ONCE = 1.05;

    /** Below this density cliques are small, and a triangle is worth looking for. */
    private static final double TRIANGLES = 0.25;

    private static final int NOBODY = WeightedGraph.NOBODY;
    /** A neighbor in no triangle counts as having so many more neighbors. More pays by more triangles, and worse ones. */
    private static final int NO_TRIANGLE = 4;

    private final long[] owed;
    private final int[] clique;
    private final long[] fitting;

    CliquePayments(WeightedGraph largest) {
        owed = new long[Math.max(largest.size, NOBODY + 1)];
        clique = new int[largest.size];
        fitting = new long[largest.words];
    }

    void pay(WeightedGraph graph, long[] unpaid, long sum) {
        if (graph.words == WeightedGraph.LEAST_WORDS && graph.density + graph.evenness >= AT_ONCE) {
            atOnce(graph.rows, graph.weights, unpaid, sum);
        } else if (graph.size <= NOBODY && graph.density < TRIANGLES) {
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

    private void inPartsOnTwoWords(WeightedGraph graph, long[] unpaid, long sum) {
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

    private static int first(long low, long high) {
        int zeros = Long.numberOfTrailingZeros(low);
        return zeros + (Long.numberOfTrailingZeros(high) & -(zeros >>> 6));
    }

    /**
     * The same for a sparse graph, by triangles alone. A vertex pays with an unpaid neighbor and a common one. Nobody
     * stands in for those that it lacks, and is never fully paid for.
     */
    private void byTriangles(WeightedGraph graph, long[] unpaid, long sum) {
        System.arraycopy(graph.weights, 0, owed, 0, graph.size);
        owed[NOBODY] = Long.MAX_VALUE;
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

    /** Returns the neighbor, of those in a and b, that has the fewest other ways to be paid for. */
    private static int partner(long[] rows, long a, long b, long low, long high) {
        int best = 0xFF00 | NOBODY;
        for (long rest = a; rest != 0; rest &= rest - 1) {
            best = Math.min(best, rank(rows, Long.numberOfTrailingZeros(rest), a, b, low, high));
        }
        for (long rest = b; rest != 0; rest &= rest - 1) {
            best = Math.min(best, rank(rows, 64 + Long.numberOfTrailingZeros(rest), a, b, low, high));
        }
        return best & 0xFF;
    }

    /** Returns a vertex in the lowest byte, and above it the number of its unpaid neighbors. */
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
    private static void atOnce(long[] rows, long[] weights, long[] unpaid, long sum) {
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
