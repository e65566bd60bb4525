package dev.tinct.engine.internal;

import dev.tinct.engine.Costs;
import dev.tinct.engine.SetProblem;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A lower bound in exact arithmetic, valid for any integer weights w, whatever the LP did.
 *
 * <p>The t columns of a solution hold all the weight. If none gains more than R, then scale * cost &gt;= sum(w) - t R,
 * and the worst t in the problem's range gives the Lagrangian bound. With unit costs the cost is t itself, so t M &gt;=
 * sum(w), where M = R + scale bounds the weight of a column: that is Farley's bound.
 *
 * @param value no solution costs less; a whole number unless costs are real, and infinite if there is no solution
 * @param fraction the bound before it is rounded up, only to compare and to display
 * @param weights by row
 * @param maxWeight M, for unit costs
 */
@SuppressWarnings("ArrayRecordComponent")
public record DualBound(double value, double fraction, long[] weights, long maxWeight) {
    static final DualBound NONE = new DualBound(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, new long[0], 0);

    /** A gain this high may stem from a cost that was cut off in scaling, so it proves nothing. */
    private static final long MAX_GAIN = 1L << 59;

    static DualBound of(SetProblem problem, Prices prices, long gainBound) {
        if (gainBound >= MAX_GAIN) {
            return NONE;
        }
        long gain = Math.max(gainBound, -MAX_GAIN);
        return problem.costs() == Costs.UNIT ? farley(problem, prices, gain) : lagrangian(problem, prices, gain);
    }

    private static DualBound farley(SetProblem problem, Prices prices, long gain) {
        long total = prices.total();
        long maxWeight = gain + prices.scaled(1);
        long sets = Math.max(1, problem.minSets());
        boolean possible;
        if (maxWeight > 0) {
            sets = Math.max(sets, -Math.floorDiv(-total, maxWeight));
            possible = true;
        } else {
            possible = maxWeight == 0 ? total <= 0 : sets <= Math.floorDiv(-total, -maxWeight);
        }
        if (!possible || sets > problem.maxSets()) {
            return new DualBound(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, prices.rowWeights(), maxWeight);
        }
        double fraction = Math.max(problem.minSets(), maxWeight > 0 ? (double) total / maxWeight : 0);
        return new DualBound((double) sets, fraction, prices.rowWeights(), maxWeight);
    }

    private static DualBound lagrangian(SetProblem problem, Prices prices, long gain) {
        long sets = gain > 0 ? problem.maxSets() : Math.max(1, problem.minSets());
        BigDecimal excess = BigDecimal.valueOf(prices.total())
                .subtract(BigDecimal.valueOf(gain).multiply(BigDecimal.valueOf(sets)));
        if (prices.scale() == 0) {
            // Farkas: with all costs zero, a positive bound is a contradiction.
            return excess.signum() > 0
                    ? new DualBound(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, prices.rowWeights(), gain)
                    : NONE;
        }
        BigDecimal exact = excess.divide(new BigDecimal(prices.scale()));
        BigDecimal bound = problem.costs() == Costs.INTEGER ? exact.setScale(0, RoundingMode.CEILING) : exact;
        return new DualBound(roundDown(bound), roundDown(exact), prices.rowWeights(), 0);
    }

    private static double roundDown(BigDecimal exact) {
        double nearest = exact.doubleValue();
        return new BigDecimal(nearest).compareTo(exact) > 0 ? Math.nextDown(nearest) : nearest;
    }

    /** Returns the sum of the weights. */
    public long total() {
        long total = 0;
        for (long weight : weights) {
            total += weight;
        }
        return total;
    }

    boolean isStrongerThan(DualBound other) {
        return value > other.value || (value >= other.value && fraction > other.fraction);
    }
}
