package dev.tinct.solver.internal.strategy;

import dev.tinct.control.Budget;
import dev.tinct.heuristic.PartialTabuSearch;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.task.Strategy;

/**
 * Runs a partial tabu search for a coloring that meets the lower bound, however far that is below the best coloring. If
 * a coloring is planted and the bound has reached its number of colors, finding it is often easier than finding one
 * with a few more colors.
 */
public final class PartialTabuStrategy implements Strategy {
    public static final String NAME = "partial-tabu";

    /**
     * The search is worth its time if the bound is at least this share of the colors in use, and at least
     * {@link #LEAST_GAP} below them. The other searches close a smaller gap one color at a time.
     */
    private static final double NEAR = 0.87;

    private static final int LEAST_GAP = 3;

    private final Incumbent incumbent;
    private final Strategy search;

    public PartialTabuStrategy(Incumbent incumbent, long seed) {
        this.incumbent = incumbent;
        search = new LocalSearchStrategy(NAME, new PartialTabuSearch(), LocalSearchStrategy.Aim.LEAP, incumbent, seed);
    }

    @Override
    public void run(Budget budget) {
        search.run(budget);
    }

    @Override
    public boolean help(Budget budget) {
        return prospect() == Prospect.GOOD && search.help(budget);
    }

    @Override
    public Prospect prospect() {
        int goal = incumbent.goal();
        int colors = incumbent.upperBound();
        return goal >= NEAR * colors && goal + LEAST_GAP <= colors ? Prospect.GOOD : Prospect.POOR;
    }
}
