package dev.tinct.cluster;

import dev.tinct.cluster.Message.Job;
import dev.tinct.cluster.Message.Problem;
import dev.tinct.cluster.Message.Report;
import dev.tinct.control.Budget;
import dev.tinct.engine.internal.Search;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.Incumbent;
import dev.tinct.solver.internal.Journal;
import dev.tinct.solver.internal.Settings;
import dev.tinct.solver.internal.bp.BranchAndPriceStrategy;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a worker keeps of one tree between jobs: the graph, the bounds, and a desk for each thread. Thread-safe. */
final class Commission {
    private final UUID coordinator;
    private final Incumbent incumbent;
    private final Budget budget = Budget.unlimited();
    private final List<Desk> desks;
    private final AtomicInteger wantedBelow = new AtomicInteger(Integer.MAX_VALUE);
    private final AtomicLong jobs = new AtomicLong();
    private final AtomicLong nodes = new AtomicLong();

    Commission(UUID coordinator, Problem problem, int threads) {
        this.coordinator = coordinator;
        incumbent = Incumbent.of(problem.graph(), new Journal(progress -> {}));
        incumbent.narrow(problem.cutoff() - 1, Integer.MAX_VALUE);
        wantedBelow.set(Math.max(problem.cutoff(), incumbent.upperBound()));
        Settings settings = Settings.bare(Method.BRANCH_AND_PRICE, threads, problem.seed(), problem.certify());
        Search search = BranchAndPriceStrategy.newSearch(incumbent, settings);
        desks = Stream.generate(() -> new Desk(problem, search, budget))
                .limit(threads)
                .toList();
    }

    UUID coordinator() {
        return coordinator;
    }

    Report work(Job job) {
        Report report = desks.get(job.desk()).work(job, this::newColors);
        jobs.incrementAndGet();
        nodes.addAndGet(report.solved().size());
        return report;
    }

    /** A coloring is reported until the coordinator's bound shows that it has arrived. */
    private int @Nullable [] newColors() {
        Coloring best = incumbent.coloring();
        return best.colorCount() < wantedBelow.get() ? best.toArray() : null;
    }

    void tighten(int cutoff) {
        wantedBelow.accumulateAndGet(cutoff, Math::min);
        incumbent.narrow(0, cutoff);
    }

    /** Stops the jobs under way, frees the masters, and returns a line on what was done. */
    String close() {
        budget.cancel();
        desks.forEach(Desk::close);
        return "solved " + nodes + " nodes in " + jobs + " jobs";
    }
}
