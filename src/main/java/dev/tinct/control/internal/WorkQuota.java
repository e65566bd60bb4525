package dev.tinct.control.internal;

import dev.tinct.control.Budget;

/** Limits the work of attempts that may fail, such as a list that may prove too long, to a share of all the work. */
public final class WorkQuota {
    private final double share;
    private final long minWork;
    private long lost;

    /**
     * Creates a quota whose first attempt is free.
     *
     * @param share of all work, that failed attempts may take
     * @param minWork the work that an attempt gets at least
     */
    public WorkQuota(double share, long minWork) {
        this.share = share;
        this.minWork = minWork;
    }

    /** Tells whether earlier failures leave room for an attempt, given the meter of all the work. */
    public boolean permits(Budget all) {
        return lost <= share * all.spent();
    }

    /** Returns the budget of an attempt, which grows with each failure. */
    public Budget grant(Budget all) {
        return all.withWorkLimit(Math.max(minWork, lost));
    }

    /** Records that an attempt has failed, with the work that it spent. */
    public void lose(Budget attempt) {
        lost += attempt.spent();
    }
}
