package dev.tinct.engine.internal.lp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sparse Gaussian elimination with the rule of Markowitz (1957): of the entries that are large enough for their column,
 * pivot on one with few others in its row and column. It stops once the rest is dense, and inverts that kernel whole.
 * Columns that depend on others are left out, and a row without a pivot gets its logical.
 */
final class Elimination {
    /** A pivot is at least this share of its column's largest entry. More is stabler, and fills in more. */
    private static final double THRESHOLD = 0.1;

    private static final double NEGLIGIBLE = 1e-12;

    /**
     * The rest counts as dense once its shortest column has this share of its rows. Less makes solves faster, and
     * factoring slower.
     */
    private static final double DENSE = 0.1;

    /** The effort of eliminating, for each entry that it touches, in multiplications of a vectorized loop. */
    private static final int EFFORT_PER_UPDATE = 15;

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
    private int stamp;

    /** The length of the last column chosen by length. The next search stops at any that is no longer. */
    private int lastLength;

    private final RowOperations lower = new RowOperations();
    private final RowOperations upper = new RowOperations();
    private final double[] diagonal;

    /** By position: the row of the column's pivot, or -1. By row: when it was eliminated, or -1. */
    private final int[] pivotRows;

    private final int[] ranks;
    private int rank;
    private long updates;

    /**
     * The factors of a basis.
     *
     * @param pivotRows for each variable given: the row of its pivot, or -1 if it was left out
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Result(LuFactors.Both factors, int[] pivotRows, long effort) {}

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
        diagonal = new double[m];
        pivotRows = new int[variables.length];
        ranks = new int[m];
        Arrays.fill(pivotRows, -1);
        Arrays.fill(ranks, -1);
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
    static Result factor(LpModel model, int[] variables) {
        Elimination elimination = new Elimination(model, variables);
        for (int p = elimination.chooseColumn(); p >= 0; p = elimination.chooseColumn()) {
            elimination.eliminate(p);
        }
        return elimination.finish();
    }

    private Result finish() {
        int[] kernelRows =
                IntStream.range(0, ranks.length).filter(row -> ranks[row] < 0).toArray();
        DenseInverse kernel = new DenseInverse(kernelRows.length);
        for (int row : kernelRows) {
            ranks[row] = rank++;
        }
        int first = ranks.length - kernelRows.length;
        boolean[] open = new boolean[kernelRows.length];
        Arrays.fill(open, true);
        double[] column = new double[kernelRows.length];
        left.removeIf(p -> done[p]);
        left.sort((a, b) -> lengths[a] - lengths[b]);
        for (int i = 0; i < left.size(); i++) {
            int p = left.getInt(i);
            Arrays.fill(column, 0);
            for (int e = 0; e < lengths[p]; e++) {
                column[ranks[rows[p][e]] - first] = entries[p][e];
            }
            int at = kernel.admit(column, open);
            pivotRows[p] = at < 0 ? -1 : kernelRows[at];
        }
        upper.renameSources(pivotRows);

        long effort = kernel.work + EFFORT_PER_UPDATE * (updates + 100L * ranks.length);
        return new Result(LuFactors.of(lower, diagonal, kernelRows, kernel, upper, ranks), pivotRows, effort);
    }

    private void noteIfSingle(int row) {
        if (counts[row] == 1) {
            singleRows.add(row);
        }
    }

    /** A column or row with one entry fills in nothing. Otherwise a short column is taken. */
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
        int best = -1;
        for (int i = left.size() - 1; i >= 0 && (best < 0 || lengths[best] > lastLength); i--, updates++) {
            int p = left.getInt(i);
            if (done[p]) {
                left.set(i, left.topInt());
                left.popInt();
            } else if (best < 0 || lengths[p] < lengths[best]) {
                best = p;
            }
        }
        lastLength = best < 0 ? 0 : lengths[best];
        return lastLength > 2 + DENSE * (ranks.length - rank) ? -1 : best;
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
                lower.add(row, rows[p][e], entries[p][e] / pivot);
            }
            diagonal[row] = 1 / pivot;
            for (int i = 0; i < holders[row].size(); i++) {
                if (!done[holders[row].getInt(i)]) {
                    update(holders[row].getInt(i), row, p);
                }
            }
            counts[row] = 0;
            pivotRows[p] = row;
            ranks[row] = rank++;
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
            upper.add(p, pivotRow, factor * diagonal[pivotRow]);
            if (lengths[pivotColumn] > 0) {
                subtract(p, factor, pivotColumn);
            }
        }
        if (lengths[p] == 1) {
            singleColumns.add(p);
        }
        updates += 10 + lengths[p] + lengths[pivotColumn];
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
