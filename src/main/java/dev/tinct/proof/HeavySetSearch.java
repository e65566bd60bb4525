package dev.tinct.proof;

import dev.tinct.graph.Bits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an independent set that outweighs a limit. Such a set holds one of the vertices that {@link CliquePayments}
 * cannot pay for out of the limit. So the search has a branch that takes each of those, and the later branches go
 * without it.
 */
final class HeavySetSearch {
    /** This bounds the depth of the recursion. */
    static final int MAX_VERTICES = 2_048;

    /** If the root has at least this many branches, they are shared among all processors. */
    private static final int PARALLEL_BRANCHES = 64;

    /**
     * Candidates are renumbered from this many branches times the density, but at least {@link #LEAST_BRANCHES}. In a
     * graph of more than 256 vertices, half as many suffice.
     */
    private static final double BRANCHES_PER_DENSITY = 128;

    private static final int LEAST_BRANCHES = 4;

    private final CliquePayments payments;
    private final BooleanSupplier ended;

    private HeavySetSearch(WeightedGraph graph, BooleanSupplier ended) {
        payments = new CliquePayments(graph);
        this.ended = ended;
    }

    /** Returns such a set, or null if there is none. */
    static @Nullable IntList above(WeightedGraph given, long limit) throws InterruptedIOException {
        if (limit < 0) {
            return IntList.of();
        }
        WeightedGraph graph = given.on(given.all());
        long[] unpaid = graph.all();
        new CliquePayments(graph).pay(graph, unpaid, limit);
        int[] branches = Bits.toArray(unpaid);
        AtomicInteger next = new AtomicInteger(branches.length);
        AtomicReference<IntList> found = new AtomicReference<>();
        Thread caller = Thread.currentThread();
        AtomicBoolean interrupted = new AtomicBoolean();
        BooleanSupplier ended = () -> {
            if (caller.isInterrupted()) {
                interrupted.set(true);
            }
            return interrupted.get() || found.get() != null;
        };
        int threads =
                branches.length < PARALLEL_BRANCHES ? 1 : Runtime.getRuntime().availableProcessors();
        IntStream.range(0, threads).parallel().forEach(thread -> {
            HeavySetSearch search = new HeavySetSearch(graph, ended);
            for (int branch = next.decrementAndGet(); branch >= 0; branch = next.decrementAndGet()) {
                long[] candidates = graph.all();
                Arrays.stream(branches, branch, branches.length).forEach(v -> Bits.clear(candidates, v));
                found.compareAndSet(null, search.with(graph, branches[branch], candidates, limit));
            }
        });
        if (interrupted.get()) {
            caller.interrupt(); // A wait for the other threads may have cleared the flag.
            throw Interrupts.exception();
        }
        return found.get();
    }

    /** Returns a set above the limit that holds a vertex and otherwise candidates. */
    private @Nullable IntList with(WeightedGraph graph, int v, long[] candidates, long limit) {
        long[] rest = new long[graph.words];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = candidates[i] & ~graph.rows[v * graph.words + i];
        }
        IntList set = graph.weights[v] > limit ? new IntArrayList() : among(graph, rest, limit - graph.weights[v]);
        if (set != null) {
            set.add(graph.labels[v]);
        }
        return set;
    }

    private @Nullable IntList among(WeightedGraph graph, long[] candidates, long limit) {
        long[] unpaid = candidates.clone();
        payments.pay(graph, unpaid, limit);
        int branches = Bits.count(unpaid);
        if (branches == 0 || ended.getAsBoolean()) {
            return null;
        }
        if (repaysRenumbering(graph, candidates, branches)) {
            WeightedGraph part = graph.on(candidates);
            return among(part, part.all(), limit);
        }
        for (int v = SetAlgebra.last(unpaid); v >= 0; v = SetAlgebra.last(unpaid)) {
            Bits.clear(unpaid, v);
            Bits.clear(candidates, v);
            IntList set = with(graph, v, candidates, limit);
            if (set != null) {
                return set;
            }
        }
        return null;
    }

    /** Only speed depends on this. The graph must shrink by a sixteenth, which bounds the memory of a path. */
    private static boolean repaysRenumbering(WeightedGraph graph, long[] candidates, int branches) {
        double needed = Math.max(LEAST_BRANCHES, BRANCHES_PER_DENSITY * graph.density);
        return branches >= (graph.words > WeightedGraph.LEAST_WORDS ? needed / 2 : needed)
                && Bits.count(candidates) < graph.size - graph.size / 16;
    }
}
