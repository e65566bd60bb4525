package dev.tinct.cluster;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.HelperThreads;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.RunningTrees;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.TreeSharing;
import java.util.List;
import java.util.function.Supplier;

/**
 * Shares each tree of a solve with whichever workers are there.
 *
 * @param coordinatesOnly whether the local threads keep off a tree while a worker answers
 */
record Coordinator(Supplier<List<? extends Peer>> peers, boolean coordinatesOnly) implements TreeSharing {

    @Override
    public void run(RunningTrees search, ColoringTask task, Settings settings, Budget budget) {
        Budget shared = budget.child();
        try (HelperThreads helpers = new HelperThreads(shared::cancel)) {
            helpers.start("tinct-coordinator", () -> shareTrees(search, task, settings, shared));
            search.run(shared);
        }
    }

    /** A fault here stops the search too, as a fault on one of its own threads would. */
    private void shareTrees(RunningTrees search, ColoringTask task, Settings settings, Budget budget) {
        try {
            while (!budget.isExhausted()) {
                Tree tree = search.currentTree();
                // Many trees close at their root, and those are not worth a message.
                if (tree != null && tree.openCount() > 1) {
                    new SharedTree(search, tree, task, settings, coordinatesOnly)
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
}
