package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;

/** Counts the columns of one subproblem, or of all. */
public record SetCount(int subproblem) implements EngineQuantity {
    public static final int ALL = -1;

    @Override
    public long largest(long[] mostCopies) {
        return 1;
    }

    @Override
    public int of(Column column) {
        return subproblem == ALL || subproblem == column.subproblem() ? 1 : 0;
    }
}
