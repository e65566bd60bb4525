package dev.tinct.solver.internal.checkpoint;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import dev.tinct.solver.internal.checkpoint.StateWriter.Encoded;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Saves the record of a search on a thread of its own, so that no search waits for the disk. */
final class Saver {
    /** How often it looks for an improvement. Shorter saves one sooner, and saves more of those that come in a burst. */
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final SearchRecord searched;
    private final CheckpointFolder folder;
    private final Budget budget;
    private final Consumer<String> warnings;
    private final SaveSchedule schedule = new SaveSchedule();
    private final Thread thread = new Thread(this::keepSaving, "tinct-checkpoint");
    private volatile boolean stopped;
    private long savedStanding;

    Saver(SearchRecord searched, CheckpointFolder folder, Budget budget, Consumer<String> warnings) {
        this.searched = searched;
        this.folder = folder;
        this.budget = budget;
        this.warnings = warnings;
    }

    /** Saves once, which shows that the folder can be written, and then goes on in the background. */
    void start() throws IOException {
        save();
        folder.sweep();
        thread.setDaemon(true);
        thread.start();
    }

    /** Ends the thread, and saves for the last time. An interrupt stays set, and prevents neither. */
    void finish() {
        stopped = true;
        LockSupport.unpark(thread);
        Threads.join(thread);
        trySave();
        folder.sweep();
    }

    /** The end of the budget forces a save, as the process may exit before a slow step has stopped. */
    private void keepSaving() {
        boolean endSeen = false;
        for (LockSupport.parkNanos(POLL_NANOS); !stopped; LockSupport.parkNanos(POLL_NANOS)) {
            try {
                boolean ending = !endSeen && budget.isExhausted();
                endSeen |= ending;
                if (ending || schedule.isDue(budget.elapsed(), searched.standing() != savedStanding)) {
                    trySave();
                }
            } catch (OutOfMemoryError e) {
                // The search has filled the heap, and will free it when it notices.
            }
        }
    }

    private void trySave() {
        try {
            save();
        } catch (IOException | OutOfMemoryError e) {
            warnings.accept("a checkpoint could not be saved, so the one before it stays: " + e.getMessage());
        }
    }

    /** Waiting for the disk costs the search nothing, so the schedule is not charged for it. */
    private void save() throws IOException {
        Duration start = budget.elapsed();
        savedStanding = searched.standing();
        Encoded state;
        try {
            state = StateWriter.encode(searched.snapshot());
        } finally {
            schedule.saved(start, budget.elapsed().minus(start));
        }
        folder.commit(state);
    }
}
