package dev.tinct.solver.internal.checkpoint;

import dev.tinct.solver.internal.Incumbent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What is known of the input and of every core and part that was searched, by fingerprint. The search enters and leaves
 * these graphs in nested order, and a snapshot reads the incumbents of those that it is in. Thread-safe.
 */
final class Memory {
    private final int run;
    private final boolean certify;
    private final Supplier<Spool> spools;
    private final Map<Fingerprint, GraphMemory> graphs = new LinkedHashMap<>();
    private final Deque<Visit> visits = new ArrayDeque<>();

    private static final class Visit {
        final Incumbent incumbent;
        final GraphMemory graph;
        boolean reduced;

        Visit(Incumbent incumbent, GraphMemory graph) {
            this.incumbent = incumbent;
            this.graph = graph;
        }
    }

    Memory(State saved, Folder folder, boolean certify) {
        this.certify = certify;
        run = saved.runs() + 1;
        spools = () -> folder.newSpool(run);
        saved.graphs().forEach(graph -> graphs.put(graph.fingerprint(), new GraphMemory(graph, spools)));
    }

    int earlierRuns() {
        return run - 1;
    }

    synchronized boolean isIn(Incumbent incumbent) {
        return !visits.isEmpty() && visits.element().incumbent.equals(incumbent);
    }

    /** Starts to follow an incumbent, and returns what is known of its graph. */
    synchronized GraphMemory enter(Incumbent incumbent, Fingerprint fingerprint) {
        GraphMemory graph = graphs.computeIfAbsent(fingerprint, key -> GraphMemory.of(key, incumbent, spools));
        visits.push(new Visit(incumbent, graph));
        return graph;
    }

    synchronized void leave() {
        absorb(visits.pop());
    }

    /** Returns the goal with which to reduce the graph that was entered last, as {@link Keeper#presolveGoal} does. */
    synchronized int presolveGoal() {
        Visit visit = visits.element();
        int goal = Math.min(visit.incumbent.goal(), visit.reduced ? Integer.MAX_VALUE : visit.graph.presolveGoal());
        visit.reduced = true;
        visit.graph.reducedWith(goal);
        return goal;
    }

    /** Returns a number that changes when a coloring, a bound or its proof improves. */
    synchronized long standing() {
        long sum = 0;
        for (Visit visit : visits) {
            Incumbent incumbent = visit.incumbent;
            sum += (long) incumbent.lowerBound() + incumbent.certified().value() - incumbent.upperBound();
        }
        return sum;
    }

    /** All bounds are read before any tree, so a tree that one of them rests on is seen as finished. */
    synchronized State snapshot() {
        visits.forEach(this::absorb);
        return new State(
                run, graphs.values().stream().map(GraphMemory::snapshot).toList());
    }

    synchronized void close() {
        graphs.values().forEach(GraphMemory::close);
    }

    private void absorb(Visit visit) {
        visit.graph.absorb(visit.incumbent, certify);
    }
}
