package dev.tinct.solver.internal.task;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Unoffered;
import dev.tinct.solver.ColoringSolver;

/** Lets other machines work on the trees of branch-and-price. It is the cluster's one way into a solve. */
@FunctionalInterface
public interface TreeSharing {
    TreeSharing NONE = (search, task, settings, budget) -> search.run(budget);

    /** Calls {@link RunningTrees#run} on this thread. When it returns, nobody else holds a node of the search. */
    void run(RunningTrees search, ColoringTask task, Settings settings, Budget budget);

    /** Makes a builder's solvers share their trees. This uses reflection, to keep the option out of the public API. */
    default void applyTo(ColoringSolver.Builder builder) {
        Unoffered.set(builder, "sharing", TreeSharing.class, this);
    }
}
