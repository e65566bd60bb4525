package dev.tinct.solver.internal.task;

import dev.tinct.control.Budget;

/**
 * One way to improve an {@link dev.tinct.solver.internal.incumbent.Incumbent}. Strategies never call each other.
 *
 * <p>A strategy is straight-line code. The portfolio pauses it inside {@link Budget#spend}, so it spends about once a
 * millisecond and holds no lock while it does. Its constructor is cheap: the work belongs in {@link #run}.
 */
@FunctionalInterface
public interface Strategy {
    /** Searches until the budget ends, the incumbent is settled, or this strategy has nothing more to give. */
    void run(Budget budget);

    /**
     * Does one piece of the work of {@link #run} on a further thread. It may be called at any time, also before and
     * after {@code run}.
     *
     * @return false, at once, when there is no work to share
     */
    default boolean help(Budget budget) {
        return false;
    }

    /** Returns how likely the present work is to pay soon, as far as the strategy itself can tell. */
    default Prospect prospect() {
        return Prospect.UNKNOWN;
    }

    /** How likely some work is to pay. */
    enum Prospect {
        GOOD,
        UNKNOWN,
        POOR;

        /** A proof with at most this much work left has a good prospect. More delays a quicker strategy for longer. */
        private static final double SOON = 30_000.0 * Budget.WORK_PER_MILLISECOND;

        /** Any further work is compared with the work done, so the prospect of every proof improves as it runs. */
        private static final double GOOD_MULTIPLE = 30;

        private static final double POOR_MULTIPLE = 300;

        /** Judges a proof by an estimate of the work that it has left. */
        public static Prospect of(double workDone, double workLeft) {
            double multiple = (workLeft - SOON) / Math.max(1, workDone);
            return multiple < GOOD_MULTIPLE ? GOOD : multiple > POOR_MULTIPLE ? POOR : UNKNOWN;
        }
    }
}
