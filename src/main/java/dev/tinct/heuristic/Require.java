package dev.tinct.heuristic;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;

/** The checks on arguments. */
final class Require {
    /** The bytes of tables that one search may take: more admits larger graphs, but several searches run at once. */
    static final long MAX_TABLE_BYTES = 128L << 20;

    private Require() {}

    static void coloringOf(Graph graph, Coloring coloring) {
        if (coloring.vertexCount() != graph.vertexCount()) {
            throw new IllegalArgumentException(
                    "a coloring of " + coloring.vertexCount() + " vertices for a graph of " + graph.vertexCount());
        }
    }

    static void partialColoringOf(Graph graph, int k, int[] colors) {
        if (k < 1) {
            throw new IllegalArgumentException("a search needs at least one color, not " + k);
        }
        if (colors.length != graph.vertexCount()) {
            throw new IllegalArgumentException(colors.length + " colors for " + graph.vertexCount() + " vertices");
        }
        for (int v = 0; v < colors.length; v++) {
            if (colors[v] < PartialColoring.NONE || colors[v] >= k) {
                throw new IllegalArgumentException(
                        "vertex " + v + " has color " + colors[v] + ", which is neither -1 nor one of " + k);
            }
        }
    }

    static void cliqueOf(Graph graph, int[] clique) {
        for (int i = 0; i < clique.length; i++) {
            if (clique[i] < 0 || clique[i] >= graph.vertexCount()) {
                throw new IllegalArgumentException("the clique holds " + clique[i] + ", which is not a vertex");
            }
            for (int j = 0; j < i; j++) {
                if (!graph.hasEdge(clique[i], clique[j])) {
                    throw new IllegalArgumentException(
                            "not a clique: " + clique[j] + " and " + clique[i] + " are not adjacent");
                }
            }
        }
    }

    static void fits(boolean fits, Graph graph, int k) {
        if (!fits) {
            throw new IllegalArgumentException(graph + " with " + k + " colors is too large for this search: its"
                    + " tables would take over " + (MAX_TABLE_BYTES >> 20) + " MB");
        }
    }
}
