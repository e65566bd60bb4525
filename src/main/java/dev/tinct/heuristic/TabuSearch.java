package dev.tinct.heuristic;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Optional;

/** Tabu search on full colorings, which drives the number of conflicts to zero: see {@link TabuCol}. */
public final class TabuSearch extends LocalSearch {
    @Override
    public boolean fits(Graph graph, int k) {
        return TabuCol.fits(graph, k);
    }

    @Override
    Optional<Coloring> search(Graph graph, int k, int[] start, int[] clique, FastRandom random, Meter meter) {
        TabuCol tabu = new TabuCol(graph, k, random, meter);
        int[] colors = PartialColoring.completed(graph, k, start, random);
        while (tabu.improve(colors, 1 << 24) > 0) {
            if (!meter.isOpen()) {
                return Optional.empty();
            }
        }
        return Optional.of(Coloring.of(colors));
    }
}
