package dev.tinct.engine.internal.lp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The explicit inverse of a basis. It is stored by column, so each operation is a run of plain loops that the JIT
 * vectorizes, and a zero in the pivot row saves a whole loop.
 */
final class DenseInverse extends BasisInverse {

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

    DenseInverse transposed() {
        DenseInverse transposed = new DenseInverse(columns.length);
        for (int p = 0; p < columns.length; p++) {
            row(p, transposed.columns[p]);
        }
        return transposed;
    }

    /**
     * Brings a column into the basis, at the open position with the largest pivot, which it then closes. Returns that
     * position, or -1 if the column depends on those that came before.
     */
    int admit(double[] column, boolean[] open) {
        double[] entering = new double[column.length];
        solve(column, entering);
        int best = -1;
        double bestPivot = 10 * SimplexState.MIN_PIVOT;
        for (int p = 0; p < open.length; p++) {
            if (open[p] && Math.abs(entering[p]) > bestPivot) {
                bestPivot = Math.abs(entering[p]);
                best = p;
            }
        }
        if (best >= 0) {
            open[best] = false;
            exchange(best, entering, column, null);
        }
        return best;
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
        int count = findNonzeros(vector);
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            addFour(target, vector, nonzeros[k], nonzeros[k + 1], nonzeros[k + 2], nonzeros[k + 3]);
        }
        for (; k < count; k++) {
            addMultiple(target, vector[nonzeros[k]], columns[nonzeros[k]]);
        }
        work += (long) count * target.length / 2;
    }

    /** One loop for four columns stores a quarter as much. */
    private void addFour(double[] target, double[] factors, int first, int second, int third, int fourth) {
        double[] w = columns[first];
        double[] x = columns[second];
        double[] y = columns[third];
        double[] z = columns[fourth];
        double a = factors[first];
        double b = factors[second];
        double c = factors[third];
        double d = factors[fourth];
        for (int i = 0; i < target.length; i++) {
            target[i] += (a * w[i] + b * x[i]) + (c * y[i] + d * z[i]);
        }
    }

    private int findNonzeros(double[] vector) {
        int count = 0;
        for (int i = 0; i < vector.length; i++) {
            nonzeros[count] = i;
            count += Math.abs(vector[i]) > NEGLIGIBLE ? 1 : 0;
        }
        return count;
    }

    @Override
    void row(int position, double[] target) {
        for (int i = 0; i < columns.length; i++) {
            target[i] = columns[i][position];
        }
    }

    @Override
    void leftMultiply(double[] vector, double[] target) {
        int count = findNonzeros(vector);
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
