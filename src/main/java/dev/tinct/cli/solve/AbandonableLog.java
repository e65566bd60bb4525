package dev.tinct.cli.solve;

import dev.tinct.solver.Progress;
import dev.tinct.solver.SolverListener;

/** Passes on the log of a search until its best so far is taken as the answer. The search may run on, but unheard. */
class AbandonableLog implements SolverListener {
    private final SolverListener log;
    private boolean abandoned;

    AbandonableLog(SolverListener log) {
        this.log = log;
    }

    /** Gives the reason as the last warning. */
    final synchronized void abandon(String reason) {
        onWarning(reason);
        abandoned = true;
    }

    @Override
    public synchronized void onProgress(Progress progress) {
        if (!abandoned) {
            log.onProgress(progress);
        }
    }

    @Override
    public final synchronized void onWarning(String message) {
        if (!abandoned) {
            log.onWarning(message);
        }
    }
}
