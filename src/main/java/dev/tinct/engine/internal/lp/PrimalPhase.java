package dev.tinct.engine.internal.lp;

import dev.tinct.control.internal.WorkMeter;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The primal simplex method, with steepest-edge pricing (Goldfarb and Reid, 1977) and Harris's ratio test. */
final class PrimalPhase {
    /** The random vectors that estimate the lengths of the edges. The error falls with the root of their number. */
    private static final int SAMPLES = 8;

    /** If the estimated length of the chosen edge is below this share of the true one, the choice is made again. */
    private static final double MIN_ACCURACY = 0.4;

    private final SimplexState t;
    private final double feasibility;
    private final double tolerance;

    /** By variable: the squared length of its edge, at first only an estimate. */
    private final double[] weights;

    private final double[] scratch;
    private final double[] overlaps;
    private final int[] candidates;

    PrimalPhase(SimplexState state, double feasibility, double tolerance) {
        t = state;
        this.feasibility = feasibility;
        this.tolerance = tolerance;
        weights = new double[t.positions.length];
        scratch = new double[t.m];
        overlaps = new double[weights.length];
        candidates = new int[t.m];
        t.indexRows();
        estimateWeights();
    }

    /** Estimates the squared length of all edges at once, as the mean square of their products with random signs. */
    private void estimateWeights() {
        SplittableRandom random = new SplittableRandom(t.pivots);
        Arrays.fill(weights, 1);
        for (int i = 0; i < SAMPLES; i++) {
            Arrays.setAll(t.pivotColumn, p -> random.nextBoolean() ? 1 : -1);
            t.inverse.leftMultiply(t.pivotColumn, scratch);
            t.multiply(scratch, overlaps);
            for (int v = 0; v < weights.length; v++) {
                weights[v] += overlaps[v] * overlaps[v] * (1.0 / SAMPLES);
            }
        }
    }

    /** Moves the basic values off their bounds, as a change of the right side would, so that no pivot stalls. */
    void perturb(double size, SplittableRandom random) {
        for (int p = 0; p < t.m; p++) {
            double shift = size * (1 + random.nextDouble());
            double lower = t.lowers[p];
            double upper = t.uppers[p];
            t.values[p] = lower == upper ? lower : Math.min(upper - shift, Math.max(lower + shift, t.values[p]));
        }
    }

    /** Pivots from a feasible basis. Returns whether it reached an optimum. */
    boolean run(int maxPivots, WorkMeter meter) {
        for (int left = maxPivots; left > 0 && meter.spend(t.takeWork()); left--) {
            int entering = chooseEntering();
            if (entering < 0) {
                return true;
            }
            if (!enter(entering)) {
                return false;
            }
        }
        return false;
    }

    private int chooseEntering() {
        int best = -1;
        double bestScore = 0;
        double least = tolerance * tolerance;
        for (int v = 0; v < weights.length; v++) {
            double slope = t.reducedCosts[v] * t.directions[v];
            double merit = -slope * Math.abs(slope);
            if (merit > bestScore * weights[v] + least) {
                bestScore = merit / weights[v];
                best = v;
            }
        }
        return best;
    }

    private boolean enter(int entering) {
        double direction = t.directions[entering];
        t.solveColumn(entering, t.pivotColumn);
        double estimate = weights[entering];
        weights[entering] = 1 + SimplexState.squaredNorm(t.pivotColumn);
        if (estimate < MIN_ACCURACY * weights[entering]) {
            return true;
        }
        int position = chooseLeaving(direction);
        double rate = position < 0 ? 0 : direction * t.pivotColumn[position];
        double step = position < 0 ? Double.POSITIVE_INFINITY : room(position, rate) / Math.abs(rate);
        double range = t.upper(entering) - t.lower(entering);
        if (range <= step) {
            if (Double.isInfinite(range)) {
                return false;
            }
            BasisInverse.addMultiple(t.values, -direction * range, t.pivotColumn);
            t.rest(entering, direction > 0);
            return true;
        }
        t.inverse.row(position, t.rho);
        t.computeRow(position);
        double pivot = t.pivotColumn[position];
        updateWeights(position, pivot, weights[entering]);
        BasisInverse.addMultiple(t.reducedCosts, -t.reducedCosts[entering] / pivot, t.pivotRow);
        t.reducedCosts[entering] = 0;
        t.inverse.exchange(position, t.pivotColumn, t.rho, null);
        t.exchange(entering, direction * step, position, rate < 0);
        return true;
    }

    /** Takes the largest pivot among the ratios that are least within the tolerance. */
    private int chooseLeaving(double direction) {
        double maxStep = 1e100;
        int count = 0;
        for (int p = 0; p < t.m; p++) {
            candidates[count] = p;
            count += Math.abs(t.pivotColumn[p]) > SimplexState.MIN_PIVOT ? 1 : 0;
        }
        int near = 0;
        for (int i = 0; i < count; i++) {
            int p = candidates[i];
            double rate = direction * t.pivotColumn[p];
            // Both tests are rarely true, whereas the sign of the rate would be hard to predict.
            if ((t.values[p] - t.lowers[p] <= maxStep * rate && rate > 0)
                    || (t.values[p] - t.uppers[p] >= maxStep * rate && rate < 0)) {
                maxStep = Math.min(maxStep, (room(p, rate) + feasibility) / Math.abs(rate));
                candidates[near++] = p;
            }
        }
        int best = -1;
        double bestPivot = SimplexState.MIN_PIVOT;
        for (int i = 0; i < near; i++) {
            int p = candidates[i];
            double rate = direction * t.pivotColumn[p];
            if (Math.abs(rate) > bestPivot && room(p, rate) <= maxStep * Math.abs(rate)) {
                bestPivot = Math.abs(rate);
                best = p;
            }
        }
        return best;
    }

    /** Returns how far a basic variable can go, if it falls at this rate. */
    private double room(int position, double rate) {
        return Math.max(
                0, rate > 0 ? t.values[position] - t.lowers[position] : t.uppers[position] - t.values[position]);
    }

    private void updateWeights(int position, double pivot, double own) {
        t.inverse.leftMultiply(t.pivotColumn, scratch);
        t.multiply(scratch, overlaps);
        double[] row = t.pivotRow;
        double scale = 1 / pivot;
        for (int v = 0; v < weights.length; v++) {
            double ratio = row[v] * scale;
            weights[v] = Math.max(1 + ratio * ratio, weights[v] + ratio * (ratio * own - 2 * overlaps[v]));
        }
        weights[t.head[position]] = own / (pivot * pivot);
    }
}
