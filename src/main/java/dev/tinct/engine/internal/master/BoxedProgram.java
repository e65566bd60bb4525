package dev.tinct.engine.internal.master;

import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.Quantity;
import dev.tinct.engine.internal.lp.LpModel;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.EngineQuantity;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A node's rows and columns as a linear program, with its rows scaled.
 *
 * <p>Each row has two artificial columns, its <em>sides</em>, whose costs hold its dual in a box around a center
 * (Marsten, Hogan and Blankenship, 1975). That keeps the LP feasible and the duals from swinging. The box moves and
 * widens until the optimum uses no artificial column.
 */
final class BoxedProgram {
    private static final int NO_BOX = -1;

    private final Set<Column> present = new HashSet<>();
    private List<@Nullable Column> columns = new ArrayList<>();

    /** By column: twice the row, plus 1 for the lower side, or {@link #NO_BOX}. */
    private IntArrayList boxSides = new IntArrayList();

    /** By row: what the LP's row is divided by, so that its entries are near 1. */
    private final DoubleArrayList divisors = new DoubleArrayList();

    private final DoubleArrayList center = new DoubleArrayList();
    private final KeyRows keys;
    private MasterRows rows;
    private LpModel lp;

    private double width;

    BoxedProgram(MasterRows rows, MasterStart start, double width, Controls controls) {
        keys = new KeyRows(rows, start.columns(), controls);
        this.rows = rows;
        this.width = width;
        for (int row = 0; row < rows.size(); row++) {
            divisors.add(divisor(row, start.columns()));
            MasterStart.RowState state = start.state(rows, row);
            // A side that is basic stays where it was. Moving it would change all duals, and cost pivots.
            double inward = start.basicCount() == 0 || start.keepsBox()
                    ? 0
                    : state.boxedAbove() ? -width : state.boxedBelow() ? width : 0;
            center.add(rows.clamp(row, state.dual()) + inward / divisors.getDouble(row));
        }
        lp = new LpModel(bounds(0, false), bounds(0, true));
    }

    /** Adds the start's columns and the box, and returns the basic ones. One that is not allowed is fixed at zero. */
    int[] load(MasterStart start, Predicate<Column> allowed) {
        IntArrayList basic = new IntArrayList();
        for (int i = 0; i < start.columns().size(); i++) {
            Column column = start.columns().get(i);
            boolean enabled = allowed.test(column);
            if (i < start.basicCount()) {
                basic.add(columns.size());
            }
            if (i < start.basicCount() || (enabled && !present.contains(column))) {
                append(column, enabled);
            }
        }
        for (int j = addBox(0); j < columns.size(); j++) {
            MasterStart.RowState state = start.state(rows, boxSides.getInt(j) / 2);
            if (boxSides.getInt(j) % 2 == 0 ? state.boxedAbove() || (isIdle(j) && state.slack()) : state.boxedBelow()) {
                basic.add(j);
            }
        }
        return basic.toIntArray();
    }

    private double divisor(int row, List<? extends @Nullable Column> sample) {
        int largest = 1;
        if (row >= rows.firstExtra() && !(rows.extra(row).quantity() instanceof EngineQuantity)) {
            for (Column column : sample) {
                largest = column == null
                        ? largest
                        : Math.max(largest, Math.abs(rows.extra(row).quantity().of(column)));
            }
        }
        return largest < 16 ? 1 : Integer.highestOneBit(largest);
    }

    /** A row with no bound left gets one that never binds. */
    private double[] bounds(int firstRow, boolean upper) {
        return IntStream.range(firstRow, rows.size())
                .mapToDouble(row -> keys.isKeyedCount(row) ? 1 : bound(row, upper) - keys.shift(row))
                .toArray();
    }

    private double bound(int row, boolean upper) {
        boolean open = rows.max(row) == MasterRows.NO_MAX;
        if (upper) {
            return open ? Double.POSITIVE_INFINITY : rows.max(row) / divisors.getDouble(row);
        }
        if (row < rows.firstExtra() && rows.max(row) == 0) {
            return 0; // As an equation it keeps its dual, so the basis stays dual feasible.
        }
        boolean none = rows.min(row) == MasterRows.NO_MIN;
        return !none ? rows.min(row) / divisors.getDouble(row) : open ? -1 : Double.NEGATIVE_INFINITY;
    }

    private void append(Column column, boolean enabled) {
        lp.addColumn(column.cost(), enabled);
        rows.forEachEntry(
                column,
                0,
                keys.lessKey(
                        rows.countRow(column.subproblem()),
                        (row, entry) -> lp.addEntry(row, entry / divisors.getDouble(row))));
        columns.add(column);
        boxSides.add(NO_BOX);
        present.add(column);
    }

    /** Returns the first of the new columns. No count may exceed its maximum, which keeps the LP bounded. */
    private int addBox(int firstRow) {
        int first = columns.size();
        for (int row = firstRow; row < rows.size(); row++) {
            boolean hasMin = rows.min(row) != MasterRows.NO_MIN;
            boolean hasMax = rows.max(row) != MasterRows.NO_MAX;
            for (int side = 0; side < 2; side++) {
                if (side == 0 ? hasMin || keys.isKeyedCount(row) : !rows.isCount(row) && (hasMax || hasMin)) {
                    lp.addColumn(boxCost(2 * row + side), true);
                    keys.lessKey(row, lp::addEntry).visit(row, 1 - 2 * side);
                    columns.add(null);
                    boxSides.add(2 * row + side);
                }
            }
        }
        return first;
    }

    /** Tells whether a column is the idle one of a subproblem (see {@link KeyRows}), and so no part of the box. */
    boolean isIdle(int index) {
        return boxSides.getInt(index) != NO_BOX && isIdleSide(boxSides.getInt(index));
    }

    private boolean isIdleSide(int side) {
        return keys.isKeyedCount(side / 2) && rows.min(side / 2) == MasterRows.NO_MIN;
    }

    /** Tells whether a row's logical variable is outside the basis at the start. An idle column takes its place. */
    boolean isTight(int row, MasterStart start) {
        return !start.state(rows, row).slack() || (keys.isKeyedCount(row) && isIdleSide(2 * row));
    }

    private double boxCost(int side) {
        return isIdleSide(side)
                ? 0
                : width + (side % 2 == 0 ? 1 : -1) * center.getDouble(side / 2) * divisors.getDouble(side / 2);
    }

    /** Adds a column unless it is there, and tells whether it did. */
    boolean add(Column column) {
        boolean isNew = !present.contains(column);
        if (isNew) {
            append(column, true);
        }
        return isNew;
    }

    boolean contains(Column column) {
        return present.contains(column);
    }

    /** Moves the box to these duals, and multiplies its width. */
    void moveBox(double[] duals, double growth) {
        width *= growth;
        for (int row = 0; row < duals.length; row++) {
            center.set(row, rows.clamp(row, duals[row]));
        }
        for (int j = 0; j < columns.size(); j++) {
            if (boxSides.getInt(j) != NO_BOX) {
                lp.setCost(j, boxCost(boxSides.getInt(j)));
            }
        }
    }

    void addCuts(List<Constraint> cuts) {
        int first = rows.size();
        rows = rows.with(cuts);
        double[][] entries = new double[cuts.size()][];
        for (int row = first; row < rows.size(); row++) {
            divisors.add(divisor(row, columns));
            center.add(0);
            entries[row - first] = entries(rows.extra(row).quantity(), divisors.getDouble(row));
        }
        lp = lp.withRows(bounds(first, false), bounds(first, true), entries);
        addBox(first);
    }

    private double[] entries(Quantity quantity, double divisor) {
        double[] entries = new double[columns.size()];
        for (int j = 0; j < entries.length; j++) {
            Column column = columns.get(j);
            entries[j] = column == null ? 0 : EngineModel.measure(quantity, column) / divisor;
        }
        return entries;
    }

    void keep(int[] kept) {
        List<@Nullable Column> old = columns;
        columns = new ArrayList<>();
        present.clear();
        for (int j : kept) {
            Column column = old.get(j);
            columns.add(column);
            if (column != null) {
                present.add(column);
            }
        }
        boxSides = IntArrayList.toList(Arrays.stream(kept).map(boxSides::getInt));
        lp = lp.withColumns(kept);
    }

    MasterRows rows() {
        return rows;
    }

    LpModel lp() {
        return lp;
    }

    /** Returns the columns by index, with null for those of the box. */
    List<@Nullable Column> columns() {
        return columns;
    }

    /** Returns the number of columns that are not of the box. */
    int realCount() {
        return present.size();
    }

    /** Returns twice the row of a column of the box, plus 1 for the lower side. */
    int boxSide(int index) {
        return boxSides.getInt(index);
    }

    double cost(int index) {
        Column column = columns.get(index);
        return column == null ? boxCost(boxSide(index)) : column.cost();
    }

    double center(int row) {
        return rows.clamp(row, center.getDouble(row));
    }

    /** Returns the dual of one of the node's rows, from those of the LP. */
    double dual(int row, IntToDoubleFunction lpDuals) {
        return rows.clamp(row, keys.dual(row, lpDuals) / divisors.getDouble(row));
    }
}
