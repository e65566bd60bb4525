package dev.tinct.solver;

import dev.tinct.graph.Coloring;
import dev.tinct.solver.internal.Incumbent;
import dev.tinct.solver.internal.LowerBound;

/** The best coloring that a solve found, and the lower bound that it proved. Both hold however early it stopped. */
public final class ColoringResult {
    private final Coloring coloring;
    private final LowerBound bound;
    private final Statistics statistics;

    ColoringResult(Incumbent incumbent) {
        coloring = incumbent.coloring();
        bound = incumbent.bound();
        statistics = new Statistics(incumbent.journal());
    }

    /** Tells whether the coloring is proved to have the fewest colors possible. */
    public boolean isOptimal() {
        return lowerBound() == upperBound();
    }

    /** Returns the best coloring, which was checked against the input graph. */
    public Coloring coloring() {
        return coloring;
    }

    /** Returns a number of colors that every coloring needs. */
    public int lowerBound() {
        return bound.value();
    }

    /** Returns the number of colors of the best coloring. */
    public int upperBound() {
        return coloring.colorCount();
    }

    /** Returns what proved the lower bound, such as {@code clique}, {@code sat} or {@code branch-and-price}. */
    public String provedBy() {
        return bound.source();
    }

    /** Tells whether the lower bound rests on floating-point arithmetic, as those of {@link Backend#SCIP} do. */
    public boolean restsOnFloatingPoint() {
        return bound.floatingPoint();
    }

    /** Returns the counts, times and history of the solve. */
    public Statistics statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        return isOptimal()
                ? "optimal with " + upperBound() + " colors, proved by " + provedBy()
                : "between " + lowerBound() + " and " + upperBound() + " colors";
    }
}
