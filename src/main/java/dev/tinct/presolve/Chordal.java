package dev.tinct.presolve;

import dev.tinct.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Answers chordal graphs, by Tarjan and Yannakakis's maximum cardinality search (1984).
 *
 * <p>The search always visits a vertex with the most visited neighbors. If no vertex has more than d of them, first fit
 * in that order needs at most d + 1 colors. If a vertex with d of them forms a clique with them, as it does in every
 * chordal graph, that is optimal, and a {@link Reduction} for d + 1 colors removes every vertex.
 */
public final class Chordal {
    private Chordal() {}

    /** Returns a clique as large as the chromatic number: always for a chordal graph, and by luck for some others. */
    public static Optional<int[]> maximumClique(Graph graph) {
        return Optional.of(widestStep(graph)).filter(vertices -> isClique(graph, vertices));
    }

    private static boolean isClique(Graph graph, int[] vertices) {
        for (int i = 0; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                if (!graph.hasEdge(vertices[i], vertices[j])) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Returns the first vertex with the most visited neighbors, with those. A vertex waits in every bucket that it
     * reached. Whenever the width doubles, a test lets the search give up on a graph that is not chordal.
     */
    private static int[] widestStep(Graph graph) {
        int[] visitedNeighbors = new int[graph.vertexCount()];
        boolean[] visited = new boolean[graph.vertexCount()];
        List<IntArrayList> buckets = new ArrayList<>(List.of(new IntArrayList()));
        for (int v = 0; v < visited.length; v++) {
            buckets.get(0).add(v);
        }
        int[] widest = {};
        for (int level = 0; level >= 0; ) {
            if (buckets.get(level).isEmpty()) {
                level--;
                continue;
            }
            int v = buckets.get(level).popInt();
            if (visited[v]) {
                continue;
            }
            visited[v] = true;
            if (level == widest.length) {
                widest = withVisitedNeighbors(graph, v, visited);
                buckets.add(new IntArrayList());
                if (Integer.bitCount(level) == 1 && !isClique(graph, widest)) {
                    break;
                }
            }
            for (int i = 0; i < graph.degree(v); i++) {
                int u = graph.neighbor(v, i);
                if (!visited[u]) {
                    buckets.get(++visitedNeighbors[u]).add(u);
                }
            }
            level++;
        }
        return widest;
    }

    private static int[] withVisitedNeighbors(Graph graph, int v, boolean[] visited) {
        int[] vertices = Arrays.copyOf(graph.neighbors(v), graph.degree(v) + 1);
        int size = 0;
        for (int i = 0; i < graph.degree(v); i++) {
            if (visited[vertices[i]]) {
                vertices[size++] = vertices[i];
            }
        }
        vertices[size] = v;
        return Arrays.copyOf(vertices, size + 1);
    }
}
