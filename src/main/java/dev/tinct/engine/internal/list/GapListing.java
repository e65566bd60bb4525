package dev.tinct.engine.internal.list;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkQuota;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.master.MasterPoint;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.GroupUse;
import dev.tinct.engine.internal.pricing.PricedColumns;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import java.util.List;
import java.util.Optional;

/**
 * Replaces pricing by a list of the columns within a node's gap (Baldacci, Christofides and Mingozzi, 2008). Where the
 * whole gap holds too many, the root is split by cost instead: the part below some cost gets a list, and the rest
 * waits with that cost as its bound. One thread uses an instance, which learns how wide a gap it can list.
 */
public final class GapListing {

    /** How much wider the next part is, and how much while the list is still far too short. */
    private static final double GROWTH = 1.3;

    private static final double FAST_GROWTH = 2.5;

    /** The first part of the root's gap, over the LP's value. */
    private static final double FIRST_GAP = 2e-5;

    /** The level up to which nodes are listed rises by this share of what the tree has added to the root's bound. */
    private static final double STRIDE = 0.5;

    private static final long WORK_PER_COLUMN = 1_000;

    private final WorkQuota failures = new WorkQuota(0.1, 0);
    private final SolveState state;

    /** The longest list at the root and elsewhere. A longer one makes each scan dearer than pricing would be. */
    private final int rootLimit;

    private final int nodeLimit;

    /** A part of the root's gap with fewer columns than this is not worth a tree, so a wider one is tried. */
    private final int worthATree;

    private double widest = Double.POSITIVE_INFINITY;
    private double level = Double.NEGATIVE_INFINITY;

    public GapListing(SolveState state) {
        this.state = state;
        rootLimit = state.controls().number(Param.LIST_MAX_COLUMNS);
        nodeLimit = Math.max(1, rootLimit / 3);
        worthATree = rootLimit / 12;
    }

    /** Solves the LP to its optimum and lists its columns, if they seem to be few enough. */
    public Optional<NodeOutcome> tryList(ColumnGeneration lp, Budget budget) {
        MasterPoint point = lp.point();
        if (point == null || !isPromising(lp, point, budget)) {
            return Optional.empty();
        }
        lp.solve(LpGoal.OPTIMUM, budget);

        return lp.problem().isPruned() || budget.isExhausted() ? Optional.empty() : split(lp, false, budget);
    }

    /** Lists the columns of a node that cannot branch, however many they seem to be. */
    public Optional<NodeOutcome> asLastResort(ColumnGeneration lp, Budget budget) {
        return split(lp, true, budget);
    }

    private boolean isPromising(ColumnGeneration lp, MasterPoint point, Budget budget) {
        if (!(lp.problem().source() instanceof PricedColumns)
                || point.boxed()
                || hasCap(lp)
                || !state.controls().isOn(Param.ENUMERATION)) {
            return false;
        }
        widest *= 1.01; // Deeper nodes have fewer columns.
        double gap = lp.problem().grid().room(point.objective(), target(lp));
        return lp.problem().node().isRoot()
                || (Double.isFinite(gap)
                        && gap <= widest + lp.problem().grid().precision(point.objective())
                        && failures.permits(budget));
    }

    /** In covering a list may hold a column's superset in its place, which a cap on a group would forbid. */
    private static boolean hasCap(ColumnGeneration lp) {
        return lp.master().rows().model().isCovering()
                && lp.problem().restrictions().decisions().stream()
                        .anyMatch(decision -> decision.quantity() instanceof GroupUse
                                && decision.max() > 0
                                && decision.max() < Long.MAX_VALUE);
    }

    /** Returns the cost below which to list. While the best solution is far off, that is just above the least bound. */
    private double target(ColumnGeneration lp) {
        double least = state.host().lowerBound();
        double stride = Math.max((double) lp.problem().grid().step(), STRIDE * (least - state.counters().rootValue));
        if (least >= level && Double.isFinite(least + stride)) {
            level = lp.problem().grid().reach(least + stride);
        }
        return lp.problem().bound() < level && state.controls().isOn(Param.SPLIT_BY_COST)
                ? Math.min(level, lp.problem().cutoff())
                : lp.problem().cutoff();
    }

    /** Returns the nodes that stand for this one, unless its columns are too many. */
    private Optional<NodeOutcome> split(ColumnGeneration lp, boolean lastResort, Budget budget) {
        if (!(lp.problem().source() instanceof PricedColumns priced)
                || priced.bound().duals() == null
                || hasCap(lp)
                || !state.controls().use(Param.ENUMERATION)) {
            return Optional.empty();
        }
        if ((lp.problem().node().isRoot() || Double.isInfinite(lp.problem().cutoff()))
                && !lastResort
                && state.controls().use(Param.SPLIT_BY_COST)) {
            return splitWidely(lp, priced, budget);
        }
        double target = lastResort ? lp.problem().cutoff() : target(lp);
        return list(priced, target, lastResort ? rootLimit : nodeLimit, budget)
                .map(columns -> parts(lp, target, columns));
    }

    /** Widens the part until it is worth a tree. With no solution there may be none, and thin parts would never end. */
    private Optional<NodeOutcome> splitWidely(ColumnGeneration lp, PricedColumns priced, Budget budget) {
        double value = priced.bound().fraction();
        double gap = Math.max(GROWTH * (lp.problem().bound() - value), FIRST_GAP * Math.max(1, Math.abs(value)));
        double listed = lp.problem().bound();
        List<Column> columns = null;
        double highest = state.model().costs() == Costs.UNIT
                        && Double.isFinite(lp.problem().cutoff())
                ? target(lp)
                : lp.problem().cutoff();
        while (listed < highest && (columns == null || columns.size() < worthATree)) {
            double step = (double) lp.problem().grid().step();
            double target =
                    Math.min(highest, step == 0 ? value + gap : Math.max(listed + 1, Math.floor(value + gap) + 1));
            target = gap < 1e18 ? target : highest;
            Optional<List<Column>> wider = list(priced, target, rootLimit, budget);
            if (wider.isEmpty()) {
                break;
            }
            boolean same = columns != null && columns.size() == wider.get().size();
            columns = wider.get();
            listed = target;
            gap = (same || columns.size() < worthATree / 8 ? FAST_GROWTH : GROWTH)
                    * Math.max(gap, target - step - value);
        }
        return columns == null ? Optional.empty() : Optional.of(parts(lp, listed, columns));
    }

    private Optional<List<Column>> list(PricedColumns priced, double target, int limit, Budget budget) {
        Budget attempt = budget.child();
        long before = budget.spent();
        Optional<List<Column>> columns =
                priced.pricers().list(priced.bound(), Math.min(target, Double.MAX_VALUE), limit, budget);
        double gap = Math.max(0, priced.grid().room(priced.bound().fraction(), target));

        if (columns.isEmpty()) {
            widest = Math.min(widest, (limit > nodeLimit ? 0.7 : 0.8) * gap);
            attempt.spend(WORK_PER_COLUMN * limit + budget.spent() - before);
            failures.lose(attempt);
        } else if (columns.get().size() < nodeLimit / 2) {
            widest = Math.max(widest, 1.1 * gap);
        }
        return columns;
    }

    private static NodeOutcome parts(ColumnGeneration lp, double target, List<Column> columns) {
        Node node = lp.solved();
        Node listed = node.below(target, ColumnList.of(columns, lp.problem().grid()));
        return NodeOutcome.branched(
                List.of(), target >= lp.problem().cutoff() ? List.of(listed) : List.of(listed, node.from(target)));
    }
}
