package dev.tinct.heuristic;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Optional;

/** What the local searches share: the checks on their arguments, and the cases that need no search. */
abstract class LocalSearch implements ColoringSearch {
    @Override
    public final Optional<Coloring> find(Graph graph, int k, Coloring start, int[] clique, long seed, Budget budget) {
        Require.coloringOf(graph, start);
        Require.cliqueOf(graph, clique);
        if (start.colorCount() <= k && start.isProper(graph)) {
            return Optional.of(start);
        }
        if (k < Math.max(1, clique.length) || budget.isExhausted()) {
            return Optional.empty();
        }
        Require.fits(fits(graph, k), graph, k);
        Meter meter = new Meter(budget);
        Optional<Coloring> found = Optional.empty();
        int[] partial = PartialColoring.fromLargestClasses(graph, k, start, clique);
        if (meter.chargePass(graph)) {
            found = search(graph, k, partial, clique, new FastRandom(seed), meter);
        }
        meter.flush();
        return found;
    }

    /** Searches from a proper partial coloring with colors below k, in which the clique is colored. */
    abstract Optional<Coloring> search(Graph graph, int k, int[] start, int[] clique, FastRandom random, Meter meter);
}
