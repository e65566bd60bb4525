package dev.tinct.solver.internal.checkpoint;

import dev.tinct.solver.internal.task.ColoringTask;

/** What a search tells a {@link Checkpoint}, and asks of it. By default nothing is kept. One thread calls it. */
public interface Checkpointer extends AutoCloseable {
    Checkpointer NONE = new Checkpointer() {};

    /** Gives an incumbent what is known of its graph, and keeps its improvements while a search runs. */
    default void follow(ColoringTask task, Runnable search) {
        search.run();
    }

    /**
     * Returns the goal with which to reduce a graph that is being followed. The first call returns the goal of the
     * saved reduction, if that is lower. Another goal may make presolve keep the other of two twin vertices, and the
     * checkpoint would not recognize that core.
     */
    default int presolveGoal(ColoringTask task) {
        return task.incumbent().goal();
    }

    /** Counts the runs that came before this one. */
    default int earlierRuns() {
        return 0;
    }

    @Override
    default void close() {}
}
