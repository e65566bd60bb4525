package dev.tinct.engine.internal.master;

import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a master hands to the next: its columns, basis and duals, and the cuts that bind. Never changed.
 *
 * @param columns the basic ones first
 * @param fixedRows for the rows that every node has
 * @param accuracy about how far each dual is from an optimal one, or 0 if that is unknown
 * @param keepsBox whether the duals are the center of the last box, and not those of the basis
 */
public record MasterStart(
        List<Column> columns,
        int basicCount,
        List<RowState> fixedRows,
        Map<Constraint, RowState> extraRows,
        List<Constraint> cuts,
        double accuracy,
        boolean keepsBox)
        implements Node.WarmStart {
    public MasterStart(
            List<Column> columns,
            int basicCount,
            List<RowState> fixedRows,
            Map<Constraint, RowState> extraRows,
            List<Constraint> cuts) {
        this(columns, basicCount, fixedRows, extraRows, cuts, 0, false);
    }

    /** Returns this start with an estimate of how far its duals are from optimal ones. */
    public MasterStart within(double distance) {
        return new MasterStart(columns, basicCount, fixedRows, extraRows, cuts, distance, keepsBox);
    }

    /** A row's dual, and which of its variables are basic: the logical one, and those of the box's two sides. */
    public record RowState(double dual, boolean slack, boolean boxedAbove, boolean boxedBelow) {
        static final RowState NEW = new RowState(0, true, false, false);
    }

    /**
     * Starts with no column in the basis, and the box around these duals by row.
     *
     * @param feasible whether artificial columns meet the rows at first, for the primal simplex method; otherwise the
     *     basis has only slacks, for the dual one
     */
    public static MasterStart cold(List<Column> columns, double[] duals, MasterRows rows, boolean feasible) {
        List<RowState> states = IntStream.range(0, rows.firstExtra())
                .mapToObj(row ->
                        new RowState(duals[row], !feasible || rows.min(row) <= 0, feasible && rows.min(row) > 0, false))
                .toList();
        return new MasterStart(columns, 0, states, Map.of(), List.of());
    }

    RowState state(MasterRows rows, int row) {
        return row < fixedRows.size() ? fixedRows.get(row) : extraRows.getOrDefault(rows.extra(row), RowState.NEW);
    }

    /** Returns the part of this start that suits any node: without cuts, and with no bound on a count that binds. */
    public MasterStart forAnyNode(int rowCount) {
        List<RowState> states = IntStream.range(0, fixedRows.size())
                .mapToObj(row -> row < rowCount ? fixedRows.get(row) : RowState.NEW)
                .toList();
        return new MasterStart(columns, basicCount, states, Map.of(), List.of());
    }

    /** Returns this start with further columns. */
    public MasterStart with(List<Column> more) {
        List<Column> all = new ArrayList<>(columns);
        all.addAll(more);
        return new MasterStart(all, basicCount, fixedRows, extraRows, cuts, accuracy, keepsBox);
    }
}
