package dev.tinct.engine;

import dev.tinct.control.SearchStatistics;
import dev.tinct.engine.internal.state.EffortCounters;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Where the effort of a solve went. Times are summed over its threads. */
public final class SolveStatistics {
    private final Duration masterTime;
    private final List<Duration> pricerTimes;
    private final SearchStatistics search;

    SolveStatistics(EffortCounters counters) {
        masterTime = Duration.ofNanos(counters.masterNanos.get());
        pricerTimes = IntStream.range(0, counters.pricerNanos.length())
                .mapToObj(subproblem -> Duration.ofNanos(counters.pricerNanos.get(subproblem)))
                .toList();
        search = counters.controls.statistics();
    }

    /** Returns the counts and the time by phase, in the terms that coloring uses too. */
    public SearchStatistics search() {
        return search;
    }

    /** Returns the time in the master's LP, trials of branching included. */
    public Duration masterTime() {
        return masterTime;
    }

    /** Returns the time in the pricer of each subproblem. */
    public List<Duration> pricerTimes() {
        return pricerTimes;
    }

    /** Returns how often the master was solved. */
    public long rounds() {
        return search.rounds();
    }

    /** Returns the pivots of the simplex method. */
    public long pivots() {
        return search.pivots();
    }

    @Override
    public String toString() {
        long pricerMillis =
                pricerTimes.stream().reduce(Duration.ZERO, Duration::plus).toMillis();
        return rounds() + " rounds, " + pivots() + " pivots, " + masterTime.toMillis() + " ms in the master, "
                + pricerMillis + " ms in pricing";
    }
}
