package dev.tinct.testing;

import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import java.util.SplittableRandom;

/** Shuffled unions and joins of small graphs, whose chromatic numbers follow from brute force on the pieces. */
public final class CompositeGraphs {
    private CompositeGraphs() {}

    public record Known(Graph graph, int chromaticNumber) {}

    public static Known random(int depth, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        if (depth == 0) {
            Graph piece =
                    switch (random.nextInt(4)) {
                        case 0 -> Generators.cycle(5 + random.nextInt(3));
                        case 1 -> Generators.mycielski(3);
                        default -> TestGraphs.small(12, random.nextLong());
                    };
            return new Known(piece, BruteForce.chromaticNumber(piece));
        }
        Known a = random(depth - 1, random.nextLong());
        Known b = random(random.nextInt(depth), random.nextLong());
        boolean join = random.nextBoolean();
        return new Known(
                Generators.shuffled(combine(a.graph, b.graph, join), random.nextLong()),
                join ? a.chromaticNumber + b.chromaticNumber : Math.max(a.chromaticNumber, b.chromaticNumber));
    }

    public static Graph combine(Graph a, Graph b, boolean join) {
        int offset = a.vertexCount();
        int n = offset + b.vertexCount();
        GraphBuilder builder = Graph.builder(n);
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                if (v < offset ? a.hasEdge(u, v) : u >= offset ? b.hasEdge(u - offset, v - offset) : join) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }
}
