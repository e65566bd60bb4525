package dev.tinct.engine.internal.lp;

import org.jspecify.annotations.Nullable;

/**
 * Solves linear systems with a basis. A <em>position</em> is the index of a variable within the basis, and a
 * <em>logical</em> is the slack variable of a row, whose column is the negated unit vector.
 */
abstract class BasisInverse {
    /** An entry below this is taken for the rounding error of a zero. */
    static final double NEGLIGIBLE = 1e-14;

    /** The effort since the simplex last charged it, in multiplications of a vectorized loop. */
    long work;

    /** Multiplies the inverse with a vector by row, which it may overwrite. That gives one by position. */
    abstract void solve(double[] vector, double[] target);

    /** Multiplies a vector by position with the inverse, which gives one by row. */
    abstract void leftMultiply(double[] vector, double[] target);

    abstract void row(int position, double[] target);

    /** Writes the squared norm of each row, or an estimate. */
    abstract void rowNorms(double[] target);

    /**
     * Replaces the variable at a position.
     *
     * @param entering the inverse times the entering column
     * @param row the inverse's row at that position
     * @param product if given, becomes the old inverse times that row
     */
    abstract void exchange(int position, double[] entering, double[] row, double @Nullable [] product);

    /** Returns the inverse to go on with after an exchange, given the variables by position. */
    BasisInverse refreshed(LpModel model, int[] head) {
        return this;
    }

    /** Returns the inverse with further rows, whose logicals are basic at the last positions, or null if it fails. */
    abstract @Nullable BasisInverse extended(LpModel larger, int[] head);

    static void addMultiple(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }
}
