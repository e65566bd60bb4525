package dev.tinct.engine.internal.tree;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import java.util.List;

/**
 * Exact pricing that takes in one row after another, and lowers a row's weight where a column would exceed the limit.
 * So it never fails, and the rows taken so far always prove a bound.
 */
public interface Lifting {
    /** Works on one more row, and now and then gives the host the bound. Returns false at once if no row waits. */
    boolean advance(Budget budget);

    /** Tells whether every row has been taken in, or the rest could not raise the host's bound. */
    boolean isOver();

    DualBound bound();

    /** Returns the columns that were too heavy, each only once. */
    List<Column> takeColumns();
}
