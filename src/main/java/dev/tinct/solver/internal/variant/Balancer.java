package dev.tinct.solver.internal.variant;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Optional;

/** Looks for equitable colorings: it chooses the numbers of classes, and tries each greedily and then by tabu search. */
final class Balancer {
    private static final String GREEDY = "even-fit";

    private final VariantRun run;
    private final VariantIncumbent incumbent;
    private final Graph graph;
    private final EvenFit greedy;

    Balancer(VariantRun run, Graph graph) {
        this.run = run;
        this.graph = graph;
        incumbent = run.incumbent();
        greedy = new EvenFit(graph);
    }

    /** Starts from a plain coloring, with so much work for each number of classes. */
    void improve(Coloring start, long work) {
        if (run.limit().isPresent()) {
            reaches(run.limit().getAsInt(), start, work);
        } else {
            descend(start, work);
        }
    }

    /** Tries numbers ever further above that of the plain coloring until one works, and then those below the best. */
    private void descend(Coloring start, long work) {
        int failed = (int) Math.max(incumbent.lowerBound(), start.colorCount()) - 1;
        for (int stride = 1;
                failed + stride <= incumbent.target() && !reaches(failed + stride, start, work);
                stride *= 2) {
            failed += stride;
        }
        for (int k = (int) incumbent.target(); k > failed; k = (int) incumbent.target()) {
            int middle = (failed + k + 1) / 2;
            failed = reaches(middle, start, work) ? failed : middle;
        }
    }

    private boolean reaches(int k, Coloring start, long work) {
        if (!run.isOpen()) {
            return false;
        }
        Optional<Coloring> found = greedy.color(k);
        found.ifPresent(coloring -> incumbent.offer(ColorSets.of(coloring), GREEDY));
        return found.isPresent()
                || LoadTabuSearch.improves(run, graph, Loads.even(graph.vertexCount(), k), k, start::color, work);
    }
}
