package dev.tinct.proof;

import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Graph;
import java.util.stream.IntStream;

/** A graph in the form that the checker's searches take. */
final class Matrices {
    private Matrices() {}

    static long[][] of(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToObj(BitGraph.of(graph)::row)
                .toArray(long[][]::new);
    }
}
