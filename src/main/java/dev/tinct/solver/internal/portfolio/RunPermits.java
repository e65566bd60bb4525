package dev.tinct.solver.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of permits to run, each going to the waiting runner that is furthest behind its share. The choice
 * depends on counted work alone, so with one permit the threads take turns in the same order in every run.
 */
final class RunPermits {
    private final List<Runner> runners = new ArrayList<>();
    private int free;
    private long totalWork;

    RunPermits(int count) {
        free = count;
    }

    /** The work that one entry has done, on all its threads. */
    static final class Account {
        private final PortfolioEntry entry;
        private long work;
        private long workAtLastImprovement;
        private int improvements;

        Account(PortfolioEntry entry) {
            this.entry = entry;
        }

        /** Returns the work done for each unit of the present share. The account with the least runs next. */
        private double workPerShare() {
            return work * (1 + (work - workAtLastImprovement) / entry.patience()) / entry.share();
        }
    }

    /** One thread's place in the queue. */
    static final class Runner {
        private final Account account;
        private volatile @Nullable Thread thread;
        private boolean waiting = true;
        private volatile boolean holding;

        Runner(Account account) {
            this.account = account;
        }

        boolean isCurrentThread() {
            return Thread.currentThread().equals(thread);
        }

        /** Blocks the caller, whose place this then is, until it holds a permit. */
        void await() {
            thread = Thread.currentThread();
            boolean interrupted = false;
            while (!holding) {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Adds a waiting runner. Ties go to the one that was added first. */
    synchronized void add(Runner runner) {
        runners.add(runner);
    }

    /** Books work, with the number of improvements that the account's strategy has made so far. */
    synchronized void charge(Account account, long work, int improvements) {
        totalWork += work;
        account.work += work;
        if (improvements > account.improvements) {
            account.improvements = improvements;
            account.workAtLastImprovement = account.work;
        }
    }

    /** Takes back the runner's permit, if it has one, and says whether it wants another. */
    synchronized void release(Runner runner, boolean wantsAnother) {
        free += runner.holding ? 1 : 0;
        runner.holding = false;
        runner.waiting = wantsAnother;
        handOut();
    }

    /** Gives out the free permits. A runner whose start has not come gets one only if nothing else would run. */
    synchronized void handOut() {
        for (; free > 0; free--) {
            boolean early = runners.stream().noneMatch(this::isUnderWay);
            Runner next = null;
            for (Runner runner : runners) {
                if (runner.waiting
                        && (early || isDue(runner))
                        && (next == null || runner.account.workPerShare() < next.account.workPerShare())) {
                    next = runner;
                }
            }
            if (next == null) {
                return;
            }
            totalWork = Math.max(totalWork, next.account.entry.start());
            next.waiting = false;
            next.holding = true;
            LockSupport.unpark(next.thread);
        }
    }

    private boolean isDue(Runner runner) {
        return runner.account.entry.start() <= totalWork;
    }

    private boolean isUnderWay(Runner runner) {
        return runner.holding || (runner.waiting && isDue(runner));
    }
}
