package dev.tinct.solver.internal.variant;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.heuristic.FirstFit;
import java.util.Optional;

/**
 * Looks for equitable colorings: it chooses the numbers of classes, and tries each greedily and then by tabu search.
 */
final class Balancer {
    private final VariantRun run;
    private final VariantIncumbent incumbent;
    private final VariantTerms terms;
    private final EvenFit greedy;

    Balancer(VariantRun run, VariantTerms terms) {
        this.run = run;
        this.terms = terms;
        incumbent = run.incumbent();
        greedy = new EvenFit(terms);
    }

    /** Finds a first solution, however little time there is. */
    void begin() {
        int colors = FirstFit.color(terms.graph()).colorCount();
        greedy.first(Math.max(incumbent.lowerBound(), colors), run)
                .ifPresent(found -> incumbent.offer(found, EvenFit.NAME));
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
        Optional<ColorSets> found = greedy.color(k, run);
        found.ifPresent(colors -> incumbent.offer(colors, EvenFit.NAME));
        return found.isPresent() || LoadTabuSearch.improves(run, terms, k, start::color, work);
    }
}
