package dev.tinct.solver;

import dev.tinct.control.SearchStatistics;
import dev.tinct.solver.internal.task.Journal;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** What a solve did on the way to its answer. */
public final class Statistics {
    private final Duration elapsed;
    private final long nodes;
    private final long columns;
    private final List<Progress> history;
    private final Map<String, Duration> timeByStrategy;
    private final List<String> warnings;
    private final SearchStatistics search;

    Statistics(Journal journal) {
        this(journal, journal.history());
    }

    Statistics(Journal journal, List<Progress> history) {
        elapsed = journal.elapsed();
        nodes = journal.nodes();
        columns = journal.columns();
        this.history = history;
        timeByStrategy = journal.timeByStrategy();
        warnings = journal.warnings();
        search = journal.statistics();
    }

    /** Returns the wall-clock time of the solve. */
    public Duration elapsed() {
        return elapsed;
    }

    /** Returns the number of branch-and-price nodes solved. */
    public long nodes() {
        return nodes;
    }

    /** Returns the number of columns generated. */
    public long columns() {
        return columns;
    }

    /** Returns the counts of branch-and-price and the time by phase. */
    public SearchStatistics search() {
        return search;
    }

    /** Returns every improvement of either bound, in order of time. */
    public List<Progress> history() {
        return history;
    }

    /** Returns the time that each strategy ran, summed over threads. */
    public Map<String, Duration> timeByStrategy() {
        return timeByStrategy;
    }

    /** Returns the setbacks that the solve survived, as given to {@link SolverListener#onWarning}. */
    public List<String> warnings() {
        return warnings;
    }
}
