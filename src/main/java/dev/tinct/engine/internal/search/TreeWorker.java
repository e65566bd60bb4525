package dev.tinct.engine.internal.search;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.primal.PrimalHeuristics;
import dev.tinct.engine.internal.primal.RootHelper;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Tree;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One thread's loop over the nodes of a tree. Its {@link Workspace} and what it learns last from tree to tree. */
public final class TreeWorker {
    private final SolveState state;
    private final NodeSolver solver;

    private final Budget budget;

    /** Does some other work while no node waits, and tells whether there was any. */
    private Predicate<Budget> sideWork = idle -> false;

    private TreeWorker(SolveState state, NodeSolver solver, Budget budget) {
        this.state = state;
        this.solver = solver;

        this.budget = budget.child();
    }

    /** Returns a worker for trees that look for the cheapest solution. */
    public static TreeWorker optimizing(Workspace workspace, long seed, Budget budget) {
        PrimalHeuristics heuristics = new PrimalHeuristics(workspace, new SmallTree(workspace), seed);
        TreeWorker worker = new TreeWorker(workspace.state(), NodeRecipes.optimizing(workspace, heuristics), budget);
        worker.sideWork = new RootHelper(workspace, heuristics)::help;
        return worker;
    }

    /** Returns a worker for certified trees. */
    public static TreeWorker refuting(Workspace workspace, Budget budget) {
        return new TreeWorker(workspace.state(), NodeRecipes.refuting(workspace), budget);
    }

    /** Returns a worker for certified trees that also dives now and then. */
    public static TreeWorker refutingAndDiving(Workspace workspace, long seed, Budget budget) {
        NodeSolver solver = NodeRecipes.withRootDives(NodeRecipes.refuting(workspace), workspace, seed);
        return new TreeWorker(workspace.state(), solver, budget);
    }

    /** Works until the tree is finished or needless, or the budget ends. */
    public void finish(Tree tree) {
        while (!tree.isFinished() && isOpen(tree)) {
            if (!explore(tree, () -> true) && !sideWork.test(budget)) {
                tree.awaitChange(budget);
            }
        }
    }

    /** Solves one node, and more for as long as some wait and they are wanted. Tells whether any waited. */
    public boolean explore(Tree tree, BooleanSupplier wantsMore) {
        tree.chooseBy(state.nodeChoice());
        Node node = tree.take();
        boolean any = node != null;
        while (node != null) {
            Node child = advance(tree, node);
            if (isOpen(tree) && wantsMore.getAsBoolean()) {
                node = child != null ? child : tree.take();
            } else {
                node = child != null ? tree.finish(child, NodeOutcome.STOPPED) : null;
            }
        }
        return any;
    }

    private boolean isOpen(Tree tree) {
        return !state.isNeedless(tree) && !budget.isExhausted();
    }

    /** Solves a node and returns its child if that is next. Whatever happens, the tree gets the node back. */
    private @Nullable Node advance(Tree tree, Node node) {
        NodeOutcome outcome = NodeOutcome.STOPPED;
        int solved = 0;
        Node child;
        try {
            if (node.bound() >= Math.min(node.ceiling(), state.cutoff(tree))) {
                outcome = NodeOutcome.closed(List.of());
            } else if (isOpen(tree)) {
                outcome = solver.solve(tree, node, budget);
                solved = 1;
            }
        } finally {
            child = tree.finish(node, outcome);
        }
        try {
            state.report(tree, solved);
        } catch (RuntimeException | Error e) {
            // The other threads may outlive this one, and would wait for its child for ever.
            if (child != null) {
                tree.finish(child, NodeOutcome.STOPPED);
            }
            throw e;
        }
        return child;
    }
}
