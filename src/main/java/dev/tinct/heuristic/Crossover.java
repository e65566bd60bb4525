package dev.tinct.heuristic;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;

/** Makes a child from two colorings, for {@link MemeticSearch}. */
@FunctionalInterface
public interface Crossover {
    /**
     * Returns a new array that gives every vertex a color below k, even if the budget has ended. The parents do so too,
     * and must not be changed. Parents and child may have conflicts.
     */
    int[] cross(Graph graph, int k, int[] first, int[] second, long seed, Budget budget);
}
