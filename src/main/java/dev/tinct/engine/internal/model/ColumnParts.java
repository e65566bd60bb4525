package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Cuts columns down, as covering allows. A part keeps the cost, the subproblem and the value of the whole. */
public final class ColumnParts {
    private ColumnParts() {}

    /** Returns the column with each coefficient capped, or null if nothing is left. */
    public static @Nullable Column capped(Column column, IntToLongFunction capByRow) {
        IntArrayList rows = new IntArrayList(column.size());
        IntArrayList coefficients = new IntArrayList(column.size());
        boolean whole = true;
        for (int i = 0; i < column.size(); i++) {
            int kept = (int) Math.min(column.coefficient(i), Math.max(0, capByRow.applyAsLong(column.row(i))));
            whole &= kept == column.coefficient(i);
            if (kept > 0) {
                rows.add(column.row(i));
                coefficients.add(kept);
            }
        }
        if (whole || rows.isEmpty()) {
            return whole ? column : null;
        }
        Column part = Column.of(column.cost(), rows.toIntArray(), coefficients.toIntArray())
                .inSubproblem(column.subproblem());
        return column.value(Object.class).map(part::withValue).orElse(part);
    }

    /** Returns how often a column fits whole into what the rows have left. */
    public static long room(Column column, long[] left) {
        long times = Long.MAX_VALUE;
        for (int i = 0; i < column.size(); i++) {
            times = Math.min(times, left[column.row(i)] / column.coefficient(i));
        }
        return times;
    }

    /** Adds up to so many uses of a column to a solution, each cut down to what the rows still need. */
    public static void take(Column column, long times, long[] needs, Map<Column, Long> solution) {
        for (long left = times; left > 0; ) {
            Column part = capped(column, row -> needs[row]);
            if (part == null) {
                return;
            }
            long uses = Math.min(left, room(part, needs));
            for (int i = 0; i < part.size(); i++) {
                needs[part.row(i)] -= uses * part.coefficient(i);
            }
            solution.merge(part, uses, Long::sum);
            left -= uses;
        }
    }
}
