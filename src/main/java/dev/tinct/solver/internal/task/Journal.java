package dev.tinct.solver.internal.task;

import dev.tinct.control.SearchStatistics;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.Progress;
import dev.tinct.solver.SolverListener;
import dev.tinct.solver.internal.incumbent.LowerBound;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The counts and history of one solve, over all its cores, and the way to its listener. Thread-safe. */
public final class Journal {
    /** The longest silence before a heartbeat. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);

    private final SolverListener listener;
    private final Controls controls;
    private final long startNanos = System.nanoTime();
    private final List<Progress> history = new ArrayList<>();
    private final Map<String, Duration> timeByStrategy = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private Duration lastReport = Duration.ZERO;
    private int lowerBound;
    private int upperBound;
    private long nodes;
    private long openNodes;
    private long columns;
    private OptionalDouble lpValue = OptionalDouble.empty();
    private TreeOutlook tree = TreeOutlook.NONE;

    /** Starts the journal of an auxiliary search, whose statistics nobody reads. */
    public Journal(SolverListener listener) {
        this(listener, Controls.defaults());
    }

    public Journal(SolverListener listener, Controls controls) {
        this.listener = listener;
        this.controls = controls;
    }

    public SearchStatistics statistics() {
        return controls.statistics();
    }

    /** Adds to the number of tree nodes solved. */
    public synchronized void countNodes(long more) {
        nodes += more;
    }

    /** Adds to the number of columns generated. */
    public synchronized void countColumns(long more) {
        columns += more;
    }

    /** Sets the number of tree nodes waiting. */
    public synchronized void setOpenNodes(long count) {
        openNodes = count;
    }

    /** Sets the latest value of the master LP. */
    public synchronized void setLpValue(double value) {
        lpValue = OptionalDouble.of(value);
    }

    /** Sets how the current tree stands. */
    public synchronized void setTree(TreeOutlook outlook) {
        tree = outlook;
    }

    /** Tells the listener where the search stands, unless it heard within the last few seconds. */
    public synchronized void heartbeat(String source) {
        if (elapsed().minus(lastReport).compareTo(HEARTBEAT) >= 0) {
            listener.onProgress(line(Progress.Event.HEARTBEAT, source));
        }
    }

    /** Reports a setback that the solve survives, once. */
    public synchronized void warn(String message) {
        if (!warnings.contains(message)) {
            warnings.add(message);
            listener.onWarning(message);
        }
    }

    synchronized void colored(Coloring coloring, String source) {
        if (history.isEmpty() || coloring.colorCount() < upperBound) {
            upperBound = coloring.colorCount();
            listener.onColoring(coloring);
            improved(Progress.Event.UPPER_BOUND, source);
        }
    }

    synchronized void bounded(LowerBound bound) {
        if (bound.value() > lowerBound) {
            lowerBound = bound.value();
            improved(Progress.Event.LOWER_BOUND, bound.source());
        }
    }

    /** Does some work on this thread, and counts its time toward a strategy. */
    public <T> T time(String strategy, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        charge(strategy, System.nanoTime() - start);
        return result;
    }

    public synchronized void charge(String strategy, long nanos) {
        timeByStrategy.merge(strategy, Duration.ofNanos(nanos), Duration::plus);
    }

    private void improved(Progress.Event event, String source) {
        Progress line = line(event, source);
        history.add(line);
        listener.onProgress(line);
    }

    private Progress line(Progress.Event event, String source) {
        lastReport = elapsed();
        return new ProgressLine(
                event,
                source,
                lastReport,
                lowerBound,
                upperBound,
                nodes,
                openNodes,
                columns,
                lpValue,
                tree.share(),
                tree.timeLeft());
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    public synchronized long nodes() {
        return nodes;
    }

    public synchronized long columns() {
        return columns;
    }

    public synchronized List<Progress> history() {
        return List.copyOf(history);
    }

    public synchronized Map<String, Duration> timeByStrategy() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(timeByStrategy));
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
