package dev.tinct.solver.internal.strategy;

import dev.tinct.control.Budget;
import dev.tinct.heuristic.PartialTabuSearch;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.task.Strategy;

/**
 * Looks for a coloring that meets the lower bound, however many colors below the best one that is. Where a coloring is
 * hidden and the bound has found its number, that is often easier than one with a few more colors.
 */
public final class BetStrategy implements Strategy {
    public static final String NAME = "partial-tabu";

    /**
     * A bet is worth its time if the bound is at least this share of the colors in use, and too far for the stepping searches.
     */
    private static final double NEAR = 0.87;

    private static final int LEAST_GAP = 3;

    private final Incumbent incumbent;
    private final Strategy search;

    public BetStrategy(Incumbent incumbent, long seed) {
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
