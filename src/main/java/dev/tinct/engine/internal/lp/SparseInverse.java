package dev.tinct.engine.internal.lp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The inverse as LU factors of an earlier basis, times one elementary matrix for each exchange since then. */
final class SparseInverse extends BasisInverse {

    /** The most exchanges between two factorizations. Each adds a little to the rounding errors. */
    private static final int MAX_EXCHANGES = 300;

    /** The random vectors that estimate the row norms. The error falls with the root of their number. */
    private static final int NORM_SAMPLES = 12;

    private final LuFactors.Both factors;

    /** By position: the row in which the factors have its column. */
    private final int[] rows;

    private final double[] scratch;
    private final IntArrayList positions = new IntArrayList();
    private final List<double[]> enteringColumns = new ArrayList<>();

    /**
     * The effort of factoring, and the effort that exchanges have added to solves since. It refactors when the second
     * reaches the first.
     */
    private final long factoring;

    private long surplus;

    SparseInverse(Elimination.Result elimination, int[] rows) {
        this.rows = rows;
        factors = elimination.factors();
        scratch = new double[rows.length];

        factoring = elimination.effort();
        work = factoring;
    }

    @Override
    void solve(double[] vector, double[] target) {
        work += factors.plain().solve(vector);
        for (int p = 0; p < rows.length; p++) {
            target[p] = vector[rows[p]];
        }
        for (int k = 0; k < positions.size(); k++) {
            int position = positions.getInt(k);
            if (Math.abs(target[position]) > NEGLIGIBLE) {
                charge(rows.length);
                double[] entering = enteringColumns.get(k);
                double value = target[position] / entering[position];
                addMultiple(target, -value, entering);
                target[position] = value;
            }
        }
    }

    @Override
    void leftMultiply(double[] vector, double[] target) {
        System.arraycopy(vector, 0, scratch, 0, scratch.length);
        for (int k = positions.size() - 1; k >= 0; k--) {
            int position = positions.getInt(k);
            double[] entering = enteringColumns.get(k);
            double value = scratch[position];
            scratch[position] = 0;
            scratch[position] = (value - dot(scratch, entering)) / entering[position];
        }
        solveTransposed(target);
        charge(3L * positions.size() * rows.length);
    }

    private void solveTransposed(double[] target) {
        for (int p = 0; p < rows.length; p++) {
            target[rows[p]] = scratch[p];
        }
        work += factors.transposed().solve(target);
    }

    /** Four sums at once, since the JIT may not reorder the additions of one. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    /** A unit vector gains one entry with each exchange, so only those are looked at. */
    @Override
    void row(int position, double[] target) {
        Arrays.fill(scratch, 0);
        scratch[position] = 1;
        IntArrayList touched = IntArrayList.of(position);
        for (int k = positions.size() - 1; k >= 0; k--) {
            int changed = positions.getInt(k);
            double[] entering = enteringColumns.get(k);
            double value = scratch[changed];
            boolean isNew = true;
            for (int i = 0; i < touched.size(); i++) {
                int p = touched.getInt(i);
                value -= p == changed ? 0 : scratch[p] * entering[p];
                isNew &= p != changed;
            }
            scratch[changed] = value / entering[changed];
            if (isNew && Math.abs(value) > NEGLIGIBLE) {
                touched.add(changed);
            }
        }
        solveTransposed(target);
        charge(8L * positions.size() * touched.size());
    }

    private void charge(long effort) {
        work += effort;
        surplus += effort;
    }

    /** The square of a row's product with random signs has the row's squared norm as its mean. */
    @Override
    void rowNorms(double[] target) {
        SplittableRandom random = new SplittableRandom(1);
        double[] sample = new double[target.length];
        Arrays.fill(target, 1e-3);
        for (int i = 0; i < NORM_SAMPLES; i++) {
            Arrays.setAll(scratch, row -> random.nextBoolean() ? 1 : -1);
            solve(scratch, sample);
            Arrays.setAll(target, p -> target[p] + sample[p] * sample[p] / NORM_SAMPLES);
        }
    }

    @Override
    void exchange(int position, double[] entering, double[] row, double @Nullable [] product) {
        if (product != null) {
            System.arraycopy(row, 0, scratch, 0, row.length);
            solve(scratch, product);
        }
        positions.add(position);
        enteringColumns.add(entering.clone());
    }

    /** If the basis seems singular, the old factors serve on. */
    @Override
    BasisInverse refreshed(LpModel model, int[] head) {
        if (surplus < factoring && positions.size() % MAX_EXCHANGES != 0) {
            return this;
        }
        surplus = 0;
        BasisInverse fresh = extended(model, head);
        return fresh == null ? this : fresh;
    }

    @Override
    @Nullable
    BasisInverse extended(LpModel larger, int[] head) {
        Elimination.Result whole = Elimination.factor(larger, head);
        return Arrays.stream(whole.pivotRows()).allMatch(row -> row >= 0)
                ? new SparseInverse(whole, whole.pivotRows())
                : null;
    }
}
