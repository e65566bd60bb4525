package dev.tinct.engine.internal.bitset;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * A matrix of small non-negative integers, by column. Column j lists its rows in {@code rows[starts[j]]} up to
 * {@code rows[starts[j + 1]]}, each as often as its coefficient says.
 */
@SuppressWarnings("ArrayRecordComponent")
record SparseColumns(int[] starts, char[] rows) {
    static SparseColumns withoutRows(int columnCount) {
        return new SparseColumns(new int[columnCount + 1], new char[0]);
    }

    int entryCount() {
        return starts[starts.length - 1];
    }

    /**
     * Returns a matrix with some of the columns and rows, and with new rows at the end.
     *
     * @param rowMap the new number of each row, or -1 to drop it
     * @param coefficient by new row, counted from 0, and by position among the kept columns
     */
    SparseColumns derive(int[] keptColumns, int[] rowMap, int keptRows, int newRows, IntBinaryOperator coefficient) {
        int[] newStarts = new int[keptColumns.length + 1];
        int capacity = keptColumns.length / 4;
        for (int old : keptColumns) {
            capacity += starts[old + 1] - starts[old];
        }
        char[] entries = new char[capacity];
        int size = 0;
        for (int j = 0; j < keptColumns.length; j++) {
            int from = starts[keptColumns[j]];
            int to = starts[keptColumns[j] + 1];
            entries = withRoom(entries, size + to - from);
            for (int e = from; e < to; e++) {
                int row = rowMap[rows[e]];
                entries[size] = (char) row;
                size += ~row >>> 31;
            }
            for (int row = 0; row < newRows; row++) {
                for (int times = coefficient.applyAsInt(row, j); times > 0; times--) {
                    entries = withRoom(entries, size + 1);
                    entries[size++] = (char) (keptRows + row);
                }
            }
            newStarts[j + 1] = size;
        }
        return new SparseColumns(newStarts, entries);
    }

    private static char[] withRoom(char[] entries, int size) {
        return size <= entries.length ? entries : Arrays.copyOf(entries, size + size / 2);
    }

    /** Writes the product of a row vector and the matrix. */
    void multiply(double[] vector, double[] product) {
        int e = 0;
        for (int j = 0; j < product.length; j++) {
            double sum = 0;
            for (int end = starts[j + 1]; e < end; e++) {
                sum += vector[rows[e]];
            }
            product[j] = sum;
        }
    }
}
