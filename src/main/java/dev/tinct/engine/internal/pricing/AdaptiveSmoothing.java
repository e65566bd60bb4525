package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.Stabilization;
import java.util.Arrays;

/**
 * Dual smoothing (Wentges, 1997): pricing looks at a point between the LP's duals and the center. The center's share
 * tunes itself by the subgradient (Pessoa, Sadykov, Uchoa and Vanderbeck, 2018): it falls if the bound seems to rise
 * further toward the LP's duals, and grows otherwise. Each miss doubles the share of the duals.
 */
public final class AdaptiveSmoothing implements Stabilization {
    private static final double STEP = 0.1;
    private static final double MAX_SHARE = 0.9;

    private double share = 0.5;

    @Override
    public double[] point(double[] duals, double[] center, int misses) {
        double pull = Math.max(0, 1 - Math.scalb(1 - share, misses));
        double[] point = new double[duals.length];
        Arrays.setAll(point, row -> pull * center[row] + (1 - pull) * duals[row]);
        return point;
    }

    @Override
    public void observe(boolean risesTowardDuals) {
        share = risesTowardDuals ? Math.max(0, share - STEP) : Math.min(MAX_SHARE, share + STEP * (1 - share));
    }
}
