package dev.tinct.mwis.internal.problem;

import dev.tinct.control.internal.WorkMeter;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The distinct maximal sets found so far, and so the weight that the next must exceed. Threads may share one. */
public final class SetCollector implements Goal {
    /** What to keep. */
    public enum Policy {
        /** The heaviest sets: once there are enough, the threshold is the weight of the lightest. */
        HEAVIEST,
        /**
         * The first sets, until there are enough. A few maximal sets can have exponentially many subsets above the
         * threshold; so once the same sets keep coming, the threshold rises to the heaviest of them.
         */
        FIRST,
        /** All sets, until there are enough. They arrive maximal and distinct, and the threshold stays. */
        ALL
    }

    /** The repeats after which {@link Policy#FIRST} raises the threshold: more find more sets, in more time. */
    private static final int REPEATS = 1000;

    private final Problem problem;
    private final Policy policy;
    private final long capacity;
    private final Set<FoundSet> seen = new ObjectOpenHashSet<>();
    private final PriorityQueue<FoundSet> lightestFirst = new PriorityQueue<>(FoundSet.HEAVIEST_FIRST.reversed());
    private long heaviest = -1;
    private long repeats;
    private @Nullable Consumer<FoundSet> listener;
    private volatile long threshold;
    private volatile boolean closed;

    public SetCollector(Problem problem, Policy policy, long threshold, long capacity) {
        this.problem = problem;
        this.policy = policy;
        this.capacity = capacity;
        this.threshold = Math.max(-1, Math.min(problem.totalWeight, threshold));
    }

    @Override
    public long threshold() {
        return threshold;
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    @Override
    public void accept(long[] set, long weight, WorkMeter meter) {
        meter.spend(150);
        FoundSet found = policy == Policy.ALL
                ? new FoundSet(Arrays.copyOf(set, problem.usable.length), weight)
                : problem.complete(set, meter);
        add(found);
        if (listener != null) {
            listener.accept(found);
        }
    }

    /** Shows each set that is offered from now on to a listener, on the thread that found it. */
    public void tell(Consumer<FoundSet> newListener) {
        listener = newListener;
    }

    /** Tells whether somebody waits for each set. Such a one has no use for a bound short of the proof. */
    public boolean hasListener() {
        return listener != null;
    }

    private synchronized void add(FoundSet set) {
        heaviest = Math.max(heaviest, set.weight());
        if (closed || set.weight() <= threshold) {
            return;
        }
        if (policy != Policy.ALL && !seen.add(set)) {
            repeats++;
        } else {
            lightestFirst.add(set);
        }
        if (lightestFirst.size() > capacity) {
            seen.remove(lightestFirst.remove());
        }
        boolean full = lightestFirst.size() == capacity;
        if (policy == Policy.HEAVIEST) {
            threshold = full ? lightestFirst.element().weight() : threshold;
        } else {
            closed = full;
            threshold = policy == Policy.FIRST && repeats > REPEATS ? heaviest : threshold;
        }
    }

    /** The greatest weight that was offered, kept or not, or -1. */
    public synchronized long heaviest() {
        return heaviest;
    }

    /** Returns the sets, heaviest first. */
    public synchronized List<FoundSet> sets() {
        List<FoundSet> sets = new ArrayList<>(lightestFirst);
        sets.sort(FoundSet.HEAVIEST_FIRST);
        return sets;
    }
}
