package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.Column;
import java.util.Collection;
import java.util.List;

/** Proves bounds during a long root, before exact pricing could. Each method does nothing by default. */
public interface BoundSteps {
    BoundSteps NONE = new BoundSteps() {};

    /**
     * Works on bounds for as long as its share of the work lasts, and returns the heavy columns that it found.
     *
     * @param support the heavy columns that were known before the round
     * @param guesses what the heuristic has just found at these duals
     * @param idle whether the root has nothing better to do
     */
    default List<Column> climb(IntegerDuals duals, Collection<Column> support, List<Column> guesses, boolean idle) {
        return List.of();
    }

    /** Tells whether steps remain. They then prove more, and sooner, than an exact call that may fail. */
    default boolean isUnderWay() {
        return false;
    }

    /** Is told when a pricing call begins that would prune the node if it succeeded, and when that call ends. */
    default void closingIn(boolean underWay) {}
}
