package dev.tinct.solver.internal.checkpoint;

import dev.tinct.solver.internal.refutation.AppendOnlyFile;
import dev.tinct.solver.internal.task.ColoringTask;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What is known of the input and of every core and part that was searched, by fingerprint. The search enters and leaves
 * these graphs in nested order, and a snapshot reads the incumbents of those that it is in. Thread-safe.
 */
final class SearchRecord {
    private final int run;
    private final boolean certify;
    private final Supplier<AppendOnlyFile> proofFiles;
    private final Map<Fingerprint, GraphRecord> graphs = new LinkedHashMap<>();
    private final Deque<Visit> visits = new ArrayDeque<>();

    private static final class Visit {
        final ColoringTask task;
        final GraphRecord graph;
        boolean reduced;

        Visit(ColoringTask task, GraphRecord graph) {
            this.task = task;
            this.graph = graph;
        }
    }

    SearchRecord(CheckpointState saved, CheckpointFolder folder, boolean certify) {
        this.certify = certify;
        run = saved.runs() + 1;
        proofFiles = () -> folder.newProofFile(run);
        saved.graphs().forEach(graph -> graphs.put(graph.fingerprint(), new GraphRecord(graph, proofFiles)));
    }

    int earlierRuns() {
        return run - 1;
    }

    synchronized boolean isIn(ColoringTask task) {
        return !visits.isEmpty() && visits.element().task.equals(task);
    }

    /** Starts to follow an incumbent, and returns what is known of its graph. */
    synchronized GraphRecord enter(ColoringTask task, Fingerprint fingerprint) {
        GraphRecord graph = graphs.computeIfAbsent(fingerprint, key -> GraphRecord.of(key, task, proofFiles));
        visits.push(new Visit(task, graph));
        return graph;
    }

    synchronized void leave() {
        absorb(visits.pop());
    }

    /**
     * Returns the goal with which to reduce the graph that was entered last, as {@link Checkpointer#presolveGoal} does.
     */
    synchronized int presolveGoal() {
        Visit visit = visits.element();
        int goal =
                Math.min(visit.task.incumbent().goal(), visit.reduced ? Integer.MAX_VALUE : visit.graph.presolveGoal());
        visit.reduced = true;
        visit.graph.reducedWith(goal);
        return goal;
    }

    /** Returns a number that changes when a coloring, a bound or its proof improves. */
    synchronized long standing() {
        long sum = 0;
        for (Visit visit : visits) {
            ColoringTask task = visit.task;
            sum += (long) task.incumbent().lowerBound()
                    + task.incumbent().certified().value()
                    - task.incumbent().upperBound();
        }
        return sum;
    }

    /** All bounds are read before any tree, so a tree that one of them rests on is seen as finished. */
    synchronized CheckpointState snapshot() {
        visits.forEach(this::absorb);
        return new CheckpointState(
                run, graphs.values().stream().map(GraphRecord::snapshot).toList());
    }

    synchronized void close() {
        graphs.values().forEach(GraphRecord::close);
    }

    private void absorb(Visit visit) {
        visit.graph.absorb(visit.task, certify);
    }
}
