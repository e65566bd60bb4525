package dev.tinct.heuristic;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Arrays;

/** Makes the arrays of colors, with {@link #NONE} for an uncolored vertex, from which the searches start. */
final class PartialColoring {
    static final int NONE = -1;

    private PartialColoring() {}

    static int[] empty(int vertexCount) {
        int[] colors = new int[vertexCount];
        Arrays.fill(colors, NONE);
        return colors;
    }

    /** Returns a proper partial coloring that keeps the k largest classes of a coloring, less their conflicts. */
    static int[] fromLargestClasses(Graph graph, int k, Coloring start) {
        int[] colors = empty(graph.vertexCount());
        int[][] classes = start.classes();
        Arrays.sort(classes, (a, b) -> b.length - a.length);
        for (int c = 0; c < Math.min(k, classes.length); c++) {
            for (int v : classes[c]) {
                if (isFree(graph, colors, v, c)) {
                    colors[v] = c;
                }
            }
        }
        return colors;
    }

    /** Returns a copy in which each uncolored vertex, in random order, has a color with the fewest conflicts. */
    static int[] completed(Graph graph, int k, int[] partial, FastRandom random) {
        int[] colors = partial.clone();
        int[] conflicts = new int[k];
        for (int v : random.permutation(colors.length)) {
            if (colors[v] != NONE) {
                continue;
            }
            Arrays.fill(conflicts, 0);
            for (int i = 0; i < graph.degree(v); i++) {
                int c = colors[graph.neighbor(v, i)];
                if (c != NONE) {
                    conflicts[c]++;
                }
            }
            colors[v] = 0;
            for (int c = 1; c < k; c++) {
                if (conflicts[c] < conflicts[colors[v]]) {
                    colors[v] = c;
                }
            }
        }
        return colors;
    }

    /** Tells whether no neighbor of v has color c. */
    static boolean isFree(Graph graph, int[] colors, int v, int c) {
        for (int i = 0; i < graph.degree(v); i++) {
            if (colors[graph.neighbor(v, i)] == c) {
                return false;
            }
        }
        return true;
    }
}
