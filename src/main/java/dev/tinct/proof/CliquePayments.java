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

    private final long[] owed;
    private final int[] clique;
    private final long[] fitting;

    CliquePayments(WeightedGraph largest) {
        owed = new long[largest.size];
        clique = new int[largest.size];
        fitting = new long[largest.words];
    }

    void pay(WeightedGraph graph, long[] unpaid, long sum) {
        if (graph.words == WeightedGraph.LEAST_WORDS && graph.density + graph.evenness >= AT_ONCE) {
            atOnce(graph.rows, graph.weights, unpaid, sum);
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
                int v = size == 1 && graph.density < TRIANGLES ? withANeighbor(rows, a, b) : first(a, b);
                clique[size++] = v;
                payment += (owed[v] - payment) & ((owed[v] - payment) >> 63); // The lesser, without a branch.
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

    /** Returns a vertex of a set, and if it can, one with a neighbor in it. */
    private static int withANeighbor(long[] rows, long low, long high) {
        for (long a = low, b = high; (a | b) != 0; a &= a - 1) {
            int v = first(a, b);
            if (((low & rows[4 * v]) | (high & rows[4 * v + 1])) != 0) {
                return v;
            }
            b &= b - (v >>> 6);
        }
        return first(low, high);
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
