package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Lifting;
import dev.tinct.graph.BitGraph;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes in the vertices from the heaviest down. Each keeps as much of its weight as the heaviest independent set among
 * its earlier non-neighbors leaves below the limit.
 *
 * <p>Weights only fall, so what a step has shown stays true, and any number of threads may take steps at once. No set of
 * finished vertices exceeds the limit: the step of its last vertex of positive weight has seen to that.
 */
final class VertexLifting implements Lifting {
    /** The work between two reports to the host. Less fills the log of a graph that needs hundreds of colors. */
    private static final long REPORT_WORK = 100 * Budget.WORK_PER_MILLISECOND;

    private static final int WORK_PER_VERTEX = 20;

    private final BitGraph graph;
    private final int threads;
    private final Host host;
    private final long limit;
    private final int[] order;
    private final long[] weights;

    /** The weights of the finished vertices, and 0 for the others. */
    private final long[] proved;

    private final IntPriorityQueue waiting = new IntHeapPriorityQueue();
    private final List<Column> tooHeavy = new ArrayList<>();
    private int unfinished;
    private long total;
    private long unreportedWork;

    /** Takes weights of 0 or more and a positive limit. Each step may start so many threads of its own. */
    VertexLifting(BitGraph graph, long[] weights, long limit, int threads, Host host) {
        this.graph = graph;
        this.threads = threads;
        this.host = host;
        this.limit = limit;
        this.weights =
                Arrays.stream(weights).map(weight -> Math.min(weight, limit)).toArray();
        order = IntStream.range(0, weights.length)
                .filter(v -> weights[v] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(v -> -weights[v]))
                .mapToInt(v -> v)
                .toArray();
        proved = new long[weights.length];
        unfinished = order.length;
        IntStream.range(0, unfinished).forEach(waiting::enqueue);
        total = Arrays.stream(this.weights).sum();
    }

    /** A step that is cut short, or whose thread fails, waits again. */
    @Override
    public boolean advance(Budget budget) {
        int step = take();
        if (step < 0) {
            return false;
        }
        boolean finished = false;
        try {
            Budget meter = budget.child();
            meter.spend((long) WORK_PER_VERTEX * weights.length);
            long[] earlier = earlierWeights(step);
            MwisResult result = host.controls()
                    .applyTo(MwisSolver.builder(graph))
                    .threads(threads)
                    .build()
                    .maximum(earlier, room(order[step]), meter);
            finished = result.isExact();
            if (finished) {
                finish(order[step], result);
                if (isReportDue(meter.spent())) {
                    host.provedAtRoot(bound());
                }
            }
        } finally {
            if (!finished) {
                giveBack(step);
            }
        }
        return true;
    }

    private synchronized boolean isReportDue(long work) {
        unreportedWork += work;
        boolean due = unreportedWork >= REPORT_WORK || isOver();
        unreportedWork = due ? 0 : unreportedWork;
        return due;
    }

    private synchronized int take() {
        return waiting.isEmpty() || isOver() ? -1 : waiting.dequeueInt();
    }

    private synchronized void giveBack(int step) {
        waiting.enqueue(step);
    }

    private synchronized long room(int vertex) {
        return limit - weights[vertex];
    }

    private synchronized long[] earlierWeights(int step) {
        long[] earlier = new long[weights.length];
        Arrays.fill(earlier, -1);
        for (int i = 0; i < step; i++) {
            int v = order[i];
            earlier[v] = graph.hasEdge(order[step], v) ? -1 : weights[v];
        }
        return earlier;
    }

    private synchronized void finish(int vertex, MwisResult heaviest) {
        long kept = Math.max(0, Math.min(weights[vertex], limit - heaviest.upperBound()));
        total -= weights[vertex] - kept;
        weights[vertex] = kept;
        proved[vertex] = kept;
        unfinished--;
        heaviest.sets().forEach(set -> tooHeavy.add(Column.of(1, SplitPricing.with(vertex, set))));
    }

    @Override
    public synchronized boolean isOver() {
        return unfinished == 0 || sets(total) <= host.lowerBound();
    }

    @Override
    public synchronized DualBound bound() {
        long sum = Arrays.stream(proved).sum();
        return new DualBound((double) sets(sum), (double) sum / limit, proved.clone(), limit);
    }

    private long sets(long weight) {
        return -Math.floorDiv(-weight, limit);
    }

    @Override
    public synchronized List<Column> takeColumns() {
        List<Column> taken = List.copyOf(tooHeavy);
        tooHeavy.clear();
        return taken;
    }
}
