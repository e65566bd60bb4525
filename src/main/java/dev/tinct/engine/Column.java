package dev.tinct.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable, non-empty set of rows with a cost. */
public final class Column {
    /** Keeps every sum of up to a few thousand integer costs exact in a double. */
    private static final double MAX_COST = 1e12;

    private final double cost;
    private final int[] rows;

    private Column(double cost, int[] rows) {
        this.cost = cost;
        this.rows = rows;
    }

    /**
     * Returns the column of these rows, in any order.
     *
     * @throws IllegalArgumentException if there is no row, a row is negative or repeated, or the cost is NaN or above
     *     10^12 in magnitude
     */
    public static Column of(double cost, int... rows) {
        if (!(Math.abs(cost) <= MAX_COST)) {
            throw new IllegalArgumentException("a cost must lie between -1e12 and 1e12, not " + cost);
        }
        int[] sorted = rows.clone();
        Arrays.sort(sorted);
        boolean valid = sorted.length > 0 && sorted[0] >= 0;
        for (int i = 1; i < sorted.length; i++) {
            valid &= sorted[i - 1] != sorted[i];
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "a column needs one or more distinct rows from 0 up, not " + Arrays.toString(rows));
        }
        return new Column(cost, sorted);
    }

    /** Returns the cost. */
    public double cost() {
        return cost;
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.length;
    }

    /** Returns a row by its rank in ascending order. */
    public int row(int index) {
        return rows[index];
    }

    /** Returns a new array of the rows, in ascending order. */
    public int[] rows() {
        return rows.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column that && Double.compare(cost, that.cost) == 0 && Arrays.equals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(rows) + Double.hashCode(cost);
    }

    @Override
    public String toString() {
        return Arrays.toString(rows) + " at cost " + cost;
    }
}
