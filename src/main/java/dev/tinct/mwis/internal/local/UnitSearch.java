package dev.tinct.mwis.internal.local;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.mwis.internal.problem.Goal;

/** A local search for one larger set among equal weights. It keeps its state from one turn to the next. */
interface UnitSearch {
    /** Searches on for about this much work, and offers what is above the threshold. */
    void run(long work, Goal goal, WorkMeter meter);
}
