package dev.tinct.engine.internal.export;

import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.SetCount;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** Says which of the root's rows stands for which part of the problem. A bound that cannot bind may have none. */
public final class RootRows {
    private static final int NONE = -1;

    private final MasterRows rows;
    private final IntArrayList constraintRows = new IntArrayList();
    private int totalRow = NONE;

    /** The extra rows are some of the model's constraints, in their order. */
    public RootRows(MasterRows rows) {
        this.rows = rows;
        int next = rows.firstExtra();
        for (Constraint constraint : rows.model().constraints()) {
            int row = next < rows.size() && rows.extra(next).equals(constraint) ? next++ : NONE;
            if (!(constraint.quantity() instanceof SetCount count)) {
                constraintRows.add(row);
            } else if (count.subproblem() == SetCount.ALL) {
                totalRow = row;
            }
        }
        assert next == rows.size();
    }

    MasterRows rows() {
        return rows;
    }

    String name(int row) {
        if (row < rows.firstExtra()) {
            return rows.isCount(row) ? "count_" + (row - rows.countRow(0)) : "row_" + row;
        }
        return row == totalRow ? "total" : "constraint_" + constraintRows.indexOf(row);
    }

    public double totalDual(double[] duals) {
        return dual(totalRow, duals);
    }

    public List<Double> constraintDuals(double[] duals) {
        return constraintRows.intStream().mapToObj(row -> dual(row, duals)).toList();
    }

    private static double dual(int row, double[] duals) {
        return row == NONE ? 0 : duals[row];
    }
}
