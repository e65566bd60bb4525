package dev.tinct.ortools;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Stops a native solve, which cannot poll a budget itself. A watchdog owns a thread until it is closed, and may watch
 * many solves in turn.
 *
 * <p>The interrupt is sent again and again, because OR-Tools loses one that arrives before the solve starts. It is
 * never sent after {@link #disarm} or {@link #close} returns, so the solver may then be deleted or used again.
 */
public final class Watchdog implements AutoCloseable {
    /** Shorter stops a solve sooner, and wakes the thread more often. */
    private static final long POLL_NANOS = 10_000_000;

    private final Runnable interrupt;
    private final Thread thread = new Thread(this::keepPolling, "tinct-watchdog");
    private @Nullable Watch watch;
    private volatile boolean closed;

    private record Watch(Thread caller, Budget budget) {}

    private Watchdog(Runnable interrupt) {
        this.interrupt = interrupt;
    }

    /** Returns a watchdog that is not armed yet. */
    static Watchdog start(Runnable interrupt) {
        Watchdog watchdog = new Watchdog(interrupt);
        watchdog.thread.setDaemon(true);
        watchdog.thread.start();
        return watchdog;
    }

    /** Returns a watchdog that is armed with this budget. */
    public static Watchdog watch(Budget budget, Runnable interrupt) {
        Watchdog watchdog = start(interrupt);
        watchdog.arm(budget);
        return watchdog;
    }

    /** From now on, sends the interrupt whenever the budget is exhausted or the calling thread is interrupted. */
    synchronized void arm(Budget budget) {
        watch = new Watch(Thread.currentThread(), budget);
    }

    synchronized void disarm() {
        watch = null;
    }

    @Override
    public void close() {
        disarm();
        closed = true;
        LockSupport.unpark(thread);
        Threads.join(thread);
    }

    private void keepPolling() {
        while (!closed) {
            LockSupport.parkNanos(POLL_NANOS);
            poll();
        }
    }

    private synchronized void poll() {
        if (watch != null && (watch.caller().isInterrupted() || watch.budget().isExhausted())) {
            interrupt.run();
        }
    }
}
