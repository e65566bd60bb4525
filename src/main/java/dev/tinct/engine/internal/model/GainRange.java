package dev.tinct.engine.internal.model;

import java.math.BigInteger;
import java.util.OptionalLong;

/**
 * The range of every integer behind a bound, a threshold or a fixing.
 *
 * <p>A column's gain is its weight less its scaled cost. The weight is a sum of products, each of a row's weight and
 * the column's entry in that row. A scale is chosen from the largest entry that each row can have, so that this sum
 * stays within {@link #MAX_WEIGHT}, and that is checked on the rounded weights.
 *
 * <p>A pricer's costs are not known in advance, so a scaled cost may have to be cut off at {@link #MAX_COST}. The gain
 * of such a column then lies beyond {@link #MAX_GAIN}, on the side on which its true gain does. So proofs use gains
 * only within that limit, where they are exact: beyond it, all that they use is which side a gain is on.
 */
public final class GainRange {
    /** The limit of a column's coefficient and of a user's quantity, in magnitude. */
    public static final int MAX_ENTRY = 1 << 20;

    public static final long MAX_COST = 1L << 60;
    public static final long MAX_WEIGHT = 1L << 59;
    public static final long MAX_GAIN = MAX_COST - MAX_WEIGHT;

    /** Less than the gain of any column, so that a list above this threshold has them all. */
    public static final long BELOW_ALL_GAINS = -MAX_COST - MAX_WEIGHT - 1;

    /** The scale aims at this power of two for a column's weight, which leaves half of its range to rounding. */
    private static final int WEIGHT_BITS = 58;

    private GainRange() {}

    /**
     * Returns the largest power of two by which these duals may be multiplied.
     *
     * @param entries by row: the largest magnitude of a column's entry
     * @param totalBits the magnitudes of the weights themselves must sum to less than 2 to this power
     */
    public static double scale(double[] duals, long[] entries, int totalBits) {
        double total = 1;
        double weight = 1;
        for (int row = 0; row < duals.length; row++) {
            total += Math.abs(duals[row]);
            weight += Math.abs(duals[row]) * (double) entries[row];
        }
        return Math.scalb(
                1.0, Math.min(totalBits - Math.getExponent(total), WEIGHT_BITS - Math.getExponent(weight)) - 1);
    }

    /** Checks that no column can weigh more than {@link #MAX_WEIGHT} in magnitude. */
    public static void requireRoom(long[] weights, long[] entries) {
        long weight = 0;
        for (int row = 0; row < weights.length; row++) {
            weight = Math.addExact(weight, Math.multiplyExact(Math.absExact(weights[row]), entries[row]));
        }
        if (weight > MAX_WEIGHT) {
            throw new ArithmeticException("a column could weigh " + weight + ", which is out of range");
        }
    }

    /** Returns a cost times a scale of 0 or more, rounded down exactly, and cut off at {@link #MAX_COST}. */
    public static long scaled(double cost, double scale) {
        double product = cost * scale;
        if (Math.abs(product) >= (double) MAX_COST) {
            return product > 0 ? MAX_COST : -MAX_COST;
        }
        double whole = Math.floor(product);
        if (product == 0) {
            return cost < 0 && scale > 0 ? -1 : 0; // It may have been too small for a double.
        }
        // Rounding can have crossed a whole number only if the product is one, and a power of two rounds nothing.
        boolean powerOfTwo = Double.doubleToRawLongBits(scale) << 12 == 0;
        boolean exact = whole != product || powerOfTwo;
        return (long) whole + (exact ? 0 : (long) Math.floor(Math.fma(cost, scale, -product)));
    }

    /** Returns a threshold for pricing. No proof rests on it, so any in the range will do. */
    public static long threshold(double gain) {
        return Math.max(-MAX_GAIN, Math.min((long) gain, MAX_GAIN - 1));
    }

    /**
     * Turns a pricer's bound on the gains into a proved one. The offset is a weight that every column has and that the
     * pricer was not told of. Returns nothing if a cost that was cut off could be hiding a higher gain.
     */
    public static OptionalLong provedGain(long bound, long offset) {
        assert Math.abs(offset) <= MAX_WEIGHT;
        return bound >= MAX_GAIN - offset
                ? OptionalLong.empty()
                : OptionalLong.of(Math.max(bound, -MAX_GAIN - offset) + offset);
    }

    /** Returns a threshold that the computed gain of a column exceeds if its true gain exceeds this one. */
    public static long listThreshold(BigInteger trueGain) {
        return trueGain.compareTo(BigInteger.valueOf(-MAX_GAIN)) < 0
                ? BELOW_ALL_GAINS
                : trueGain.min(BigInteger.valueOf(MAX_GAIN - 1)).longValueExact();
    }
}
