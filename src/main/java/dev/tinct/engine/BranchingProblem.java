package dev.tinct.engine;

import java.util.List;
import java.util.Map;

/**
 * One question to a {@link BranchingRule}. It serves only during that call. The engine alone implements this interface.
 */
public interface BranchingProblem {
    /** The most pivots of a trial. */
    int MAX_PIVOTS = 64;

    /** Returns the branches that cut off the LP's solution. There is at least one. */
    List<Branch> candidates();

    /** Returns the number of decisions that lead to the node. */
    int depth();

    /** Returns the columns of the LP's solution, with their values. */
    Map<Column, Double> solution();

    /** Returns how far the LP must rise to close the node, or a rise that would be large if no solution is known. */
    double gap();

    /** Returns how many candidates are worth a trial here: more near the top of the tree, and 0 if trials are off. */
    int trials();

    /**
     * Estimates the share of the gap that one side of a candidate closes, from 0 to 1, by up to so many pivots of the
     * dual simplex method on the columns at hand. It is 0 where the LP is too large for that.
     */
    double gain(Branch candidate, boolean upperSide, int pivots);
}
