package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;

/** One thread's tally of work and nodes. It reports to the budget in batches, since a report reads the clock. */
final class Meter {
    /** Trades the cost of reports against how late a search notices that it must stop. */
    private static final long BATCH = Budget.WORK_PER_MILLISECOND / 8;

    private final Budget budget;
    private long pending;
    private boolean stopped;
    long nodes;

    Meter(Budget budget) {
        this.budget = budget;
        stopped = budget.isExhausted();
    }

    void charge(long work) {
        pending += work;
        if (pending >= BATCH) {
            flush();
        }
    }

    void flush() {
        stopped |= !budget.spend(pending);
        pending = 0;
    }

    void stop() {
        stopped = true;
    }

    boolean stopped() {
        return stopped;
    }
}
