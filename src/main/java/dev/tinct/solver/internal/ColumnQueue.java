package dev.tinct.solver.internal;

import dev.tinct.graph.Coloring;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Independent sets on their way from the heuristics and the user to the column pool. Thread-safe. */
public final class ColumnQueue {
    /** How many of the latest color classes wait. More give the pool more variety, and make its first LP larger. */
    private static final int CAPACITY = 4096;

    private final Deque<int[]> recent = new ArrayDeque<>();
    private List<int[]> kept = List.of();
    private boolean keptDrained;

    /** Adds the classes of a proper coloring. */
    public void add(Coloring coloring) {
        for (int[] set : coloring.classes()) {
            add(set);
        }
    }

    /** Adds an independent set, and forgets the oldest one if too many wait. */
    public synchronized void add(int[] set) {
        if (recent.size() == CAPACITY) {
            recent.removeFirst();
        }
        recent.addLast(set);
    }

    /** Sets the user's columns, which are never forgotten. */
    public synchronized void keep(List<int[]> sets) {
        kept = sets;
    }

    synchronized List<int[]> kept() {
        return kept;
    }

    /** Removes and returns the waiting sets. They need not be maximal or distinct. */
    public synchronized List<int[]> drain() {
        List<int[]> sets = new ArrayList<>(keptDrained ? List.of() : kept);
        keptDrained = true;
        sets.addAll(recent);
        recent.clear();
        return sets;
    }
}
