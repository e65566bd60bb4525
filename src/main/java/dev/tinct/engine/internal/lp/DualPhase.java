package dev.tinct.engine.internal.lp;

import dev.tinct.control.internal.WorkMeter;
import java.util.SplittableRandom;

/** The dual simplex method, with steepest-edge pricing (Forrest and Goldfarb, 1992) and Harris's ratio test. */
final class DualPhase {
    /** If the estimated norm of the chosen row is below this share of the true one, the choice is made again. */
    private static final double MIN_ACCURACY = 0.5;

    private final SimplexState t;
    private final double feasibility;
    private final double tolerance;

    /** By position: the squared norm of the inverse's row. */
    private final double[] norms;

    private final double[] product;
    private final int[] candidates;

    DualPhase(SimplexState state, double feasibility, double tolerance) {
        t = state;
        this.feasibility = feasibility;
        this.tolerance = tolerance;
        norms = new double[t.m];
        product = new double[t.m];
        candidates = new int[t.positions.length];
        t.inverse.rowNorms(norms);
        t.indexRows();
    }

    /** Shifts the costs so that the basis is strictly dual feasible, and no pivot stalls. */
    void perturb(double size, SplittableRandom random) {
        for (int v = 0; v < t.directions.length; v++) {
            double direction = t.directions[v];
            if (direction != 0 && direction * t.reducedCosts[v] < size) {
                t.reducedCosts[v] = direction * size * (1 + random.nextDouble());
            }
        }
    }

    /** Pivots from a dual feasible basis. Returns whether it reached an optimum. */
    boolean run(int maxPivots, WorkMeter meter) {
        for (int left = maxPivots; left > 0 && meter.spend(t.takeWork()); left--) {
            int position = chooseLeaving();
            if (position < 0) {
                return true;
            }
            if (!leave(position)) {
                return false;
            }
        }
        return false;
    }

    private int chooseLeaving() {
        int best = -1;
        double bestScore = 0;
        for (int p = 0; p < t.m; p++) {
            double violation = Math.abs(t.violation(p));
            if (violation > feasibility && violation * violation > bestScore * norms[p]) {
                bestScore = violation * violation / norms[p];
                best = p;
            }
        }
        return best;
    }

    private boolean leave(int position) {
        double violation = t.violation(position);
        double sign = Math.signum(violation);
        t.inverse.row(position, t.rho);
        double estimate = norms[position];
        norms[position] = SimplexState.squaredNorm(t.rho);
        if (estimate < MIN_ACCURACY * norms[position]) {
            return true;
        }
        t.computeRow(position);
        int entering = chooseEntering(sign);
        if (entering < 0) {
            return false;
        }
        t.solveColumn(entering, t.pivotColumn);
        double pivot = t.pivotColumn[position];
        if (Math.abs(pivot - t.pivotRow[entering]) > 1e-5 * Math.abs(pivot)) {
            return false;
        }
        double step = Math.max(0, t.reducedCosts[entering] / (sign * pivot));
        BasisInverse.addMultiple(t.reducedCosts, -step * sign, t.pivotRow);
        t.reducedCosts[entering] = 0;
        updateInverseAndNorms(position, pivot);
        t.exchange(entering, violation / pivot, position, sign > 0);
        return true;
    }

    /** Takes the largest pivot among the ratios that are least within the tolerance. */
    private int chooseEntering(double sign) {
        double maxStep = Double.MAX_VALUE;
        int count = 0;
        for (int v = 0; v < candidates.length; v++) {
            double rate = sign * t.directions[v] * t.pivotRow[v];
            double room = t.directions[v] * t.reducedCosts[v];
            if (room <= maxStep * rate && rate > SimplexState.MIN_PIVOT) {
                maxStep = Math.min(maxStep, (Math.max(0, room) + tolerance) / rate);
                candidates[count++] = v;
            }
        }
        int best = -1;
        for (int i = 0; i < count; i++) {
            int v = candidates[i];
            double rate = Math.abs(t.pivotRow[v]);
            boolean least = t.directions[v] * t.reducedCosts[v] / rate <= maxStep;
            if (least && (best < 0 || rate > Math.abs(t.pivotRow[best]))) {
                best = v;
            }
        }
        return best;
    }

    private void updateInverseAndNorms(int position, double pivot) {
        t.inverse.exchange(position, t.pivotColumn, t.rho, product);
        double norm = product[position];
        for (int p = 0; p < t.m; p++) {
            double ratio = t.pivotColumn[p] / pivot;
            norms[p] = Math.max(1e-6, norms[p] + ratio * (ratio * norm - 2 * product[p]));
        }
        norms[position] = Math.max(1e-6, norm / (pivot * pivot));
    }
}
