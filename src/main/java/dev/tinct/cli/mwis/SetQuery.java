package dev.tinct.cli.mwis;

import dev.tinct.control.Budget;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;
import java.util.List;
import java.util.Locale;

/**
 * What is asked of the pricer.
 *
 * @param kind the method of {@link MwisSolver} that answers it
 * @param threshold the weight that a set must exceed
 * @param count the most sets wanted
 */
public record SetQuery(Kind kind, Rational threshold, int count) {
    /** The threshold that every set passes. */
    public static final Rational NO_THRESHOLD = Rational.of(-1);

    /** The effort of a local search for each set wanted, in moves. More find heavier sets, later. */
    private static final long MOVES_PER_SET = 1000;

    public enum Kind {
        MAXIMUM,
        ABOVE,
        HEAVIEST,
        DIVERSE,
        ENUMERATE,
        LOCAL_SEARCH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Runs the search on integer weights, with the threshold in their units. */
    MwisResult ask(MwisSolver solver, long[] weights, long scaledThreshold, Budget budget) {
        return switch (kind) {
            case MAXIMUM -> solver.maximum(weights, scaledThreshold, budget);
            case ABOVE -> solver.above(weights, scaledThreshold, count, budget);
            case HEAVIEST -> solver.heaviest(weights, scaledThreshold, count, budget);
            case DIVERSE -> solver.diverse(weights, scaledThreshold, count, budget);
            case ENUMERATE -> solver.enumerate(weights, scaledThreshold, count, budget);
            case LOCAL_SEARCH ->
                solver.localSearch(weights, scaledThreshold, count, List.of(), MOVES_PER_SET * count, budget);
        };
    }

    /** Returns how many of the first sets an exact answer claims to be the heaviest of all. */
    int ranked() {
        return kind == Kind.HEAVIEST ? count : 1;
    }
}
