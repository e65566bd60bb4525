package dev.tinct.control.internal.saving;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Saves a search on a thread of its own, so that no search waits for the disk. */
public final class SaveLoop {
    /**
     * How often it looks for an improvement. Shorter saves one sooner, and saves more of those that come in a burst.
     */
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final LongSupplier boundsHash;
    private final Snapshots snapshots;
    private final Budget budget;
    private final Consumer<String> warnings;
    private final SaveSchedule schedule = new SaveSchedule();
    private final Thread thread = Threads.daemon("tinct-checkpoint", this::keepSaving);
    private volatile boolean stopped;
    private volatile @Nullable RuntimeException failure;
    private long savedHash;

    /** Encodes the search as it stands. */
    public interface Snapshots {
        Commit take() throws IOException;
    }

    /** Puts an encoded search on the disk. */
    public interface Commit {
        void run() throws IOException;
    }

    /** Takes a hash of the search's bounds, by whose change it notices an improvement. */
    public SaveLoop(LongSupplier boundsHash, Snapshots snapshots, Budget budget, Consumer<String> warnings) {
        this.boundsHash = boundsHash;
        this.snapshots = snapshots;
        this.budget = budget;
        this.warnings = warnings;
    }

    /** Saves once, which shows that the folder can be written, and then goes on in the background. */
    public void start() throws IOException {
        save();

        thread.start();
    }

    /** Ends the thread, and saves for the last time. An interrupt stays set, and prevents neither. */
    public void finish() {
        stopped = true;
        LockSupport.unpark(thread);
        Threads.join(thread);
        Threads.rethrow(failure);
        trySave();
    }

    /** The end of the budget forces a save, as the process may exit before a slow step has stopped. */
    private void keepSaving() {
        boolean endSeen = false;
        for (LockSupport.parkNanos(POLL_NANOS); !stopped; LockSupport.parkNanos(POLL_NANOS)) {
            try {
                boolean ending = !endSeen && budget.isExhausted();
                endSeen |= ending;
                if (ending || schedule.isDue(budget.elapsed(), boundsHash.getAsLong() != savedHash)) {
                    trySave();
                }
            } catch (OutOfMemoryError e) {
                // The search has filled the heap, and will free it when it notices.
            } catch (RuntimeException e) {
                failure = e; // No later save would fare better, so the search ends, and its caller hears why.
                budget.cancel();
                return;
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
        savedHash = boundsHash.getAsLong();
        Commit commit;
        try {
            commit = snapshots.take();
        } finally {
            schedule.saved(start, budget.elapsed().minus(start));
        }
        commit.run();
    }
}
