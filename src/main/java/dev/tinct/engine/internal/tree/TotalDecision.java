package dev.tinct.engine.internal.tree;

import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.model.ListQuantity;

/** A bound on the total of a quantity. */
public record TotalDecision(Constraint constraint, boolean isUp) implements NodeDecision {
    /** Tells whether it only bans columns of a list, which then needs no row for it. */
    public boolean shortensList() {
        return constraint.quantity() instanceof ListQuantity && constraint.max() == 0;
    }
}
