package dev.tinct.solver.internal.bp;

import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.graph.Coloring;
import dev.tinct.proof.internal.Proof;
import dev.tinct.solver.Statistics;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.refutation.Refutation;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy.Prospect;
import dev.tinct.solver.internal.task.TreeOutlook;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Connects the engine to the shared bounds of one graph, translating between columns and color classes. */
final class ColoringHost implements Host {
    private final ColoringTask task;
    private final Settings settings;
    private final String source;
    private Statistics reported = new Statistics(0, 0, 0, Double.NaN);
    private volatile @Nullable Refutation current;
    private volatile @Nullable TreeClock clock;

    /** Creates a host that names this source in its improvements. */
    ColoringHost(ColoringTask task, Settings settings, String source) {
        this.task = task;
        this.settings = settings;
        this.source = source;
    }

    @Override
    public Controls controls() {
        return settings.controls();
    }

    @Override
    public double upperBound() {
        return task.incumbent().cutoff();
    }

    /** Fewer colors than the goal are of no interest, so the engine may treat them as impossible. */
    @Override
    public double lowerBound() {
        return task.incumbent().goal();
    }

    @Override
    public double provedBound() {
        return task.incumbent().lowerBound();
    }

    @Override
    public void foundSolution(Map<Column, Long> classes, double cost) {
        int[] colors = new int[task.graph().vertexCount()];
        int color = 0;
        for (Column members : classes.keySet()) {
            for (int v : members.rows()) {
                colors[v] = color;
            }
            color++;
        }
        task.incumbent().offer(Coloring.of(colors), source);
    }

    @Override
    public void provedAtRoot(DualBound bound) {
        controls().provedAtRoot(bound.fraction());
        if (bound.value() > task.incumbent().certified().value()) {
            Proof proof = new Proof.Tree((int) bound.value() - 1, out -> out.leaf(bound.weights()));
            task.incumbent().raise(LowerBound.proved(proof, source));
        }
    }

    /** Returns the tree that looks for a coloring below a cutoff: a new one, or one resumed from a checkpoint. */
    Tree openTree(double treeCutoff) {
        leaveTree();
        Refutation opened = task.trees().open((int) treeCutoff, settings.certify(), task.journal()::warn);
        current = opened;
        clock = new TreeClock(opened.tree());
        // A checkpoint may have caught the tree between its last node and its bound.
        opened.bound(source).ifPresent(task.incumbent()::raise);
        return opened.tree();
    }

    /** Gives up the current tree, if any. Another thread may just have closed its last node. */
    void leaveTree() {
        Refutation left = current;
        stopClock();
        if (left != null) {
            left.bound(source).ifPresent(task.incumbent()::raise);
            task.trees().release(left);
            current = null;
        }
    }

    private synchronized void stopClock() {
        clock = null;
        task.journal().setTree(TreeOutlook.NONE);
    }

    /**
     * Rates the search for the scheduler. A tree is good if it advances and would close the gap, and poor if it has
     * stalled and would not.
     *
     * @param closingIn whether a pricing call of the root is under way that would close the gap
     */
    Prospect prospect(boolean closingIn) {
        TreeClock running = clock;
        if (running == null) {
            return closingIn ? Prospect.GOOD : Prospect.UNKNOWN;
        }
        if (task.incumbent().cutoff() <= task.incumbent().goal() + 1) {
            return running.isAdvancing() ? Prospect.GOOD : Prospect.UNKNOWN;
        }
        return running.isStalled() ? Prospect.POOR : Prospect.UNKNOWN;
    }

    /** An unfinished tree's bound is the goal that it started from, which is not proved; only its cutoff can be. */
    @Override
    public void provedByTree(Tree tree, double bound) {
        Refutation open = current;
        if (bound >= tree.cutoff() && open != null && open.tree().equals(tree)) {
            stopClock();
            open.bound(source).ifPresent(task.incumbent()::raise);
        }
    }

    @Override
    public synchronized void progress(Statistics latest) {
        Journal journal = task.journal();
        long nodes = Math.max(latest.nodes(), reported.nodes());
        int columns = Math.max(latest.columns(), reported.columns());
        journal.countNodes(nodes - reported.nodes());
        journal.countColumns(columns - reported.columns());
        journal.setOpenNodes(latest.openNodes());
        TreeClock running = clock;
        if (running != null) {
            journal.setTree(running.read());
        }
        if (!Double.isNaN(latest.lpValue())) {
            journal.setLpValue(latest.lpValue());
        }
        reported = new Statistics(nodes, latest.openNodes(), columns, latest.lpValue());
    }
}
