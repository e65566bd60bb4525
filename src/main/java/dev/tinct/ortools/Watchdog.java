package dev.tinct.ortools;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.tinct.control.Budget;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;

/**
 * Stops a native solve, which cannot poll a budget itself.
 *
 * <p>The interrupt is sent again and again, because OR-Tools loses one that arrives before the solve starts. It is
 * never sent after {@link #close} returns, so the solver may then be deleted or used again.
 */
public final class Watchdog implements AutoCloseable {
    /** Shorter stops a solve sooner, and wakes the timer more often. */
    private static final long POLL_MILLIS = 10;

    /** How long the timer's thread outlives the last watch: longer starts fewer threads. */
    private static final long IDLE_MILLIS = 500;

    private static final ScheduledExecutorService TIMER = newTimer();

    private final Thread caller = Thread.currentThread();
    private final Budget budget;
    private final Runnable interrupt;
    private final Future<?> polling;
    private boolean closed;

    private Watchdog(Budget budget, Runnable interrupt) {
        this.budget = budget;
        this.interrupt = interrupt;
        this.polling = TIMER.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, MILLISECONDS);
    }

    /**
     * Runs the interrupt on another thread, repeatedly, once the budget is exhausted or the calling thread is
     * interrupted. The interrupt must not block, as all watches share that thread.
     */
    public static Watchdog watch(Budget budget, Runnable interrupt) {
        return new Watchdog(budget, interrupt);
    }

    @Override
    public synchronized void close() {
        closed = true;
        polling.cancel(false);
    }

    private synchronized void poll() {
        if (!closed && (caller.isInterrupted() || budget.isExhausted())) {
            interrupt.run();
        }
    }

    private static ScheduledExecutorService newTimer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "tinct-watchdog");
            thread.setDaemon(true);
            return thread;
        });
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(IDLE_MILLIS, MILLISECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }
}
