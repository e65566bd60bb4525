package dev.tinct.engine.internal.lp;

import dev.tinct.control.Budget;
import java.util.Optional;

/** Solves an {@link LpModel} again and again, while its costs change and it gains columns. No proof trusts it. */
public interface LpSolver extends AutoCloseable {
    /**
     * Tells whether it reached an optimum, which it does not if it fails or the budget ends.
     *
     * @param tolerance how far below zero a reduced cost may stay
     */
    boolean solve(double tolerance, Budget budget);

    double value(int column);

    double dual(int row);

    double reducedCost(int column);

    boolean isBasic(int column);

    /** Tells whether the row is free to move, so that its bounds play no part in the optimum. */
    boolean isSlack(int row);

    /** Returns the pivots since the last call. */
    long takePivots();

    /** Returns a solver for this model with further rows. This one stays usable. */
    LpSolver withRows(LpModel larger);

    /** Moves to the model with only these columns, among which are all basic ones. */
    void keepColumns(LpModel smaller, int[] kept);

    /** Returns the basis after a solve, with costs in this unit, unless the solver does not show it. */
    Optional<SolvedBasis> basis(double unit);

    @Override
    void close();
}
