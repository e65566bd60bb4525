package dev.tinct.control.internal;

import dev.tinct.control.SearchStatistics;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/** The counts of one solve, which all its threads add to. */
public final class Tally {
    public final AtomicLong nodes = new AtomicLong();
    public final AtomicLong rounds = new AtomicLong();
    public final AtomicLong pivots = new AtomicLong();
    public final AtomicLong pricingCalls = new AtomicLong();
    public final AtomicLong columns = new AtomicLong();
    public final AtomicLong cuts = new AtomicLong();

    private static final List<Param> PARAMS = List.of(Param.values());

    private final AtomicLongArray uses = new AtomicLongArray(PARAMS.size());
    private double rootBound = Double.NEGATIVE_INFINITY;

    /** Counts one solve of a master. */
    public void solved(long itsPivots) {
        rounds.incrementAndGet();
        pivots.addAndGet(itsPivots);
    }

    @SuppressWarnings("EnumOrdinal")
    void used(Param technique) {
        uses.incrementAndGet(technique.ordinal());
    }

    synchronized void raiseRootBound(double bound) {
        rootBound = Math.max(rootBound, bound);
    }

    synchronized SearchStatistics read(long work, Map<String, Duration> timeByPhase) {
        Map<String, Long> techniques = new LinkedHashMap<>();
        for (int i = 0; i < uses.length(); i++) {
            if (uses.get(i) > 0) {
                techniques.put(PARAMS.get(i).key, uses.get(i));
            }
        }
        return new Reading(
                Double.isFinite(rootBound) ? OptionalDouble.of(rootBound) : OptionalDouble.empty(),
                nodes.get(),
                rounds.get(),
                pivots.get(),
                pricingCalls.get(),
                columns.get(),
                cuts.get(),
                work,
                timeByPhase,
                Collections.unmodifiableMap(techniques));
    }

    private record Reading(
            OptionalDouble rootBound,
            long nodes,
            long rounds,
            long pivots,
            long pricingCalls,
            long columns,
            long cuts,
            long work,
            Map<String, Duration> timeByPhase,
            Map<String, Long> techniques)
            implements SearchStatistics {}
}
