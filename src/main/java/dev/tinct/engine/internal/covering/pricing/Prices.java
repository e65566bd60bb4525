package dev.tinct.engine.internal.covering.pricing;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.internal.branching.Grouping;
import java.util.Arrays;
import java.util.List;

/**
 * Duals as integer weights: the point at which floating point ends.
 *
 * @param rowWeights by row; a group's whole weight lies on its leader
 * @param scale the weight of one unit of cost, a power of two
 */
@SuppressWarnings("ArrayRecordComponent")
public record Prices(
        Grouping groups, long[] rowWeights, double scale, long threshold, List<Column> support, Budget budget)
        implements PricingProblem {
    /** Finer weights would lengthen certificates and gain nothing. */
    private static final int UNIT_BITS = 26;

    private static final int TOTAL_BITS = 46;
    private static final double MAX_SCALED_COST = 0x1p60;

    /** A column must beat the LP's own tolerance by this much, relative to its weight, to count as improving. */
    private static final double TOLERANCE = 1e-7;

    /** Rounds the duals down. The threshold is such that the columns above it have a negative reduced cost. */
    public static Prices of(Grouping groups, double[] duals, double countDual, List<Column> support, Budget budget) {
        double[] byGroup = new double[groups.count()];
        double magnitude = 1 + Math.abs(countDual);
        for (int row = 0; row < duals.length; row++) {
            byGroup[groups.groupOf(row)] += Math.max(0, duals[row]);
            magnitude += Math.abs(duals[row]);
        }
        int bits = TOTAL_BITS - Math.getExponent(magnitude);
        double scale = Math.scalb(1.0, Math.max(0, Math.min(UNIT_BITS, bits)));
        long[] weights = new long[duals.length];
        double shrink = Math.min(1, Math.scalb(1.0, bits) / scale);
        for (int group = 0; group < byGroup.length; group++) {
            weights[groups.leader(group)] = (long) Math.floor(byGroup[group] * scale * shrink);
        }
        long threshold = (long) Math.ceil((TOLERANCE - countDual) * scale * shrink);
        return new Prices(groups, weights, scale, threshold, support, budget);
    }

    public Prices withThreshold(long gain) {
        return new Prices(groups, rowWeights, scale, gain, support, budget);
    }

    /**
     * Farley's bound reaches a target if no column weighs sum(w) / (target - 1). Where that is above the threshold,
     * the slack is spent on the question, which makes the exact search far shorter.
     */
    public Prices aimedAt(double target) {
        if (target < 2 || target > Integer.MAX_VALUE) {
            return this;
        }
        long maxWeight = Math.floorDiv(total() - 1, (long) target - 1);
        return withThreshold(Math.max(threshold, maxWeight - scaled(1)));
    }

    @Override
    public long[] weights() {
        long[] weights = new long[groups.count()];
        for (int group = 0; group < weights.length; group++) {
            weights[group] = rowWeights[groups.leader(group)];
        }
        return weights;
    }

    @Override
    public long scaled(double cost) {
        return (long) Math.max(-MAX_SCALED_COST, Math.min(Math.floor(cost * scale), MAX_SCALED_COST));
    }

    public long total() {
        return Arrays.stream(rowWeights).sum();
    }

    @Override
    public long gain(Column column) {
        long gain = -scaled(1);
        for (int i = 0; i < column.size(); i++) {
            gain += rowWeights[column.row(i)];
        }
        return gain;
    }
}
