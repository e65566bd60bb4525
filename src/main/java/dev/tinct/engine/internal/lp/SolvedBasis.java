package dev.tinct.engine.internal.lp;

/**
 * An optimal basis as a {@link TrialTableau} reads it. A variable is a column, or {@code ~row} for that row's slack.
 * Each is measured from one of its bounds, so it is at least 0, and 0 outside the basis.
 */
public interface SolvedBasis {
    /** Stands for a column that was dropped while basic. */
    int DROPPED = Integer.MIN_VALUE;

    int rowCount();

    int columnCount();

    /** Returns the basic variable at a position. */
    int columnAt(int position);

    double valueAt(int position);

    /** Returns the most that the basic variable at a position may be. */
    default double upperAt(int position) {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the squared norm of the inverse's row. */
    double normAt(int position);

    /** Tells whether a variable outside the basis must stay there. */
    default boolean isFixed(int variable) {
        return false;
    }

    /** Returns the reduced cost, in units in which the gap of a node is about 1. */
    double reducedCost(int variable);

    /** Writes by position how fast the basic variables fall as this one rises. */
    void computeColumn(int variable, double[] column);
}
