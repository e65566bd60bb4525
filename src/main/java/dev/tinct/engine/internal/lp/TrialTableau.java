package dev.tinct.engine.internal.lp;

import dev.tinct.control.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Estimates what a branch gains, by a few dual simplex steps on the tableau of a solved LP's cheapest variables. A
 * branch is one more row, which bounds a weighted sum of the columns.
 *
 * <p>The tableau is never changed or copied. A pivot subtracts the product of a column and a row from it, so a trial
 * keeps those two vectors for each of its pivots, and works out only the row and the column that the next pivot needs.
 * Everything is in floats, since it only ranks the branches.
 */
public final class TrialTableau {
    private static final float PRIMAL_TOLERANCE = 1e-4f;
    private static final float MIN_PIVOT = 1e-3f;

    /** Is added to each reduced cost in the ratio test, which then prefers large pivots among near ties. */
    private static final float COST_BIAS = 1e-5f;

    /** Keeps a column that must stay at 0 out of the basis. */
    private static final float BARRED_COST = 1e3f;

    private final SolvedBasis basis;

    /** The basic variables. The branch's own row comes after theirs. */
    private final int height;

    /** The variables outside the basis, as {@link SolvedBasis} names them. */
    private final int[] variables;

    private final float[][] columns;
    private final float[] @Nullable [] rows;
    private final float[] startCosts;
    private final float[] branchRow;

    /** By pivot of the present trial: the factors of the product that it subtracts. */
    private final float[][] pivotColumns;

    private final float[][] pivotRows;
    private final float[] costs;
    private final float[] values;
    private final float[] uppers;
    private final float[] norms;
    private final float[] scores;

    /** Takes the slacks outside the basis and about this many columns, for trials of at most so many pivots. */
    public TrialTableau(SolvedBasis basis, int columnCount, int maxPivots, Budget budget) {
        this.basis = basis;
        height = basis.rowCount();
        variables = cheapestOutside(basis, columnCount);
        columns = new float[variables.length][];
        rows = new float[height][];
        startCosts = new float[variables.length];
        double[] column = new double[height];
        for (int j = 0; j < variables.length; j++) {
            basis.computeColumn(variables[j], column);
            columns[j] = new float[height + 1];
            for (int p = 0; p < height; p++) {
                columns[j][p] = (float) column[p];
            }
            startCosts[j] = (float) Math.max(0, basis.reducedCost(variables[j]));
        }
        branchRow = new float[variables.length];
        pivotColumns = new float[maxPivots][height + 1];
        pivotRows = new float[maxPivots][variables.length];
        costs = new float[variables.length];
        values = new float[height + 1];
        uppers = new float[height + 1];
        norms = new float[height + 1];
        scores = new float[Math.max(height + 1, variables.length)];
        budget.spend(10L * basis.columnCount() + 8L * variables.length * height);
    }

    private static int[] cheapestOutside(SolvedBasis basis, int columnCount) {
        int rowCount = basis.rowCount();
        boolean[] basic = new boolean[rowCount + basis.columnCount()];
        for (int p = 0; p < rowCount; p++) {
            if (basis.columnAt(p) != SolvedBasis.DROPPED) {
                basic[rowCount + basis.columnAt(p)] = true;
            }
        }
        long[] keys = new long[basis.columnCount()];
        int count = 0;
        for (int j = 0; j < keys.length; j++) {
            if (!basic[rowCount + j] && !basis.isFixed(j)) {
                keys[count++] = (long) Float.floatToIntBits((float) Math.abs(basis.reducedCost(j))) << 32 | j;
            }
        }
        Arrays.sort(keys, 0, count);
        IntArrayList outside = new IntArrayList();
        for (int i = 0; i < Math.min(count, columnCount); i++) {
            outside.add((int) keys[i]);
        }
        for (int row = 0; row < rowCount; row++) {
            if (!basic[rowCount + ~row] && !basis.isFixed(~row)) {
                outside.add(~row);
            }
        }
        return outside.toIntArray();
    }

    /**
     * Returns by how much the objective rises, up to a limit, when a sum must be at least or at most a bound.
     *
     * @param amounts by column: how often it counts in the sum
     */
    public double gain(
            IntUnaryOperator amounts, boolean atLeast, double bound, double limit, int maxPivots, Budget budget) {
        begin(amounts, atLeast ? 1 : -1, bound);
        double gain = 0;
        int pivots = 0;
        for (int leaving = height; leaving >= 0 && pivots < maxPivots && gain < limit; leaving = chooseLeaving()) {
            float[] row = pivotRows[pivots];
            update(leaving == height ? branchRow : row(leaving), leaving, pivotColumns, pivotRows, pivots);
            int entering = chooseEntering(row, values[leaving] > uppers[leaving] ? 1 : -1);
            if (entering < 0) {
                gain = limit;
            } else {
                columns[entering][height] = branchRow[entering];
                update(columns[entering], entering, pivotRows, pivotColumns, pivots);
                gain += exchange(leaving, entering, row, pivotColumns[pivots++]);
            }
        }
        budget.spend((pivots + 2L) * (variables.length + height) * (pivots + 48) / 36);
        return Math.min(gain, limit);
    }

    private void begin(IntUnaryOperator amounts, int sign, double bound) {
        System.arraycopy(startCosts, 0, costs, 0, costs.length);
        boolean isBan = sign < 0 && bound == 0;
        for (int j = 0; j < variables.length; j++) {
            int amount = variables[j] < 0 ? 0 : amounts.applyAsInt(variables[j]);
            branchRow[j] = (float) (-sign * amount);
            costs[j] += isBan && amount > 0 ? BARRED_COST : 0;
        }
        double total = 0;
        norms[height] = 1;
        uppers[height] = Float.POSITIVE_INFINITY;
        for (int p = 0; p < height; p++) {
            values[p] = (float) basis.valueAt(p);
            uppers[p] = (float) basis.upperAt(p);
            norms[p] = (float) basis.normAt(p);
            float amount = basis.columnAt(p) < 0 ? 0 : (float) amounts.applyAsInt(basis.columnAt(p));
            if (amount != 0) {
                addMultiple(branchRow, sign * amount, row(p));
                total += amount * basis.valueAt(p);
                norms[height] += amount * amount * norms[p];
            }
        }
        values[height] = (float) (sign * (total - bound));
    }

    private float[] row(int p) {
        float[] row = rows[p];
        if (row == null) {
            row = new float[variables.length];
            for (int j = 0; j < row.length; j++) {
                row[j] = columns[j][p];
            }
            rows[p] = row;
        }
        return row;
    }

    /** Brings a row or a column up to date, as the next of its kind. The loop takes four pivots at a time. */
    private static void update(float[] start, int index, float[][] across, float[][] along, int pivots) {
        float[] target = along[pivots];
        System.arraycopy(start, 0, target, 0, target.length);
        int s = 0;
        for (; s + 4 <= pivots; s += 4) {
            subtract(
                    target,
                    across[s][index],
                    along[s],
                    across[s + 1][index],
                    along[s + 1],
                    across[s + 2][index],
                    along[s + 2],
                    across[s + 3][index],
                    along[s + 3]);
        }
        for (; s < pivots; s++) {
            addMultiple(target, -across[s][index], along[s]);
        }
    }

    private static void subtract(
            float[] target, float a, float[] w, float b, float[] x, float c, float[] y, float d, float[] z) {
        for (int i = 0; i < target.length; i++) {
            target[i] -= (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
        }
    }

    private int chooseLeaving() {
        for (int p = 0; p < values.length; p++) {
            float violation = Math.max(-values[p], values[p] - uppers[p]);
            scores[p] = (violation - PRIMAL_TOLERANCE) * Math.abs(violation) / norms[p];
        }
        return highestScore(values.length);
    }

    private int chooseEntering(float[] row, float sign) {
        for (int j = 0; j < row.length; j++) {
            scores[j] = (sign * row[j] - MIN_PIVOT) / (Math.abs(costs[j]) + COST_BIAS);
        }
        return highestScore(row.length);
    }

    /** Returns the index of the highest positive score, or -1. Scoring in a loop of its own lets that be vectorized. */
    private int highestScore(int count) {
        int best = -1;
        float highest = 0;
        for (int i = 0; i < count; i++) {
            if (scores[i] > highest) {
                highest = scores[i];
                best = i;
            }
        }
        return best;
    }

    /** Turns the pivot's row and column into the factors of its product, and returns what the objective gains. */
    private float exchange(int leaving, int entering, float[] row, float[] column) {
        float pivot = row[entering];
        boolean tooHigh = values[leaving] > uppers[leaving];
        values[leaving] -= tooHigh ? uppers[leaving] : 0;
        float value = values[leaving];
        float norm = norms[leaving];
        float cost = costs[entering];
        row[entering] += 1;
        column[leaving] -= 1;
        for (int p = 0; p < column.length; p++) {
            float ratio = column[p] / pivot;
            column[p] = ratio;
            values[p] -= ratio * value;
            norms[p] = Math.max(norms[p], ratio * ratio * norm);
        }
        norms[leaving] = norm / (pivot * pivot);
        addMultiple(costs, -cost / pivot, row);
        if (tooHigh || uppers[leaving] == 0) {
            costs[entering] = BARRED_COST; // That place now holds the variable that left, which cannot rise.
        }
        uppers[leaving] = Float.POSITIVE_INFINITY;
        return cost * value / pivot;
    }

    private static void addMultiple(float[] target, float factor, float[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
