package dev.tinct.cli.solve;

import dev.tinct.solver.Progress;
import dev.tinct.solver.SolverListener;
import dev.tinct.solver.VariantResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Follows the solve of a variant, so that its best result can be printed while a step runs on that cannot be stopped.
 */
final class GuardedVariant implements SolverListener {
    private final SolverListener log;
    private @Nullable VariantResult best;
    private boolean abandoned;

    GuardedVariant(SolverListener log) {
        this.log = log;
    }

    /** Returns the result so far, with a warning, unless there is none yet. */
    synchronized Optional<VariantResult> rescue(String reason) {
        if (best != null) {
            onWarning(reason);
            abandoned = true;
        }
        return Optional.ofNullable(best);
    }

    @Override
    public synchronized void onVariantResult(VariantResult soFar) {
        best = soFar;
    }

    @Override
    public synchronized void onProgress(Progress progress) {
        if (!abandoned) {
            log.onProgress(progress);
        }
    }

    @Override
    public synchronized void onWarning(String message) {
        if (!abandoned) {
            log.onWarning(message);
        }
    }
}
