package dev.tinct.solver.internal.task;

import dev.tinct.graph.Coloring;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/** Independent sets on their way from the heuristics and the user to the master. Thread-safe. */
public final class ColumnQueue {
    /** How many of the latest colorings wait. More give the master more variety, and make its first LP larger. */
    private static final int CAPACITY = 16;

    private final Deque<Coloring> recent = new ArrayDeque<>();
    private Supplier<List<int[]>> given = List::of;
    private boolean givenDrained;

    /** Adds the classes of a proper coloring, and forgets those of the oldest one if too many wait. */
    public synchronized void add(Coloring coloring) {
        if (recent.size() == CAPACITY) {
            recent.removeFirst();
        }
        recent.addLast(coloring);
    }

    /** Sets the user's columns, which are never forgotten. The supplier is called only if branch-and-price starts. */
    public synchronized void give(Supplier<List<int[]>> sets) {
        given = sets;
    }

    synchronized List<int[]> given() {
        return given.get();
    }

    /** Removes and returns the waiting sets. They need not be maximal or distinct. */
    public synchronized List<int[]> drain() {
        List<int[]> sets = new ArrayList<>(givenDrained ? List.of() : given());
        givenDrained = true;
        recent.forEach(coloring -> Collections.addAll(sets, coloring.classes()));
        recent.clear();
        return sets;
    }
}
