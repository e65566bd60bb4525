package dev.tinct.engine.internal.list;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkQuota;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.GroupUse;
import dev.tinct.engine.internal.model.MasterPoint;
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

    /** The factor by which the listed part of the root's gap widens, and the factor while the list is far too short. */
    private static final double GROWTH = 1.3;

    private static final double FAST_GROWTH = 2.5;

    /** The width of the first part that the root lists, as a share of the LP's value. */
    private static final double FIRST_GAP = 2e-5;

    /** Each step of {@link #listingLevel} is this share of what the tree has added to the root's bound. */
    private static final double STRIDE = 0.5;

    /** The factor by which {@link #widestGap} grows at each node, since deeper nodes have fewer columns. */
    private static final double GAP_DRIFT = 1.01;

    /** The share of a gap that stays worth trying after it held too many columns for a node, or even for the root. */
    private static final double AFTER_FAILURE = 0.8;

    private static final double AFTER_LONG_FAILURE = 0.7;

    /** The multiple of a gap that becomes worth trying after it held few columns. */
    private static final double AFTER_SHORT_LIST = 1.1;

    /** The work that a failed attempt is charged for each column that it was allowed. */
    private static final long WORK_PER_COLUMN = 1_000;

    private final WorkQuota failures = new WorkQuota(0.1, 0);
    private final SolveState state;

    /** The longest list at the root and elsewhere. A longer one makes each scan dearer than pricing would be. */
    private final int rootLimit;

    private final int nodeLimit;

    /** A part of the root's gap with fewer columns than this is not worth a tree, so a wider one is tried. */
    private final int minUsefulColumns;

    /** The widest gap that a node below the root tries to list. */
    private double widestGap = Double.POSITIVE_INFINITY;
    /** A node whose bound is below this cost is listed only up to it, and the rest of the node waits. */
    private double listingLevel = Double.NEGATIVE_INFINITY;

    public GapListing(SolveState state) {
        this.state = state;
        rootLimit = state.controls().number(Param.LIST_MAX_COLUMNS);
        nodeLimit = Math.max(1, rootLimit / 3);
        minUsefulColumns = rootLimit / 12;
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
        widestGap *= GAP_DRIFT;
        double gap = lp.problem().grid().room(point.objective(), target(lp));
        return lp.problem().node().isRoot()
                || (Double.isFinite(gap)
                        && gap <= widestGap + lp.problem().grid().precision(point.objective())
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
        if (least >= listingLevel && Double.isFinite(least + stride)) {
            listingLevel = lp.problem().grid().reach(least + stride);
        }
        return lp.problem().bound() < listingLevel && state.controls().isOn(Param.SPLIT_BY_COST)
                ? Math.min(listingLevel, lp.problem().cutoff())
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

    /**
     * Lists ever wider parts of the gap, until one is worth a tree or has too many columns. Without an incumbent the
     * problem may be infeasible, and splitting off thin parts would then never end.
     */
    private Optional<NodeOutcome> splitWidely(ColumnGeneration lp, PricedColumns priced, Budget budget) {
        double value = priced.bound().fraction();
        double gap = Math.max(GROWTH * (lp.problem().bound() - value), FIRST_GAP * Math.max(1, Math.abs(value)));
        double listed = lp.problem().bound();
        List<Column> columns = null;
        double highest = state.model().costs() == Costs.UNIT
                        && Double.isFinite(lp.problem().cutoff())
                ? target(lp)
                : lp.problem().cutoff();
        while (listed < highest && (columns == null || columns.size() < minUsefulColumns)) {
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
            gap = (same || columns.size() < minUsefulColumns / 8 ? FAST_GROWTH : GROWTH)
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
            widestGap = Math.min(widestGap, (limit > nodeLimit ? AFTER_LONG_FAILURE : AFTER_FAILURE) * gap);
            attempt.spend(WORK_PER_COLUMN * limit + budget.spent() - before);
            failures.lose(attempt);
        } else if (columns.get().size() < nodeLimit / 2) {
            widestGap = Math.max(widestGap, AFTER_SHORT_LIST * gap);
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
