package dev.tinct.engine;

import dev.tinct.engine.internal.model.GainRange;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, non-empty set of rows with a cost. It may hold a row several times, and carry a value of the user's.
 */
public final class Column {
    /** Keeps every sum of up to a few thousand integer costs exact in a double. */
    private static final double MAX_COST = 1e12;

    private final double cost;
    private final int[] rows;

    /** Null if all are 1. */
    private final int @Nullable [] coefficients;

    private final int subproblem;
    private final @Nullable Object value;
    private int hash;

    private Column(double cost, int[] rows, int @Nullable [] coefficients, int subproblem, @Nullable Object value) {
        if (!(Math.abs(cost) <= MAX_COST)) {
            throw new IllegalArgumentException("a cost must lie between -1e12 and 1e12, not " + cost);
        }
        this.cost = cost;
        this.rows = rows;
        this.coefficients = coefficients;
        this.subproblem = subproblem;
        this.value = value;
    }

    /**
     * Returns the column of these rows, in any order.
     *
     * @throws IllegalArgumentException if there is no row, a row is negative or repeated, or the cost is NaN or above
     *     10^12 in magnitude
     */
    public static Column of(double cost, int... rows) {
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
        return new Column(cost, sorted, null, 0, null);
    }

    /**
     * Returns the column that holds each of these rows as often as its coefficient says.
     *
     * @throws IllegalArgumentException as {@link #of(double, int...)} does, or if a coefficient is missing or not
     *     between 1 and 2^20
     */
    public static Column of(double cost, int[] rows, int[] coefficients) {
        Column plain = of(cost, rows);
        if (coefficients.length != rows.length) {
            throw new IllegalArgumentException(coefficients.length + " coefficients for " + rows.length + " rows");
        }
        int[] sorted = new int[rows.length];
        boolean ones = true;
        for (int i = 0; i < rows.length; i++) {
            if (coefficients[i] < 1 || coefficients[i] > GainRange.MAX_ENTRY) {
                throw new IllegalArgumentException("a coefficient must lie between 1 and 2^20, not " + coefficients[i]);
            }
            sorted[Arrays.binarySearch(plain.rows, rows[i])] = coefficients[i];
            ones &= coefficients[i] == 1;
        }
        return ones ? plain : new Column(cost, plain.rows, sorted, 0, null);
    }

    /**
     * Returns this column with a value of yours, such as the order of a route, which comes back in the solution.
     * Columns with unequal values are different columns, so a record or a list serves better than an array.
     */
    public Column withValue(Object newValue) {
        return new Column(cost, rows, coefficients, subproblem, Objects.requireNonNull(newValue));
    }

    /** Returns this column as one of a subproblem. The engine does this for the columns of a pricer or a list. */
    public Column inSubproblem(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("subproblems count from 0, so there is no " + index);
        }
        return index == subproblem ? this : new Column(cost, rows, coefficients, index, value);
    }

    /** Returns the cost. */
    public double cost() {
        return cost;
    }

    /** Returns the number of distinct rows. */
    public int size() {
        return rows.length;
    }

    /** Returns a row by its rank in ascending order. */
    public int row(int index) {
        return rows[index];
    }

    /** Returns how often the column holds the row of this rank. */
    public int coefficient(int index) {
        return coefficients == null ? 1 : coefficients[index];
    }

    /** Returns how often the column holds a row, which may be 0. */
    public int count(int row) {
        int index = Arrays.binarySearch(rows, row);
        return index < 0 ? 0 : coefficient(index);
    }

    /** Returns a new array of the distinct rows, in ascending order. */
    public int[] rows() {
        return rows.clone();
    }

    /** Returns the index of its subproblem. */
    public int subproblem() {
        return subproblem;
    }

    /** Returns the value that it was given, if it has one of this type. */
    public <T> Optional<T> value(Class<T> type) {
        return type.isInstance(value) ? Optional.of(type.cast(value)) : Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Column that
                        && Double.compare(cost, that.cost) == 0
                        && subproblem == that.subproblem
                        && Arrays.equals(rows, that.rows)
                        && Arrays.equals(coefficients, that.coefficients)
                        && Objects.equals(value, that.value));
    }

    /** Leaves the value out, whose hash might differ from run to run. */
    @Override
    public int hashCode() {
        if (hash == 0) {
            int mixed = Double.hashCode(cost) + subproblem;
            for (int i = 0; i < rows.length; i++) {
                mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + rows[i] + (coefficient(i) << 20);
            }
            hash = mixed;
        }
        return hash;
    }

    @Override
    public String toString() {
        String times = coefficients == null ? "" : " times " + Arrays.toString(coefficients);
        String kind = subproblem == 0 ? "" : " of subproblem " + subproblem;
        return Arrays.toString(rows) + times + kind + " at cost " + cost + (value == null ? "" : " (" + value + ")");
    }
}
