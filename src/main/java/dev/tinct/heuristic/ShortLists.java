package dev.tinct.heuristic;

import dev.tinct.graph.Graph;

/**
 * The adjacency lists of a graph or of its complement, whichever are shorter. The neighbors of v in a class are the
 * class less the non-neighbors, so a search on a graph of density 0.9 walks a ninth of the entries.
 */
final class ShortLists {
    private final int[][] lists;
    private final boolean complemented;

    ShortLists(Graph graph) {
        complemented = graph.density() > 0.5;
        lists = new int[graph.vertexCount()][];
        for (int v = 0; v < lists.length; v++) {
            lists[v] = complemented ? nonNeighbors(graph, v) : graph.neighbors(v);
        }
    }

    /** Tells whether the lists hold non-neighbors. A vertex is then in its own list. */
    boolean isComplemented() {
        return complemented;
    }

    int[] of(int v) {
        return lists[v];
    }

    private static int[] nonNeighbors(Graph graph, int v) {
        int[] others = new int[graph.vertexCount() - graph.degree(v)];
        int passed = 0;
        for (int u = 0; u < graph.vertexCount(); u++) {
            if (passed < graph.degree(v) && graph.neighbor(v, passed) == u) {
                passed++;
            } else {
                others[u - passed] = u;
            }
        }
        return others;
    }
}
