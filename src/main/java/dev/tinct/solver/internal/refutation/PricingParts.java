package dev.tinct.solver.internal.refutation;

import dev.tinct.control.Budget;
import dev.tinct.graph.BitGraph;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntComparators;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The proof that no independent set weighs more than a limit, as a queue of parts that threads share and a checkpoint
 * saves. The vertices stand in some order, and part i holds the sets whose last vertex is the i-th.
 *
 * <p>When a part is done, its vertex keeps as much of its weight as the heaviest set before it leaves below the limit.
 * Weights only fall, so what a part has shown stays true, and parts may be done in any order. No set of finished
 * vertices exceeds the limit: the part of its last vertex of positive weight has seen to that. Thread-safe.
 */
public final class PricingParts {
    /** How long a thread waits for the parts that others hold, before it looks again. */
    private static final long WAIT_NANOS = 500_000;

    private final long limit;
    private final long aim;
    private final int[] order;
    private final long[] weights;
    private final boolean[] done;
    private final IntPriorityQueue waiting;

    /**
     * The original weights of a split call, which every part prices. A lifting has none: it prices the lowered weights.
     */
    private final long @Nullable [] fixedWeights;

    private int unfinished;
    private long total;

    /**
     * The parts at one moment. Each array has an entry for each part, and no weight exceeds the limit.
     *
     * @param aim the least bound on the number of colors for which the parts are worth finishing
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record SavedParts(long limit, long aim, int[] order, long[] weights, boolean[] done) {}

    /** Is told what a part has shown, before it counts as done. */
    public interface Listener {
        /** Takes some of the part's sets that exceed the limit, and a bound on the weight of all its sets. */
        void solved(List<int[]> tooHeavy, long upperBound);
    }

    private PricingParts(SavedParts saved, IntComparator priority, long @Nullable [] fixedWeights) {
        this.fixedWeights = fixedWeights;
        limit = saved.limit();
        aim = saved.aim();
        order = saved.order();
        weights = saved.weights();
        done = saved.done();
        waiting = new IntHeapPriorityQueue(priority);
        IntStream.range(0, order.length).filter(part -> !done[part]).forEach(waiting::enqueue);
        unfinished = waiting.size();
        total = Arrays.stream(weights).sum();
    }

    /** Returns parts that are taken from the first on, each with the weights that the earlier ones have left. */
    public static PricingParts lifting(long limit, int[] order, long[] weightsByVertex) {
        return resume(unsolved(limit, 0, order, weightsByVertex));
    }

    /**
     * Returns parts that all ask about the given weights, and aim at the bound that those would prove. The last are the
     * largest, so they are taken first.
     */
    public static PricingParts split(long limit, int[] order, long[] weightsByVertex) {
        long[] fixed = Arrays.stream(order).mapToLong(v -> weightsByVertex[v]).toArray();
        long aim = colorsFor(Arrays.stream(fixed).sum(), Math.max(1, limit));
        return new PricingParts(
                unsolved(limit, aim, order, weightsByVertex), IntComparators.OPPOSITE_COMPARATOR, fixed);
    }

    /** Continues saved parts as a lifting, even if they began as a split call. The arrays are not copied. */
    public static PricingParts resume(SavedParts saved) {
        return new PricingParts(saved, IntComparators.NATURAL_COMPARATOR, null);
    }

    /**
     * Returns these parts if they are a lifting, which anyone may join, and otherwise a lifting that goes on from them.
     */
    public PricingParts asLifting() {
        return fixedWeights == null ? this : resume(snapshot());
    }

    private static SavedParts unsolved(long limit, long aim, int[] order, long[] weightsByVertex) {
        long[] weights = Arrays.stream(order)
                .mapToLong(v -> Math.min(weightsByVertex[v], limit))
                .toArray();
        return new SavedParts(limit, aim, order, weights, new boolean[order.length]);
    }

    /** Works on one part, or returns false if none waits. One that is cut short, or whose thread fails, waits again. */
    public boolean solveNext(BitGraph graph, MwisSolver solver, Budget budget, Listener listener) {
        int part = take();
        if (part < 0) {
            return false;
        }
        try {
            long[] asked = askedWeights();
            long threshold = Math.max(-1, limit - asked[part]);
            MwisResult heaviest = solver.maximum(weightsBefore(part, graph, asked), threshold, budget);
            if (heaviest.isExact()) {
                List<int[]> tooHeavy = heaviest.sets().stream()
                        .map(set -> with(order[part], set.vertices()))
                        .toList();
                listener.solved(tooHeavy, heaviest.upperBound() + asked[part]);
                finish(part, heaviest.upperBound());
            }
        } finally {
            giveBackUnlessDone(part);
        }
        return true;
    }

    /**
     * Solves parts until the work is over or the budget ends. While other threads hold all open parts, it waits, and
     * charges the wait to the budget so that a scheduler can run those threads.
     *
     * @param solvePart solves one part, or returns false if none waits
     */
    public static void workUntil(BooleanSupplier over, BooleanSupplier solvePart, Budget budget) {
        while (!over.getAsBoolean() && !budget.isExhausted()) {
            if (!solvePart.getAsBoolean()) {
                LockSupport.parkNanos(WAIT_NANOS);
                budget.spend(WAIT_NANOS);
            }
        }
    }

    private synchronized int take() {
        return waiting.isEmpty() ? -1 : waiting.dequeueInt();
    }

    private synchronized long[] askedWeights() {
        return fixedWeights == null ? weights.clone() : fixedWeights;
    }

    /** Returns by vertex the weights of the earlier vertices that may join a part's own, and -1 for all others. */
    private long[] weightsBefore(int part, BitGraph graph, long[] asked) {
        long[] before = new long[graph.vertexCount()];
        Arrays.fill(before, -1);
        for (int i = 0; i < part; i++) {
            before[order[i]] = graph.hasEdge(order[part], order[i]) ? -1 : asked[i];
        }
        return before;
    }

    private static int[] with(int vertex, int[] set) {
        return IntStream.concat(Arrays.stream(set), IntStream.of(vertex))
                .sorted()
                .toArray();
    }

    private synchronized void finish(int part, long heaviestBefore) {
        long kept = Math.max(0, Math.min(weights[part], limit - heaviestBefore));
        total -= weights[part] - kept;
        weights[part] = kept;
        done[part] = true;
        unfinished--;
    }

    private synchronized void giveBackUnlessDone(int part) {
        if (!done[part]) {
            waiting.enqueue(part);
        }
    }

    public int size() {
        return order.length;
    }

    public synchronized int finished() {
        return order.length - unfinished;
    }

    public long limit() {
        return limit;
    }

    public synchronized boolean isComplete() {
        return unfinished == 0;
    }

    /**
     * Returns the bound that the parts will prove if no further weight is lowered, or 0 if that is below their aim. The
     * limit must be positive.
     */
    public synchronized long potentialBound() {
        long colors = colorsFor(total, limit);
        return colors < aim ? 0 : colors;
    }

    /** Returns Farley's bound: the weight divided by a positive limit, rounded up. */
    public static long colorsFor(long weight, long limit) {
        return -Math.floorDiv(-weight, limit);
    }

    /** Returns by vertex the weights of the finished vertices, and 0 for the others. */
    public synchronized long[] provedWeights(int vertexCount) {
        long[] proved = new long[vertexCount];
        for (int part = 0; part < order.length; part++) {
            proved[order[part]] = done[part] ? weights[part] : 0;
        }
        return proved;
    }

    public synchronized SavedParts snapshot() {
        return new SavedParts(limit, aim, order, weights.clone(), done.clone());
    }
}
