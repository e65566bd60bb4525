package dev.tinct.engine.internal.lp;

import dev.tinct.control.internal.WorkMeter;
import java.util.SplittableRandom;

/** The primal simplex method, with steepest-edge pricing (Goldfarb and Reid, 1977) and Harris's ratio test. */
final class PrimalPhase {
    private final SimplexState t;
    private final double feasibility;
    private final double tolerance;

    /** By variable: the squared length of its edge, or 0 until it first could enter. */
    private final double[] weights;

    private final double[] scratch;

    PrimalPhase(SimplexState tableau, double feasibility, double tolerance) {
        this.t = tableau;
        this.feasibility = feasibility;
        this.tolerance = tolerance;
        weights = new double[t.positions.length];
        scratch = new double[t.m];
    }

    /** Moves the basic values off their bounds, as a change of the right side would, so that no pivot stalls. */
    void perturb(double size, SplittableRandom random) {
        for (int p = 0; p < t.m; p++) {
            double shift = size * (1 + random.nextDouble());
            double lower = t.lower(t.head[p]);
            double upper = t.upper(t.head[p]);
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
        for (int v = 0; v < weights.length; v++) {
            double slope = t.reducedCosts[v] * t.directions[v];
            if (slope < -tolerance) {
                if (weights[v] == 0) {
                    t.solveColumn(v, scratch);
                    weights[v] = 1 + SimplexState.squaredNorm(scratch);
                }
                if (slope * slope > bestScore * weights[v]) {
                    bestScore = slope * slope / weights[v];
                    best = v;
                }
            }
        }
        return best;
    }

    private boolean enter(int entering) {
        double direction = t.directions[entering];
        t.solveColumn(entering, t.pivotColumn);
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
        updateWeights(position, pivot);
        BasisInverse.addMultiple(t.reducedCosts, -t.reducedCosts[entering] / pivot, t.pivotRow);
        t.reducedCosts[entering] = 0;
        t.inverse.exchange(position, t.pivotColumn, t.rho, null);
        t.exchange(entering, direction * step, position, rate < 0);
        return true;
    }

    /** Takes the largest pivot among the ratios that are least within the tolerance. */
    private int chooseLeaving(double direction) {
        double maxStep = Double.POSITIVE_INFINITY;
        for (int p = 0; p < t.m; p++) {
            double rate = direction * t.pivotColumn[p];
            if (Math.abs(rate) > SimplexState.MIN_PIVOT) {
                maxStep = Math.min(maxStep, (room(p, rate) + feasibility) / Math.abs(rate));
            }
        }
        int best = -1;
        double bestPivot = SimplexState.MIN_PIVOT;
        for (int p = 0; p < t.m && maxStep < Double.POSITIVE_INFINITY; p++) {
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
        int variable = t.head[position];
        return Math.max(0, rate > 0 ? t.values[position] - t.lower(variable) : t.upper(variable) - t.values[position]);
    }

    private void updateWeights(int position, double pivot) {
        double own = 1 + SimplexState.squaredNorm(t.pivotColumn);
        t.inverse.leftMultiply(t.pivotColumn, scratch);
        for (int v = 0; v < weights.length; v++) {
            if (weights[v] != 0 && t.directions[v] != 0 && Math.abs(t.pivotRow[v]) > 1e-11) {
                double ratio = t.pivotRow[v] / pivot;
                double overlap = v < t.m ? -scratch[v] : t.model.dot(scratch, v - t.m);
                weights[v] = Math.max(1 + ratio * ratio, weights[v] + ratio * (ratio * own - 2 * overlap));
            }
        }
        weights[t.head[position]] = own / (pivot * pivot);
    }
}
