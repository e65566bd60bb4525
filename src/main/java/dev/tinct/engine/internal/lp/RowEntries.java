package dev.tinct.engine.internal.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A model's entries by row, numbered as {@link SimplexState} numbers the variables. A product with them skips whole
 * rows.
 */
final class RowEntries {
    private final int[][] variables;
    private final double[][] entries;
    private final int[] lengths;
    private int columnCount;

    RowEntries(int rowCount) {
        variables = new int[rowCount][0];
        entries = new double[rowCount][0];
        lengths = new int[rowCount];
    }

    /** Takes in the columns that the model has gained. */
    void update(LpModel model) {
        int m = lengths.length;
        int[] needed = lengths.clone();
        for (int e = model.starts[columnCount]; e < model.entryCount(); e++) {
            needed[model.rows[e]]++;
        }
        for (int row = 0; row < m; row++) {
            variables[row] = IntArrays.grow(variables[row], needed[row]);
            entries[row] = DoubleArrays.grow(entries[row], needed[row]);
        }
        for (; columnCount < model.columnCount(); columnCount++) {
            for (int e = model.starts[columnCount]; e < model.starts[columnCount + 1]; e++) {
                int row = model.rows[e];
                variables[row][lengths[row]] = m + columnCount;
                entries[row][lengths[row]++] = model.entries[e];
            }
        }
    }

    /** Writes the product of a vector by row with the column of each variable, and returns the entries that it read. */
    long multiply(double[] vector, double[] target) {
        Arrays.fill(target, 0);
        long read = 0;
        for (int row = 0; row < lengths.length; row++) {
            double factor = vector[row];
            if (Math.abs(factor) > BasisInverse.NEGLIGIBLE) {
                int[] at = variables[row];
                double[] values = entries[row];
                target[row] = -factor;
                for (int e = 0, end = lengths[row]; e < end; e++) {
                    target[at[e]] += factor * values[e];
                }
                read += 8 + lengths[row];
            }
        }
        return read;
    }
}
