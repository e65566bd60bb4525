package dev.tinct.engine;

import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.export.MasterText;
import dev.tinct.engine.internal.export.RootRows;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.MasterPoint;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The root's LP. Only {@link #lowerBound} is proved; the other numbers are the LP solver's, in floating point. */
public final class Relaxation {

    private final boolean optimal;
    private final double value;
    private final double lowerBound;
    private final List<Column> columns;
    private final List<Double> values;
    private final List<Double> duals;
    private final List<Double> setCountDuals;
    private final double totalSetCountDual;
    private final List<Double> constraintDuals;
    private final List<Column> allColumns;
    private final MasterText text;

    Relaxation(ColumnGeneration lp, List<Column> allColumns) {
        MasterPoint last = lp.point();
        MasterPoint point = last == null || last.boxed() ? null : last;
        MasterRows rows = lp.master().rows();
        optimal = point != null && lp.hasConverged() && lp.isSolved(MasterPoint.CONVERGED);
        value = point == null ? Double.NaN : point.objective();
        lowerBound = lp.problem().bound();
        columns = point == null ? List.of() : List.copyOf(point.support().keySet());
        values = point == null ? List.of() : List.copyOf(point.support().values());
        RootRows root = new RootRows(rows);
        List<Double> all =
                point == null ? List.of() : Arrays.stream(point.duals()).boxed().toList();
        duals = point == null ? all : all.subList(0, rows.countRow(0));
        setCountDuals = point == null ? all : all.subList(rows.countRow(0), rows.firstExtra());
        totalSetCountDual = point == null ? 0 : root.totalDual(point.duals());
        constraintDuals = point == null ? all : root.constraintDuals(point.duals());
        this.allColumns = allColumns;
        text = new MasterText(root, allColumns);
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

    /**
     * Returns the dual of the row that holds the number of sets in its range; among several subproblems, the first's.
     */
    public double setCountDual() {
        return setCountDuals.isEmpty() ? 0 : setCountDuals.get(0);
    }

    /**
     * Returns, by subproblem, the dual of the row that holds its number of sets in range. Like every list of duals
     * here, it is empty if the {@link #value} is NaN.
     */
    public List<Double> setCountDuals() {
        return setCountDuals;
    }

    /**
     * Returns the dual of the row that holds the number of sets of all subproblems together in range. With one
     * subproblem it is 0, since {@link #setCountDual} then stands for both.
     */
    public double totalSetCountDual() {
        return totalSetCountDual;
    }

    /** Returns the duals of the side constraints, in the order of {@link SetProblem#withConstraint}. */
    public List<Double> constraintDuals() {
        return constraintDuals;
    }

    /**
     * Returns each column that was listed, generated or given as an initial one, also if the LP has dropped it since.
     */
    public List<Column> allColumns() {
        return allColumns;
    }

    /**
     * Writes the LP over {@link #allColumns} in the CPLEX LP format. The variable x_j is column j of that list. The
     * rows are row_i, count_k, total and constraint_c, from 0; one with two bounds becomes two, ending in _min and
     * _max.
     */
    public void writeLp(Appendable out) throws IOException {
        text.writeLp(out);
    }

    /** Writes what {@link #writeLp} does in the free MPS format. */
    public void writeMps(Appendable out) throws IOException {
        text.writeMps(out);
    }

    @Override
    public String toString() {
        return "LP value " + value + (optimal ? "" : " (not converged)") + ", lower bound " + lowerBound;
    }
}
