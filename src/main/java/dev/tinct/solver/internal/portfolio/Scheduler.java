package dev.tinct.solver.internal.portfolio;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.HelperThreads;
import dev.tinct.ortools.NativeLibraryException;
import dev.tinct.solver.internal.task.ColoringTask;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs the strategies of a portfolio as coroutines. Each has a thread of its own, but runs only while it holds one of
 * the {@link RunPermits}, which it hands back inside {@link Budget#spend} at the end of each turn.
 *
 * <p>A strategy that runs out of memory or cannot load its native library drops out with a warning. Any other failure
 * is a fault: it stops all strategies and reaches the caller.
 */
public final class Scheduler {
    /** The work of one turn. Shorter turns follow the shares more closely, and lose more to cold caches. */
    private static final long TURN = 10 * Budget.WORK_PER_MILLISECOND;

    /**
     * Work with a good prospect is charged at a fraction, and work with a poor one at a multiple. Larger factors trust
     * the strategies' own judgment more.
     */
    private static final int GOOD_DISCOUNT = 8;

    private static final int POOR_SURCHARGE = 4;

    /** How long a helper that found no work rests. Shorter finds new work sooner, and interrupts the others more. */
    private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    /** How often the calling thread wakes to see whether a heartbeat is due. */
    private static final long POLL_MILLIS = 250;

    private final ColoringTask task;
    private final Budget budget;
    private final RunPermits permits;
    private final Controls controls;
    private final List<StrategyThread> workers = new ArrayList<>();

    public Scheduler(ColoringTask task, int threads, Controls controls, Budget budget) {
        this.controls = controls;
        this.task = task;
        this.budget = budget.child();
        this.permits = new RunPermits(threads);
    }

    /** Returns when the budget has ended or every strategy has, and all their threads are gone. */
    public void run(List<PortfolioEntry> entries) {
        try (HelperThreads threads = new HelperThreads(this::stop)) {
            entries.forEach(entry -> start(entry, threads));
            permits.handOut();
            supervise();
        }
    }

    private void stop() {
        budget.cancel();
        permits.handOut();
    }

    private void start(PortfolioEntry entry, HelperThreads threads) {
        RunPermits.Account account = new RunPermits.Account(entry);
        AtomicBoolean finished = new AtomicBoolean();
        for (int i = 0; i <= entry.helpers(); i++) {
            StrategyThread worker = new StrategyThread(entry, account, finished, i > 0, threads);
            workers.add(worker);
            permits.add(worker.runner);
        }
    }

    private void supervise() {
        try {
            for (StrategyThread worker : workers) {
                while (worker.thread.isAlive()) {
                    worker.thread.join(POLL_MILLIS);
                    task.journal().heartbeat("portfolio");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** One thread of one strategy. */
    private final class StrategyThread {
        private final PortfolioEntry entry;
        private final RunPermits.Account account;
        private final AtomicBoolean finished;
        private final Thread thread;
        private final RunPermits.Runner runner;
        private final AtomicLong unbooked = new AtomicLong();
        private long turnStartNanos;

        StrategyThread(
                PortfolioEntry entry,
                RunPermits.Account account,
                AtomicBoolean finished,
                boolean helper,
                HelperThreads threads) {
            this.entry = entry;
            this.account = account;
            this.finished = finished;
            runner = new RunPermits.Runner(account);
            thread = threads.start("tinct-strategy-" + entry.name(), () -> live(helper));
        }

        private void live(boolean helper) {
            try {
                beginTurn();
                work(helper);
                bookTurn();
            } catch (RuntimeException | Error e) {
                budget.cancel(); // Before the permit goes to another strategy.
                throw e;
            } finally {
                if (!helper) {
                    finished.set(true);
                    if (entry.essential()) {
                        budget.cancel();
                    }
                }
                permits.release(runner, false);
            }
        }

        private void work(boolean helper) {
            Budget metered = budget.withMeter(this::meter);
            try {
                if (helper) {
                    controls.clock().run(StrategySwitches.phase(entry.name()), () -> help(metered));
                } else if (!budget.isExhausted()) {
                    new StrategySwitches(controls)
                            .run(entry.name(), () -> entry.strategy().run(metered));
                }
            } catch (OutOfMemoryError e) {
                task.journal().warn(entry.name() + " ran out of memory and stopped");
            } catch (NativeLibraryException e) {
                task.journal().warn(entry.name() + " cannot run: " + e.getMessage());
            } catch (NoClassDefFoundError e) {
                task.journal().warn(entry.name() + " cannot run: " + e.getMessage() + " is not on the class path");
            }
        }

        private void help(Budget metered) {
            while (!finished.get() && !budget.isExhausted()) {
                if (!entry.strategy().help(metered)) {
                    bookTurn();
                    permits.release(runner, false);
                    controls.clock().pause(() -> LockSupport.parkNanos(REST_NANOS));
                    permits.release(runner, true);
                    beginTurn();
                }
            }
        }

        /** A strategy may spend on threads of its own making too. Those hold no permit, so they never wait here. */
        private void meter(long work) {
            if (unbooked.addAndGet(work) >= TURN && runner.isCurrentThread() && !budget.isExhausted()) {
                bookTurn();
                permits.release(runner, true);
                beginTurn();
            }
        }

        private void beginTurn() {
            controls.clock().pause(runner::await);
            turnStartNanos = System.nanoTime();
        }

        private void bookTurn() {
            long work = unbooked.getAndSet(0);
            long price =
                    switch (entry.strategy().prospect()) {
                        case GOOD -> work / GOOD_DISCOUNT;
                        case UNKNOWN -> work;
                        case POOR -> work * POOR_SURCHARGE;
                    };
            permits.charge(account, price, task.incumbent().improvementsBy(entry.name()));
            if (work > 0) {
                task.journal().charge(entry.name(), System.nanoTime() - turnStartNanos);
            }
        }
    }
}
