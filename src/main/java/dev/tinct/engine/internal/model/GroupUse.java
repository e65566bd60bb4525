package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;

/** Counts the copies of a group in the columns of one subproblem or of all, also inside later groups. */
public record GroupUse(RowGroup group, int subproblem) implements EngineQuantity {
    @Override
    public long largest(long[] mostCopies) {
        return mostCopies[group.id];
    }

    @Override
    public int of(Column column) {
        return subproblem == SetCount.ALL || subproblem == column.subproblem() ? group.copiesIn(column) : 0;
    }
}
