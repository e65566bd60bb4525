package dev.tinct.engine.internal.general.model;

import dev.tinct.control.internal.Controls;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/** The statistics of one solve, which all its threads add to. */
public final class EffortCounters {
    public final AtomicLong masterNanos = new AtomicLong();
    public final AtomicLongArray pricerNanos;
    public final Controls controls;
    public final AtomicLong nodes = new AtomicLong();
    public final AtomicLong mostColumns = new AtomicLong();

    public EffortCounters(int subproblems, Controls controls) {
        this.controls = controls;
        pricerNanos = new AtomicLongArray(subproblems);
    }
}
