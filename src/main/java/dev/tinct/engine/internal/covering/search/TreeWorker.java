package dev.tinct.engine.internal.covering.search;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.control.internal.WorkQuota;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.covering.pool.PoolSolver;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Tree;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One thread's loop over the nodes of a tree. */
public final class TreeWorker {
    /** The share of the main thread's work that goes to dives. */
    private static final double DIVE_SHARE = 0.05;

    /** Depth-first search of an enumerated pool is a faster dive for its own count, so there the first waits this long. */
    private static final long POOL_DIVE_DELAY = 20_000 * Budget.WORK_PER_MILLISECOND;

    private final Workspace workspace;
    private final Cutoffs cutoffs;
    private final SearchCounters counters;
    private final Budget budget;
    private final NodeSolver solver;
    private final WorkQuota diving = new WorkQuota(DIVE_SHARE, 0);
    private @Nullable Dive dive;
    private List<Column> rootColumns = List.of();

    public TreeWorker(Workspace workspace, Cutoffs cutoffs, SearchCounters counters, Budget budget) {
        this.workspace = workspace;
        this.cutoffs = cutoffs;
        this.counters = counters;
        this.budget = budget.child();
        solver = new NodeSolver(workspace);
    }

    /** Makes this worker dive between nodes, from the columns of the root. */
    public TreeWorker withDives(Dive newDive, List<Column> columns) {
        dive = newDive;
        rootColumns = columns;
        return this;
    }

    /** Works until the tree is finished or needless, or the budget ends. */
    public void finish(Tree tree) {
        while (!tree.isFinished() && !cutoffs.isNeedless(tree) && !budget.isExhausted()) {
            Node node = tree.take();
            if (node == null) {
                tree.awaitChange(budget);
            }
            while (node != null) {
                node = advance(tree, node);
            }
        }
    }

    /** Solves one node of a part that no other thread works on, and more for as long as they are wanted. */
    public void explore(Tree part, BooleanSupplier wantsMore) {
        Node node = part.take();
        while (node != null) {
            Node child = advance(part, node);
            if (wantsMore.getAsBoolean() && !cutoffs.isNeedless(part) && !budget.isExhausted()) {
                node = child != null ? child : part.take();
            } else {
                node = child != null ? part.finish(child, NodeOutcome.STOPPED) : null;
            }
        }
    }

    /** Solves a node and returns the child to plunge into. Whatever happens, the tree gets the node back. */
    private @Nullable Node advance(Tree tree, Node node) {
        NodeOutcome outcome = NodeOutcome.STOPPED;
        Node child;
        try {
            diveIfDue(tree, node);
            if (node.bound() >= tree.cutoff()) {
                outcome = NodeOutcome.closed(List.of());
            } else if (!cutoffs.isNeedless(tree) && !budget.isExhausted()) {
                outcome = solver.solve(node, tree.cutoff(), budget);
                counters.addNodes(1);
            }
        } finally {
            child = tree.finish(node, outcome);
        }
        try {
            counters.report(workspace, tree.openCount());
            workspace.host().provedByTree(tree, tree.bound());
        } catch (RuntimeException | Error e) {
            // The other threads may outlive this one, and would wait for its child for ever.
            if (child != null) {
                tree.finish(child, NodeOutcome.STOPPED);
            }
            throw e;
        }
        return child;
    }

    /** The first dive waits for the root node, which often closes the tree by itself. */
    private void diveIfDue(Tree tree, Node node) {
        boolean poolDives = PoolSolver.continues(node) && workspace.host().cutoff() <= tree.cutoff();
        boolean early = node.depth() == 0 || (poolDives && budget.spent() < POOL_DIVE_DELAY);
        if (dive != null
                && !early
                && diving.permits(budget)
                && workspace.controls().use(Param.DIVES)) {
            Budget attempt = budget.child();
            Dive due = dive;
            workspace.controls().clock().run(Phase.HEURISTICS, () -> due.run(rootColumns, attempt));
            attempt.spend(Budget.WORK_PER_MILLISECOND);
            diving.lose(attempt);
        }
    }
}
