package dev.tinct.solver.internal.strategy;

import dev.tinct.control.Budget;
import dev.tinct.heuristic.ColoringSearch;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.task.Strategy;
import java.util.SplittableRandom;

/**
 * Runs a local search from the best coloring, again and again, for fewer colors. A helper runs it with another seed.
 */
public final class LocalSearchStrategy implements Strategy {
    /** The least share of the cutoff that a goal must be for a leap. Less tries more leaps that cannot land. */
    private static final double LEAP_RATIO = 0.55;

    /**
     * The share of the cutoff that a plunge asks for. More can reach more planted colorings, and is more often stale.
     */
    private static final double PLUNGE_RATIO = 0.85;

    /** The number of colors to ask for. */
    public enum Aim {
        /** One less than the best coloring has. */
        STEP,
        /**
         * The goal, if it is near. Where a coloring is planted, it is often easier to find than one with more colors.
         */
        LEAP,
        /** Well below the best coloring, and undisturbed by small improvements: a bet on a planted coloring. */
        PLUNGE
    }

    private final String name;
    private final ColoringSearch search;
    private final Aim aim;
    private final Incumbent incumbent;
    private final SplittableRandom random;

    public LocalSearchStrategy(String name, ColoringSearch search, Aim aim, Incumbent incumbent, long seed) {
        this.name = name;
        this.search = search;
        this.aim = aim;
        this.incumbent = incumbent;
        this.random = new SplittableRandom(seed);
    }

    @Override
    public void run(Budget budget) {
        boolean searching = true;
        while (searching && !budget.isExhausted()) {
            searching = help(budget);
        }
    }

    @Override
    public boolean help(Budget budget) {
        int k = target();
        if (incumbent.isSettled() || !search.fits(incumbent.graph(), k)) {
            return false;
        }
        incumbent.searchUntil(
                () -> isStale(k),
                budget,
                attempt -> search.find(incumbent.graph(), k, incumbent.coloring(), nextSeed(), attempt)
                        .ifPresent(coloring -> incumbent.offer(coloring, name)));
        return true;
    }

    private int target() {
        int goal = incumbent.goal();
        int cutoff = incumbent.cutoff();
        return switch (aim) {
            case STEP -> cutoff - 1;
            case LEAP -> goal >= LEAP_RATIO * cutoff ? goal : cutoff - 1;
            case PLUNGE -> Math.max(goal, (int) (PLUNGE_RATIO * cutoff));
        };
    }

    private boolean isStale(int k) {
        return aim == Aim.PLUNGE ? k < incumbent.goal() || k >= incumbent.cutoff() : k != target();
    }

    private synchronized long nextSeed() {
        return random.nextLong();
    }
}
