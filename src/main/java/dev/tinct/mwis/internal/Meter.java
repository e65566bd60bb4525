package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;

/** One thread's tally of work and nodes. It reports to the budget in batches, since a report reads the clock. */
final class Meter {
    /** Trades the cost of reports against how late a search notices that it must stop. */
    private static final long BATCH = Budget.WORK_PER_MILLISECOND / 8;

    private final Budget budget;
    private long spent;
    private long reported;
    private boolean stopped;
    long nodes;

    Meter(Budget budget) {
        this.budget = budget;
        stopped = budget.isExhausted();
    }

    void charge(long work) {
        spent += work;
        if (spent - reported >= BATCH) {
            flush();
        }
    }

    void flush() {
        stopped |= !budget.spend(spent - reported);
        reported = spent;
    }

    long spent() {
        return spent;
    }

    /** Returns a meter on the same budget, for another thread. */
    Meter sibling() {
        return new Meter(budget);
    }

    boolean stopped() {
        return stopped;
    }
}
