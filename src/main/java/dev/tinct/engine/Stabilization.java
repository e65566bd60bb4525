package dev.tinct.engine;

import dev.tinct.engine.internal.pricing.AdaptiveSmoothing;

/**
 * Chooses the duals at which the pricer is called. Those of the LP swing from round to round, and a steadier point
 * gives better columns. Any point is sound: bounds are proved for the point itself, and after a few points that give no
 * column the engine prices at the LP's own duals. Each node has its own instance.
 */
@FunctionalInterface
public interface Stabilization {
    /** Returns a new instance of the default, which mixes the duals with the center in a share that tunes itself. */
    static Stabilization smoothing() {
        return new AdaptiveSmoothing();
    }

    /**
     * Returns the point to price at, which may be one of the arrays given. Each has a number for every row of the
     * master: first those of the problem, then the counts of sets, and then constraints, decisions and cuts.
     *
     * @param duals those of the LP
     * @param center the earlier point that seems to give the best bound
     * @param misses how many points of this round have given no column that the LP wants
     */
    double[] point(double[] duals, double[] center, int misses);

    /**
     * Is told, after the first pricing call of a round, whether the bound seems to rise from that point toward the LP's
     * duals. If so, a point nearer to them is likely to be better.
     */
    default void observe(boolean risesTowardDuals) {}
}
