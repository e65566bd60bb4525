package dev.tinct.heuristic;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Optional;

/**
 * A memetic search with a population of two, after HEAD by Moalic and Gondran (2018). In each generation the parents
 * are crossed both ways, and {@link TabuCol} improves the children, which replace them. After each cycle of
 * generations, the best coloring of the cycle before replaces one parent, which keeps the two apart.
 */
public final class MemeticSearch extends LocalSearch {
    private final Crossover crossover;

    /** Searches with the greedy partition crossover. */
    public MemeticSearch() {
        this(new GreedyPartitionCrossover());
    }

    /** Searches with this crossover. */
    public MemeticSearch(Crossover crossover) {
        this.crossover = crossover;
    }

    @Override
    public boolean fits(Graph graph, int k) {
        return TabuCol.fits(graph, k);
    }

    @Override
    Optional<Coloring> search(Graph graph, int k, int[] start, int[] clique, FastRandom random, Meter meter) {
        TabuCol tabu = new TabuCol(graph, k, random, meter);
        int n = graph.vertexCount();
        int moves = Integer.getInteger("it", 4000);
        int[] first = PartialColoring.completed(graph, k, start, random);
        while (true) {
            int[] second = PartialColoring.completed(graph, k, PartialColoring.empty(n), random);
            int[] old = PartialColoring.completed(graph, k, PartialColoring.empty(n), random);
            int[] elite = old;
            int eliteConflicts = Integer.MAX_VALUE;
            for (int generation = 1; !similar(first, second, k); generation++) {
                int[][] children = {
                    crossover.cross(graph, k, first, second, random.nextSeed(), meter.budget()),
                    crossover.cross(graph, k, second, first, random.nextSeed(), meter.budget())
                };
                for (int[] child : children) {
                    int conflicts = tabu.improve(child, moves);
                    if (conflicts == 0) {
                        return Optional.of(Coloring.of(child));
                    }
                    if (!meter.isOpen()) {
                        return Optional.empty();
                    }
                    if (conflicts < eliteConflicts) {
                        eliteConflicts = conflicts;
                        elite = child;
                    }
                }
                first = children[0];
                second = children[1];
                if (generation % 10 == 0) {
                    first = old;
                    old = elite;
                    eliteConflicts = Integer.MAX_VALUE;
                }
            }
            if (tabu.improve(first, moves) == 0) {
                return Optional.of(Coloring.of(first));
            }
            if (!meter.isOpen()) {
                return Optional.empty();
            }
            first = PartialColoring.completed(graph, k, PartialColoring.empty(n), random);
        }
    }

    private static boolean similar(int[] first, int[] second, int k) {
        int[] shared = new int[k * k];
        int[] most = new int[k];
        for (int v = 0; v < first.length; v++) {
            most[first[v]] = Math.max(most[first[v]], ++shared[first[v] * k + second[v]]);
        }
        return java.util.Arrays.stream(most).sum() >= 0.99 * first.length;
    }
}
