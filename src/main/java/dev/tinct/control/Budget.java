package dev.tinct.control;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How long a search may go on: until a deadline, an amount of work, a cancellation, or an interrupt of its thread.
 *
 * <p>A search reports its work through {@link #spend}, about once a millisecond, and stops when that returns false.
 * Work is counted from the steps taken and never from a clock, so a work limit stops a run at the same point every
 * time. One unit is roughly a nanosecond.
 *
 * <p>Budgets nest: a derived budget charges its parent and ends when its parent ends. All methods are thread-safe.
 */
public final class Budget {
    /** The work of roughly one millisecond. */
    public static final long WORK_PER_MILLISECOND = 1_000_000;

    private static final long NO_LIMIT = Long.MAX_VALUE;

    private final @Nullable Budget parent;
    private final long startNanos = System.nanoTime();
    private final long nanoLimit;
    private final long workLimit;
    private final @Nullable LongConsumer meter;
    private final AtomicLong spent = new AtomicLong();
    private volatile boolean cancelled;

    private Budget(@Nullable Budget parent, long nanoLimit, long workLimit, @Nullable LongConsumer meter) {
        this.parent = parent;
        this.nanoLimit = nanoLimit;
        this.workLimit = workLimit;
        this.meter = meter;
    }

    /** Returns a budget that ends only by cancellation or an interrupt. */
    public static Budget unlimited() {
        return new Budget(null, NO_LIMIT, NO_LIMIT, null);
    }

    /** Returns a budget that ends this long from now. */
    public static Budget of(Duration timeLimit) {
        return unlimited().withTimeLimit(timeLimit);
    }

    /** Derives a budget that can be cancelled without cancelling this one. */
    public Budget child() {
        return new Budget(this, NO_LIMIT, NO_LIMIT, null);
    }

    /** Derives a budget that ends this long from now at the latest. */
    public Budget withTimeLimit(Duration timeLimit) {
        boolean endless = timeLimit.compareTo(Duration.ofNanos(NO_LIMIT)) >= 0;
        return new Budget(this, endless ? NO_LIMIT : timeLimit.toNanos(), NO_LIMIT, null);
    }

    /** Derives a budget that ends after this much work at the latest. */
    public Budget withWorkLimit(long work) {
        return new Budget(this, NO_LIMIT, work, null);
    }

    /**
     * Derives a budget that shows each amount spent to a meter, on the thread that spends it. The meter may block,
     * which is how a scheduler pauses a search; so a search holds no lock while it spends.
     */
    public Budget withMeter(LongConsumer workMeter) {
        return new Budget(this, NO_LIMIT, NO_LIMIT, workMeter);
    }

    /** Charges work that was done, and tells whether the search may go on. */
    public boolean spend(long work) {
        for (Budget budget = this; budget != null; budget = budget.parent) {
            budget.spent.addAndGet(work);
            if (budget.meter != null) {
                budget.meter.accept(work);
            }
        }
        return !isExhausted();
    }

    /** Returns the work charged to this budget and to those derived from it. */
    public long spent() {
        return spent.get();
    }

    /** Ends this budget and those derived from it. */
    public void cancel() {
        cancelled = true;
    }

    /** Tells whether the search must stop. An interrupt of the calling thread counts, and stays set. */
    public boolean isExhausted() {
        for (Budget budget = this; budget != null; budget = budget.parent) {
            if (budget.cancelled
                    || budget.spent.get() >= budget.workLimit
                    || (budget.nanoLimit != NO_LIMIT && System.nanoTime() - budget.startNanos >= budget.nanoLimit)) {
                return true;
            }
        }
        return Thread.currentThread().isInterrupted();
    }

    /** Returns the work left before a work limit ends this budget; without one, a number near the largest long. */
    public long remainingWork() {
        long own = Math.max(0, workLimit - spent.get());
        return parent == null ? own : Math.min(own, parent.remainingWork());
    }

    /** Returns the time since this budget was made. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }
}
