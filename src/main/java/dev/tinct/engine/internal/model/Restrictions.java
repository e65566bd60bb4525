package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a node asks beyond the problem.
 *
 * @param decisions the branching decisions, from the root down
 * @param lastMerger the latest group that a decision is about
 * @param fixed the columns that a dive has taken; a node with any proves nothing
 */
public record Restrictions(
        List<Constraint> decisions, @Nullable RowGroup lastMerger, Map<Column, Long> fixed) {
    public static final Restrictions NONE = fixing(Map.of());

    public static Restrictions fixing(Map<Column, Long> fixed) {
        return new Restrictions(List.of(), null, fixed);
    }

    /** Joins or separates the groups of two rows, in a problem that holds each row once. */
    public Restrictions withPair(EngineModel model, int first, int second, boolean together) {
        int id = lastMerger == null ? model.rowCount() : lastMerger.id + 1;
        Quantity both =
                new GroupUse(new RowGroup(id, groupOf(model, first), groupOf(model, second), lastMerger), SetCount.ALL);
        return with(together ? Constraint.atLeast(both, 1) : Constraint.atMost(both, 0));
    }

    private RowGroup groupOf(EngineModel model, int row) {
        for (int i = decisions.size() - 1; i >= 0; i--) {
            if (decisions.get(i).quantity() instanceof GroupUse use
                    && use.subproblem() == SetCount.ALL
                    && decisions.get(i).min() > 0
                    && Arrays.binarySearch(use.group().rows, row) >= 0) {
                return use.group();
            }
        }
        return model.single(row);
    }

    public Restrictions with(Constraint decision) {
        List<Constraint> all = new ArrayList<>(decisions);
        all.add(decision);
        RowGroup last = lastMerger;
        if (decision.quantity() instanceof GroupUse use
                && use.group().first != null
                && (last == null || use.group().id > last.id)) {
            last = use.group();
        }
        return new Restrictions(all, last, fixed);
    }

    public boolean isDive() {
        return !fixed.isEmpty();
    }
}
