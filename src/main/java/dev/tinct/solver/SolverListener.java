package dev.tinct.solver;

import dev.tinct.graph.Coloring;

/**
 * Follows a solve. Calls come from the solver's threads, one at a time for each solve, and hold the search up until
 * they return. An exception from a listener ends the solve and reaches its caller.
 */
@FunctionalInterface
public interface SolverListener {
    /** Receives each improvement of a bound, and a heartbeat when there is none. */
    void onProgress(Progress progress);

    /**
     * Receives each better coloring of the input graph, already checked, just before its progress line. The solve of a
     * {@link Variant} does not call this.
     */
    default void onColoring(Coloring coloring) {}

    /**
     * Receives the current result of a {@link Variant} each time that its solution or bound improves. Its
     * {@link VariantResult#plainResult} and {@link VariantResult#relaxation} are empty until the solve ends.
     */
    default void onVariantResult(VariantResult soFar) {}

    /** Receives news of a setback that the solve survives, such as a strategy running out of memory. */
    default void onWarning(String message) {}
}
