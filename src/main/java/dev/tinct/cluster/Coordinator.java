package dev.tinct.cluster;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.Search;
import dev.tinct.engine.internal.Tree;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.Progress;
import dev.tinct.solver.SolverListener;
import dev.tinct.solver.internal.Incumbent;
import dev.tinct.solver.internal.Settings;
import dev.tinct.solver.internal.TreeSharing;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Shares each tree of a solve with whichever workers are there. It is that solve's listener, and passes all on.
 *
 * @param coordinatesOnly whether the local threads keep off a tree while a worker answers
 */
record Coordinator(Supplier<List<? extends Peer>> peers, boolean coordinatesOnly, SolverListener listener)
        implements SolverListener, TreeSharing {

    @Override
    public void run(Search search, Incumbent incumbent, Settings settings, Budget budget) {
        Budget shared = budget.child();
        CompletableFuture<Void> sharing = CompletableFuture.runAsync(
                () -> shareTrees(search, incumbent, settings, shared),
                task -> Daemons.start("tinct-coordinator", task));
        try {
            search.run(shared);
        } finally {
            shared.cancel();
            await(sharing);
        }
    }

    /** A fault here stops the search too, as a fault on one of its own threads would. */
    private void shareTrees(Search search, Incumbent incumbent, Settings settings, Budget budget) {
        try {
            while (!budget.isExhausted()) {
                Tree tree = search.currentTree();
                // Many trees close at their root, and those are not worth a message.
                if (tree != null && tree.openCount() > 1) {
                    new SharedTree(search, tree, incumbent, settings, coordinatesOnly)
                            .run(peers, () -> !budget.isExhausted());
                } else {
                    Thread.sleep(SharedTree.TICK_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            budget.cancel();
        }
    }

    private static void await(CompletableFuture<Void> sharing) {
        try {
            sharing.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        }
    }

    @Override
    public void onProgress(Progress progress) {
        listener.onProgress(progress);
    }

    @Override
    public void onColoring(Coloring coloring) {
        listener.onColoring(coloring);
    }

    @Override
    public void onWarning(String message) {
        listener.onWarning(message);
    }
}
