package dev.tinct.solver.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import dev.tinct.ortools.NativeLibraryException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs the strategies of a portfolio as coroutines. Each has a thread of its own, but runs only while it holds one of
 * the {@link Batons}, which it hands back inside {@link Budget#spend} at the end of each turn.
 *
 * <p>A strategy that runs out of memory or cannot load its native library drops out with a warning. Any other failure
 * is a fault: it stops all strategies and reaches the caller.
 */
final class Scheduler {
    /** The work of one turn. Shorter turns follow the shares more closely, and lose more to cold caches. */
    private static final long TURN = 10 * Budget.WORK_PER_MILLISECOND;

    /** How long a helper that found no work rests. Shorter finds new work sooner, and interrupts the others more. */
    private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    /** How often the calling thread wakes to see whether a heartbeat is due. */
    private static final long POLL_MILLIS = 250;

    private final Incumbent incumbent;
    private final Budget budget;
    private final Batons batons;
    private final List<Worker> workers = new ArrayList<>();
    private final AtomicReference<Throwable> fault = new AtomicReference<>();

    Scheduler(Incumbent incumbent, int threads, Budget budget) {
        this.incumbent = incumbent;
        this.budget = budget.child();
        this.batons = new Batons(threads);
    }

    /** Returns when the budget has ended or every strategy has, and all their threads are gone. */
    void run(List<Entry> entries) {
        try {
            entries.forEach(this::start);
            batons.handOut();
            supervise();
        } finally {
            budget.cancel();
            batons.handOut();
            joinAll();
        }
        if (fault.get() instanceof Error error) {
            throw error;
        }
        if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void start(Entry entry) {
        Batons.Account account = new Batons.Account(entry);
        AtomicBoolean finished = new AtomicBoolean();
        for (int i = 0; i <= entry.helpers(); i++) {
            Worker worker = new Worker(entry, account, finished, i > 0);
            workers.add(worker);
            worker.thread.start();
            batons.add(worker.runner);
        }
    }

    private void supervise() {
        try {
            for (Worker worker : workers) {
                while (worker.thread.isAlive()) {
                    worker.thread.join(POLL_MILLIS);
                    incumbent.journal().heartbeat("portfolio");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void joinAll() {
        for (Worker worker : workers) {
            Threads.join(worker.thread);
        }
    }

    /** One thread of one strategy. */
    private final class Worker {
        private final Entry entry;
        private final Batons.Account account;
        private final AtomicBoolean finished;
        private final Thread thread;
        private final Batons.Runner runner;
        private final AtomicLong unbooked = new AtomicLong();
        private long turnStartNanos;

        Worker(Entry entry, Batons.Account account, AtomicBoolean finished, boolean helper) {
            this.entry = entry;
            this.account = account;
            this.finished = finished;
            thread = new Thread(() -> live(helper), "tinct-strategy-" + entry.name());
            thread.setDaemon(true);
            runner = new Batons.Runner(account, thread);
        }

        private void live(boolean helper) {
            try {
                beginTurn();
                work(helper);
                bookTurn();
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
                budget.cancel();
            } finally {
                if (!helper) {
                    finished.set(true);
                    if (entry.essential()) {
                        budget.cancel();
                    }
                }
                batons.release(runner, false);
            }
        }

        private void work(boolean helper) {
            Budget metered = budget.withMeter(this::meter);
            try {
                if (helper) {
                    help(metered);
                } else if (!budget.isExhausted()) {
                    entry.strategy().run(metered);
                }
            } catch (OutOfMemoryError e) {
                incumbent.journal().warn(entry.name() + " ran out of memory and stopped");
            } catch (NativeLibraryException e) {
                incumbent.journal().warn(entry.name() + " cannot run: " + e.getMessage());
            } catch (NoClassDefFoundError e) {
                incumbent.journal().warn(entry.name() + " cannot run: " + e.getMessage() + " is not on the class path");
            }
        }

        private void help(Budget metered) {
            while (!finished.get() && !budget.isExhausted()) {
                if (!entry.strategy().help(metered)) {
                    bookTurn();
                    batons.release(runner, false);
                    LockSupport.parkNanos(REST_NANOS);
                    batons.release(runner, true);
                    beginTurn();
                }
            }
        }

        /** A strategy may spend on threads of its own making too. Those hold no baton, so they never wait here. */
        private void meter(long work) {
            if (unbooked.addAndGet(work) >= TURN && Thread.currentThread().equals(thread) && !budget.isExhausted()) {
                bookTurn();
                batons.release(runner, true);
                beginTurn();
            }
        }

        private void beginTurn() {
            runner.await();
            turnStartNanos = System.nanoTime();
        }

        private void bookTurn() {
            long work = unbooked.getAndSet(0);
            batons.charge(account, work, incumbent.improvementsBy(entry.name()));
            if (work > 0) {
                incumbent.journal().charge(entry.name(), System.nanoTime() - turnStartNanos);
            }
        }
    }
}
