package dev.tinct.cli.solve;

import dev.tinct.cli.console.Failures;
import dev.tinct.control.internal.Threads;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Runs a search on a thread of its own, so that a step which cannot be stopped does not hold up the answer. */
final class SearchThread {
    /** How long a search may take to stop. Longer keeps more proofs and histories, but breaks the time limit. */
    private static final Duration GRACE = Duration.ofMillis(750);

    private static final Duration POLL = Duration.ofMillis(25);

    private SearchThread() {}

    /**
     * Returns what a search does, unless it runs on for long after {@code isDue} turns true.
     *
     * @param rescue is given the reason, and returns the best so far if there is one
     */
    static <T> T run(Callable<T> search, BooleanSupplier isDue, Function<String, Optional<T>> rescue)
            throws IOException {
        FutureTask<T> task = new FutureTask<>(search);
        Threads.daemon("tinct-solve", task).start();
        Optional<T> result = Optional.empty();
        while (result.isEmpty() && !isDue.getAsBoolean()) {
            result = await(task, POLL);
        }
        while (result.isEmpty()) {
            result = await(task, GRACE)
                    .or(() -> rescue.apply("the search did not stop in time; this is its best so far"));
        }
        return result.get();
    }

    private static <T> Optional<T> await(FutureTask<T> task, Duration patience) throws IOException {
        try {
            return Optional.of(task.get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException | OutOfMemoryError notYet) {
            // A heap that the search has filled can fail this thread first. The search will notice it too.
            return Optional.empty();
        } catch (ExecutionException e) {
            throw Failures.rethrowCause(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the command's thread was interrupted", e);
        }
    }
}
