package dev.tinct.engine;

import java.util.List;

/**
 * The root's LP. Only {@code lowerBound} is proved; the other numbers are the LP solver's, in floating point.
 *
 * @param optimal whether column generation converged to a solution that covers every row
 * @param value the objective, or NaN if no solution of the restricted LP covered every row
 * @param lowerBound no solution of the integer problem costs less; infinity if there is none
 * @param columns the columns with a positive value
 * @param values their values, in the same order
 * @param duals the duals by row
 * @param setCountDual the dual of the row that holds the number of sets in its range
 */
public record Relaxation(
        boolean optimal,
        double value,
        double lowerBound,
        List<Column> columns,
        List<Double> values,
        List<Double> duals,
        double setCountDual) {
    /** Copies the lists. */
    public Relaxation {
        columns = List.copyOf(columns);
        values = List.copyOf(values);
        duals = List.copyOf(duals);
    }
}
