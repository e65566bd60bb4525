package dev.tinct.engine;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.HelperThreads;
import dev.tinct.engine.internal.state.BestSolution;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Tells a listener of each improvement, and from a thread of its own whenever it has not heard for a while. */
final class ProgressReporter {
    /** Somewhat under the promised second, since a thread may wake late. */
    private static final long HEARTBEAT_NANOS = 800_000_000;

    private final Consumer<Progress> listener;
    private final long startNanos = System.nanoTime();
    private volatile long lastNanos = startNanos;

    ProgressReporter(Consumer<Progress> listener) {
        this.listener = listener;
    }

    void report(BestSolution best) {
        synchronized (best) {
            lastNanos = System.nanoTime();
            listener.accept(new Progress(Duration.ofNanos(lastNanos - startNanos), best));
        }
    }

    /**
     * Does some work with the heartbeat running. A listener that throws cancels the budget, and the caller gets that.
     */
    <T> T during(BestSolution best, Budget budget, Supplier<T> work) {
        CountDownLatch end = new CountDownLatch(1);
        try (HelperThreads threads = new HelperThreads(() -> {
            end.countDown();
            budget.cancel();
        })) {
            threads.start("tinct-heartbeat", () -> beat(best, end));
            return work.get();
        }
    }

    private void beat(BestSolution best, CountDownLatch end) {
        try {
            while (!end.await(lastNanos + HEARTBEAT_NANOS - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                if (System.nanoTime() - lastNanos >= HEARTBEAT_NANOS) {
                    report(best);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
