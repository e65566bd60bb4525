package dev.tinct.cli.search;

import dev.tinct.solver.Decision;
import dev.tinct.solver.VariantResult;
import org.jspecify.annotations.Nullable;

/** The values of the field {@code status} that {@code solve}, {@code bench} and {@code serve} share. */
public final class Statuses {
    private Statuses() {}

    /** Returns the status of a search, which is a decision if a number of colors was given. */
    public static String of(VariantResult.Status found, @Nullable Integer colors) {
        if (colors == null) {
            return found.toString();
        }
        Decision.Verdict verdict =
                switch (found) {
                    case OPTIMAL, FEASIBLE -> Decision.Verdict.COLORABLE;
                    case INFEASIBLE -> Decision.Verdict.NOT_COLORABLE;
                    case UNKNOWN -> Decision.Verdict.UNKNOWN;
                };
        return verdict.toString();
    }

    /** Tells whether a status settles the question that was asked. */
    public static boolean isProved(String status) {
        return !status.equals("feasible") && !status.equals("unknown");
    }
}
