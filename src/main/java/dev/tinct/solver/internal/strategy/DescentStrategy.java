package dev.tinct.solver.internal.strategy;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.heuristic.ColoringSearch;
import dev.tinct.heuristic.TabuSearch;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.task.Strategy;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Brief tabu searches that drop many colors at a time, with a stride that halves at each failure. A greedy coloring of
 * a large dense graph has dozens of colors to spare, and single steps would spend their time building tables.
 */
public record DescentStrategy(Incumbent incumbent, long seed) implements Strategy {
    public static final String NAME = "descent";

    /** The first stride is the gap divided by this. More fails later, and takes more strides. */
    private static final int STRIDES_PER_GAP = 16;

    /** The work of an attempt for each edge. More descends further, and takes longer to fail. */
    private static final long WORK_PER_EDGE = 100;

    @Override
    public void run(Budget budget) {
        Graph graph = incumbent.graph();
        ColoringSearch search = new TabuSearch();
        SplittableRandom random = new SplittableRandom(seed);
        int stride = (incumbent.upperBound() - incumbent.goal()) / STRIDES_PER_GAP;
        long work = WORK_PER_EDGE * graph.edgeCount();
        // Single steps are left to the other searches, unless those aim at a far lower cutoff and so may find nothing.
        while ((stride > 1 || incumbent.isCutoffBelowBest()) && !incumbent.isSettled() && !budget.isExhausted()) {
            int k = Math.max(incumbent.goal(), incumbent.upperBound() - Math.max(1, stride));
            if (!search.fits(graph, k)) {
                return;
            }
            Optional<Coloring> found =
                    search.find(graph, k, incumbent.coloring(), random.nextLong(), budget.withWorkLimit(work));
            if (found.isPresent()) {
                incumbent.offer(found.get(), NAME);
            } else if (stride > 1) {
                stride /= 2;
            } else {
                work *= 2;
            }
        }
    }
}
