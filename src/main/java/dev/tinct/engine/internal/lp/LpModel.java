package dev.tinct.engine.internal.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;

/** Minimize c x, subject to bounds on each row of A x and x &gt;= 0. A disabled column is fixed at zero. */
public final class LpModel {
    final double[] lower;
    final double[] upper;

    /** Column j has the entries from {@code starts[j]} up to {@code starts[j + 1]}. */
    int[] starts = new int[1];

    int[] rows = {};
    double[] entries = {};
    double[] costs = {};
    final BitSet disabled = new BitSet();
    private int columnCount;

    /** Starts without columns. Each row has at least one finite bound. */
    public LpModel(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    public int rowCount() {
        return lower.length;
    }

    public int columnCount() {
        return columnCount;
    }

    /** Starts a column, which the entries that follow belong to. */
    public void addColumn(double cost, boolean enabled) {
        starts = IntArrays.grow(starts, columnCount + 2);
        costs = DoubleArrays.grow(costs, columnCount + 1);
        costs[columnCount] = cost;
        disabled.set(columnCount, !enabled);
        starts[columnCount + 1] = starts[columnCount];
        columnCount++;
    }

    public void addEntry(int row, double entry) {
        int at = starts[columnCount]++;
        if (at == rows.length) {
            rows = Arrays.copyOf(rows, 2 * at + 64);
            entries = Arrays.copyOf(entries, rows.length);
        }
        rows[at] = row;
        entries[at] = entry;
    }

    public void setCost(int column, double cost) {
        costs[column] = cost;
    }

    public boolean isEnabled(int column) {
        return !disabled.get(column);
    }

    /** Returns a copy with further rows, whose entries are given by new row and then by column. */
    public LpModel withRows(double[] newLower, double[] newUpper, double[][] newEntries) {
        LpModel copy = new LpModel(joined(lower, newLower), joined(upper, newUpper));
        copy.reserve(columnCount, entryCount() + columnCount);
        for (int j = 0; j < columnCount; j++) {
            copy.addColumnOf(this, j);
            for (int row = 0; row < newEntries.length; row++) {
                if (newEntries[row][j] != 0) {
                    copy.addEntry(rowCount() + row, newEntries[row][j]);
                }
            }
        }
        return copy;
    }

    /** Returns a copy with only these columns. */
    public LpModel withColumns(int[] kept) {
        LpModel copy = new LpModel(lower, upper);
        copy.reserve(columnCount, entryCount());
        for (int j : kept) {
            copy.addColumnOf(this, j);
        }
        return copy;
    }

    private void reserve(int columns, int entryCount) {
        starts = new int[columns + 2];
        costs = new double[columns + 1];
        rows = new int[entryCount];
        entries = new double[entryCount];
    }

    private void addColumnOf(LpModel other, int j) {
        addColumn(other.costs[j], other.isEnabled(j));
        for (int e = other.starts[j]; e < other.starts[j + 1]; e++) {
            addEntry(other.rows[e], other.entries[e]);
        }
    }

    int entryCount() {
        return starts[columnCount];
    }

    /** Returns the product of a vector by row and a column. */
    double dot(double[] vector, int column) {
        double sum = 0;
        for (int e = starts[column], end = starts[column + 1]; e < end; e++) {
            sum += vector[rows[e]] * entries[e];
        }
        return sum;
    }

    private static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
