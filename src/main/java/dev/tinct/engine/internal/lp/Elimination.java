package dev.tinct.engine.internal.lp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Sparse Gaussian elimination with the rule of Markowitz (1957): of the entries that are large enough for their column,
 * pivot on one with few others in its row and column. Columns that depend on others are left out.
 */
final class Elimination {
    /** A pivot is at least this share of its column's largest entry. More is stabler, and fills in more. */
    private static final double THRESHOLD = 0.1;

    private static final double NEGLIGIBLE = 1e-12;

    /** By position: the column's entries in the rows that are left. */
    private final int[][] rows;

    private final double[][] entries;
    private final int[] lengths;
    private final boolean[] done;

    /** By row: the columns that have or had an entry there, and how many of those left have one. */
    private final IntArrayList[] holders;

    private final int[] counts;

    /** By row: the multiplier of the present step, and the last column that was seen to have the row. */
    private final double[] multipliers;

    private final int[] seen;
    private final IntArrayList left = new IntArrayList();
    private final IntArrayList singleColumns = new IntArrayList();
    private final IntArrayList singleRows = new IntArrayList();
    private final LuFactors factors;
    private int stamp;

    private Elimination(LpModel model, int[] variables) {
        int m = model.rowCount();
        rows = new int[variables.length][];
        entries = new double[variables.length][];
        lengths = new int[variables.length];
        done = new boolean[variables.length];
        holders = new IntArrayList[m];
        Arrays.setAll(holders, row -> new IntArrayList());
        counts = new int[m];
        multipliers = new double[m];
        seen = new int[m];
        factors = new LuFactors(m);
        for (int p = variables.length - 1; p >= 0; p--) {
            int j = variables[p] - m;
            rows[p] = j < 0 ? new int[] {j + m} : Arrays.copyOfRange(model.rows, model.starts[j], model.starts[j + 1]);
            entries[p] =
                    j < 0 ? new double[] {-1} : Arrays.copyOfRange(model.entries, model.starts[j], model.starts[j + 1]);
            lengths[p] = rows[p].length;
            (lengths[p] == 1 ? singleColumns : left).add(p);
            for (int row : rows[p]) {
                holders[row].add(p);
                counts[row]++;
            }
        }
        for (int row = 0; row < m; row++) {
            noteIfSingle(row);
        }
    }

    /** Factors the columns of these variables, as {@link SimplexState} numbers them. Logicals that lead are kept. */
    static LuFactors factor(LpModel model, int[] variables) {
        Elimination elimination = new Elimination(model, variables);
        for (int p = elimination.chooseColumn(); p >= 0; p = elimination.chooseColumn()) {
            elimination.eliminate(p);
        }
        return elimination.factors;
    }

    private void noteIfSingle(int row) {
        if (counts[row] == 1) {
            singleRows.add(row);
        }
    }

    /** A column or row with one entry fills in nothing. Otherwise the shortest column is taken. */
    private int chooseColumn() {
        while (!singleColumns.isEmpty()) {
            int p = singleColumns.popInt();
            if (!done[p]) {
                return p;
            }
        }
        while (!singleRows.isEmpty()) {
            int row = singleRows.popInt();
            for (int i = 0; counts[row] == 1 && i < holders[row].size(); i++) {
                if (!done[holders[row].getInt(i)]) {
                    return holders[row].getInt(i);
                }
            }
        }
        int[] open = left.elements();
        int count = 0;
        int best = -1;
        for (int i = 0; i < left.size(); i++) {
            int p = open[i];
            if (!done[p]) {
                open[count++] = p;
                best = best < 0 || lengths[p] < lengths[best] ? p : best;
            }
        }
        left.size(count);
        factors.updates += count / 2;
        return best;
    }

    /** Returns the index of the pivot within a column, or -1 if next to nothing is left of it. */
    private int choosePivot(int p) {
        double largest = 0;
        for (int e = 0; e < lengths[p]; e++) {
            largest = Math.max(largest, Math.abs(entries[p][e]));
        }
        int best = -1;
        for (int e = 0; e < lengths[p] && largest > SimplexState.MIN_PIVOT; e++) {
            if (Math.abs(entries[p][e]) >= THRESHOLD * largest
                    && (best < 0 || counts[rows[p][e]] < counts[rows[p][best]])) {
                best = e;
            }
        }
        return best;
    }

    private void eliminate(int p) {
        done[p] = true;
        int at = choosePivot(p);
        if (at >= 0) {
            int row = rows[p][at];
            double pivot = remove(p, at);
            for (int e = 0; e < lengths[p]; e++) {
                multipliers[rows[p][e]] = entries[p][e] / pivot;
                factors.lower.add(rows[p][e], entries[p][e] / pivot);
            }
            for (int i = 0; i < holders[row].size(); i++) {
                if (!done[holders[row].getInt(i)]) {
                    update(holders[row].getInt(i), row, p);
                }
            }
            counts[row] = 0;
            factors.addStep(row, p, pivot);
        }
        for (int e = 0; e < lengths[p]; e++) {
            multipliers[rows[p][e]] = 0;
            counts[rows[p][e]]--;
            noteIfSingle(rows[p][e]);
        }
    }

    private double remove(int p, int at) {
        double entry = entries[p][at];
        rows[p][at] = rows[p][--lengths[p]];
        entries[p][at] = entries[p][lengths[p]];
        return entry;
    }

    /** Subtracts from a column the multiple of the pivot's column that clears the pivot's row. */
    private void update(int p, int pivotRow, int pivotColumn) {
        int at = 0;
        while (rows[p][at] != pivotRow) {
            at++;
        }
        double factor = remove(p, at);
        if (Math.abs(factor) > NEGLIGIBLE) {
            factors.upper.add(p, factor);
            if (lengths[pivotColumn] > 0) {
                subtract(p, factor, pivotColumn);
            }
        }
        if (lengths[p] == 1) {
            singleColumns.add(p);
        }
        factors.updates += 10 + lengths[p] + lengths[pivotColumn];
    }

    private void subtract(int p, double factor, int pivotColumn) {
        stamp++;
        int length = lengths[p];
        if (rows[p].length < length + lengths[pivotColumn]) {
            rows[p] = Arrays.copyOf(rows[p], 2 * (length + lengths[pivotColumn]));
            entries[p] = Arrays.copyOf(entries[p], rows[p].length);
        }
        int[] own = rows[p];
        double[] values = entries[p];
        for (int e = 0; e < length; e++) {
            values[e] -= factor * multipliers[own[e]];
            seen[own[e]] = stamp;
        }
        for (int e = 0; e < lengths[pivotColumn]; e++) {
            int row = rows[pivotColumn][e];
            if (seen[row] != stamp) {
                own[length] = row;
                values[length++] = -factor * multipliers[row];
                holders[row].add(p);
                counts[row]++;
            }
        }
        lengths[p] = length;
    }
}
