package dev.tinct.cli.solve;

import dev.tinct.cli.console.Failures;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.Progress;
import dev.tinct.solver.SolverListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One solve that loses no result. It follows the solver's log, so it still has the best coloring and bound when the
 * heap or the disk fills, or when the search is in a step that cannot be stopped in time.
 */
public final class GuardedSolve extends AbandonableLog {

    private final Function<SolverListener, SolveOutcome> search;
    private @Nullable Coloring coloring;
    private @Nullable Progress latest;
    private String provedBy = "trivial";

    /** Prepares a search, which must tell the listener that it is given of its progress. */
    public GuardedSolve(SolverListener log, Function<SolverListener, SolveOutcome> search) {
        super(log);
        this.search = search;
    }

    /** Searches on this thread. */
    SolveOutcome run() {
        try {
            return search.apply(this);
        } catch (OutOfMemoryError | UncheckedIOException failure) {
            SolveOutcome rescued = rescue(
                    failure instanceof OutOfMemoryError
                            ? "the search ran out of memory; " + Failures.HEAP_REMEDY
                            : "the search could not go on: " + failure.getMessage());
            if (rescued == null) {
                throw failure;
            }
            return rescued;
        }
    }

    /** Searches on another thread, and leaves it behind if it runs on for long after {@code isDue} turns true. */
    public SolveOutcome runUntil(BooleanSupplier isDue) throws IOException {
        return SearchThread.run(this::run, isDue, reason -> Optional.ofNullable(rescue(reason)));
    }

    /** Returns the best so far, with a warning, unless there is no coloring yet. */
    private synchronized @Nullable SolveOutcome rescue(String reason) {
        if (coloring == null || latest == null) {
            return null;
        }
        abandon(reason);
        return new SolveOutcome(coloring, latest.lowerBound(), provedBy, latest.nodes(), latest.columns(), null, null);
    }

    @Override
    public synchronized void onProgress(Progress progress) {
        latest = progress;
        if (progress.event() == Progress.Event.LOWER_BOUND) {
            provedBy = progress.source();
        }
        super.onProgress(progress);
    }

    @Override
    public synchronized void onColoring(Coloring better) {
        coloring = better;
    }
}
