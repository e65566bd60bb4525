package dev.tinct.heuristic;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;

/** Gives each vertex in turn the least color that none of its neighbors has. Takes O(n + m) time. */
public final class FirstFit {
    private FirstFit() {}

    /** Colors the vertices by falling degree, as Welsh and Powell (1967) do. */
    public static Coloring color(Graph graph) {
        return color(graph, byFallingDegree(graph));
    }

    /**
     * Colors the vertices in this order.
     *
     * @throws IllegalArgumentException unless the order lists each vertex once
     */
    public static Coloring color(Graph graph, int[] order) {
        int n = graph.vertexCount();
        if (order.length != n) {
            throw new IllegalArgumentException("an order of " + order.length + " vertices for a graph of " + n);
        }
        int[] colors = PartialColoring.empty(n);
        int[] barredFor = PartialColoring.empty(n);
        for (int v : order) {
            if (v < 0 || v >= n || colors[v] != PartialColoring.NONE) {
                throw new IllegalArgumentException("the order lists " + v + " twice, or it is not a vertex");
            }
            colors[v] = leastFreeColor(graph, colors, v, barredFor);
        }
        return Coloring.of(colors);
    }

    /** Colors the vertices that a proper partial coloring leaves out, in place. */
    static Coloring complete(Graph graph, int[] colors) {
        int[] barredFor = PartialColoring.empty(colors.length);
        for (int v : byFallingDegree(graph)) {
            if (colors[v] == PartialColoring.NONE) {
                colors[v] = leastFreeColor(graph, colors, v, barredFor);
            }
        }
        return Coloring.of(colors);
    }

    private static int leastFreeColor(Graph graph, int[] colors, int v, int[] barredFor) {
        for (int i = 0; i < graph.degree(v); i++) {
            int c = colors[graph.neighbor(v, i)];
            if (c != PartialColoring.NONE) {
                barredFor[c] = v;
            }
        }
        int c = 0;
        while (barredFor[c] == v) {
            c++;
        }
        return c;
    }

    /** Returns the vertices by falling degree, from a counting sort on the number of non-neighbors. */
    static int[] byFallingDegree(Graph graph) {
        int n = graph.vertexCount();
        int[] next = new int[n + 1];
        for (int v = 0; v < n; v++) {
            next[n - graph.degree(v)]++;
        }
        for (int i = 0; i < n; i++) {
            next[i + 1] += next[i];
        }
        int[] order = new int[n];
        for (int v = 0; v < n; v++) {
            order[next[n - 1 - graph.degree(v)]++] = v;
        }
        return order;
    }
}
