package dev.tinct.engine;

import java.util.List;
import java.util.Optional;

/**
 * Finds the columns of a {@link SetProblem} that the master lacks. Only {@link #price} is needed; the other methods
 * make the engine faster. One thread uses a pricer at a time.
 *
 * <p>Repeated columns are ignored. A column that breaks a branching decision or the problem's kind of costs, a bound
 * that a known column exceeds, and an exception each end the solve with a {@link PricerException}.
 */
@FunctionalInterface
public interface Pricer {
    /**
     * Returns columns whose gain is above the threshold, and a proved upper bound on the gain of every column. If no
     * column is above the threshold, the threshold is such a bound. Every lower bound of the engine rests on this one.
     */
    Pricing price(PricingProblem problem);

    /** Returns columns above the threshold that are cheap to find, or none. It is tried first and proves nothing. */
    default List<Column> guess(PricingProblem problem) {
        return List.of();
    }

    /**
     * Lists every column whose gain is above the threshold, or gives up. The list replaces pricing in a whole subtree,
     * where the engine then fixes columns and adds cuts of its own.
     *
     * <p>A column may be left out if a listed one has the same rows, the same quantities and no higher cost. In
     * covering, the listed one may hold further rows. The quantities are all that your constraints, cuts and branching
     * use, also those that have no weight now.
     *
     * @param limit the length beyond which the list is of no use
     * @return the complete list, or nothing if it is too long or the budget ended
     */
    default Optional<List<Column>> list(PricingProblem problem, int limit) {
        return Optional.empty();
    }

    /**
     * Lists every maximal column whose gain is above the threshold, or gives up. It is called where {@link #list} gives
     * nothing, and only for covering with {@link Costs#UNIT}, no demands and no quantities. One of the two suffices.
     *
     * @param limit the length beyond which the list is of no use
     * @return the complete list, or nothing if it is too long or the budget ended
     */
    default Optional<List<Column>> enumerate(PricingProblem problem, int limit) {
        return Optional.empty();
    }
}
