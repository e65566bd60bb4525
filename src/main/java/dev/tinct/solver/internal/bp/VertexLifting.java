package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Lifting;
import dev.tinct.graph.BitGraph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.solver.internal.refutation.PricingParts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proves Farley's bound by taking in one vertex at a time, and lowering its weight if some independent set would exceed
 * the limit. {@link PricingParts} holds the state. The vertices taken so far always prove a bound, which is reported to
 * the host from time to time. Thread-safe.
 */
final class VertexLifting implements Lifting {
    /** The work between two reports to the host. Less fills the log of a graph that needs hundreds of colors. */
    private static final long REPORT_WORK = 100 * Budget.WORK_PER_MILLISECOND;

    private static final int WORK_PER_VERTEX = 20;

    private final BitGraph graph;
    private final PricingParts parts;
    private final int threads;
    private final Host host;
    private final List<Column> tooHeavy = new ArrayList<>();
    private long unreportedWork;

    /** Takes parts with a positive limit. Each step may start so many threads of its own. */
    VertexLifting(BitGraph graph, PricingParts parts, int threads, Host host) {
        this.graph = graph;
        this.parts = parts;
        this.threads = threads;
        this.host = host;
    }

    /** Returns the parts that take in the vertices from the heaviest down. No weight may be negative. */
    static PricingParts heaviestFirst(long[] weights, long limit) {
        int[] order = IntStream.range(0, weights.length)
                .filter(v -> weights[v] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(v -> -weights[v]))
                .mapToInt(v -> v)
                .toArray();
        return PricingParts.lifting(limit, order, weights);
    }

    PricingParts parts() {
        return parts;
    }

    @Override
    public boolean advance(Budget budget) {
        if (isOver()) {
            return false;
        }
        Budget meter = budget.child();
        MwisSolver solver = host.controls()
                .applyTo(MwisSolver.builder(graph))
                .threads(threads)
                .build();
        if (!parts.solveNext(graph, solver, meter, (sets, upperBound) -> note(sets))) {
            return false;
        }
        meter.spend((long) WORK_PER_VERTEX * graph.vertexCount());
        if (isReportDue(meter.spent())) {
            report();
        }
        return true;
    }

    /** Gives the host the bound of the parts that are done. */
    void report() {
        host.provedAtRoot(bound());
    }

    private synchronized void note(List<int[]> sets) {
        sets.forEach(set -> tooHeavy.add(Column.of(1, set)));
    }

    private synchronized boolean isReportDue(long work) {
        unreportedWork += work;
        boolean due = unreportedWork >= REPORT_WORK || isOver();
        unreportedWork = due ? 0 : unreportedWork;
        return due;
    }

    @Override
    public boolean isOver() {
        return parts.isComplete() || parts.potentialBound() <= host.provedBound();
    }

    @Override
    public DualBound bound() {
        long[] proved = parts.provedWeights(graph.vertexCount());
        long sum = Arrays.stream(proved).sum();
        return new DualBound(
                (double) PricingParts.colorsFor(sum, parts.limit()),
                (double) sum / parts.limit(),
                proved,
                parts.limit());
    }

    @Override
    public synchronized List<Column> takeColumns() {
        List<Column> taken = List.copyOf(tooHeavy);
        tooHeavy.clear();
        return taken;
    }
}
