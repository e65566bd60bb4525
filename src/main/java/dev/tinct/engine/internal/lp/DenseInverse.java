package dev.tinct.engine.internal.lp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The explicit inverse of a basis. It is stored by column, so each operation is a run of plain loops that the JIT
 * vectorizes, and a zero in the pivot row saves a whole loop.
 */
final class DenseInverse extends BasisInverse {
    private static final double NEGLIGIBLE = 1e-14;

    /** By row of the LP, and then by position in the basis. */
    private final double[][] columns;

    private final int[] nonzeros;

    /** Starts with the basis of all logical variables, whose columns are the negated unit vectors. */
    DenseInverse(int size) {
        columns = new double[size][size];
        nonzeros = new int[size];
        for (int i = 0; i < size; i++) {
            columns[i][i] = -1;
        }
    }

    /** Spells out another inverse. */
    DenseInverse(int size, BasisInverse other) {
        this(size);
        for (int i = 0; i < size; i++) {
            double[] unit = new double[size];
            unit[i] = 1;
            other.solve(unit, columns[i]);
        }
        work = other.work;
    }

    @Override
    BasisInverse extended(LpModel larger, int[] head) {
        int old = columns.length;
        DenseInverse next = new DenseInverse(head.length);
        for (int i = 0; i < old; i++) {
            System.arraycopy(columns[i], 0, next.columns[i], 0, old);
        }
        next.work = 2L * head.length * head.length;
        for (int p = 0; p < old; p++) {
            int j = head[p] - head.length;
            for (int e = j < 0 ? -1 : larger.starts[j + 1] - 1;
                    j >= 0 && e >= larger.starts[j] && larger.rows[e] >= old;
                    e--) {
                for (int i = 0; i < old; i++) {
                    next.columns[i][larger.rows[e]] += larger.entries[e] * columns[i][p];
                }
                next.work += 4L * old;
            }
        }
        return next;
    }

    @Override
    void solve(double[] vector, double[] target) {
        Arrays.fill(target, 0);
        for (int row = 0; row < vector.length; row++) {
            if (vector[row] != 0) {
                addMultiple(target, vector[row], columns[row]);
                work += target.length;
            }
        }
    }

    @Override
    void row(int position, double[] target) {
        for (int i = 0; i < columns.length; i++) {
            target[i] = columns[i][position];
        }
    }

    @Override
    void leftMultiply(double[] vector, double[] target) {
        int count = 0;
        for (int p = 0; p < vector.length; p++) {
            nonzeros[count] = p;
            count += Math.abs(vector[p]) > NEGLIGIBLE ? 1 : 0;
        }
        // Four sums at once, since the JIT may not reorder the additions of one.
        int last = columns.length - 1;
        for (int i = 0; i <= last; i += 4) {
            double[] a = columns[i];
            double[] b = columns[Math.min(i + 1, last)];
            double[] c = columns[Math.min(i + 2, last)];
            double[] d = columns[Math.min(i + 3, last)];
            double sumA = 0;
            double sumB = 0;
            double sumC = 0;
            double sumD = 0;
            for (int k = 0; k < count; k++) {
                int p = nonzeros[k];
                double factor = vector[p];
                sumA += factor * a[p];
                sumB += factor * b[p];
                sumC += factor * c[p];
                sumD += factor * d[p];
            }
            target[i] = sumA;
            target[Math.min(i + 1, last)] = sumB;
            target[Math.min(i + 2, last)] = sumC;
            target[Math.min(i + 3, last)] = sumD;
        }
        work += 3L * count * columns.length;
    }

    @Override
    void rowNorms(double[] target) {
        Arrays.fill(target, 0);
        for (double[] column : columns) {
            for (int p = 0; p < target.length; p++) {
                target[p] += column[p] * column[p];
            }
        }
        work += (long) target.length * target.length;
    }

    @Override
    void exchange(int position, double[] entering, double[] row, double @Nullable [] product) {
        if (product != null) {
            Arrays.fill(product, 0);
        }
        double pivot = entering[position];
        for (double[] column : columns) {
            double entry = column[position];
            if (Math.abs(entry) > NEGLIGIBLE) {
                if (product != null) {
                    addMultiple(product, entry, column);
                }
                addMultiple(column, -entry / pivot, entering);
                work += product == null ? column.length : 2L * column.length;
            }
            column[position] = entry / pivot;
        }
    }
}
