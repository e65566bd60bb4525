package dev.tinct.solver.internal.variant;

import dev.tinct.graph.ColorSets;
import dev.tinct.solver.Progress;
import dev.tinct.solver.SolverListener;
import dev.tinct.solver.internal.task.Journal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The best solution and the best lower bound of a variant, with their history. Thread-safe. */
public final class VariantIncumbent {
    /** The cost of no solution. */
    static final long NONE = Long.MAX_VALUE;

    /** The longest silence before a heartbeat. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);

    private final VariantRules rules;
    private final OptionalInt limit;
    private final Journal journal;
    private final SolverListener listener;
    private final Runnable whenImproved;
    private final Runnable whenSettled;
    private final List<Progress> history = new ArrayList<>();
    private Duration lastReport = Duration.ZERO;
    private @Nullable ColorSets best;
    private volatile long upperBound = NONE;
    private volatile long lowerBound;
    private String provedBy = "trivial";
    private boolean refuted;
    private int[] contradiction = {};

    VariantIncumbent(
            VariantRules rules,
            OptionalInt limit,
            Journal journal,
            SolverListener listener,
            Runnable whenImproved,
            Runnable whenSettled) {
        this.rules = rules;
        this.limit = limit;
        this.journal = journal;
        this.listener = listener;
        this.whenImproved = whenImproved;
        this.whenSettled = whenSettled;
    }

    /** Keeps a solution if it is the best so far, after checking it. */
    synchronized void offer(ColorSets colors, String source) {
        long cost = rules.cost(colors);
        if (cost < upperBound) {
            rules.fault(colors).ifPresent(fault -> {
                throw new IllegalStateException(source + " gave a solution in which " + fault);
            });
            best = colors;
            upperBound = cost;
            improved(Progress.Event.UPPER_BOUND, source);
        }
    }

    synchronized void raise(long bound, String source) {
        if (bound > lowerBound) {
            lowerBound = bound;
            provedBy = source;
            improved(Progress.Event.LOWER_BOUND, source);
        }
    }

    /** Records that there is no solution, within the limit if there is one, and which vertices are to blame. */
    synchronized void refute(String source, int... vertices) {
        refuted = true;
        provedBy = source;
        contradiction = vertices;
        tell();
        whenSettled.run();
    }

    private void tell() {
        synchronized (journal) {
            whenImproved.run();
        }
    }

    private void improved(Progress.Event event, String source) {
        if (lowerBound > upperBound) {
            throw new IllegalStateException(
                    provedBy + " proved " + lowerBound + ", but a solution costs " + upperBound);
        }
        history.add(report(event, source));
        tell();
        if (isSettled()) {
            whenSettled.run();
        }
    }

    synchronized void heartbeat(String source) {
        if (journal.elapsed().minus(lastReport).compareTo(HEARTBEAT) >= 0) {
            report(Progress.Event.HEARTBEAT, source);
        }
    }

    private Progress report(Progress.Event event, String source) {
        lastReport = journal.elapsed();
        Progress line = new VariantProgress(
                event, source, lastReport, lowerBound, upperBound, journal.nodes(), journal.columns());
        // The journal warns under its own lock, and the listener takes one call at a time.
        synchronized (journal) {
            listener.onProgress(line);
        }
        return line;
    }

    synchronized boolean isSettled() {
        return isRefuted() || (limit.isPresent() ? answer().isPresent() : lowerBound == upperBound);
    }

    public synchronized boolean isRefuted() {
        return refuted || (limit.isPresent() && lowerBound > limit.getAsInt());
    }

    /** Returns the highest cost that is still of interest. */
    synchronized long target() {
        return limit.isPresent() ? Math.min(limit.getAsInt(), upperBound - 1) : upperBound - 1;
    }

    synchronized Optional<ColorSets> best() {
        return Optional.ofNullable(best);
    }

    /** Returns the best solution, if it is within the limit. */
    public synchronized Optional<ColorSets> answer() {
        return best().filter(colors -> limit.isEmpty() || upperBound <= limit.getAsInt());
    }

    public long upperBound() {
        return upperBound;
    }

    public long lowerBound() {
        return lowerBound;
    }

    public synchronized String provedBy() {
        return provedBy;
    }

    public synchronized int[] contradiction() {
        return contradiction;
    }

    public synchronized List<Progress> history() {
        return List.copyOf(history);
    }
}
