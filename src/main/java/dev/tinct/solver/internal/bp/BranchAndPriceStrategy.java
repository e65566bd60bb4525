package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.CoveringSearch;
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
    private volatile @Nullable Running running;

    private record Running(ColoringHost host, CoveringSearch search) {}

    public BranchAndPriceStrategy(ColoringTask task, Settings settings) {
        this.task = task;
        this.settings = settings;
    }

    public static boolean fits(Graph graph) {
        return graph.vertexCount() <= ProofLimits.MAX_TREE_VERTICES;
    }

    /** Returns a search that has not begun, for a machine that works on parts of another's tree. */
    public static CoveringSearch newSearch(ColoringTask task, Settings settings) {
        return new ColoringHost(task, NAME).newSharedSearch(settings);
    }

    @Override
    public void run(Budget budget) {
        if (fits(task.graph()) && !task.incumbent().isSettled()) {
            ColoringHost host = new ColoringHost(task, NAME);
            CoveringSearch started = host.newSharedSearch(settings);
            running = new Running(host, started);
            try {
                host.resumePricing(budget);
                task.sharing().run(started, task, settings, budget);
            } finally {
                host.leaveTree();
            }
        }
    }

    @Override
    public Prospect prospect() {
        Running started = running;
        return started == null ? Prospect.UNKNOWN : started.host().prospect();
    }

    @Override
    public boolean help(Budget budget) {
        Running started = running;
        return started != null
                && (started.host().helpPricing(budget) || started.search().help(budget));
    }
}
