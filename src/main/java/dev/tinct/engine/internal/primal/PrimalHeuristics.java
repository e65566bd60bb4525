package dev.tinct.engine.internal.primal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.master.MasterPoint;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.pricing.ListedColumns;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Shares a part of one thread's work between dives and integer solves over the columns at hand, which are small trees
 * below a list. The share falls while they find nothing.
 */
public final class PrimalHeuristics {
    /** The share of the work at first and after a success, and the least that failures bring it down to. */
    private static final double SHARE = 0.25;

    private static final double LEAST_SHARE = 0.1;
    private static final double DECAY = 0.9;

    /** The columns of recent LP solutions that are kept for an integer solve, for each row. */
    private static final int COLUMNS_PER_ROW = 15;

    /** The work of an integer solve: at least this, and at least that of the dive before it. */
    private static final long SOLVE_WORK = 30 * Budget.WORK_PER_MILLISECOND;

    /** By what factor the work of a root grows from one pause for a dive to the next. */
    private static final int PAUSE_GROWTH = 3;

    private final SolveState state;
    private final Dive dive;
    private final BiConsumer<Node, Budget> tree;
    private final Set<Column> recent = new LinkedHashSet<>();
    private double share = SHARE;
    private long spent;

    /** Takes the way to search a tree below a list, without heuristics. */
    public PrimalHeuristics(Workspace workspace, long seed, BiConsumer<Node, Budget> tree) {
        state = workspace.state();
        dive = new Dive(workspace, seed);
        this.tree = tree;
    }

    /** Starts the root's LP. Dives in haste while that takes long, and for a first solution before exact pricing. */
    public void visitEarly(ColumnGeneration lp, Budget budget) {
        Node root = lp.problem().node();
        if (!root.isRoot() || root.list() != null || root.warmStart() != null) {
            return;
        }
        long firstPause = state.controls().work(Param.EARLY_DIVE_START);
        boolean paused = state.controls().isOn(Param.EARLY_DIVES);
        for (long due = firstPause; paused; due = PAUSE_GROWTH * budget.spent()) {
            do {
                paused = lp.solve(LpGoal.ROUGH, budget);
            } while (paused && budget.spent() < due);
            MasterPoint point = lp.point();
            boolean wanted = paused || (Double.isInfinite(state.cost()) && !lp.isBoundFinal());
            if (wanted
                    && point != null
                    && !lp.problem().isPruned()
                    && state.controls().use(Param.EARLY_DIVES)) {
                Budget attempt = budget.withWorkLimit(Math.max(firstPause, budget.spent()));
                state.controls().clock().run(Phase.HEURISTICS, () -> dive.run(lp.solved(), point, true, attempt));
            }
        }
    }

    /** Runs from a solved node if it is their turn. The budget is the thread's, and so meters all its work. */
    public void visit(ColumnGeneration lp, Budget budget) {
        MasterPoint point = lp.point();
        if (point == null) {
            return;
        }
        recent.removeAll(point.support().keySet());
        recent.addAll(point.support().keySet());
        while (recent.size() > COLUMNS_PER_ROW * state.model().rowCount()) {
            recent.remove(recent.iterator().next());
        }
        if (spent > share * budget.spent() || point.boxed() || point.isIntegral()) {
            return;
        }
        state.controls().clock().run(Phase.HEURISTICS, () -> search(lp, point, budget));
    }

    private void search(ColumnGeneration lp, MasterPoint point, Budget budget) {
        double before = state.cost();
        Budget attempt = budget.child();
        Node node = lp.solved();
        if (state.controls().use(Param.DIVES)) {
            dive.run(node, point, false, attempt);
        }
        if (node.list() != null
                || (!lp.problem().isPruned() && !lp.problem().node().isRoot())) {
            solveAtHand(lp, point, node, attempt.withWorkLimit(Math.max(SOLVE_WORK, attempt.spent())));
        }
        spent += attempt.spent();
        share = state.cost() < before ? SHARE : Math.max(LEAST_SHARE, DECAY * share);
    }

    private void solveAtHand(ColumnGeneration lp, MasterPoint point, Node node, Budget budget) {
        Set<Column> columns = new LinkedHashSet<>(state.solutionColumns());
        columns.addAll(recent);
        columns.addAll(((MasterStart) Objects.requireNonNull(node.warmStart())).columns());
        ColumnList list = node.list();
        if (list != null && lp.problem().source() instanceof ListedColumns listed) {
            int size = COLUMNS_PER_ROW * state.model().rowCount();
            if (list.size() < 2 * size) {
                return; // The tree itself is that solve.
            }
            columns.addAll(listed.cheapest(lp.master().rows(), point.duals(), size / 2, budget));
        }
        columns.removeIf(column -> !lp.problem().source().allows(column));
        Node core = node.below(
                Double.MAX_VALUE,
                ColumnList.of(columns, CostGrid.of(state.model().costs())));
        if (state.controls().use(Param.RESTRICTED_TREE)) {
            tree.accept(core, budget);
        }
    }
}
