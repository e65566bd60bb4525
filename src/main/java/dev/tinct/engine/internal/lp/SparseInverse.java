package dev.tinct.engine.internal.lp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The inverse as LU factors of an earlier basis, times one elementary matrix for each exchange since then. */
final class SparseInverse extends BasisInverse {

    /** An explicit inverse is also faster once the factors have more than one in so many of its entries. */
    private static final int SPARSITY = 15;

    /** Above this many rows an explicit inverse outgrows the caches. */
    private static final int MAX_DENSE_ROWS = 2_000;

    /** The exchanges between two factorizations. More make each solve dearer. */
    private static final int MAX_EXCHANGES = 80;

    /** The random vectors that estimate the row norms. The error falls with the root of their number. */
    private static final int NORM_SAMPLES = 12;

    private final LuFactors factors;
    private final double[] scratch;
    private final IntArrayList positions = new IntArrayList();
    private final List<double[]> enteringColumns = new ArrayList<>();

    private SparseInverse(LuFactors factors) {
        this.factors = factors;
        scratch = new double[factors.size()];
        work = factors.effort();
    }

    /** Returns the faster kind of inverse for these factors of a whole basis. */
    static BasisInverse orDense(LuFactors factors) {
        SparseInverse sparse = new SparseInverse(factors);
        int size = factors.size();
        boolean dense = size <= MAX_DENSE_ROWS && factors.entryCount() > size * size / SPARSITY;
        return dense ? new DenseInverse(size, sparse) : sparse;
    }

    @Override
    void solve(double[] vector, double[] target) {
        factors.solve(vector, target);
        for (int k = 0; k < positions.size(); k++) {
            int position = positions.getInt(k);
            if (target[position] != 0) {
                double[] entering = enteringColumns.get(k);
                double value = target[position] / entering[position];
                addMultiple(target, -value, entering);
                target[position] = value;
            }
        }
        charge(1);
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
        factors.solveTransposed(scratch, target);
        charge(2);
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
            if (isNew && value != 0) {
                touched.add(changed);
            }
        }
        factors.solveTransposed(scratch, target);
        charge(0);
    }

    private void charge(int perExchange) {
        work += 6L * factors.entryCount() + (20L + (long) perExchange * positions.size()) * scratch.length;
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
        BasisInverse fresh = positions.size() % MAX_EXCHANGES == 0 ? extended(model, head) : null;
        return fresh == null ? this : fresh;
    }

    @Override
    @Nullable
    BasisInverse extended(LpModel larger, int[] head) {
        LuFactors whole = Elimination.factor(larger, head);
        return whole.size() == head.length ? orDense(whole) : null;
    }
}
