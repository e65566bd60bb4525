package dev.tinct.engine;

import java.util.List;
import java.util.Map;

/**
 * A node that must branch, as a {@link BranchingRule} sees it. It is valid only during the call that it is given to.
 * The engine alone implements this interface.
 */
public interface BranchingProblem {
    /** The most pivots that {@link #rise} may be given. */
    int MAX_PIVOTS = 64;

    /** Returns the branches that cut off the LP's solution. There is at least one. */
    List<Branch> candidates();

    /** Returns the number of decisions that lead to the node. */
    int depth();

    /** Returns the columns of the LP's solution, with their values. */
    Map<Column, Double> solution();

    /**
     * Returns how far the LP's value must rise to close the node, in units of cost. While no good solution is known, it
     * is capped at an amount that would be a large rise.
     */
    double gap();

    /**
     * Returns how many candidates are worth a call of {@link #rise} here: more near the top of the tree, and 0 if
     * {@code tree.strong-branching} is off. A rule need not keep to it.
     */
    int suggestedTrials();

    /**
     * Tries one side of a candidate, by some pivots of the dual simplex method on the columns at hand. Returns the
     * estimated rise of the LP's value as a share of the {@link #gap}, from 0 to 1. It is 0 where the LP is too large
     * for trials.
     *
     * @throws IllegalArgumentException if the pivots are not from 1 to {@link #MAX_PIVOTS}
     */
    double rise(Branch candidate, boolean upperSide, int pivots);
}
