package dev.tinct.io.internal.parse;

import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.io.internal.text.Limits;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Joins the vertices that are at most two edges apart. On a graph, that makes its square. On the bipartite graph
 * between some vertices and their groups, it joins those that share a group.
 */
public final class DistanceTwo {
    private DistanceTwo() {}

    /**
     * Returns the edges among the first n vertices, in time proportional to the sum of the squared degrees.
     *
     * @throws IllegalArgumentException as soon as they are sure to be too many
     */
    public static GraphBuilder among(Graph graph, int n) {
        // The neighbors of one vertex become a clique.
        long largest = IntStream.range(n < graph.vertexCount() ? n : 0, graph.vertexCount())
                .map(graph::degree)
                .max()
                .orElse(0);
        Limits.checkDerived(0, largest * (largest - 1) / 2);
        GraphBuilder joined = Graph.builder(n);
        int[] joinedTo = new int[n];
        long edges = 0;
        for (int u = 1; u < n; u++) {
            long complete = edges + u;
            for (int j = 0; j < graph.degree(u) && edges < complete; j++) {
                int middle = graph.neighbor(u, j);
                // The middle itself comes first, and then its neighbors below u, which stand in ascending order.
                for (int i = -1; i < 0 || graph.neighbor(middle, i) < u; i++) {
                    int v = i < 0 ? middle : graph.neighbor(middle, i);
                    if (v < u && joinedTo[v] != u) {
                        joinedTo[v] = u;
                        Limits.checkDerived(0, ++edges);
                        joined.addEdge(u, v);
                    }
                }
            }
        }
        return joined;
    }

    /** Counts the neighbors that two vertices share. */
    static int shared(Graph graph, int u, int v) {
        int fewer = graph.degree(u) < graph.degree(v) ? u : v;
        return (int) Arrays.stream(graph.neighbors(fewer))
                .filter(middle -> graph.hasEdge(middle, u + v - fewer))
                .count();
    }
}
