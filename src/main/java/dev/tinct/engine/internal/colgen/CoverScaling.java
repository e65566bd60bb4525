package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Approximates the duals of a covering LP with unit costs, without the simplex method. Adding an entropy term to the
 * objective makes the value of a column a function of the duals, x = exp(-reduced cost / temperature). With the other
 * duals fixed, the best dual of a row is the one at which the row is met exactly. Sweeping over the rows is Sinkhorn's
 * scaling, by Bregman's method (1967). A sweep costs as much as a pivot, and its duals lie in the middle of the
 * near-optimal ones, where the simplex method gives a corner.
 *
 * <p>All entries are 1, so each step is exact and may even overshoot, and the values of the columns give a fractional
 * cover. The duals are about five temperatures from the optimum.
 */
final class CoverScaling {

    private static final int SWEEPS = 40;

    /** Keeps the value of a column that is far too heavy finite. */
    private static final double MAX_EXPONENT = 200;

    /** Each step overshoots by this factor, which speeds the sweeps up; at 2 they would not converge. */
    private static final double OVERRELAXATION = 1.6;

    private final int rowCount;

    CoverScaling(int rowCount) {
        this.rowCount = rowCount;
    }

    /**
     * Moves the duals toward those at which these columns meet every row, and returns the cost of a fractional cover.
     * Each row also has a column of its own.
     */
    double balance(List<Column> columns, double[] duals, double temperature, Budget budget) {
        IntArrayList[] holders = new IntArrayList[rowCount];
        double[] values = new double[columns.size() + rowCount];
        long work = 40L * rowCount;
        for (int row = 0; row < rowCount; row++) {
            holders[row] = IntArrayList.of(columns.size() + row);
            values[columns.size() + row] = value(duals[row], temperature);
        }
        for (int j = 0; j < columns.size(); j++) {
            Column column = columns.get(j);
            double weight = 0;
            for (int i = 0; i < column.size(); i++) {
                holders[column.row(i)].add(j);
                weight += duals[column.row(i)];
            }
            values[j] = value(weight, temperature);
            work += 2L * column.size();
        }
        for (int sweep = 0; sweep < SWEEPS && budget.spend(work); sweep++) {
            for (int row = 0; row < rowCount; row++) {
                duals[row] = step(duals[row], holders[row], values, temperature);
            }
        }
        double cost = Arrays.stream(values).sum();
        for (IntArrayList row : holders) {
            cost += Math.max(0, 1 - coverage(row, values));
        }
        return cost;
    }

    private static double value(double weight, double temperature) {
        return Math.exp(Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, (weight - 1) / temperature)));
    }

    /** Returns the new dual of a row, and changes the values of its columns to match. */
    private static double step(double dual, IntArrayList row, double[] values, double temperature) {
        double wanted = -OVERRELAXATION * Math.log(coverage(row, values) + Double.MIN_NORMAL);
        double shift = Math.min(Math.max(-dual / temperature, wanted), MAX_EXPONENT);
        double factor = Math.exp(shift);
        int[] columns = row.elements();
        for (int i = shift == 0 ? -1 : row.size() - 1; i >= 0; i--) {
            values[columns[i]] *= factor;
        }
        return Math.max(0, dual + shift * temperature);
    }

    private static double coverage(IntArrayList row, double[] values) {
        int[] columns = row.elements();
        double coverage = 0;
        for (int i = row.size() - 1; i >= 0; i--) {
            coverage += values[columns[i]];
        }
        return coverage;
    }
}
