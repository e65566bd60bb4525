package dev.tinct.mwis.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** The distinct sets that a search has found, and so the weight that the next must exceed. Threads may share one. */
final class Harvest {
    /** A floor that no set exceeds and that weights can still be added to. */
    private static final long UNREACHABLE = 1L << 62;

    private final long capacity;
    private final boolean replaces;
    private final Set<FoundSet> seen = new HashSet<>();
    private final PriorityQueue<FoundSet> lightestFirst = new PriorityQueue<>(FoundSet.HEAVIEST_FIRST.reversed());
    private volatile long floor;
    private volatile boolean closed;

    private Harvest(long threshold, long capacity, boolean replaces) {
        this.floor = Math.max(-1, Math.min(UNREACHABLE, threshold));
        this.capacity = capacity;
        this.replaces = replaces;
    }

    /** Keeps the heaviest sets: once there are enough, the floor is the weight of the lightest. */
    static Harvest heaviest(long threshold, long count) {
        return new Harvest(threshold, count, true);
    }

    /** Keeps the first sets: the floor stays, and the harvest closes once there are enough. */
    static Harvest first(long threshold, long count) {
        return new Harvest(threshold, count, false);
    }

    long floor() {
        return floor;
    }

    boolean isClosed() {
        return closed;
    }

    synchronized void offer(FoundSet set) {
        if (closed || set.weight() <= floor || !seen.add(set)) {
            return;
        }
        lightestFirst.add(set);
        if (lightestFirst.size() > capacity) {
            seen.remove(lightestFirst.remove());
        }
        if (lightestFirst.size() == capacity) {
            if (replaces) {
                floor = lightestFirst.element().weight();
            } else {
                closed = true;
            }
        }
    }

    /** Returns the sets, heaviest first. */
    synchronized List<FoundSet> sets() {
        List<FoundSet> sets = new ArrayList<>(lightestFirst);
        sets.sort(FoundSet.HEAVIEST_FIRST);
        return sets;
    }
}
