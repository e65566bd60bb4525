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
 * Looks for an independent set that outweighs a limit. Such a set holds a vertex that {@link CliquePayments} of the
 * limit leave unpaid. So each of those is taken in turn, and the later turns go without it.
 */
final class HeavySetSearch {
    /** This bounds the depth of the recursion. */
    static final int MAX_VERTICES = 2_048;

    /** From so many turns, the first are shared among all processors. */
    private static final int PARALLEL_TURNS = 64;

    /** The turns from which candidates are renumbered: this many times the density, and at least the second figure. */
    private static final double TURNS_PER_DENSITY = 128;

    private static final int LEAST_TURNS = 4;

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
        int[] turns = Bits.toArray(unpaid);
        AtomicInteger next = new AtomicInteger(turns.length);
        AtomicReference<IntList> found = new AtomicReference<>();
        Thread caller = Thread.currentThread();
        AtomicBoolean interrupted = new AtomicBoolean();
        BooleanSupplier ended = () -> {
            if (caller.isInterrupted()) {
                interrupted.set(true);
            }
            return interrupted.get() || found.get() != null;
        };
        int threads = turns.length < PARALLEL_TURNS ? 1 : Runtime.getRuntime().availableProcessors();
        IntStream.range(0, threads).parallel().forEach(thread -> {
            HeavySetSearch search = new HeavySetSearch(graph, ended);
            for (int turn = next.decrementAndGet(); turn >= 0; turn = next.decrementAndGet()) {
                long[] candidates = graph.all();
                Arrays.stream(turns, turn, turns.length).forEach(v -> Bits.clear(candidates, v));
                found.compareAndSet(null, search.with(graph, turns[turn], candidates, limit));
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
        int turns = Bits.count(unpaid);
        if (turns == 0 || ended.getAsBoolean()) {
            return null;
        }
        if (turns
                        >= Math.max(LEAST_TURNS, TURNS_PER_DENSITY * graph.density)
                                / (graph.words > WeightedGraph.LEAST_WORDS ? 2 : 1)
                && Bits.count(candidates) < graph.size - graph.size / 16) {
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
}
