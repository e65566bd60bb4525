package dev.tinct.cli.solve;

import dev.tinct.solver.SolverListener;
import dev.tinct.solver.VariantResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the best result of a variant's search, in case the search does not stop in time. */
final class GuardedVariant extends AbandonableLog {

    private @Nullable VariantResult best;

    GuardedVariant(SolverListener log) {
        super(log);
    }

    /** Returns the result so far, with a warning, unless there is none yet. */
    synchronized Optional<VariantResult> rescue(String reason) {
        if (best != null) {
            abandon(reason);
        }
        return Optional.ofNullable(best);
    }

    @Override
    public synchronized void onVariantResult(VariantResult soFar) {
        best = soFar;
    }
}
