package dev.tinct.solver.internal.portfolio;

import dev.tinct.sat.lookahead.LookaheadSearch;
import dev.tinct.solver.internal.strategy.LookaheadStrategy;
import dev.tinct.solver.internal.strategy.SatStrategy;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy;
import java.util.List;
import java.util.SplittableRandom;

/** The lines of the {@link Portfolio} for clause learning and lookahead. */
record LearningEntries(ColoringTask core, Settings settings, GraphFeatures features, SplittableRandom seeds) {

    /** The share where clause learning is the likeliest prover. More leaves less to the colorings. */
    private static final double FAVORED = 200;

    /** The share of a brief try on a large core that needs many colors. More leaves less to the colorings. */
    private static final double BRIEF_SHARE = 5;

    /** The number of colors up to which clause learning is likely to refute a sparse core. */
    private static final int FEW_COLORS = 24;

    /** The colors up to which a lookahead search can compete with branch-and-price. */
    private static final int LOOKAHEAD_COLORS = 13;

    /**
     * The seconds of work by which clause learning waits for the LP on a dense core with a wide gap. With less, the JIT
     * compiler has to compile both at once.
     */
    private static final double LP_FIRST = 4;

    /** Tells whether clause learning can take the whole core. */
    boolean fits() {
        return SatStrategy.fits(core.graph(), core.incumbent().goal());
    }

    /** Returns the entry of the method that has no other prover. */
    PortfolioEntry alone() {
        return sat(HeadStart.isDue(core.incumbent()) ? FAVORED : 16, 10);
    }

    /** Returns the entries that run beside the other provers. */
    List<PortfolioEntry> amongProvers() {
        double share = share();
        if (!features.large()
                && core.graph().vertexCount() <= LookaheadSearch.MAX_VERTICES
                && core.incumbent().cutoff() <= LOOKAHEAD_COLORS) {
            Strategy lookahead = new LookaheadStrategy(core, settings.certify(), settings.threads() - 1);
            return List.of(
                    sat(share, 2),
                    PortfolioEntry.of(LookaheadStrategy.NAME, lookahead, features.dense() ? 4 : Math.max(share, 12), 60)
                            .withHelpers(settings.threads() - 1));
        } else if (!features.large()) {
            return List.of(sat(share, 10).after(features.lpFirst() ? LP_FIRST : 0));
        }

        // Just above a large clique, a few cliques that overlap often refute one more color, soon or never.
        boolean soonOrNever = features.nearClique() && share < BRIEF_SHARE;
        return List.of(soonOrNever ? sat(BRIEF_SHARE, 1) : sat(share / 2, 10));
    }

    /** With few colors and a sparse graph, a gap above the clique is soon refuted, and the LP is weak. */
    private double share() {
        if (HeadStart.isDue(core.incumbent())) {
            return FAVORED;
        }
        boolean promising = !features.dense() && core.incumbent().goal() <= FEW_COLORS;
        if (features.nearClique()) {
            return promising ? 12 : features.dense() ? 1 : 2;
        }
        return promising ? 1 : 0.3;
    }

    private PortfolioEntry sat(double share, double patience) {
        SatStrategy strategy = new SatStrategy(core, settings.withSeed(seeds.nextLong()));
        return PortfolioEntry.of(SatStrategy.NAME, strategy, share, patience);
    }
}
