package dev.tinct.engine.internal.branching;

import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.Costs;
import dev.tinct.engine.Quantity;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.GroupUse;
import dev.tinct.engine.internal.model.ListQuantity;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.model.NodeGroups;
import dev.tinct.engine.internal.model.Restrictions;
import dev.tinct.engine.internal.model.SetCount;
import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ways in which a node can branch. It tries these kinds in order, and stops at the first that has a
 * fractional total: the user's quantities, a group in a subproblem, a pair of groups, and below a list a single column.
 *
 * <p>A fractional number of columns in a subproblem is always a candidate too, unless costs are unit. Below a list,
 * where no pricer has to follow the decisions, the user's quantities do not stop the search for other kinds.
 */
final class BranchCandidates {
    /** An importance above that of any row. */
    private static final double FIRST_CHOICE = 1e100;

    private final EngineModel model;
    private final Restrictions restrictions;
    private final NodeGroups groups;
    private final MasterPoint point;
    private final @Nullable ColumnList list;
    private final boolean hasDemands;

    /** Takes the list if the node has one. The decisions below it are about rows, and no longer about groups. */
    BranchCandidates(
            EngineModel model,
            Restrictions restrictions,
            NodeGroups groups,
            MasterPoint point,
            @Nullable ColumnList list) {
        this.model = model;
        this.restrictions = restrictions;
        this.groups = groups;
        this.point = point;
        this.list = list;
        hasDemands = IntStream.range(0, model.rowCount()).anyMatch(row -> model.max(row) > 1);
    }

    /** Returns branches that cut off the LP's solution, if there are any. */
    List<Disjunction> fractional() {
        List<Disjunction> candidates = new ArrayList<>();
        model.branchingCandidates(point.support())
                .forEach(quantity -> addIfFractional(quantity, FIRST_CHOICE, candidates));
        int leading = list == null ? 0 : candidates.size();
        if (candidates.size() == leading) {
            addPlacements(candidates);
        }
        if (candidates.size() == leading) {
            addGroupTotals(candidates);
            pairTotals().forEach((pair, total) -> addPair(pair, total, candidates));
        }
        if (candidates.isEmpty() && list != null) {
            point.support().keySet().forEach(column -> addIfFractional(new ListQuantity.Chosen(column), 1, candidates));
        }
        for (int k = 0; k < model.subproblemCount() && model.costs() != Costs.UNIT; k++) {
            addIfFractional(new SetCount(k), model.subproblemCount() == 1 ? Double.MAX_VALUE : 0, candidates);
        }
        candidates.removeIf(this::isDecided);
        return candidates;
    }

    /**
     * A decision that the LP breaks after it was taken shows that the LP is inaccurate, and must not be taken again.
     */
    private boolean isDecided(Disjunction branch) {
        return restrictions.decisions().contains(branch.down())
                || restrictions.decisions().contains(branch.up());
    }

    private void addIfFractional(Quantity quantity, double importance, List<Disjunction> candidates) {
        double total = point.total(quantity);
        if (MasterPoint.isFractional(total)) {
            candidates.add(Disjunction.of(quantity, total, importance));
        }
    }

    private void addGroupTotals(List<Disjunction> candidates) {
        for (int id = model.rowCount(); id < groups.count() && list == null; id++) {
            if (groups.most(id) > 0 && hasDemands) {
                addUse(id, SetCount.ALL, point.total(new GroupUse(groups.group(id), SetCount.ALL)), candidates);
            }
        }
        for (int row = 0; row < model.rowCount() && list == null; row++) {
            if (model.min(row) < model.max(row)) {
                addUse(row, SetCount.ALL, point.total(new GroupUse(groups.group(row), SetCount.ALL)), candidates);
            }
        }
    }

    /**
     * Adds the branch on how often a group is used, if that is fractional. A covering LP may also use a group more
     * often than any solution can. With demands, a merged group could then stand in for other copies of its rows, so it
     * gets a branch that caps it.
     */
    private void addUse(int id, int subproblem, double total, List<Disjunction> candidates) {
        if (MasterPoint.isFractional(total) && total < groups.most(id)) {
            candidates.add(Disjunction.of(new GroupUse(groups.group(id), subproblem), total, importanceOf(id)));
        } else if (hasDemands && id >= model.rowCount() && total > groups.most(id) + MasterPoint.INTEGRALITY) {
            Quantity use = new GroupUse(groups.group(id), subproblem);
            candidates.add(Disjunction.of(use, use, groups.most(id) + 0.5, groups.most(id), importanceOf(id)));
        }
    }

    /** Adds the branches on how often one subproblem of several holds a group. */
    private void addPlacements(List<Disjunction> candidates) {
        if (model.subproblemCount() == 1) {
            return;
        }
        double[][] totals = new double[model.subproblemCount()][list == null ? groups.count() : model.rowCount()];
        point.support().forEach((column, value) -> {
            double[] own = totals[column.subproblem()];
            for (int i = 0; i < column.size(); i++) {
                own[column.row(i)] += value * column.coefficient(i);
            }
            for (int id = model.rowCount(); id < own.length; id++) {
                own[id] += value * new GroupUse(groups.group(id), SetCount.ALL).of(column);
            }
        });
        for (int k = 0; k < totals.length; k++) {
            for (int id = 0; id < totals[k].length; id++) {
                if (list == null) {
                    addUse(id, k, totals[k][id], candidates);
                } else if (MasterPoint.isFractional(totals[k][id])) {
                    Disjunction branch =
                            Disjunction.of(new ListQuantity.Placed(id, k, true), totals[k][id], importanceOf(id));
                    candidates.add(
                            model.isExactlyOnce(id) ? branch.banning(new ListQuantity.Placed(id, k, false)) : branch);
                }
            }
        }
    }

    /** Returns how often the LP has each pair of groups in one column, by their ids in the halves of a long. */
    private Map<Long, Double> pairTotals() {
        Long2DoubleLinkedOpenHashMap totals = new Long2DoubleLinkedOpenHashMap();
        point.support().forEach((column, value) -> {
            int[] free = list == null ? groups.freeCopies(column) : null;
            int[] ids = free == null
                    ? column.rows()
                    : IntStream.range(0, free.length).filter(id -> free[id] > 0).toArray();
            for (int i = 0; i < ids.length; i++) {
                int copies = free == null ? column.coefficient(i) : free[ids[i]];
                for (int j = copies > 1 ? i : i + 1; j < ids.length; j++) {
                    int pairs =
                            i == j ? copies / 2 : Math.min(copies, free == null ? column.coefficient(j) : free[ids[j]]);
                    totals.addTo((long) ids[i] << 32 | ids[j], value * pairs);
                }
            }
        });
        return totals;
    }

    private void addPair(long pair, double total, List<Disjunction> candidates) {
        int a = (int) (pair >>> 32);
        int b = (int) pair;
        if (MasterPoint.isFractional(total) && total < mostPairs(a, b)) {
            candidates.add(pair(a, b, total, (long) total));
        }
    }

    private long mostPairs(int a, int b) {
        long first = list == null ? groups.mostFree(a) : model.max(a);
        return a == b ? first / 2 : Math.min(first, list == null ? groups.mostFree(b) : model.max(b));
    }

    private Disjunction pair(int a, int b, double total, long at) {
        ListQuantity rows = new ListQuantity.Paired(
                groups.group(a).leader(), groups.group(b).leader());
        Quantity quantity = list != null ? rows : new GroupUse(groups.merger(a, b), SetCount.ALL);
        Disjunction branch = Disjunction.of(rows, quantity, total, at, importanceOf(a) + importanceOf(b));
        return list != null && model.isExactlyOnce(a) && model.isExactlyOnce(b)
                ? branch.banning(new ListQuantity.Parted(a, b))
                : branch;
    }

    private double importanceOf(int id) {
        double sum = 0;
        for (int row : groups.rows(id)) {
            sum += point.duals()[row];
        }
        return Math.abs(sum) + 1e-9;
    }

    /**
     * Returns a branch that makes progress though it may leave the LP's solution as it is, or null if there is none. It
     * is needed where the bound is too weak to close an integral LP, and where columns differ only in their groups.
     */
    @Nullable
    Disjunction any() {
        if (list != null) {
            return anyColumn(list);
        }
        for (int k = 0; k < model.subproblemCount() && model.subproblemCount() > 1; k++) {
            for (int row = 0; row < model.rowCount(); row++) {
                Quantity use = new GroupUse(groups.group(row), k);
                Disjunction branch = Disjunction.of(use, use, 1, 0, 0);
                if (model.max(row) == 1 && point.total(use) > 0 && !isDecided(branch)) {
                    return branch;
                }
            }
        }
        for (Map.Entry<Long, Double> pair : pairTotals().entrySet()) {
            int a = (int) (pair.getKey() >>> 32);
            int b = pair.getKey().intValue();
            if (mostPairs(a, b) > 0) {
                return pair(
                        a, b, pair.getValue(), Math.min(mostPairs(a, b), Math.max(1, Math.round(pair.getValue()))) - 1);
            }
        }
        for (int a = 0; a < groups.count() && (point.isIntegral() || point.boxed()); a++) {
            for (int b = a + 1; b < groups.count() && groups.mostFree(a) == 1; b++) {
                if (groups.mostFree(b) == 1 && !groups.apartFrom(a).get(b)) {
                    return pair(a, b, 0, 0);
                }
            }
        }
        return null;
    }

    /** Halves the range of some column whose uses are not yet fixed, one of the LP's if it can. */
    private @Nullable Disjunction anyColumn(ColumnList columns) {
        for (Collection<Column> some : List.of(point.support().keySet(), columns.columns())) {
            for (Column column : some) {
                long[] range = range(column);
                if (range[0] < range[1] && columns.contains(column)) {
                    double total = point.support().getOrDefault(column, 0.0);
                    long at = Math.max(range[0], Math.min(range[1], Math.round(total)) - 1);
                    Quantity uses = new ListQuantity.Chosen(column);
                    return Disjunction.of(uses, uses, total, at, 0);
                }
            }
        }
        return null;
    }

    /** Returns the least and the most uses of a column. No cover needs it more often than any of its rows demands. */
    private long[] range(Column column) {
        LongStream room = IntStream.range(0, column.size())
                .mapToLong(i -> model.max(column.row(i)) / (model.isCovering() ? 1 : column.coefficient(i)));
        long[] range = {0, (model.isCovering() ? room.max() : room.min()).orElseThrow()};
        for (Constraint decision : restrictions.decisions()) {
            if (decision.quantity() instanceof ListQuantity.Chosen uses
                    && uses.chosen().equals(column)) {
                range[0] = Math.max(range[0], decision.min());
                range[1] = Math.min(range[1], decision.max());
            }
        }
        return range;
    }

    /** Returns the one choice of columns that is left below a list, once {@link #any} finds no branch. */
    Map<Column, Long> decided() {
        Map<Column, Long> uses = new LinkedHashMap<>();
        for (Column column : Objects.requireNonNull(list).columns()) {
            if (range(column)[0] > 0) {
                uses.put(column, range(column)[0]);
            }
        }
        return uses;
    }
}
