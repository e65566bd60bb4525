package dev.tinct.solver;

import dev.tinct.solver.internal.bp.FractionalSearch;
import java.util.List;

/**
 * The fractional chromatic number, or how far column generation got toward it. The true value lies between the
 * proved {@code numerator() / denominator()} and, up to the LP solver's tolerance, {@link #value}.
 */
public final class FractionalBound {
    private final FractionalSearch.RootLp outcome;
    private final Statistics statistics;

    FractionalBound(FractionalSearch.RootLp outcome, Statistics statistics) {
        this.statistics = statistics;
        this.outcome = outcome;
    }

    /** Tells whether column generation converged. */
    public boolean isOptimal() {
        return outcome.converged();
    }

    /** Returns the value of the last master LP. */
    public double value() {
        return outcome.value();
    }

    /** Returns the numerator of a lower bound that is proved in integer arithmetic. */
    public long numerator() {
        return outcome.numerator();
    }

    /** Returns the denominator of that bound, which is positive. */
    public long denominator() {
        return outcome.denominator();
    }

    /** Returns the proved lower bound on the chromatic number: the fraction, rounded up. */
    public int lowerBound() {
        return (int) -Math.floorDiv(-numerator(), denominator());
    }

    /** Returns the number of columns generated. */
    public long columns() {
        return outcome.columns();
    }

    /** Returns the independent sets of the last master LP, each as a new array of its vertices. */
    public List<int[]> master() {
        return outcome.master().stream().map(int[]::clone).toList();
    }

    /** Returns the counts and times of the solve. */
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        return value() + (isOptimal() ? "" : " (not converged)") + ", at least " + numerator() + "/" + denominator();
    }
}
