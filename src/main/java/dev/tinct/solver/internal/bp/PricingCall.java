package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;
import java.util.List;

/**
 * One question to a {@link MwisSolver}, as a value that can be written down. Only a local search has starts and moves.
 */
@SuppressWarnings("ArrayRecordComponent")
record PricingCall(Kind kind, long[] weights, long threshold, int count, List<long[]> starts, long moves) {
    /** The solver's method. */
    enum Kind {
        LOCAL_SEARCH,
        ABOVE,
        ENUMERATE
    }

    static PricingCall localSearch(long[] weights, long threshold, int count, List<long[]> starts, long moves) {
        return new PricingCall(Kind.LOCAL_SEARCH, weights, threshold, count, starts, moves);
    }

    static PricingCall above(long[] weights, long threshold, int count) {
        return new PricingCall(Kind.ABOVE, weights, threshold, count, List.of(), 0);
    }

    static PricingCall enumerate(long[] weights, long threshold, int limit) {
        return new PricingCall(Kind.ENUMERATE, weights, threshold, limit, List.of(), 0);
    }

    MwisResult ask(MwisSolver solver, Budget budget) {
        return switch (kind) {
            case LOCAL_SEARCH -> solver.localSearch(weights, threshold, count, starts, moves, budget);
            case ABOVE -> solver.above(weights, threshold, count, budget);
            case ENUMERATE -> solver.enumerate(weights, threshold, count, budget);
        };
    }
}
