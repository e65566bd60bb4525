package dev.tinct.solver.internal.portfolio;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.incumbent.Incumbent;

/**
 * What the portfolio knows of a core when it sets the shares. None of it depends on how the vertices are numbered,
 * except through the luck of the quick phase.
 *
 * @param dense whether independent sets are small, which makes pricing cheap and the LP bound strong
 * @param small whether the LP is cheap at any density
 * @param large whether it may have a hard part that is much smaller
 * @param nearClique whether the best coloring is close to the clique: then the optimum is often the clique's size or
 *     just above it, which suits vertex weighting and SAT
 * @param lpFirst whether the LP is both quick and the only likely way to close the gap, so that nothing should delay it
 */
record GraphFeatures(boolean dense, boolean small, boolean large, boolean nearClique, boolean lpFirst) {
    private static final double DENSE = 0.3;

    /** The size up to which the LP of a dense core takes a second or two. */
    private static final int QUICK_LP = 500;

    /** The widest gap that a search without the LP often closes on a dense core. */
    private static final int NARROW_GAP = 3;

    /** A coloring is near a clique with at most this ratio of colors to members, plus the slack. */
    private static final double NEAR_RATIO = 1.5;

    private static final int NEAR_SLACK = 2;

    static boolean isDense(Graph graph) {
        return graph.density() >= DENSE;
    }

    static GraphFeatures of(Incumbent core, Controls controls) {
        boolean dense = isDense(core.graph());
        int vertices = core.graph().vertexCount();
        return new GraphFeatures(
                dense,
                vertices <= controls.number(Param.SMALL_MAX_VERTICES),
                vertices >= controls.number(Param.LARGE_MIN_VERTICES),
                core.cutoff() <= NEAR_RATIO * core.clique().length + NEAR_SLACK,
                dense && vertices <= QUICK_LP && core.cutoff() > core.goal() + NARROW_GAP);
    }
}
