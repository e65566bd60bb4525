package dev.tinct.engine.internal.branching;

import dev.tinct.engine.Branch;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.Quantity;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.EngineQuantity;
import dev.tinct.engine.internal.model.GroupUse;
import dev.tinct.engine.internal.model.ListQuantity;
import dev.tinct.engine.internal.tree.NodeDecision;
import dev.tinct.engine.internal.tree.Pair;
import dev.tinct.engine.internal.tree.TotalDecision;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A branch as two constraints, of which every solution obeys one.
 *
 * @param pair the two rows, if it is a Ryan-Foster branch
 */
record Disjunction(
        Object key,
        Constraint down,
        Constraint up,
        double fraction,
        double importance,
        @Nullable Pair pair) implements Branch {
    /** Returns the branch between a total of at most {@code at} and a higher one. */
    static Disjunction of(Object key, Quantity quantity, double total, long at, double importance) {
        Pair pair = key instanceof ListQuantity.Paired rows ? new Pair(rows.first(), rows.second()) : null;
        return new Disjunction(
                key,
                Constraint.atMost(quantity, at),
                Constraint.atLeast(quantity, at + 1),
                Math.max(0, Math.min(1, total - at)),
                importance,
                pair);
    }

    static Disjunction of(Quantity quantity, double total, double importance) {
        return of(quantity, quantity, total, (long) Math.floor(total), importance);
    }

    /**
     * Returns this branch with its upper side restated as: no column has any of this quantity. That removes columns
     * from a list, and so needs no row in the master.
     */
    Disjunction banning(ListQuantity quantity) {
        return new Disjunction(key, down, Constraint.atMost(quantity, 0), fraction, importance, pair);
    }

    /** Returns one side as a node's decision. If each row is held once, two rows identify a pair of groups. */
    NodeDecision decision(boolean upperSide, EngineModel model) {
        return pair != null && down.quantity() instanceof GroupUse && model.holdsEachRowOnce()
                ? pair.decide(upperSide)
                : new TotalDecision(upperSide ? up : down, upperSide);
    }

    @Override
    public List<Integer> rows() {
        return pair == null ? List.of() : List.of(pair.first(), pair.second());
    }

    @Override
    public Optional<Quantity> quantity() {
        return Optional.of(down.quantity()).filter(quantity -> !(quantity instanceof EngineQuantity));
    }
}
