package dev.tinct.solver;

import java.util.List;

/**
 * The fractional chromatic number, or how far column generation got toward it. The true value lies between the
 * proved {@code numerator / denominator} and, up to the LP solver's tolerance, {@code value}.
 *
 * @param optimal whether column generation converged
 * @param value the value of the last master LP
 * @param numerator the numerator of a lower bound that is proved in integer arithmetic
 * @param denominator its denominator, which is positive
 * @param columns the number of columns generated
 * @param master the independent sets of the last master LP, each as its vertices
 */
public record FractionalBound(
        boolean optimal, double value, long numerator, long denominator, long columns, List<int[]> master) {
    /** Copies the list. */
    public FractionalBound {
        master = List.copyOf(master);
    }

    /** Returns the proved lower bound on the chromatic number: the fraction, rounded up. */
    public int lowerBound() {
        return (int) -Math.floorDiv(-numerator, denominator);
    }
}
