package dev.tinct.engine;

import java.util.List;

/** The root's LP. Only {@link #lowerBound} is proved; the other numbers are the LP solver's, in floating point. */
public final class Relaxation {
    private final boolean optimal;
    private final double value;
    private final double lowerBound;
    private final List<Column> columns;
    private final List<Double> values;
    private final List<Double> duals;
    private final double setCountDual;

    Relaxation(
            boolean optimal,
            double value,
            double lowerBound,
            List<Column> columns,
            List<Double> values,
            List<Double> duals,
            double setCountDual) {
        this.optimal = optimal;
        this.value = value;
        this.lowerBound = lowerBound;
        this.columns = List.copyOf(columns);
        this.values = List.copyOf(values);
        this.duals = List.copyOf(duals);
        this.setCountDual = setCountDual;
    }

    /** Tells whether column generation converged to a solution that covers every row. */
    public boolean isOptimal() {
        return optimal;
    }

    /** Returns the objective, or NaN if no solution of the restricted LP covered every row. */
    public double value() {
        return value;
    }

    /** Returns a cost that no solution of the integer problem is below; infinity if there is no solution. */
    public double lowerBound() {
        return lowerBound;
    }

    /** Returns the columns with a positive value. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the values of the columns, in their order. */
    public List<Double> values() {
        return values;
    }

    /** Returns the duals by row. */
    public List<Double> duals() {
        return duals;
    }

    /** Returns the dual of the row that holds the number of sets in its range. */
    public double setCountDual() {
        return setCountDual;
    }

    @Override
    public String toString() {
        return "LP value " + value + (optimal ? "" : " (not converged)") + ", lower bound " + lowerBound;
    }
}
