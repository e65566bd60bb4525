package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.proof.internal.ProofLimits;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy;
import org.jspecify.annotations.Nullable;

/** Branch-and-price on a whole core. It raises the bound and finds colorings, and all threads may share its tree. */
public final class BranchAndPriceStrategy implements Strategy {
    public static final String NAME = "branch-and-price";

    private final ColoringTask task;
    private final Settings settings;
    private volatile @Nullable ColoringTrees running;

    public BranchAndPriceStrategy(ColoringTask task, Settings settings) {
        this.task = task;
        this.settings = settings;
    }

    public static boolean fits(Graph graph) {
        return graph.vertexCount() <= ProofLimits.MAX_TREE_VERTICES;
    }

    @Override
    public void run(Budget budget) {
        if (fits(task.graph()) && !task.incumbent().isSettled()) {
            ColoringTrees started = ColoringTrees.of(task, settings);
            running = started;
            try {
                task.sharing().run(started, task, settings, budget);
            } finally {
                started.leave();
            }
        }
    }

    @Override
    public Prospect prospect() {
        ColoringTrees started = running;
        return started == null ? Prospect.UNKNOWN : started.prospect();
    }

    @Override
    public boolean help(Budget budget) {
        ColoringTrees started = running;
        return started != null && started.help(budget);
    }
}
