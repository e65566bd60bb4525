package dev.tinct.io;

import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.io.internal.output.EdgeNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A way to make the graph that is to be colored from the one that a file holds. The graph of a matrix's columns is made
 * while reading: see {@link ReadOptions#withColumnGraph}.
 */
public enum Derivation {
    /**
     * A vertex for each edge, adjacent if the edges share an end: edge coloring. The edges are taken in order of their
     * lower and then their higher end, and named by both, as {@code a-b}.
     */
    LINE,
    /** The same vertices, adjacent if they were not: each color class is a clique of the input. */
    COMPLEMENT,
    /** The same vertices, adjacent if they are at most two edges apart. */
    SQUARE;

    private static final long MOST_EDGES = 500_000_000;

    /**
     * Returns the derived graph.
     *
     * @throws IllegalArgumentException if it would have more than 500,000,000 edges
     */
    public Graph of(Graph graph) {
        return switch (this) {
            case LINE -> line(graph);
            case COMPLEMENT -> complement(graph);
            case SQUARE -> square(graph);
        };
    }

    /**
     * Returns the derived graph under the input's name. Vertices keep their weights, and edges get 1.
     *
     * @throws IllegalArgumentException if it would have more than 500,000,000 edges
     */
    public InputGraph of(InputGraph input) {
        return new InputGraph(input.name(), of(input.graph()), this == LINE ? null : input.weights());
    }

    private static Graph line(Graph graph) {
        int n = graph.vertexCount();
        requireRoom(IntStream.range(0, n).mapToLong(v -> pairs(graph.degree(v))).sum());
        GraphBuilder line = Graph.builder(0);
        List<String> names = new ArrayList<>();
        int[][] incident = new int[n][];
        Arrays.setAll(incident, v -> new int[graph.degree(v)]);
        int[] filled = new int[n];
        for (int u = 0; u < n; u++) {
            for (int v : graph.neighbors(u)) {
                if (v > u) {
                    int edge = line.addVertex();
                    names.add(EdgeNames.of(graph.name(u), graph.name(v)));
                    for (int end : new int[] {u, v}) {
                        Arrays.stream(incident[end], 0, filled[end]).forEach(other -> line.addEdge(other, edge));
                        incident[end][filled[end]++] = edge;
                    }
                }
            }
        }
        return line.names(names).build();
    }

    private static Graph complement(Graph graph) {
        requireRoom(pairs(graph.vertexCount()) - graph.edgeCount());
        GraphBuilder complement = sameVertices(graph);
        for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v = 0; v < u; v++) {
                if (!graph.hasEdge(u, v)) {
                    complement.addEdge(u, v);
                }
            }
        }
        return complement.build();
    }

    private static Graph square(Graph graph) {
        int n = graph.vertexCount();
        requireRoom(pairs(IntStream.range(0, n).map(graph::degree).max().orElse(0)));
        GraphBuilder square = sameVertices(graph);
        int[] joinedTo = new int[n];
        long edges = 0;
        for (int u = 1; u < n; u++) {
            for (int middle : graph.neighbors(u)) {
                for (int i = -1; i < graph.degree(middle); i++) {
                    int v = i < 0 ? middle : graph.neighbor(middle, i);
                    if (v < u && joinedTo[v] != u) {
                        joinedTo[v] = u;
                        requireRoom(++edges);
                        square.addEdge(u, v);
                    }
                }
            }
        }
        return square.build();
    }

    private static GraphBuilder sameVertices(Graph graph) {
        int n = graph.vertexCount();
        return Graph.builder(n)
                .names(IntStream.range(0, n).mapToObj(graph::name).toList());
    }

    private static long pairs(long count) {
        return count * (count - 1) / 2;
    }

    private static void requireRoom(long edges) {
        if (edges > MOST_EDGES) {
            throw new IllegalArgumentException("the derived graph would have more than " + MOST_EDGES + " edges");
        }
    }
}
