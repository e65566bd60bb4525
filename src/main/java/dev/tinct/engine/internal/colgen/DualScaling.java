package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import java.util.List;

/**
 * Approximate duals with no simplex. Adding an entropy term to the objective makes the value of a column a function of the
 * duals, x = exp(-reduced cost / temperature), and the best dual of a row for the others fixed is the one that meets it
 * exactly. Sweeping over the rows is Sinkhorn's scaling, by Bregman's method (1967).
 *
 * <p>A sweep costs as much as a pivot, and its duals lie in the middle of the near-optimal ones, where the simplex method
 * gives a corner.
 */
interface DualScaling {
    /**
     * How a warm-up should use a scaling.
     *
     * @param lastTemperature over a column's cost; lower comes nearer to the optimum, and more slowly
     * @param reach pricing looks for columns whose value would be at least e to the minus this
     * @param minNewShare the temperature falls once new columns would carry less than this share of the solution
     * @param maxRounds it also falls after so many rounds
     * @param keptPerRow the most columns for each row
     */
    record Pace(double lastTemperature, double reach, double minNewShare, int maxRounds, int keptPerRow) {}

    /**
     * What the sweeps of a round have left.
     *
     * @param size about how many columns the solution has
     * @param ceiling a value that the LP does not exceed, or infinity
     */
    record Balance(double size, double ceiling) {}

    Pace pace();

    /** Moves the duals, which are by row of the master, toward those at which these columns meet every row. */
    Balance balance(List<Column> columns, double[] duals, double temperature, Budget budget);
}
