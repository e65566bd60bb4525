package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.Search;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.Incumbent;
import dev.tinct.solver.internal.Settings;
import dev.tinct.solver.internal.Strategy;
import org.jspecify.annotations.Nullable;

/** Branch-and-price on a whole core. It raises the bound and finds colorings, and all threads may share its tree. */
public final class BranchAndPriceStrategy implements Strategy {
    public static final String NAME = "branch-and-price";

    /** The bit matrices of a larger graph take hundreds of megabytes, and its LP would not converge. */
    private static final int MAX_VERTICES = 20_000;

    private final Incumbent incumbent;
    private final Settings settings;
    private volatile @Nullable Search search;

    public BranchAndPriceStrategy(Incumbent incumbent, Settings settings) {
        this.incumbent = incumbent;
        this.settings = settings;
    }

    public static boolean fits(Graph graph) {
        return graph.vertexCount() <= MAX_VERTICES;
    }

    /** Returns a search that has not begun, for a machine that works on parts of another's tree. */
    public static Search newSearch(Incumbent incumbent, Settings settings) {
        return new ColoringHost(incumbent, NAME).newSearch(settings);
    }

    @Override
    public void run(Budget budget) {
        if (fits(incumbent.graph()) && !incumbent.isSettled()) {
            ColoringHost host = new ColoringHost(incumbent, NAME);
            Search started = host.newSearch(settings);
            search = started;
            try {
                incumbent.journal().sharing().run(started, incumbent, settings, budget);
            } finally {
                host.leaveTree();
            }
        }
    }

    @Override
    public boolean help(Budget budget) {
        Search started = search;
        return started != null && started.help(budget);
    }
}
