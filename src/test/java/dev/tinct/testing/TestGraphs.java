package dev.tinct.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** Seeded graphs, and the way to the public data that some tests read. */
public final class TestGraphs {
    private TestGraphs() {}

    public static Graph random(int vertices, double density, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = Graph.builder(vertices);
        for (int u = 0; u < vertices; u++) {
            for (int v = 0; v < u; v++) {
                if (random.nextDouble() < density) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }

    /** A graph of any density with up to this many vertices, possibly none. */
    public static Graph small(int maxVertices, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return random(random.nextInt(maxVertices + 1), random.nextDouble(), random.nextLong());
    }

    /** The folder that an environment variable names, such as TINCT_DIMACS; without it the test is skipped. */
    public static Path folder(String variable) {
        String value = System.getenv(variable);
        assumeTrue(value != null && Files.isDirectory(Path.of(value)), variable + " names no folder");
        return Path.of(value);
    }
}
