package dev.tinct.heuristic;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;

/** Makes a child from two colorings, for {@link MemeticSearch}. */
@FunctionalInterface
public interface Crossover {
    /**
     * Returns a child, even if the budget has ended: for each vertex a color below k, or -1 to have the search pick one
     * with the fewest conflicts. The parents color every vertex and must not be changed. All three may have conflicts.
     */
    int[] cross(Graph graph, int k, int[] first, int[] second, long seed, Budget budget);
}
