package dev.tinct.engine.internal.state;

import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Consumer;

/** The statistics of one search, which all its threads add to. */
public final class EffortCounters {
    public final Controls controls;
    public final AtomicLong masterNanos = new AtomicLong();
    public final AtomicLongArray pricerNanos;
    public final AtomicLong nodes = new AtomicLong();

    /** The most columns that one LP has held. */
    public final AtomicLong mostColumns = new AtomicLong();

    /** The most columns that a pool has held. */
    public final AtomicLong knownColumns = new AtomicLong();

    /** The latest value of the root's LP once that is feasible, and NaN before. */
    public volatile double rootValue = Double.NaN;

    /** The latest value of any master or warm-up, and NaN before the first. */
    public volatile double masterValue = Double.NaN;

    public volatile int openNodes;

    /** The pricing rounds of warm-ups, which solve no LP. */
    public final AtomicLong warmUpRounds = new AtomicLong();

    /** Is given the columns of each answer of a pricer. */
    public volatile Consumer<List<Column>> generated = columns -> {};

    public EffortCounters(int subproblems, Controls controls) {
        this.controls = controls;
        pricerNanos = new AtomicLongArray(subproblems);
    }
}
