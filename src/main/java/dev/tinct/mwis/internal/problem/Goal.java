package dev.tinct.mwis.internal.problem;

import dev.tinct.control.internal.WorkMeter;

/** What a tree search looks for, and where it leaves what it finds. */
public interface Goal {
    /** The weight that a set must exceed to be of interest. It never falls. */
    long threshold();

    /** Takes an independent set above the threshold, in the numbering at level 0. The search reuses the array. */
    void accept(long[] set, long weight, WorkMeter meter);

    /** Tells whether no more sets are wanted. */
    default boolean isClosed() {
        return false;
    }
}
