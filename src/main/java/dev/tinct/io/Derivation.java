package dev.tinct.io;

import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.io.internal.output.EdgeNames;
import dev.tinct.io.internal.parse.DistanceTwo;
import dev.tinct.io.internal.parse.EdgeValues;
import dev.tinct.io.internal.parse.FileGraph;
import dev.tinct.io.internal.parse.VertexWeights;
import dev.tinct.io.internal.text.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A way to make the graph that is to be colored from the one that a file holds. The graph of a matrix's columns is made
 * while reading: see {@link ReadOptions#withColumnGraph}.
 */
public enum Derivation {
    /**
     * A vertex for each edge, adjacent if the edges share an end: edge coloring. The edges are taken in order of their
     * lower and then their higher end, and named by both, as {@code a-b}. With {@link ReadOptions#withParallelEdges},
     * each listed pair is an edge, named as it is listed, and further ones as {@code a-b-2} and so on.
     */
    LINE,
    /** The same vertices, adjacent if they were not: each color class is a clique of the input. */
    COMPLEMENT,
    /** The same vertices, adjacent if they are at most two edges apart. */
    SQUARE;

    /**
     * Returns the derived graph.
     *
     * @throws IllegalArgumentException if it would have more than 500,000,000 edges, or more than the heap holds
     */
    public Graph of(Graph graph) {
        return switch (this) {
            case LINE -> line(graph, null);
            case COMPLEMENT -> complement(graph);
            case SQUARE -> named(DistanceTwo.among(graph, graph.vertexCount()), graph);
        };
    }

    /**
     * Returns the derived graph under the input's name. Vertices keep their weights, and edges get 1.
     *
     * @throws IllegalArgumentException if it would have more than 500,000,000 edges, or more than the heap holds
     */
    public InputGraph of(InputGraph input) {
        FileGraph old = input.content;
        Graph graph = this == LINE ? line(old.graph(), old.copies()) : of(old.graph());
        return input.with(
                new FileGraph(graph, this == LINE ? new VertexWeights() : old.weights(), null, null, 0, old.reading()));
    }

    private static Graph line(Graph graph, @Nullable EdgeValues copies) {
        int n = graph.vertexCount();
        IntBinaryOperator listed = (u, v) -> copies != null ? (int) copies.get(u, v) : u < v ? 1 : 0;
        // The edges at u are incident[starts[u]] and on.
        int[] starts = new int[n + 1];
        long edges = 0;
        for (int u = 0; u < n; u++) {
            int degree = 0;
            for (int v : graph.neighbors(u)) {
                degree += listed.applyAsInt(u, v) + listed.applyAsInt(v, u);
            }
            starts[u + 1] = starts[u] + degree;
            edges += pairs(degree);
        }
        Limits.checkDerived(starts[n] / 2, edges);
        GraphBuilder line = Graph.builder(starts[n] / 2);
        List<String> names = new ArrayList<>();
        int[] incident = new int[starts[n]];
        int[] filled = starts.clone();
        for (int u = 0; u < n; u++) {
            for (int v : graph.neighbors(u)) {
                int forward = listed.applyAsInt(u, v);
                for (int i = 0; u < v && i < forward + listed.applyAsInt(v, u); i++) {
                    for (int end : new int[] {u, v}) {
                        for (int at = starts[end]; at < filled[end]; at++) {
                            line.addEdge(incident[at], names.size());
                        }
                        incident[filled[end]++] = names.size();
                    }
                    names.add(
                            i < forward
                                    ? EdgeNames.of(graph.name(u), graph.name(v), i + 1)
                                    : EdgeNames.of(graph.name(v), graph.name(u), i - forward + 1));
                }
            }
        }
        return line.names(names).build();
    }

    private static Graph complement(Graph graph) {
        Limits.checkDerived(0, pairs(graph.vertexCount()) - graph.edgeCount());
        GraphBuilder complement = Graph.builder(graph.vertexCount());
        for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v = 0; v < u; v++) {
                if (!graph.hasEdge(u, v)) {
                    complement.addEdge(u, v);
                }
            }
        }
        return named(complement, graph);
    }

    /** Builds a derived graph with the names of the original. The default names, 1 to n, need not be stored. */
    private static Graph named(GraphBuilder derived, Graph graph) {
        int n = graph.vertexCount();
        boolean numbered = IntStream.range(0, n).allMatch(v -> graph.name(v).equals(Integer.toString(v + 1)));
        return (numbered
                        ? derived
                        : derived.names(
                                IntStream.range(0, n).mapToObj(graph::name).toList()))
                .build();
    }

    private static long pairs(long count) {
        return count * (count - 1) / 2;
    }
}
