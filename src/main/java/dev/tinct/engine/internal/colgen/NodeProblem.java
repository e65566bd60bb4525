package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.NodeGroups;
import dev.tinct.engine.internal.model.Restrictions;
import dev.tinct.engine.internal.pricing.ColumnSource;
import dev.tinct.engine.internal.pricing.ListedColumns;
import dev.tinct.engine.internal.pricing.NodePricers;
import dev.tinct.engine.internal.pricing.PricedColumns;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** One node as column generation sees it: its groups, its rows, the source of its columns, and its bound so far. */
public final class NodeProblem {
    /** How nearly the LP of a certified cover is solved. Its weights are too coarse for more. */
    private static final double CERTIFIED_PRECISION = 1e-6;

    private static final double CERTIFIED_GAP = 1e-5;

    private final Workspace workspace;
    private final Node node;
    private final Restrictions restrictions;
    private final NodeGroups groups;
    private final MasterRows rows;
    private final ColumnSource source;
    private final DoubleSupplier cutoff;
    private final boolean contradictory;

    public NodeProblem(Workspace workspace, Node node, DoubleSupplier cutoff) {
        this(workspace, node, node.restrictions(workspace.model()), cutoff);
    }

    /** Takes restrictions in place of the node's own. Any that it adds must leave its bounds true. */
    public NodeProblem(Workspace workspace, Node node, Restrictions restrictions, DoubleSupplier cutoff) {
        EngineModel model = workspace.model();
        this.workspace = workspace;
        this.node = node;
        this.restrictions = restrictions;
        this.cutoff = cutoff;
        groups = new NodeGroups(model, restrictions);
        rows = MasterRows.of(model, restrictions, groups);
        contradictory = groups.isContradictory() || rows.isContradictory();
        ColumnList list = node.list();
        if (list == null) {
            NodePricers pricers = new NodePricers(model, workspace.pricers(), groups, workspace.controls());
            source = new PricedColumns(workspace.state(), pricers, workspace.pool());
        } else {
            boolean narrowed = restrictions.isDive() && !model.isCovering();
            source = new ListedColumns(narrowed ? list.filter(groups::fits) : list, workspace.controls());
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    public SolveState state() {
        return workspace.state();
    }

    public EngineModel model() {
        return workspace.model();
    }

    public Controls controls() {
        return workspace.controls();
    }

    public Node node() {
        return node;
    }

    public Restrictions restrictions() {
        return restrictions;
    }

    public NodeGroups groups() {
        return groups;
    }

    /** Returns the rows without cuts. */
    public MasterRows rows() {
        return rows;
    }

    public ColumnSource source() {
        return source;
    }

    /** Returns the source of a node that has no list. */
    public PricedColumns priced() {
        return (PricedColumns) source;
    }

    public CostGrid grid() {
        return source.grid();
    }

    boolean isContradictory() {
        return contradictory;
    }

    /** Returns a cost that no solution below the cutoff falls short of. */
    public double bound() {
        return contradictory
                ? Double.POSITIVE_INFINITY
                : Math.max(node.bound(), source.bound().value());
    }

    public double cutoff() {
        return Math.min(node.ceiling(), cutoff.getAsDouble());
    }

    public boolean isPruned() {
        return bound() >= cutoff();
    }

    /** Returns the best rounded bound that an LP of at most this value can give. It guides, and proves nothing. */
    public double reach(double value) {
        if (Double.isInfinite(value)) {
            return value;
        }
        return model().isCertified() ? Math.ceil(value - CERTIFIED_PRECISION) : grid().reach(value);
    }

    /** Returns how far below zero a reduced cost may be, so that a whole solution still loses a negligible amount. */
    double tolerance(double value) {
        return 0.1
                * (model().isCertified()
                        ? CERTIFIED_PRECISION
                        : grid().precision(value) / (double) Math.max(1, rows.maxCount()));
    }

    /** Returns the value that an unrounded bound must reach for an LP of this value to count as solved. */
    double nearly(double value) {
        return value - (model().isCertified() ? CERTIFIED_GAP : 0.2 * grid().precision(value));
    }

    /** Takes the columns that the client or other threads have offered, and returns those that this node allows. */
    List<Column> takeOfferedColumns() {
        return state().takeColumns().stream().filter(source::allows).toList();
    }

    /** Returns columns that have some weight, whatever they cost. */
    List<Column> heavyColumns(double[] weights, Budget budget) {
        List<Column> found =
                source instanceof PricedColumns priced ? priced.heavyColumns(rows, weights, budget) : List.of();
        return found.isEmpty() ? source.priceForFeasibility(rows, weights, budget) : found;
    }

    /**
     * Prices at duals that come from elsewhere than the LP, and returns the columns found.
     *
     * @param reach how far above zero a reduced cost may be
     * @param ceiling a value that the LP does not exceed
     */
    public List<Column> probe(
            double[] duals, double reach, List<Column> starts, LpGoal goal, double ceiling, Budget budget) {
        double tolerance = reach > 0 ? -reach : tolerance(0);
        return priced().probe(
                        rows,
                        Arrays.copyOf(duals, rows.size()),
                        tolerance,
                        starts,
                        goal.target(this, ceiling),
                        cutoff(),
                        budget);
    }
}
