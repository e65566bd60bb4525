package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.Column;
import java.util.Collection;
import java.util.List;

/** Proves bounds during a long root, before exact pricing could. Each method does nothing by default. */
public interface BoundSteps {
    BoundSteps NONE = new BoundSteps() {};

    /**
     * Works for as long as that is due, and returns the heavy columns that it met.
     *
     * @param support the heavy columns that were known before the round
     * @param guesses what the heuristic has just found at these duals
     * @param idle whether the root has nothing better to do
     */
    default List<Column> climb(IntegerDuals duals, Collection<Column> support, List<Column> guesses, boolean idle) {
        return List.of();
    }

    /** Tells whether it has more to give. It then proves more, and sooner, than exact pricing that may fail. */
    default boolean isUnderWay() {
        return false;
    }

    /** Is told when a pricing call begins that would prune the node if it succeeded, and when that call ends. */
    default void closingIn(boolean underWay) {}
}
