package dev.tinct.engine.internal.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The steps of a Gaussian elimination, which solve systems once they cover a whole basis. */
final class LuFactors {
    /** The effort of eliminating, for each entry that it touches, in multiplications of a vectorized loop. */
    private static final int EFFORT_PER_UPDATE = 15;

    /** By step: the pivot's row, the position of its column, and its value. */
    final int[] rows;

    final int[] positions;
    private final double[] pivots;

    /** By step: the multipliers by row, and the rest of the pivot's row by position. */
    final Vectors lower;

    final Vectors upper;
    long updates;
    private int size;

    /** Sparse vectors, one after another. */
    static final class Vectors {
        private final int[] starts;
        private final IntArrayList indexes = new IntArrayList();
        private final DoubleArrayList values = new DoubleArrayList();

        Vectors(int count) {
            starts = new int[count + 1];
        }

        void add(int index, double value) {
            indexes.add(index);
            values.add(value);
        }

        private void subtractFrom(double[] target, int vector, double factor) {
            int[] at = indexes.elements();
            double[] entries = values.elements();
            for (int e = starts[vector], end = factor == 0 ? e : starts[vector + 1]; e < end; e++) {
                target[at[e]] -= factor * entries[e];
            }
        }

        private double dot(double[] other, int vector) {
            int[] at = indexes.elements();
            double[] entries = values.elements();
            double sum = 0;
            for (int e = starts[vector], end = starts[vector + 1]; e < end; e++) {
                sum += other[at[e]] * entries[e];
            }
            return sum;
        }
    }

    LuFactors(int rowCount) {
        rows = new int[rowCount];
        positions = new int[rowCount];
        pivots = new double[rowCount];
        lower = new Vectors(rowCount);
        upper = new Vectors(rowCount);
    }

    /** Ends a step, whose entries have been added. */
    void addStep(int row, int position, double pivot) {
        rows[size] = row;
        positions[size] = position;
        pivots[size++] = pivot;
        lower.starts[size] = lower.indexes.size();
        upper.starts[size] = upper.indexes.size();
    }

    /** Returns the number of steps, which is the rank. */
    int size() {
        return size;
    }

    int entryCount() {
        return lower.starts[size] + upper.starts[size];
    }

    long effort() {
        return EFFORT_PER_UPDATE * (updates + 50L * size);
    }

    /** Turns a vector by row, which is overwritten, into one by position. */
    void solve(double[] vector, double[] target) {
        for (int k = 0; k < size; k++) {
            lower.subtractFrom(vector, k, vector[rows[k]]);
        }
        for (int k = size - 1; k >= 0; k--) {
            target[positions[k]] = (vector[rows[k]] - upper.dot(target, k)) / pivots[k];
        }
    }

    /** Turns a vector by position, which is overwritten, into one by row. */
    void solveTransposed(double[] vector, double[] target) {
        for (int k = 0; k < size; k++) {
            target[rows[k]] = vector[positions[k]] / pivots[k];
            upper.subtractFrom(vector, k, target[rows[k]]);
        }
        for (int k = size - 1; k >= 0; k--) {
            target[rows[k]] -= lower.dot(target, k);
        }
    }
}
