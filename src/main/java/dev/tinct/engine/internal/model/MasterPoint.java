package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;
import dev.tinct.engine.Quantity;
import java.util.Map;

/**
 * A solution of the restricted master, in floating point. It guides the search, and proves nothing.
 *
 * @param support the columns with a positive value
 * @param boxed whether it uses an artificial column of the box around the duals, and so does not meet every row
 */
@SuppressWarnings("ArrayRecordComponent")
public record MasterPoint(double objective, double[] duals, Map<Column, Double> support, boolean boxed) {
    /** A value within this of a whole number counts as one. */
    public static final double INTEGRALITY = 1e-6;

    /** The LP counts as solved once a proved bound is this near to its value, relatively. */
    public static final double CONVERGED = 1e-5;

    public static boolean isFractional(double value) {
        return Math.abs(value - Math.rint(value)) > INTEGRALITY;
    }

    /** Returns a value that the LP over all columns does not exceed. */
    public double ceiling() {
        return boxed ? Double.POSITIVE_INFINITY : objective;
    }

    public boolean isIntegral() {
        return !boxed && support.values().stream().noneMatch(MasterPoint::isFractional);
    }

    public double total(Quantity quantity) {
        return quantity.total(support);
    }
}
