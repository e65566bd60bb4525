package dev.tinct.ortools;

import dev.tinct.control.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A minimization over non-negative variables with a 0/1 matrix, which is changed a little and solved again. Rows and
 * columns are numbered in the order of their creation. One thread uses an instance at a time.
 */
public interface LinearProgram extends AutoCloseable {
    /** Adds an empty row with these bounds, either of which may be infinite. */
    void addRow(double lower, double upper);

    void setRowBounds(int row, double lower, double upper);

    /** Adds an enabled column, or overwrites one if the number is in use. */
    void setColumn(int column, double cost, int[] rows);

    void setCost(int column, double cost);

    /** Frees the variable, or fixes it to zero. */
    void setEnabled(int column, boolean enabled);

    /** Tells whether overwritten columns have left so much behind that a fresh program would be faster. */
    boolean isCluttered();

    /** Solves from the last basis. Returns null if that fails or the budget ends first. */
    @Nullable
    Optimum solve(Budget budget);

    /** Returns the pivots of the last solve, if nothing has changed since. */
    long lastPivots();

    @Override
    void close();

    /** The values by column and the duals by row, copied out of the solver. */
    @SuppressWarnings("ArrayRecordComponent")
    record Optimum(double objective, double[] values, double[] duals) {}
}
