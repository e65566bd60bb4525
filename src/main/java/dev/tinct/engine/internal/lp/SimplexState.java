package dev.tinct.engine.internal.lp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A basis of A x - s = 0 with its values and reduced costs, and the steps that both simplex methods share. Variable i
 * is the logical s of row i, whose reduced cost is the row's dual, and variable m + j is column j.
 */
final class SimplexState {
    /** A smaller pivot would spoil the inverse. */
    static final double MIN_PIVOT = 1e-7;

    /** Multiplications in a vectorized loop for one unit of work. */
    private static final int FLOPS_PER_WORK = 6;

    final int m;
    LpModel model;
    BasisInverse inverse;

    /** By position. */
    final int[] head;

    final double[] values;
    final double[] pivotColumn;
    final double[] lowers;
    final double[] uppers;

    /** By row: the inverse's row at the pivot's position, and the value of the logical while it is not basic. */
    final double[] rho;

    final double[] resting;

    /** By variable. The direction is 1 at a lower bound, -1 at an upper one, and 0 if basic or fixed. */
    double[] reducedCosts = {};

    double[] directions = {};
    double[] pivotRow = {};
    int[] positions = {};
    long pivots;
    private final double[] rightSide;
    private long sparseWork;
    private RowEntries rowEntries;

    /** Starts from the basis of all logicals. */
    SimplexState(LpModel model, BasisInverse inverse) {
        this.model = model;
        this.inverse = inverse;
        m = model.rowCount();
        head = IntStream.range(0, m).toArray();
        values = new double[m];
        pivotColumn = new double[m];
        lowers = model.lower.clone();
        uppers = model.upper.clone();
        rowEntries = new RowEntries(m);
        rightSide = new double[m];
        rho = new double[m];
        resting = new double[m];
        admitNewColumns();
        System.arraycopy(head, 0, positions, 0, m);
    }

    /** Moves to a model with fewer columns. */
    void shrink(LpModel smaller) {
        model = smaller;
        rowEntries = new RowEntries(m);
        admitNewColumns();
    }

    void admitNewColumns() {
        int old = positions.length;
        int size = m + model.columnCount();
        if (size != old) {
            reducedCosts = Arrays.copyOf(reducedCosts, size);
            directions = Arrays.copyOf(directions, size);
            positions = Arrays.copyOf(positions, size);
            pivotRow = new double[size];
            for (int v = Math.max(old, m); v < size; v++) {
                rest(v, false);
            }
        }
    }

    double lower(int variable) {
        return variable < m ? model.lower[variable] : 0;
    }

    double upper(int variable) {
        return variable < m ? model.upper[variable] : model.isEnabled(variable - m) ? Double.POSITIVE_INFINITY : 0;
    }

    /** Makes a variable non-basic, at the bound asked for if that is finite. */
    void rest(int variable, boolean atUpper) {
        boolean high = Double.isInfinite(lower(variable)) || (atUpper && Double.isFinite(upper(variable)));
        positions[variable] = -1;
        directions[variable] = lower(variable) == upper(variable) ? 0 : high ? -1 : 1;
        if (variable < m) {
            resting[variable] = high ? upper(variable) : lower(variable);
        }
    }

    /** Moves from the basis of all logicals to the one with these variables by position. */
    void load(int[] basis, IntPredicate atUpper) {
        for (int row = 0; row < m; row++) {
            rest(row, atUpper.test(row));
        }
        for (int p = 0; p < m; p++) {
            place(basis[p], p);
        }
    }

    void place(int variable, int position) {
        head[position] = variable;
        lowers[position] = lower(variable);
        uppers[position] = upper(variable);
        positions[variable] = position;
        directions[variable] = 0;
    }

    /** Moves the entering variable by a step, after which it is basic in place of the one at this position. */
    void exchange(int entering, double step, int position, boolean leavesAtUpper) {
        BasisInverse.addMultiple(values, -step, pivotColumn);
        values[position] = step + (entering < m ? resting[entering] : 0);
        rest(head[position], leavesAtUpper);
        place(entering, position);
        pivots++;
        sparseWork += takeInverseWork();
        inverse = inverse.refreshed(model, head);
    }

    void computeValues() {
        Arrays.setAll(rightSide, row -> positions[row] < 0 ? resting[row] : 0);
        inverse.solve(rightSide, values);
    }

    /** Computes the duals, with one step of iterative refinement. Returns the error before that step, over theirs. */
    double computeReducedCosts() {
        double[] duals = new double[m];
        double error = 0;
        for (int pass = 0; pass < 2; pass++) {
            double largest = Double.MIN_NORMAL;
            for (int p = 0; p < m; p++) {
                int v = head[p];
                pivotColumn[p] = v < m ? duals[v] : model.costs[v - m] - model.dot(duals, v - m);
                largest = Math.max(largest, Math.abs(pivotColumn[p]));
            }
            double factor = Math.scalb(1.0, Math.getExponent(largest) - 40);
            Arrays.setAll(pivotColumn, p -> pivotColumn[p] / factor);
            inverse.leftMultiply(pivotColumn, rho);
            BasisInverse.addMultiple(duals, factor, rho);
            error = pass == 0 ? largest : largest / error;
        }
        for (int v = 0; v < reducedCosts.length; v++) {
            reducedCosts[v] = positions[v] >= 0 ? 0 : v < m ? duals[v] : model.costs[v - m] - model.dot(duals, v - m);
        }
        sparseWork += model.entryCount();
        return error > 1e-200 && Arrays.stream(duals).anyMatch(dual -> dual != 0) ? error : 0;
    }

    /** Writes the inverse times a variable's column. */
    void solveColumn(int variable, double[] target) {
        inverse.solve(column(variable), target);
    }

    /** Returns a variable's column, in an array that the next call overwrites. */
    double[] column(int variable) {
        Arrays.fill(rightSide, 0);
        if (variable < m) {
            rightSide[variable] = -1;
        } else {
            for (int e = model.starts[variable - m]; e < model.starts[variable - m + 1]; e++) {
                rightSide[model.rows[e]] = model.entries[e];
            }
        }
        return rightSide;
    }

    /** Computes the pivot row from {@link #rho}. */
    void computeRow(int position) {
        multiply(rho, pivotRow);
        pivotRow[head[position]] = 1;
    }

    /** Writes by variable the product of its column and a vector by row. */
    void multiply(double[] vector, double[] target) {
        sparseWork += rowEntries.multiply(vector, target) + 2L * target.length;
    }

    /** Prepares for {@link #multiply}. */
    void indexRows() {
        rowEntries.update(model);
    }

    /** Returns by how much the variable at a position is above its bounds, or below them if negative. */
    double violation(int position) {
        double value = values[position];
        return value < lowers[position]
                ? value - lowers[position]
                : value > uppers[position] ? value - uppers[position] : 0;
    }

    static double squaredNorm(double[] vector) {
        double sum = 0;
        for (double entry : vector) {
            sum += entry * entry;
        }
        return sum;
    }

    double largestDual() {
        double largest = 0;
        for (int i = 0; i < m; i++) {
            largest = Math.max(largest, Math.abs(reducedCosts[i]));
        }
        return largest;
    }

    /** Returns the work since the last call. */
    long takeWork() {
        long work = sparseWork + takeInverseWork() + 10L * m;
        sparseWork = 0;
        return work;
    }

    private long takeInverseWork() {
        long work = inverse.work / FLOPS_PER_WORK;
        inverse.work = 0;
        return work;
    }
}
