package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.graph.BitGraph;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.mwis.WeightedSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Shares one long exact pricing call among the threads that the portfolio lends. Part i holds the sets whose heaviest
 * vertex is the i-th lightest of all. On a dense graph the parts together cost what the whole does.
 */
final class SplitPricing {
    private static final long WAIT_NANOS = 500_000;

    private final BitGraph graph;
    private final AtomicReference<Call> current = new AtomicReference<>();

    /** Sets above the threshold, and a proved bound on the weight of all sets, which is the largest long if none is. */
    record Answer(List<int[]> sets, long upperBound) {}

    SplitPricing(BitGraph graph) {
        this.graph = graph;
    }

    /** Searches for sets above a threshold of 0 or more, and stops once it has this many. No weight may be negative. */
    Answer above(long[] weights, long threshold, int count, Budget budget) {
        Call call = new Call(weights, threshold, count);
        current.compareAndSet(null, call);
        try {
            MwisSolver solver = MwisSolver.of(graph);
            while (!call.isOver() && !budget.isExhausted()) {
                if (!call.solvePart(solver, budget)) {
                    // The wait is charged, so that a scheduler can run whoever holds the last parts.
                    LockSupport.parkNanos(WAIT_NANOS);
                    budget.spend(WAIT_NANOS);
                }
            }
            return call.answer();
        } finally {
            call.abandoned = true;
            current.compareAndSet(call, null);
        }
    }

    /** Works on the current call for as long as it has parts. Returns false at once if it has none. */
    boolean help(Budget budget) {
        Call call = current.get();
        if (call == null) {
            return false;
        }
        MwisSolver solver = MwisSolver.of(graph);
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

    /** Returns the vertices of a set and one more, in order. */
    static int[] with(int vertex, WeightedSet set) {
        return IntStream.concat(Arrays.stream(set.vertices()), IntStream.of(vertex))
                .sorted()
                .toArray();
    }

    private final class Call {
        private final long[] weights;
        private final long threshold;
        private final int count;
        private final int[] lightestFirst;

        /** The parts that nobody has taken, the largest last. */
        private final List<Integer> waiting;

        private final List<int[]> sets = new ArrayList<>();
        private int unfinished;
        private long upperBound;
        private volatile boolean abandoned;

        Call(long[] weights, long threshold, int count) {
            this.weights = weights;
            this.threshold = threshold;
            this.count = count;
            lightestFirst = IntStream.range(0, weights.length)
                    .filter(v -> weights[v] > 0)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingLong(v -> weights[v]).thenComparingInt(graph::degree))
                    .mapToInt(v -> v)
                    .toArray();
            unfinished = lightestFirst.length;
            waiting = new ArrayList<>(IntStream.range(0, unfinished).boxed().toList());
            upperBound = threshold;
        }

        /** Returns false if no part waits. A part that is cut short, or whose thread fails, waits again. */
        boolean solvePart(MwisSolver solver, Budget budget) {
            int part = take();
            if (part < 0) {
                return false;
            }
            boolean finished = false;
            try {
                int top = lightestFirst[part];
                MwisResult result = solver.maximum(weightsBelow(part), Math.max(-1, threshold - weights[top]), budget);
                if (result.isExact()) {
                    finish(top, result);
                    finished = true;
                }
            } finally {
                if (!finished) {
                    giveBack(part);
                }
            }
            return true;
        }

        private long[] weightsBelow(int part) {
            long[] below = new long[weights.length];
            Arrays.fill(below, -1);
            for (int i = 0; i < part; i++) {
                int v = lightestFirst[i];
                below[v] = graph.hasEdge(lightestFirst[part], v) ? -1 : weights[v];
            }
            return below;
        }

        private synchronized int take() {
            return waiting.isEmpty() || isOver() ? -1 : waiting.remove(waiting.size() - 1);
        }

        private synchronized void giveBack(int part) {
            waiting.add(part);
        }

        private synchronized void finish(int top, MwisResult result) {
            upperBound = Math.max(upperBound, result.upperBound() + weights[top]);
            result.sets().forEach(set -> sets.add(with(top, set)));
            unfinished--;
        }

        synchronized boolean isOver() {
            return unfinished == 0 || sets.size() >= count || abandoned;
        }

        synchronized Answer answer() {
            return new Answer(List.copyOf(sets), unfinished == 0 ? upperBound : Long.MAX_VALUE);
        }
    }
}
