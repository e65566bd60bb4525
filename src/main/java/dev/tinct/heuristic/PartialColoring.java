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

    /**
     * Returns a proper partial coloring that keeps k classes of a coloring: those that meet the clique, and then the
     * largest. Vertex i of the clique gets color i.
     */
    static int[] fromLargestClasses(Graph graph, int k, Coloring start, int[] clique) {
        int[] colors = empty(graph.vertexCount());
        int[] renamed = empty(start.colorCount());
        int used = 0;
        for (int v : clique) {
            renamed[start.color(v)] = used;
            colors[v] = used++;
        }
        int[][] classes = start.classes();
        Arrays.sort(classes, (a, b) -> b.length - a.length);
        for (int[] members : classes) {
            int old = start.color(members[0]);
            if (renamed[old] == NONE && used < k) {
                renamed[old] = used++;
            }
            for (int v : members) {
                if (colors[v] == NONE && isFree(graph, colors, v, renamed[old])) {
                    colors[v] = renamed[old];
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
