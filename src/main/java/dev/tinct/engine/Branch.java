package dev.tinct.engine;

import java.util.List;
import java.util.Optional;

/**
 * One way to split a node in two. Some total over the solution, such as how often two rows share a column, is
 * fractional in the LP: one side rounds it down, and the other up. The engine alone implements this interface.
 */
public interface Branch {
    /** Returns the two rows of a Ryan-Foster branch, whose upper side joins them. Any other branch has none. */
    List<Integer> rows();

    /** Returns the quantity, if it is one that {@link SetProblem#withBranching} has named. */
    Optional<Quantity> quantity();

    /** Returns how far the LP's total is on its way from the lower side to the upper one, from 0 to 1. */
    double fraction();

    /**
     * Returns a priority among the branches of one node, where higher promises more. For a pair of rows, it grows with
     * the duals of their groups. It may be as large as {@link Double#MAX_VALUE}.
     */
    double importance();

    /** Returns a value that is equal for the same branch at other nodes, under which a rule may keep what it learns. */
    Object key();
}
