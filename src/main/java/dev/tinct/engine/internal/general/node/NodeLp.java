package dev.tinct.engine.internal.general.node;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.general.master.MasterPoint;
import dev.tinct.engine.internal.general.master.MasterRows;
import dev.tinct.engine.internal.general.master.MasterStart;
import dev.tinct.engine.internal.general.master.RestrictedMaster;
import dev.tinct.engine.internal.general.model.CostGrid;
import dev.tinct.engine.internal.general.model.EngineModel;
import dev.tinct.engine.internal.general.model.Inbox;
import dev.tinct.engine.internal.general.model.NodeGroups;
import dev.tinct.engine.internal.general.pricing.ColumnList;
import dev.tinct.engine.internal.general.pricing.ColumnSource;
import dev.tinct.engine.internal.general.pricing.GuardedPricers;
import dev.tinct.engine.internal.general.pricing.ListedColumns;
import dev.tinct.engine.internal.general.pricing.PricedColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Column generation at one node: solve the restricted master, add columns of negative reduced cost, repeat. */
public final class NodeLp implements AutoCloseable {
    /** Half the width of the first box around the duals, over their mean. Narrower damps more, and must move more. */
    private static final double BOX = 0.01;

    /** After so many widenings of the box the node may well be infeasible, which is then tested. */
    private static final int SUSPECT_WIDENINGS = 3;

    /** After so many, doubles can no longer hold both the box and the costs. */
    private static final int MAX_WIDENINGS = 60;

    /** A pricer need not keep to a dive's limits, so a dead end there may never be proved. */
    private static final int MAX_DIVE_WIDENINGS = 12;

    private static final int MIN_COLUMNS_PER_ROUND = 30;

    private static final int ROUGH_ROUNDS = 3;

    /** When to stop, if the bound does not reach the cutoff first. */
    public enum Until {
        /** At the LP's optimum. */
        OPTIMUM,
        /** Once the LP's value shows that the rounded bound cannot rise. */
        BOUND_IS_FINAL,
        /** After a few rounds, in which a pricer that has a heuristic is asked for nothing else. */
        ROUGH
    }

    private final SolveState state;
    private final SearchNode node;
    private final NodeGroups groups;
    private final ColumnSource source;
    private final RestrictedMaster master;
    private final boolean contradictory;
    private final DoubleSupplier cutoff;
    private final Budget budget;
    private @Nullable MasterPoint point;
    private boolean converged;
    private int widenings;

    public NodeLp(SearchNode node, SolveState state, GuardedPricers pricers, DoubleSupplier cutoff, Budget budget) {
        EngineModel model = state.model();
        this.state = state;
        this.node = node;
        this.cutoff = () -> Math.min(node.ceiling(), cutoff.getAsDouble());
        this.budget = budget;
        groups = new NodeGroups(model, node.restrictions());
        MasterRows rows = MasterRows.of(model, node.restrictions(), groups);
        ColumnList list = node.list();
        boolean narrowed = node.restrictions().isDive() && !model.isCovering();
        source = list == null
                ? new PricedColumns(model, pricers, groups, state.controls(), budget)
                : new ListedColumns(narrowed ? list.filter(groups::fits) : list, state.controls(), budget);
        contradictory = groups.isContradictory() || rows.isContradictory();
        MasterStart start = node.start();
        if (start == null) {
            start = contradictory
                    ? MasterStart.cold(List.of(), new double[rows.size()], rows, true)
                    : new ColdStart(state, rows, source, budget).run();
        } else if (model.isCovering() && list == null) {
            start = start.with(repaired(start.columns().subList(0, start.basicCount())));
        }
        master =
                new RestrictedMaster(rows.with(start.cuts()), start, source::allows, boxWidth(start), state.counters());
        budget.spend((40L + 2L * (master.rows().size() - rows.firstExtra()))
                * 10
                * start.columns().size());
    }

    private List<Column> repaired(List<Column> columns) {
        List<Column> parts = new ArrayList<>();
        for (Column column : columns) {
            Column part = source.allows(column) ? null : groups.repair(column);
            if (part != null) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** A scan is too cheap to need damping, so below a list the box only keeps the LP feasible. */
    private double boxWidth(MasterStart start) {
        double mean = start.fixedRows().stream()
                .limit(state.model().rowCount())
                .mapToDouble(row -> Math.abs(row.dual()))
                .average()
                .orElse(0);
        double cost = start.columns().stream()
                .limit(100)
                .mapToDouble(column -> Math.abs(column.cost()) / column.size())
                .average()
                .orElse(0);
        double typical = Math.max(mean, cost) > 0 ? Math.max(mean, cost) : 1;
        return node.list() != null || !state.controls().use(Param.DUAL_BOX)
                ? 16 * typical
                : BOX * typical * (node.start() == null ? 4 : 1);
    }

    /** Runs until the goal is met, the node is pruned, the LP fails or the budget ends. Tells if it only paused. */
    public boolean solve(Until goal) {
        for (int round = 0; !converged && !isPruned() && !budget.isExhausted(); round++) {
            takeHints();
            MasterPoint lp = master.solve(tolerance() / 4, budget);
            if (lp == null) {
                point = budget.isExhausted() ? point : null;
                return false;
            }
            point = lp;
            if (!lp.boxed()) {
                LpRounding.offer(lp, node.restrictions().fixed(), state);
                if (goal == Until.BOUND_IS_FINAL && isBoundFinal()) {
                    return false;
                }
            }
            boolean rough = goal == Until.ROUGH;
            if (rough && round >= ROUGH_ROUNDS && !lp.support().isEmpty()) {
                return true;
            }
            boolean found = add(source.improve(master.rows(), lp, tolerance(), cutoff.getAsDouble(), !rough));
            converged = !found && !lp.boxed() && !rough && !budget.isExhausted();
            if (node.isRoot()) {
                state.setRootValue(lp.boxed() ? state.rootValue() : lp.objective());
                state.raise(source.bound().value());
                state.controls().provedAtRoot(Math.min(source.bound().fraction(), state.cost()));
            }
            if (!found && (!lp.boxed() || isPruned() || !widen(lp))) {
                return false;
            }
        }
        return false;
    }

    /** The columns found on the way go into the LP, since the box may be held only by their cost. */
    private boolean widen(MasterPoint lp) {
        if (++widenings > SUSPECT_WIDENINGS) {
            add(source.relieve(master.rows(), lp.duals()));
        }
        master.widen(lp.duals());
        return widenings < (node.restrictions().isDive() ? MAX_DIVE_WIDENINGS : MAX_WIDENINGS);
    }

    private boolean add(List<Column> columns) {
        int room = Math.max(MIN_COLUMNS_PER_ROUND, master.rows().size() / 2);
        int added = 0;
        for (int i = 0; i < columns.size() && added < room; i++) {
            added += master.add(columns.get(i)) ? 1 : 0;
        }
        state.controls().tally().columns.addAndGet(added);
        return added > 0;
    }

    private void takeHints() {
        Inbox inbox = state.inbox();
        state.takeSolutions();
        for (Column column = inbox.columns().poll();
                column != null;
                column = inbox.columns().poll()) {
            if (source.allows(state.model().require(column, "offered"))) {
                master.add(column);
            }
        }
        double[] duals = ColdStart.takeDuals(state, master.rows());
        if (duals != null && node.isRoot()) {
            master.recenter(duals);
        }
    }

    /** A reduced cost above minus this loses so little, in all columns of a solution together, that it does not count. */
    private double tolerance() {
        double value = point != null && !point.boxed()
                ? point.objective()
                : Double.isFinite(node.lpValue()) ? node.lpValue() : 0;
        return 0.1 * grid().precision(value) / Math.max(1, master.rows().maxCount());
    }

    public void addCuts(List<Constraint> cuts) {
        master.addCuts(cuts);
        converged = false;
    }

    /** Returns a cost that no solution below the cutoff falls short of. */
    public double bound() {
        return contradictory
                ? Double.POSITIVE_INFINITY
                : Math.max(node.bound(), source.bound().value());
    }

    public double cutoff() {
        return cutoff.getAsDouble();
    }

    public boolean isPruned() {
        return bound() >= cutoff();
    }

    /** Tells whether the LP's value shows that no pricing can raise the rounded bound. */
    public boolean isBoundFinal() {
        return point != null && !point.boxed() && grid().reach(point.objective()) <= bound();
    }

    public boolean hasConverged() {
        return converged;
    }

    /** Returns the last solution of the LP, or null if it failed. */
    public @Nullable MasterPoint point() {
        return point;
    }

    /** Returns the node with all that was learned about it, for its children to start from. */
    public SearchNode solved() {
        ColumnList list = source instanceof ListedColumns listed ? listed.remaining() : null;
        MasterStart start = point == null ? node.start() : master.snapshot();
        return new SearchNode(
                node.restrictions(),
                node.depth(),
                bound(),
                node.ceiling(),
                list,
                start,
                point == null ? node.lpValue() : point.objective());
    }

    public SearchNode node() {
        return node;
    }

    public NodeGroups groups() {
        return groups;
    }

    public ColumnSource source() {
        return source;
    }

    public CostGrid grid() {
        return source.grid();
    }

    public RestrictedMaster master() {
        return master;
    }

    @Override
    public void close() {
        master.close();
    }
}
