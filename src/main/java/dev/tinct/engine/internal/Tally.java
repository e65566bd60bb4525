package dev.tinct.engine.internal;

import java.util.concurrent.atomic.AtomicLong;

/** The statistics of one search, which all its threads add to and report to the host. */
final class Tally {
    private final Host host;
    private final AtomicLong nodes = new AtomicLong();
    private volatile double rootValue = Double.NaN;
    private volatile int columnCount;

    Tally(Host host) {
        this.host = host;
    }

    void addNodes(int count) {
        nodes.addAndGet(count);
    }

    void setRootValue(double value) {
        rootValue = value;
    }

    /** Reports, after counting the columns that this thread holds. */
    void report(Workspace workspace, int openNodes) {
        columnCount = Math.max(columnCount, workspace.master().poolSize());
        report(openNodes);
    }

    void report(int openNodes) {
        host.progress(new Host.Statistics(nodes.get(), openNodes, columnCount, rootValue));
    }
}
