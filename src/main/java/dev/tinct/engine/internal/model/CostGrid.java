package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Iterator;

/**
 * The costs that a solution can have, and so how a bound rounds.
 *
 * @param step every cost is a multiple of this, or it is 0 for real costs
 */
public record CostGrid(long step) {
    /** The relative gap at which a solution with real costs is called optimal. */
    private static final double REAL_TOLERANCE = 1e-6;

    /**
     * With whole costs, an LP that exceeds a whole number by this share of its value is solved until that is proved.
     */
    private static final double WHOLE_TOLERANCE = 2e-8;

    /** The most of a step that an LP may be unsolved by. */
    private static final double STEP_TOLERANCE = 0.05;

    public static CostGrid of(Costs costs) {
        return new CostGrid(costs == Costs.REAL ? 0 : 1);
    }

    /** Returns the grid of the solutions that use only these columns. */
    public CostGrid of(Collection<Column> columns) {
        long divisor = 0;
        for (Iterator<Column> next = columns.iterator(); next.hasNext() && divisor != 1 && step != 0; ) {
            Column column = next.next();
            for (long other = (long) Math.abs(column.cost()); other != 0; ) {
                long rest = divisor % other;
                divisor = other;
                other = rest;
            }
        }
        return new CostGrid(Math.max(step, divisor));
    }

    /** Returns the bound at which nothing better than a solution of this cost is left. */
    public double cutoff(double cost) {
        return step > 0 || Double.isInfinite(cost) ? cost : cost - REAL_TOLERANCE * Math.max(1, Math.abs(cost));
    }

    /** Returns a double that no cost is below, if none is below this exact bound. */
    public double bound(BigDecimal exact) {
        BigDecimal size = BigDecimal.valueOf(step);
        BigDecimal rounded =
                step == 0 ? exact : exact.divide(size, 0, RoundingMode.CEILING).multiply(size);
        double nearest = rounded.doubleValue();
        return new BigDecimal(nearest).compareTo(rounded) > 0 ? Math.nextDown(nearest) : nearest;
    }

    /** Returns a number that no cost below a finite cutoff exceeds, exactly. */
    public BigDecimal highestBelow(double cutoff) {
        BigDecimal exact = new BigDecimal(cutoff);
        BigDecimal size = BigDecimal.valueOf(step);
        return step == 0
                ? exact
                : exact.divide(size, 0, RoundingMode.CEILING)
                        .subtract(BigDecimal.ONE)
                        .multiply(size);
    }

    /** Returns the distance from a bound to the highest cost below a cutoff. No proof may rest on it. */
    public double room(double bound, double cutoff) {
        return (Double.isInfinite(cutoff) ? cutoff : highestBelow(cutoff).doubleValue()) - bound;
    }

    /** Returns how nearly an LP of about this value must be solved. */
    public double precision(double value) {
        double size = Math.max(1, Math.abs(value));
        return step == 0 ? REAL_TOLERANCE * size : Math.min(WHOLE_TOLERANCE * size, STEP_TOLERANCE * step);
    }

    /** Returns the best bound that an LP can give if its value is at most this. No proof may rest on it. */
    public double reach(double value) {
        return step == 0 ? value : step * Math.ceil((value - precision(value)) / step);
    }
}
