package dev.tinct.solver.internal;

/**
 * A number of colors that a graph is known to need.
 *
 * @param source the strategy that showed it
 * @param floatingPoint whether it rests on floating-point arithmetic
 */
public record LowerBound(int value, String source, boolean floatingPoint) {
    /** Returns a bound that was derived in exact arithmetic, but comes without a proof to check. */
    public static LowerBound trusted(int value, String source) {
        return new LowerBound(value, source, false);
    }
}
