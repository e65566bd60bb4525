package dev.tinct.engine.internal.covering.search;

import dev.tinct.engine.internal.tree.Host;
import java.util.concurrent.atomic.AtomicLong;

/** The statistics of one search, which all its threads add to and report to the host. */
public final class SearchCounters {
    private final Host host;
    private final AtomicLong nodes = new AtomicLong();
    private volatile double rootValue = Double.NaN;
    private volatile int columnCount;

    public SearchCounters(Host host) {
        this.host = host;
    }

    public void addNodes(int count) {
        nodes.addAndGet(count);
        host.controls().countNodes(count);
    }

    void setRootValue(double value) {
        rootValue = value;
    }

    /** Reports, after counting the columns that this thread holds. */
    public void report(Workspace workspace, int openNodes) {
        columnCount = Math.max(columnCount, workspace.master().poolSize());
        report(openNodes);
    }

    public void report(int openNodes) {
        host.progress(new Host.Statistics(nodes.get(), openNodes, columnCount, rootValue));
    }
}
