package dev.tinct.engine;

import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.master.MasterPoint;
import dev.tinct.engine.internal.master.MasterRows;
import java.util.Arrays;
import java.util.List;

/** The root's LP. Only {@link #lowerBound} is proved; the other numbers are the LP solver's, in floating point. */
public final class Relaxation {
    /** The LP counts as solved once a proved bound is this near to its value, relatively. */
    private static final double CONVERGED = 1e-5;

    private final boolean optimal;
    private final double value;
    private final double lowerBound;
    private final List<Column> columns;
    private final List<Double> values;
    private final List<Double> duals;
    private final double setCountDual;

    Relaxation(ColumnGeneration lp) {
        MasterPoint last = lp.point();
        MasterPoint point = last == null || last.boxed() ? null : last;
        MasterRows rows = lp.master().rows();
        optimal = point != null && lp.hasConverged() && lp.isSolved(CONVERGED);
        value = point == null ? Double.NaN : point.objective();
        lowerBound = lp.problem().bound();
        columns = point == null ? List.of() : List.copyOf(point.support().keySet());
        values = point == null ? List.of() : List.copyOf(point.support().values());
        duals = point == null
                ? List.of()
                : Arrays.stream(point.duals(), 0, rows.model().rowCount())
                        .boxed()
                        .toList();
        setCountDual = point == null ? 0 : point.duals()[rows.countRow(0)];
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

    /** Returns the dual of the row that holds the number of sets in its range; among several subproblems, the first's. */
    public double setCountDual() {
        return setCountDual;
    }

    @Override
    public String toString() {
        return "LP value " + value + (optimal ? "" : " (not converged)") + ", lower bound " + lowerBound;
    }
}
