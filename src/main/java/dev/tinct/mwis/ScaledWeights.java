package dev.tinct.mwis;

/**
 * Real weights as integers: each is multiplied by one power of two and rounded <em>up</em>.
 *
 * <p>So {@code toReal(result.upperBound())} bounds the real weight of every independent set, and a set of s vertices is
 * really lighter than {@code toReal(set.weight())} by less than s times the {@link #resolution}. The scale puts the
 * largest magnitude between 2^(b-1) and 2^b, where b is 52 less the bit length of the number of weights; every sum then
 * converts back without rounding, unless it leaves the range of a double.
 */
public final class ScaledWeights {
    private static final int EXACT_BITS = 52;

    private final long[] values;
    private final int exponent;

    private ScaledWeights(long[] values, int exponent) {
        this.values = values;
        this.exponent = exponent;
    }

    /**
     * Scales a weight for each vertex.
     *
     * @throws IllegalArgumentException if one is NaN or infinite
     */
    public static ScaledWeights of(double... weights) {
        double largest = 0;
        for (int v = 0; v < weights.length; v++) {
            if (!Double.isFinite(weights[v])) {
                throw new IllegalArgumentException("the weight of vertex " + v + " is " + weights[v]);
            }
            largest = Math.max(largest, Math.abs(weights[v]));
        }
        int bits = EXACT_BITS - (Integer.SIZE - Integer.numberOfLeadingZeros(weights.length));
        // No double has a digit below 2^-1074, so a finer scale would gain nothing.
        int finest = -Double.MIN_EXPONENT + EXACT_BITS;
        int exponent = largest == 0 ? 0 : Math.min(finest, bits - 1 - Math.getExponent(largest));
        long[] values = new long[weights.length];
        for (int v = 0; v < values.length; v++) {
            long rounded = (long) Math.ceil(Math.scalb(weights[v], exponent));
            values[v] = weights[v] > 0 ? Math.max(1, rounded) : rounded; // scaling down can underflow to zero
        }
        return new ScaledWeights(values, exponent);
    }

    /** Returns a new array of the integer weights, for any method of {@link MwisSolver}. */
    public long[] values() {
        return values.clone();
    }

    /**
     * Scales a threshold, rounding down: every set that is really heavier than it is heavier than the result.
     *
     * @throws IllegalArgumentException if it is NaN
     */
    public long threshold(double real) {
        if (Double.isNaN(real)) {
            throw new IllegalArgumentException("the threshold is NaN");
        }
        long rounded = (long) Math.floor(Math.scalb(real, exponent));
        return real < 0 ? Math.min(-1, rounded) : rounded;
    }

    /** Converts an integer weight or bound back. */
    public double toReal(long scaled) {
        return Math.scalb((double) scaled, -exponent);
    }

    /** Returns the real value of one integer unit, which exceeds the rounding error of any one weight. */
    public double resolution() {
        return toReal(1);
    }
}
