package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;

/** A quantity that is never negative, to branch on below a list. A decision that its total is 0 shortens the list. */
public sealed interface ListQuantity extends EngineQuantity {
    @Override
    default long largest(long[] mostCopies) {
        return 1;
    }

    /** The pairs of two rows in a column, or of one row with itself. */
    record Paired(int first, int second) implements ListQuantity {
        @Override
        public long largest(long[] mostCopies) {
            return mostCopies[first];
        }

        @Override
        public int of(Column column) {
            int copies = column.count(first);
            return first == second || copies == 0 ? copies / 2 : Math.min(copies, column.count(second));
        }
    }

    /** Whether a column holds just one of two rows. */
    record Parted(int first, int second) implements ListQuantity {
        @Override
        public int of(Column column) {
            return (column.count(first) == 0) != (column.count(second) == 0) ? 1 : 0;
        }
    }

    /** The copies of a row in the columns of one subproblem, or in those of all others. */
    record Placed(int row, int subproblem, boolean inside) implements ListQuantity {
        @Override
        public long largest(long[] mostCopies) {
            return mostCopies[row];
        }

        @Override
        public int of(Column column) {
            return (column.subproblem() == subproblem) == inside ? column.count(row) : 0;
        }
    }

    /** The uses of one column. */
    record Chosen(Column chosen) implements ListQuantity {
        @Override
        public int of(Column column) {
            return column.hashCode() == chosen.hashCode() && column.equals(chosen) ? 1 : 0;
        }
    }
}
