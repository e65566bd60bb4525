package dev.tinct.control.internal;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Divides the wall-clock time of a solve among its phases. Each moment goes in equal parts to the threads that are in a
 * phase then, or to {@link Phase#OTHER} if none is, so the times add up to the whole. Thread-safe.
 */
public final class PhaseClock {
    private static final List<Phase> PHASES = List.of(Phase.values());

    @SuppressWarnings("ThreadLocalUsage") // Each solve has a clock of its own, and a thread that leaves it clears this.
    private final ThreadLocal<@Nullable Phase> current = new ThreadLocal<>();

    private final int[] threads = new int[PHASES.size()];
    private final double[] nanos = new double[PHASES.size()];
    private int running;
    private long lastNanos = System.nanoTime();

    /**
     * Does some work in a phase. A phase that begins inside another, like the LP of a dive, counts for the outer one.
     */
    public <T> T time(Phase phase, Supplier<T> work) {
        Phase outer = current.get();
        if (outer != null && outer != Phase.OTHER) {
            return work.get();
        }
        move(outer, phase);
        try {
            return work.get();
        } finally {
            move(phase, outer);
        }
    }

    public void run(Phase phase, Runnable work) {
        time(phase, () -> {
            work.run();
            return true;
        });
    }

    /** Waits, without counting the time for this thread's phase. */
    public void pause(Runnable wait) {
        Phase outer = current.get();
        move(outer, null);
        try {
            wait.run();
        } finally {
            move(null, outer);
        }
    }

    private synchronized void move(@Nullable Phase from, @Nullable Phase to) {
        advance();
        if (from != null) {
            enter(from, -1);
        }
        if (to != null) {
            enter(to, 1);
            current.set(to);
        } else {
            current.remove();
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private void enter(Phase phase, int count) {
        threads[phase.ordinal()] += count;
        running += count;
    }

    private void advance() {
        long now = System.nanoTime();
        double passed = (double) (now - lastNanos);
        lastNanos = now;
        for (int i = 0; i < threads.length; i++) {
            nanos[i] += running > 0 ? passed * threads[i] / running : PHASES.get(i) == Phase.OTHER ? passed : 0;
        }
    }

    /** Returns the time so far, by the label of its phase. */
    synchronized Map<String, Duration> read() {
        advance();
        Map<String, Duration> times = new LinkedHashMap<>();
        for (int i = 0; i < nanos.length; i++) {
            times.put(PHASES.get(i).label(), Duration.ofNanos(Math.round(nanos[i])));
        }
        return Collections.unmodifiableMap(times);
    }
}
