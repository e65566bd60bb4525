package dev.tinct.heuristic;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Optional;

/**
 * Tabu search on proper partial colorings: PartialCol, by Blöchliger and Zufferey (2008). A move colors a vertex and
 * uncolors its neighbors of that color, as few as possible, and for a while these may not return to it.
 */
public final class PartialTabuSearch extends LocalSearch {
    @Override
    double tableBytes(Graph graph, int k) {
        return PartialMoves.bytes(graph.vertexCount(), k);
    }

    @Override
    Optional<Coloring> search(Graph graph, int k, int[] start, int[] clique, FastRandom random, Meter meter) {
        PartialMoves moves = new PartialMoves(graph, k, start, random);
        ReactiveTenure tenure = new ReactiveTenure(random);
        meter.chargePass(graph);
        while (moves.uncoloredCount() > 0) {
            int uncolored = moves.uncoloredCount();
            if (!meter.charge(moves.makeBest(tenure.next(uncolored, uncolored)))) {
                return Optional.empty();
            }
        }
        return Optional.of(Coloring.of(moves.colors()));
    }
}
