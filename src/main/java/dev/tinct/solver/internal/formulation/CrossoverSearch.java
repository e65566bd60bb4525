package dev.tinct.solver.internal.formulation;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.heuristic.ColoringSearch;
import dev.tinct.heuristic.MemeticSearch;
import dev.tinct.solver.CrossoverOptions;
import java.util.Optional;

/** The memetic search with the {@link ExactCrossover}. Each run has an operator of its own, so runs may overlap. */
public record CrossoverSearch(CrossoverOptions options) implements ColoringSearch {
    public static final String NAME = "crossover";

    /** The tabu moves for a child, for each vertex. Fewer give more generations, and most of the time to the model. */
    private static final int MOVES_PER_VERTEX = 400;

    @Override
    public Optional<Coloring> find(Graph graph, int k, Coloring start, long seed, Budget budget) {
        return new MemeticSearch(new ExactCrossover(options), MOVES_PER_VERTEX).find(graph, k, start, seed, budget);
    }

    @Override
    public boolean fits(Graph graph, int k) {
        return new MemeticSearch().fits(graph, k);
    }
}
