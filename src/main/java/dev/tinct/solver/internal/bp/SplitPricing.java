package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.graph.BitGraph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.solver.internal.refutation.PricingParts;
import dev.tinct.solver.internal.refutation.TreeStore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one long exact pricing call into {@link PricingParts}, for the threads that the portfolio lends and for a
 * checkpoint. Part i holds the sets whose heaviest vertex is the i-th lightest of all. On a dense graph the parts
 * together cost what the whole does.
 */
final class SplitPricing {

    private final BitGraph graph;
    private final Supplier<MwisSolver> solvers;
    private final TreeStore store;
    private final AtomicReference<Call> current = new AtomicReference<>();
    private @Nullable PricingParts kept;

    /**
     * Sets above the threshold, and a proved bound on the weight of any set, or {@code Long.MAX_VALUE} if there is
     * none.
     */
    record Answer(List<int[]> sets, long upperBound) {}

    SplitPricing(BitGraph graph, Supplier<MwisSolver> solvers, TreeStore store) {
        this.graph = graph;
        this.solvers = solvers;
        this.store = store;
    }

    /** Searches for sets above a threshold of 0 or more, and stops once it has this many. No weight may be negative. */
    Answer above(long[] weights, long threshold, int count, Budget budget) {
        Call call = new Call(PricingParts.split(threshold, lightestFirst(weights), weights), count);
        if (threshold > 0 && !budget.isExhausted()) {
            keep(call.parts);
        }
        current.compareAndSet(null, call);
        try {
            MwisSolver solver = solvers.get();
            PricingParts.workUntil(call::isOver, () -> call.solvePart(solver, budget), budget);
            return call.answer();
        } finally {
            call.abandoned = true;
            current.compareAndSet(call, null);
        }
    }

    private int[] lightestFirst(long[] weights) {
        return IntStream.range(0, weights.length)
                .filter(v -> weights[v] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(v -> weights[v]).thenComparingInt(graph::degree))
                .mapToInt(v -> v)
                .toArray();
    }

    /** Replaces the previous call's parts in the store by those of the latest. */
    private synchronized void keep(PricingParts latest) {
        store.replacePricing(kept, latest);
        kept = latest;
    }

    /** Works on the current call for as long as it has parts. Returns false at once if it has none. */
    boolean help(Budget budget) {
        Call call = current.get();
        if (call == null) {
            return false;
        }
        MwisSolver solver = solvers.get();
        Budget own = budget.child();
        Budget watched = own.withMeter(work -> {
            if (call.abandoned) {
                own.cancel();
            }
        });
        boolean helped = false;
        while (!watched.isExhausted() && call.solvePart(solver, watched)) {
            helped = true;
        }
        return helped;
    }

    private final class Call {
        private final PricingParts parts;
        private final int count;
        private final List<int[]> sets = new ArrayList<>();
        private long upperBound;
        private volatile boolean abandoned;

        Call(PricingParts parts, int count) {
            this.parts = parts;
            this.count = count;
            upperBound = parts.limit();
        }

        boolean solvePart(MwisSolver solver, Budget budget) {
            return !isOver() && parts.solveNext(graph, solver, budget, this::note);
        }

        private synchronized void note(List<int[]> tooHeavy, long bound) {
            sets.addAll(tooHeavy);
            upperBound = Math.max(upperBound, bound);
        }

        synchronized boolean isOver() {
            return parts.isComplete() || sets.size() >= count || abandoned;
        }

        synchronized Answer answer() {
            return new Answer(List.copyOf(sets), parts.isComplete() ? upperBound : Long.MAX_VALUE);
        }
    }
}
