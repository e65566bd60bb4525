package dev.tinct.testing;

import dev.tinct.graph.Graph;

/** Answers by plain exhaustive search, sharing no code with the solver. */
public final class BruteForce {
    private BruteForce() {}

    public static int chromaticNumber(Graph graph) {
        int colors = 0;
        while (!extend(graph, colors, new int[graph.vertexCount()], 0, 0)) {
            colors++;
        }
        return colors;
    }

    private static boolean extend(Graph graph, int colors, int[] color, int v, int used) {
        if (v == graph.vertexCount()) {
            return true;
        }
        for (int c = 0; c < Math.min(colors, used + 1); c++) {
            boolean free = true;
            for (int u = 0; u < v && free; u++) {
                free = color[u] != c || !graph.hasEdge(u, v);
            }
            color[v] = c;
            if (free && extend(graph, colors, color, v + 1, Math.max(used, c + 1))) {
                return true;
            }
        }
        return false;
    }
}
