package dev.tinct.heuristic;

import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Graphs with a known coloring, and cliques to start from. */
final class Planted {
    private Planted() {}

    /** A random graph in which vertex v may take color {@code v % k}. */
    static Graph colorable(int vertices, int k, double density, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = Graph.builder(vertices);
        for (int u = 0; u < vertices; u++) {
            for (int v = 0; v < u; v++) {
                if (u % k != v % k && random.nextDouble() < density) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    /** A maximal clique for an even seed, and the empty one for an odd seed. */
    static int[] clique(Graph graph, long seed) {
        int[] clique = new int[0];
        if (seed % 2 == 0) {
            for (int v : new FastRandom(seed).permutation(graph.vertexCount())) {
                if (IntStream.of(clique).allMatch(u -> graph.hasEdge(u, v))) {
                    clique = IntStream.concat(IntStream.of(clique), IntStream.of(v))
                            .toArray();
                }
            }
        }
        return clique;
    }
}
