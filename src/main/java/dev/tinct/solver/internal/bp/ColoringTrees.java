package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.CertifiedCover;
import dev.tinct.engine.internal.tree.RootRelaxation;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.RunningTrees;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Branch-and-price for coloring: the root's bound, and then one tree for each number of colors, from the lower bound
 * up. Each decides whether that many suffice. A tree grows steeply with its number, so the earlier ones cost little; in
 * return the bound rises early, and pruning does not wait for a good coloring.
 *
 * <p>One thread calls {@link #run}; any others may {@link #help}.
 */
public final class ColoringTrees implements RunningTrees {
    private final ColoringHost host;
    private final ColoringRoot root;
    private final CertifiedCover engine;
    private final Map<Thread, Helper> helpers = new ConcurrentHashMap<>();
    private volatile List<Column> rootColumns = List.of();
    private volatile @Nullable Tree current;

    private record Helper(CertifiedCover.Worker worker, Budget budget) {}

    /**
     * Creates a search that has not begun.
     *
     * @param threads the threads that a long pricing call may start; with 1, others may join through {@link #help}
     */
    ColoringTrees(ColoringTask task, Settings settings, int threads) {
        host = new ColoringHost(task, settings, BranchAndPriceStrategy.NAME);
        root = new ColoringRoot(task, settings, host, threads);
        engine = new CertifiedCover(
                task.graph().vertexCount(),
                root::newPricer,
                host,
                settings.parts().engine(),
                settings.seed());
    }

    /** Returns a search that starts no threads of its own. */
    public static ColoringTrees of(ColoringTask task, Settings settings) {
        return new ColoringTrees(task, settings, 1);
    }

    @Override
    public void run(Budget budget) {
        try {
            root.resume(budget);
            CertifiedCover.Worker worker = engine.leader(budget);
            rootColumns = worker.bound(root).master();
            if (!budget.isExhausted()) {
                root.end(rootColumns);
            }
            engine.startFrom(rootColumns);
            while (host.lowerBound() < host.upperBound() && !budget.isExhausted()) {
                Tree tree = host.openTree(
                        root.onlyDecides()
                                ? host.upperBound()
                                : Math.min(host.upperBound(), Math.max(1, host.lowerBound()) + 1));
                current = tree;
                worker.finish(tree);
                if (tree.isFinished() && tree.bound() < tree.cutoff()) {
                    return; // The pricer's bounds were too weak to close every node.
                }
            }
        } finally {
            current = null;
            helpers.clear();
        }
    }

    /**
     * Works on a long pricing call or on the current tree beside {@link #run}. Returns false at once if neither waits.
     */
    boolean help(Budget budget) {
        if (root.help(budget)) {
            return true;
        }
        Tree tree = currentTree();
        if (tree == null || !tree.hasWaitingNode()) {
            return false;
        }
        Helper last = helpers.remove(Thread.currentThread());
        Helper helper = last != null && last.budget().equals(budget) ? last : new Helper(engine.helper(budget), budget);
        helper.worker().finish(tree);
        helpers.put(Thread.currentThread(), helper); // Not after a failure, which may have left it in any state.
        return true;
    }

    /** Gives up the current tree, once nobody else holds a node of it. */
    void leave() {
        host.leaveTree();
    }

    Strategy.Prospect prospect() {
        return host.prospect(root.isClosingIn());
    }

    @Override
    public @Nullable Tree currentTree() {
        Tree tree = current;
        return tree == null || tree.isFinished() || engine.isNeedless(tree) ? null : tree;
    }

    @Override
    public List<Column> rootColumns() {
        return rootColumns;
    }

    @Override
    public void countGrafted(Tree tree, int count) {
        engine.countGrafted(tree, count);
    }

    /** Solves the root's LP to its optimum, whatever the bounds. */
    RootRelaxation relax(Budget budget) {
        return engine.leader(budget).relax(root);
    }

    /** Proves the root's rounded bound, and opens no tree. Benchmarks start from it. */
    public RootRelaxation bound(Budget budget) {
        return engine.leader(budget).bound(root);
    }

    /** Returns a worker for parts of a tree whose root was solved elsewhere. */
    public CertifiedCover.Worker explorer(List<Column> columns, Budget budget) {
        engine.startFrom(columns);
        return engine.helper(budget);
    }
}
