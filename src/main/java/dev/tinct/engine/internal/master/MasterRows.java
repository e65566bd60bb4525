package dev.tinct.engine.internal.master;

import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.EngineQuantity;
import dev.tinct.engine.internal.model.GainRange;
import dev.tinct.engine.internal.model.NodeGroups;
import dev.tinct.engine.internal.model.Restrictions;
import dev.tinct.engine.internal.model.SetCount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rows of a node's master: the problem's own, then one count for each subproblem, then the constraints, decisions
 * and cuts that need a row. Their bounds are what the fixed columns of a dive leave. Immutable.
 */
public final class MasterRows {
    /** A row's bound where it has none. */
    public static final long NO_MIN = Long.MIN_VALUE;

    public static final long NO_MAX = Long.MAX_VALUE;

    private final EngineModel model;
    private final Map<Column, Long> fixed;
    private final List<Constraint> extras;
    private final int firstCut;
    private final long[] min;
    private final long[] max;
    private final long[] mostCopies;

    /** By row: the largest magnitude of an entry that a column of this node can have. */
    private final long[] entries;

    private MasterRows(
            EngineModel model,
            Map<Column, Long> fixed,
            List<Constraint> extras,
            int firstCut,
            long[] min,
            long[] max,
            long[] mostCopies,
            long[] entries) {
        this.model = model;
        this.fixed = fixed;
        this.extras = extras;
        this.firstCut = firstCut;
        this.min = min;
        this.max = max;
        this.mostCopies = mostCopies;
        this.entries = entries;
    }

    public static MasterRows of(EngineModel model, Restrictions restrictions, NodeGroups groups) {
        int n = model.rowCount();
        int size = n + model.subproblemCount();
        long[] min = new long[size];
        long[] max = new long[size];
        long mostColumns =
                IntStream.range(0, groups.count()).mapToLong(groups::mostFree).sum();
        Arrays.setAll(min, row -> row < n ? model.min(row) : 0);
        Arrays.setAll(
                max,
                row -> row >= n
                        ? mostColumns
                        : model.isCovering() || model.max(row) == Integer.MAX_VALUE ? NO_MAX : model.max(row));
        List<Constraint> extras = new ArrayList<>();
        for (List<Constraint> constraints : List.of(model.constraints(), restrictions.decisions())) {
            for (Constraint constraint : constraints) {
                if (constraint.quantity() instanceof SetCount count) {
                    boundCounts(count, constraint, n, min, max);
                }
                if (needsRow(constraint, model, groups, mostColumns)) {
                    extras.add(constraint);
                }
            }
        }
        long[] mostCopies = groups.mostCopies();
        long[] entries = new long[size];
        Arrays.setAll(entries, row -> row < n ? mostCopies[row] : 1);
        MasterRows rows =
                new MasterRows(model, restrictions.fixed(), List.of(), extras.size(), min, max, mostCopies, entries);
        rows.subtractFixed(0);
        return rows.with(extras);
    }

    private static void boundCounts(SetCount count, Constraint constraint, int n, long[] min, long[] max) {
        for (int k = 0; n + k < min.length; k++) {
            if (count.subproblem() == k || count.subproblem() == SetCount.ALL) {
                max[n + k] = Math.min(max[n + k], constraint.max());
            }
            if (count.subproblem() == k || min.length == n + 1) {
                min[n + k] = Math.max(min[n + k], constraint.min());
            }
        }
    }

    private static boolean needsRow(Constraint constraint, EngineModel model, NodeGroups groups, long mostColumns) {
        if (constraint.quantity() instanceof SetCount count) {
            boolean binds = constraint.min() > 0 || constraint.max() < mostColumns;
            return count.subproblem() == SetCount.ALL && model.subproblemCount() > 1 && binds;
        }
        return (constraint.min() != NO_MIN || constraint.max() != NO_MAX) && !groups.implies(constraint);
    }

    /** Returns these rows and some more. */
    public MasterRows with(List<Constraint> more) {
        List<Constraint> all = new ArrayList<>(extras);
        all.addAll(more);
        long[] newMin = Arrays.copyOf(min, size() + more.size());
        long[] newMax = Arrays.copyOf(max, newMin.length);
        long[] newEntries = Arrays.copyOf(entries, newMin.length);
        for (int i = 0; i < more.size(); i++) {
            newEntries[size() + i] = more.get(i).quantity() instanceof EngineQuantity own
                    ? own.largest(mostCopies)
                    : GainRange.MAX_ENTRY;
            newMin[size() + i] = more.get(i).min();
            newMax[size() + i] = more.get(i).max();
        }
        MasterRows rows = new MasterRows(model, fixed, all, firstCut, newMin, newMax, mostCopies, newEntries);
        rows.subtractFixed(size());
        return rows;
    }

    private void subtractFixed(int firstRow) {
        fixed.forEach((column, times) -> forEachEntry(column, firstRow, (row, entry) -> {
            min[row] -= min[row] == NO_MIN ? 0 : times * entry;
            max[row] -= max[row] == NO_MAX ? 0 : times * entry;
        }));
    }

    /** Takes one nonzero entry of a column. */
    public interface EntryVisitor {
        void visit(int row, int entry);
    }

    /** Visits a column's entries in ascending order: all of them, or those from one of the extra rows on. */
    public void forEachEntry(Column column, int firstRow, EntryVisitor visitor) {
        if (firstRow == 0) {
            for (int i = 0; i < column.size(); i++) {
                visitor.visit(column.row(i), column.coefficient(i));
            }
            visitor.visit(countRow(column.subproblem()), 1);
        }
        for (int row = Math.max(firstRow, firstExtra()); row < size(); row++) {
            int entry = EngineModel.measure(extra(row).quantity(), column);
            if (entry != 0) {
                visitor.visit(row, entry);
            }
        }
    }

    /** Returns the sum of a column's entries, each times its row's dual. */
    public double weigh(Column column, double[] duals) {
        double weight = duals[countRow(column.subproblem())];
        for (int i = 0; i < column.size(); i++) {
            weight += duals[column.row(i)] * column.coefficient(i);
        }
        for (int row = firstExtra(); row < size(); row++) {
            weight += duals[row] == 0 ? 0 : duals[row] * extra(row).quantity().of(column);
        }
        return weight;
    }

    public double reducedCost(Column column, double[] duals) {
        return column.cost() - weigh(column, duals);
    }

    public EngineModel model() {
        return model;
    }

    public int size() {
        return min.length;
    }

    public int countRow(int subproblem) {
        return model.rowCount() + subproblem;
    }

    public boolean isCount(int row) {
        return row >= model.rowCount() && row < firstExtra();
    }

    public int firstExtra() {
        return countRow(model.subproblemCount());
    }

    public Constraint extra(int row) {
        return extras.get(row - firstExtra());
    }

    public boolean isCut(int row) {
        return row >= firstExtra() + firstCut;
    }

    /** Returns a row's least total, or {@link #NO_MIN} if no solution could fall below it anyway. */
    public long min(int row) {
        return row < firstExtra() && min[row] <= 0 ? NO_MIN : min[row];
    }

    public long max(int row) {
        return max[row];
    }

    /** Returns, by row, the largest magnitude of an entry. The caller must not change it. */
    public long[] largestEntries() {
        return entries;
    }

    public long minCount(int subproblem) {
        return Math.max(0, min[countRow(subproblem)]);
    }

    public long maxCount(int subproblem) {
        return max[countRow(subproblem)];
    }

    public long maxCount() {
        return Arrays.stream(max, model.rowCount(), firstExtra()).sum();
    }

    /** Returns the nearest dual whose sign the row's bounds allow. */
    public double clamp(int row, double dual) {
        return (dual > 0 ? min(row) == NO_MIN : max[row] == NO_MAX) ? 0 : dual + 0.0; // Never minus zero.
    }

    /** Returns the bound of a row that a dual of this sign prices: the minimum for a positive one. */
    public long side(int row, double dual) {
        return dual == 0 ? 0 : dual > 0 ? min[row] : max[row];
    }

    /** Returns the dual objective: the sum of each dual times its {@link #side}. */
    public double objective(double[] duals) {
        double sum = 0;
        for (int row = 0; row < duals.length; row++) {
            sum += duals[row] * (double) side(row, clamp(row, duals[row]));
        }
        return sum;
    }

    public boolean isContradictory() {
        return IntStream.range(0, size()).anyMatch(row -> min[row] > max[row] || (row < firstExtra() && max[row] < 0));
    }

    public boolean isDive() {
        return !fixed.isEmpty();
    }

    public double fixedCost() {
        return fixed.entrySet().stream()
                .mapToDouble(use -> use.getKey().cost() * use.getValue())
                .sum();
    }
}
