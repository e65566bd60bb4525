package dev.tinct.heuristic;

import dev.tinct.graph.Graph;

/**
 * For each vertex and color, the cost of the vertex's neighbors that hold the color. Four of these share a word, so
 * that the compiler turns an update into a few vector additions. One that outgrows its 16 bits only misleads the search
 * for a while.
 */
final class EvictionCosts {
    /** The cost of a vertex of mean degree, and the highest. */
    static final int MEAN_COST = 100;

    private static final int MAX_COST = 40 * MEAN_COST;

    /** The power of its degree that a vertex costs. More settles the hard vertices first, and leaves more easy ones. */
    private static final double DEGREE_POWER = 1.3;

    private final int[] costs;

    /** By vertex: its cost in the cell of each neighbor. By color: the sum of those rows over its holders. */
    private final long[][] rows;

    private final long[][] sums;

    EvictionCosts(Graph graph, int k) {
        int n = graph.vertexCount();
        double meanDegree = 2.0 * graph.edgeCount() / n;
        costs = new int[n];
        rows = new long[n][(n + 3) / 4];
        sums = new long[k][(n + 3) / 4];
        for (int v = 0; v < n; v++) {
            costs[v] = (int) Math.min(MAX_COST, 1 + MEAN_COST * Math.pow(graph.degree(v) / meanDegree, DEGREE_POWER));
            for (int u : graph.neighbors(v)) {
                rows[v][u >>> 2] += (long) costs[v] << (u * Short.SIZE);
            }
        }
    }

    static double bytes(double n, double k) {
        return Short.BYTES * n * (n + k);
    }

    /** Returns by how much the cost of the uncolored vertices rises if this one takes a color. */
    int rise(int v, int c) {
        return ((int) (sums[c][v >>> 2] >>> (v * Short.SIZE)) & 0xFFFF) - costs[v];
    }

    void add(int v, int c) {
        long[] sum = sums[c];
        long[] row = rows[v];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += row[i];
        }
    }

    /**
     * Gives a color to one vertex and takes it from those in a range of a list. The range nearly always holds one
     * vertex, so the first is handled in the same pass.
     */
    void replace(int c, int entering, int[] leaving, int from, int to) {
        long[] sum = sums[c];
        if (from == to) {
            add(entering, c);
            return;
        }
        long[] gained = rows[entering];
        long[] lost = rows[leaving[from]];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += gained[i] - lost[i];
        }
        for (int next = from + 1; next < to; next++) {
            lost = rows[leaving[next]];
            for (int i = 0; i < sum.length; i++) {
                sum[i] -= lost[i];
            }
        }
    }
}
