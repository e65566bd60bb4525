package dev.tinct.cluster;

import dev.tinct.cluster.Message.Job;
import dev.tinct.cluster.Message.Problem;
import dev.tinct.cluster.Message.Report;
import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.internal.bp.ColoringTrees;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a worker keeps of one tree between jobs: the graph, the bounds, and a slot for each thread. Thread-safe. */
final class RemoteTree {
    private final UUID coordinator;
    private final ColoringTask task;
    private final Budget budget = Budget.unlimited();
    private final List<WorkerSlot> slots;
    private final AtomicInteger wantedBelow = new AtomicInteger(Integer.MAX_VALUE);
    private final AtomicLong jobs = new AtomicLong();
    private final AtomicLong nodes = new AtomicLong();

    RemoteTree(UUID coordinator, Problem problem, int threads) {
        this.coordinator = coordinator;
        task = ColoringTask.of(problem.graph(), new Journal(progress -> {}));
        task.incumbent().narrow(problem.cutoff() - 1, Integer.MAX_VALUE);
        wantedBelow.set(Math.max(problem.cutoff(), task.incumbent().upperBound()));
        ColoringTrees search = ColoringTrees.of(task, problem.settings(threads));
        slots = Stream.generate(() -> new WorkerSlot(problem, search, budget))
                .limit(threads)
                .toList();
    }

    UUID coordinator() {
        return coordinator;
    }

    Report work(Job job) {
        Report report = slots.get(job.slot()).work(job, this::newColors);
        jobs.incrementAndGet();
        nodes.addAndGet(report.solved().size());
        return report;
    }

    /** A coloring is reported until the coordinator's bound shows that it has arrived. */
    private int @Nullable [] newColors() {
        Coloring best = task.incumbent().coloring();
        return best.colorCount() < wantedBelow.get() ? best.toArray() : null;
    }

    void tighten(int cutoff) {
        wantedBelow.accumulateAndGet(cutoff, Math::min);
        task.incumbent().narrow(0, cutoff);
    }

    /** Stops the jobs under way, frees the masters, and returns a line on what was done. */
    String close() {
        budget.cancel();
        slots.forEach(WorkerSlot::close);
        return "solved " + nodes + " nodes in " + jobs + " jobs";
    }
}
