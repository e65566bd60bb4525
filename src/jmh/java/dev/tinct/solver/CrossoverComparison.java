package dev.tinct.solver;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.heuristic.ColoringSearch;
import dev.tinct.heuristic.Dsatur;
import dev.tinct.heuristic.MemeticSearch;
import dev.tinct.io.GraphReader;
import dev.tinct.solver.internal.formulation.CrossoverSearch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** Times the memetic search with each crossover, on three seeds. Arguments: a graph file, colors, and seconds a run. */
public final class CrossoverComparison {
    private static final int SEEDS = 3;

    private CrossoverComparison() {}

    public static void main(String[] arguments) throws IOException {
        Graph graph = GraphReader.read(Path.of(arguments[0]));
        int k = Integer.parseInt(arguments[1]);
        Duration limit = Duration.ofSeconds(Long.parseLong(arguments[2]));
        time("greedy", new MemeticSearch(), graph, k, limit);
        time("exact", new CrossoverSearch(CrossoverOptions.DEFAULT), graph, k, limit);
    }

    private static void time(String name, ColoringSearch search, Graph graph, int k, Duration limit) {
        for (int seed = 1; seed <= SEEDS; seed++) {
            Budget budget = Budget.of(limit);
            boolean found =
                    search.find(graph, k, Dsatur.color(graph), seed, budget).isPresent();
            double seconds = budget.elapsed().toMillis() / 1e3;
            System.out.printf(
                    Locale.ROOT, "%s, seed %d: %s %.2f s%n", name, seed, found ? "found in" : "none in", seconds);
        }
    }
}
