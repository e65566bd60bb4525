package dev.tinct.engine.internal.bitset;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.lp.SolvedBasis;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;

/**
 * The dual simplex method for min sum(x) with A x - s = b and x, s &gt;= 0, with steepest-edge pricing (Forrest and
 * Goldfarb, 1992) and an explicit inverse of the basis.
 *
 * <p>Dropping columns and adding rows both keep a basis dual feasible, so a {@linkplain #derive derived} LP goes on
 * from its parent's. The inverse is stored by column, which makes its update a run of plain loops that the JIT
 * vectorizes. It is never refactorized: the duals are only advice to an integer bound, and a drift that shows is
 * reported as {@link Status#UNSTABLE}.
 */
final class DualSimplex implements SolvedBasis {
    /** Costs are raised at random by up to this much, against the stalling that equal costs cause. */
    static final double PERTURBATION = 2e-6;

    private static final double PRIMAL_TOLERANCE = 1e-7;
    private static final double DUAL_TOLERANCE = 1e-9;
    private static final double MIN_PIVOT = 1e-6;
    private static final double NEGLIGIBLE = 1e-12;

    enum Status {
        OPTIMAL,
        ABOVE_LIMIT,
        STOPPED,
        UNSTABLE
    }

    private final SparseColumns matrix;
    private final double[] reducedCosts;
    private final double[] duals;

    /** By position: a column j, or the slack of row i as ~i. */
    private final int[] basis;

    private final double[] values;

    /** {@code inverse[i][p]} is the entry of row i and position p. */
    private final double[][] inverse;

    /** By position: the squared norm of the inverse's row. */
    private final double[] norms;

    private double objective;
    private int pivots;

    private DualSimplex(SparseColumns matrix, double[] reducedCosts, int rowCount) {
        this.matrix = matrix;
        this.reducedCosts = reducedCosts;
        duals = new double[rowCount];
        basis = new int[rowCount];
        values = new double[rowCount];
        inverse = new double[rowCount][rowCount];
        norms = new double[rowCount];
    }

    /** Returns the LP with these columns and no row yet. */
    static DualSimplex withoutRows(int columnCount) {
        double[] costs = new SplittableRandom(columnCount)
                .doubles(columnCount, 1, 1 + PERTURBATION)
                .toArray();
        return new DualSimplex(SparseColumns.withoutRows(columnCount), costs, 0);
    }

    /**
     * Returns a copy with some of the columns and rows, and with new rows at the end.
     *
     * @param dropRow may hold only rows whose slack is basic
     * @param coefficient by new row, counted from 0, and by position among the kept columns
     */
    DualSimplex derive(int[] keptColumns, boolean[] dropRow, int[] newRightSides, IntBinaryOperator coefficient) {
        int[] rowMap = new int[duals.length];
        int[] positions = new int[duals.length];
        int kept = 0;
        for (int i = 0, p = 0; i < duals.length; i++) {
            rowMap[i] = dropRow[i] ? -1 : kept++;
            if (basis[i] >= 0 || basis[i] == DROPPED || !dropRow[~basis[i]]) {
                positions[p++] = i;
            }
        }
        double[] keptCosts = new double[keptColumns.length];
        Arrays.setAll(keptCosts, j -> reducedCosts[keptColumns[j]]);
        SparseColumns derived = matrix.derive(keptColumns, rowMap, kept, newRightSides.length, coefficient);
        DualSimplex copy = new DualSimplex(derived, keptCosts, kept + newRightSides.length);
        copy.objective = objective;
        for (int p = 0; p < kept; p++) {
            int variable = basis[positions[p]];
            int column = variable >= 0 ? Arrays.binarySearch(keptColumns, variable) : -1;
            copy.basis[p] = column >= 0 ? column : variable >= 0 || variable == DROPPED ? DROPPED : ~rowMap[~variable];
            copy.values[p] = values[positions[p]];
            copy.norms[p] = norms[positions[p]];
        }
        for (int i = 0; i < duals.length; i++) {
            if (rowMap[i] >= 0) {
                copy.duals[rowMap[i]] = duals[i];
                gather(inverse[i], positions, kept, copy.inverse[rowMap[i]]);
            }
        }
        for (int row = 0; row < newRightSides.length; row++) {
            copy.makeSlackBasic(kept, row, newRightSides[row], coefficient);
        }
        return copy;
    }

    private static void gather(double[] from, int[] positions, int count, double[] to) {
        if (count == from.length) {
            System.arraycopy(from, 0, to, 0, count);
            return;
        }
        for (int p = 0; p < count; p++) {
            to[p] = from[positions[p]];
        }
    }

    /** For a new row g, the inverse gains the row (g_B times the inverse, -1). */
    private void makeSlackBasic(int oldRows, int newRow, int rightSide, IntBinaryOperator coefficient) {
        int at = oldRows + newRow;
        basis[at] = ~at;
        values[at] = -rightSide;
        inverse[at][at] = -1;
        for (int p = 0; p < oldRows; p++) {
            int entry = basis[p] >= 0 ? coefficient.applyAsInt(newRow, basis[p]) : 0;
            if (entry != 0) {
                values[at] += entry * values[p];
                for (int i = 0; i < oldRows; i++) {
                    inverse[i][at] += entry * inverse[i][p];
                }
            }
        }
        for (double[] column : inverse) {
            norms[at] += column[at] * column[at];
        }
    }

    /**
     * Moves a new LP from the basis of all slacks to duals that no column violates. Each row gets a variable that costs
     * its dual and must leave the basis, so duals near the optimum save most of the pivots.
     */
    void startAt(double[] feasibleDuals) {
        double[] weights = new double[reducedCosts.length];
        matrix.multiply(feasibleDuals, weights);
        addMultiple(reducedCosts, -1, weights);
        for (int i = 0; i < duals.length; i++) {
            duals[i] = feasibleDuals[i];
            basis[i] = DROPPED;
            values[i] = -values[i];
            inverse[i][i] = 1;
            objective += duals[i] * values[i];
        }
    }

    /** Pivots until the optimum, or until the objective, which only rises, reaches the limit. */
    Status solve(double limit, int maxPivots, Budget budget) {
        int m = duals.length;
        double[] rho = new double[m];
        double[] pivotRow = new double[reducedCosts.length];
        double[] pivotColumn = new double[m];
        double[] tau = new double[m];
        int[] contenders = new int[reducedCosts.length];
        long pivotWork = 500 + matrix.entryCount() / 2 + 2L * pivotRow.length + (long) m * m / 4;
        budget.spend(3 * pivotWork);
        for (pivots = 0; objective < limit; pivots++) {
            int leaving = chooseLeaving();
            if (leaving < 0) {
                return Status.OPTIMAL;
            }
            if (pivots == maxPivots || !budget.spend(pivotWork)) {
                return Status.STOPPED;
            }
            double sign = Math.signum(values[leaving]);
            for (int i = 0; i < m; i++) {
                rho[i] = sign * inverse[i][leaving];
            }
            matrix.multiply(rho, pivotRow);
            int entering = chooseEntering(pivotRow, rho, contenders);
            double pivot = entering == DROPPED ? 0 : entering >= 0 ? pivotRow[entering] : -rho[~entering];
            double step = entering == DROPPED ? Double.POSITIVE_INFINITY : Math.max(0, reducedCost(entering)) / pivot;
            double stepToLimit = (limit - objective) / Math.abs(values[leaving]);
            moveDuals(Math.min(step, stepToLimit), pivotRow, rho, leaving);
            if (step >= stepToLimit) {
                break;
            }
            computeColumn(entering, pivotColumn);
            if (Math.abs(sign * pivotColumn[leaving] - pivot) > 1e-5 * pivot) {
                return Status.UNSTABLE;
            }
            exchange(leaving, entering, pivotColumn, tau);
        }
        return Status.ABOVE_LIMIT;
    }

    private int chooseLeaving() {
        int best = -1;
        double bestScore = 0;
        for (int p = 0; p < values.length; p++) {
            double violation = basis[p] == DROPPED ? Math.abs(values[p]) : -values[p];
            if (violation > PRIMAL_TOLERANCE && violation * violation > bestScore * norms[p]) {
                bestScore = violation * violation / norms[p];
                best = p;
            }
        }
        return best;
    }

    /** Harris's ratio test: the largest pivot among the ratios that are least within a tolerance. */
    private int chooseEntering(double[] pivotRow, double[] rho, int[] contenders) {
        double maxStep = 1e30;
        for (int i = 0; i < rho.length; i++) {
            if (duals[i] + DUAL_TOLERANCE < maxStep * -rho[i] && -rho[i] > MIN_PIVOT) {
                maxStep = (Math.max(0, duals[i]) + DUAL_TOLERANCE) / -rho[i];
            }
        }
        int count = 0;
        for (int j = 0; j < pivotRow.length; j++) {
            if (reducedCosts[j] <= maxStep * pivotRow[j] && pivotRow[j] > MIN_PIVOT) {
                maxStep = Math.min(maxStep, (Math.max(0, reducedCosts[j]) + DUAL_TOLERANCE) / pivotRow[j]);
                contenders[count++] = j;
            }
        }
        int best = DROPPED;
        double bestPivot = MIN_PIVOT;
        for (int i = 0; i < rho.length; i++) {
            if (duals[i] <= maxStep * -rho[i] && -rho[i] > bestPivot) {
                bestPivot = -rho[i];
                best = ~i;
            }
        }
        for (int at = 0; at < count; at++) {
            int j = contenders[at];
            if (reducedCosts[j] <= maxStep * pivotRow[j] && pivotRow[j] > bestPivot) {
                bestPivot = pivotRow[j];
                best = j;
            }
        }
        return best;
    }

    private void moveDuals(double step, double[] pivotRow, double[] rho, int leaving) {
        addMultiple(reducedCosts, -step, pivotRow);
        addMultiple(duals, step, rho);
        objective += step * Math.abs(values[leaving]);
    }

    /** Writes the column of the tableau that belongs to a variable. */
    @Override
    public void computeColumn(int variable, double[] column) {
        Arrays.fill(column, 0);
        if (variable < 0) {
            addMultiple(column, -1, inverse[~variable]);
            return;
        }
        for (int e = matrix.starts()[variable]; e < matrix.starts()[variable + 1]; e++) {
            addMultiple(column, 1, inverse[matrix.rows()[e]]);
        }
    }

    private void exchange(int leaving, int entering, double[] pivotColumn, double[] tau) {
        double pivot = pivotColumn[leaving];
        double value = values[leaving] / pivot;
        addMultiple(values, -value, pivotColumn);
        values[leaving] = value;
        basis[leaving] = entering;
        Arrays.fill(tau, 0);
        double norm = 0;
        for (double[] column : inverse) {
            double entry = column[leaving];
            if (Math.abs(entry) > NEGLIGIBLE) {
                norm += entry * entry;
                eliminate(column, entry, entry / pivot, pivotColumn, tau);
            }
            column[leaving] = entry / pivot;
        }
        for (int p = 0; p < norms.length; p++) {
            double ratio = pivotColumn[p] / pivot;
            norms[p] = Math.max(1e-4, norms[p] + ratio * (ratio * norm - 2 * tau[p]));
        }
        norms[leaving] = norm / (pivot * pivot);
    }

    private static void eliminate(double[] column, double entry, double ratio, double[] pivotColumn, double[] tau) {
        for (int p = 0; p < column.length; p++) {
            double old = column[p];
            tau[p] += entry * old;
            column[p] = old - ratio * pivotColumn[p];
        }
    }

    private static void addMultiple(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    @Override
    public int rowCount() {
        return duals.length;
    }

    @Override
    public int columnCount() {
        return reducedCosts.length;
    }

    @Override
    public double normAt(int position) {
        return norms[position];
    }

    /** Returns the pivots of the last solve. */
    int pivots() {
        return pivots;
    }

    double objective() {
        return objective;
    }

    double dual(int row) {
        return duals[row];
    }

    /** Takes a column j, or the slack of row i as ~i. */
    @Override
    public double reducedCost(int variable) {
        return variable >= 0 ? reducedCosts[variable] : duals[~variable];
    }

    /** Returns the column that is basic at a position, or a negative number if a slack or a dropped column is. */
    @Override
    public int columnAt(int position) {
        return basis[position];
    }

    @Override
    public double valueAt(int position) {
        return values[position];
    }

    /** Returns each row's slack if that is basic, and NaN otherwise. */
    double[] basicSlacks() {
        double[] slacks = new double[duals.length];
        Arrays.fill(slacks, Double.NaN);
        for (int p = 0; p < basis.length; p++) {
            if (basis[p] < 0 && basis[p] != DROPPED) {
                slacks[~basis[p]] = values[p];
            }
        }
        return slacks;
    }
}
