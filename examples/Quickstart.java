package examples;

import dev.tinct.graph.Graph;
import dev.tinct.io.GraphReader;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.ColoringSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** The README's example: read a graph and prove its chromatic number. */
public final class Quickstart {
    private Quickstart() {}

    public static void main(String[] args) throws IOException {
        Graph graph = GraphReader.read(Path.of("instances/queen8_8.col"));
        ColoringSolver solver =
                ColoringSolver.builder().timeLimit(Duration.ofMinutes(1)).build();
        ColoringResult result = solver.solve(graph);
        if (result.isOptimal()) {
            System.out.println(result.coloring().colorCount() + " colors, proved by " + result.provedBy());
        }
    }
}
