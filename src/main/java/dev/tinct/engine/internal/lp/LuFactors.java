package dev.tinct.engine.internal.lp;

import java.util.Arrays;

/**
 * The inverse of a basis in three parts: a sparse lower triangle, a middle, and a sparse upper triangle. The middle is
 * a diagonal, but for the <em>kernel</em>: the rows that were left once elimination had filled them in. Their inverse
 * is explicit. All vectors are by row, where a row also stands for the column that has its pivot there.
 */
final class LuFactors {
    /** The effort of a step of a triangle, in multiplications of a vectorized loop. */
    private static final int EFFORT_PER_STEP = 6;

    private final RowOperations before;
    private final RowOperations after;
    private final double[] diagonal;
    private final int[] kernelRows;
    private final DenseInverse kernel;
    private final double[] given;
    private final double[] solved;

    private LuFactors(
            RowOperations before, double[] diagonal, int[] kernelRows, DenseInverse kernel, RowOperations after) {
        this.before = before;
        this.diagonal = diagonal;
        this.kernelRows = kernelRows;
        this.kernel = kernel;
        this.after = after;
        given = new double[kernelRows.length];
        solved = new double[kernelRows.length];
    }

    /** The factors of a basis and of its transpose. */
    record Both(LuFactors plain, LuFactors transposed) {}

    /** Takes the steps of both triangles in any order, and by row the time at which it was eliminated. */
    static Both of(
            RowOperations lower,
            double[] diagonal,
            int[] kernelRows,
            DenseInverse kernel,
            RowOperations upper,
            int[] ranks) {
        int[] backward = new int[ranks.length];
        Arrays.setAll(backward, row -> ranks.length - 1 - ranks[row]);
        return new Both(
                new LuFactors(lower.sorted(ranks), diagonal, kernelRows, kernel, upper.sorted(backward)),
                new LuFactors(
                        upper.transposed().sorted(ranks),
                        diagonal,
                        kernelRows,
                        kernel.transposed(),
                        lower.transposed().sorted(backward)));
    }

    /** Multiplies a vector with the inverse, in place, and returns the effort. */
    long solve(double[] vector) {
        before.apply(vector);
        for (int i = 0; i < kernelRows.length; i++) {
            given[i] = vector[kernelRows[i]];
        }
        for (int row = 0; row < vector.length; row++) {
            vector[row] *= diagonal[row];
        }
        kernel.work = 0;
        kernel.solve(given, solved);
        for (int i = 0; i < kernelRows.length; i++) {
            vector[kernelRows[i]] = solved[i];
        }
        after.apply(vector);
        return kernel.work + EFFORT_PER_STEP * ((long) before.size() + after.size() + 2L * vector.length);
    }
}
