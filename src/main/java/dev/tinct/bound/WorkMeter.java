package dev.tinct.bound;

import dev.tinct.control.Budget;

/** Gathers the small steps of one search, and charges them to its budget about once a millisecond. */
final class WorkMeter {
    private final Budget budget;
    private long pending;
    private long total;
    private boolean stopped;

    WorkMeter(Budget budget) {
        this.budget = budget;
        this.stopped = budget.isExhausted();
    }

    /** Counts work that was done, and tells whether the search may go on. */
    boolean spend(long work) {
        total += work;
        pending += work;
        if (pending >= Budget.WORK_PER_MILLISECOND) {
            flush();
        }
        return !stopped;
    }

    /** Charges the work that is still owed. */
    void flush() {
        stopped |= !budget.spend(pending);
        pending = 0;
    }

    long total() {
        return total;
    }

    boolean isStopped() {
        return stopped;
    }
}
