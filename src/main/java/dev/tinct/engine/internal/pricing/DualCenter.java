package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The center of stabilization: the best duals at which a node has priced so far. Duals are judged by the bound that
 * they would give if the pricers had missed nothing. An estimate is enough, since the center proves nothing.
 *
 * <p>In a unit cover, a covering problem whose columns all cost 1, the estimate is Farley's bound, and the center is
 * scaled so that its heaviest column weighs 1.
 */
final class DualCenter {
    private double @Nullable [] duals;
    private double estimate = Double.NEGATIVE_INFINITY;

    /** Returns the center, with zeros for rows that have come since. */
    Optional<double[]> duals(MasterRows rows) {
        return Optional.ofNullable(duals).map(known -> Arrays.copyOf(known, rows.size()));
    }

    double estimate() {
        return estimate;
    }

    void forget() {
        duals = null;
        estimate = Double.NEGATIVE_INFINITY;
    }

    /**
     * Takes the columns found at a point, and tells whether the bound seems to rise from there toward the LP's duals.
     */
    boolean observe(LpRound round, double[] point, List<Column> found) {
        MasterRows rows = round.rows();
        double[] counts = new double[rows.model().subproblemCount()];
        round.point().support().forEach((column, value) -> counts[column.subproblem()] += value);
        double here = rows.objective(point);
        double atLp = rows.objective(round.point().duals());
        for (Column best : bestOfEachSubproblem(rows, point, found)) {
            double copies = Math.max(1, counts[best.subproblem()]);
            here += copies * rows.reducedCost(best, point);
            atLp += copies * round.reducedCost(best);
        }
        if (rows.model().isUnitCover()) {
            observeFarley(rows, point, 1 - point[rows.countRow(0)], found);
        } else {
            consider(point, here);
        }
        return atLp > here;
    }

    private static Collection<Column> bestOfEachSubproblem(MasterRows rows, double[] point, List<Column> found) {
        Map<Integer, Column> best = new TreeMap<>();
        double[] least = new double[rows.model().subproblemCount()];
        for (Column column : found) {
            double reducedCost = rows.reducedCost(column, point);
            if (reducedCost < least[column.subproblem()]) {
                least[column.subproblem()] = reducedCost;
                best.put(column.subproblem(), column);
            }
        }
        return best.values();
    }

    /** Judges a point of a unit cover by the columns that a search above a weight has found there. */
    void observeFarley(MasterRows rows, double[] point, double minWeight, List<Column> found) {
        correct(rows, found);
        considerFarley(rows, point, minWeight, found);
    }

    /** Lowers the estimate of a unit cover's center, if these columns show that it was too hopeful. */
    void correct(MasterRows rows, List<Column> found) {
        double[] old = duals;
        if (old != null && !found.isEmpty()) {
            forget();
            considerFarley(rows, old, 1, found);
        }
    }

    private void considerFarley(MasterRows rows, double[] point, double minWeight, List<Column> found) {
        double[] weights = point.clone();
        weights[rows.countRow(0)] = 0;
        double heaviest = Math.max(minWeight, 1e-6);
        for (Column column : found) {
            heaviest = Math.max(heaviest, rows.weigh(column, weights));
        }
        for (int row = 0; row < weights.length; row++) {
            weights[row] /= heaviest;
        }
        consider(weights, rows.objective(weights) + rows.fixedCost());
    }

    private void consider(double[] point, double itsEstimate) {
        if (itsEstimate > estimate) {
            estimate = itsEstimate;
            duals = point;
        }
    }
}
