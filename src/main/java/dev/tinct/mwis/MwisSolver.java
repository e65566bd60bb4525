package dev.tinct.mwis;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.internal.MwisOutcome;
import dev.tinct.mwis.internal.Pacing;
import dev.tinct.mwis.internal.Searches;
import dev.tinct.mwis.internal.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds heavy independent sets of one graph, for as many weight vectors as you like.
 *
 * <pre>{@code
 * MwisSolver solver = MwisSolver.of(graph);
 * MwisResult result = solver.maximum(weights, Budget.of(Duration.ofSeconds(10)));
 * }</pre>
 *
 * <p>Weights are integers whose magnitudes sum to at most {@link #MAX_TOTAL_WEIGHT}; {@link ScaledWeights} converts
 * real ones. A vertex of negative weight is treated as absent. Every set returned is maximal among the other vertices,
 * those of weight zero included. "Above" a threshold always means strictly heavier.
 *
 * <p>A solver keeps its working memory between calls, so only one thread may call it at a time. On one thread, the same
 * seed and the same calls give the same answers, unless a clock or a cancellation ends a budget.
 */
public final class MwisSolver {
    /** The most that the magnitudes of the weights may sum to: 2^61. */
    public static final long MAX_TOTAL_WEIGHT = Problem.MOST_WEIGHT;

    private final int vertexCount;
    private final @Nullable PairRules rules;
    private final Searches searches;

    private MwisSolver(Builder builder) {
        vertexCount = builder.graph.vertexCount();
        long[][] matrix = new long[vertexCount][];
        Arrays.setAll(matrix, builder.graph::row);
        boolean free = builder.joined.isEmpty() && builder.separated.isEmpty();
        rules = free ? null : new PairRules(matrix, builder.joined, builder.separated);
        searches = new Searches(
                rules == null ? matrix : rules.rows(),
                Pacing.forPricing(
                        builder.seed,
                        builder.threads,
                        builder.controls == null ? Controls.defaults() : builder.controls));
    }

    /** Returns a solver with the default settings. */
    public static MwisSolver of(Graph graph) {
        return builder(graph).build();
    }

    /** Returns a solver with the default settings, which shares the matrix. */
    public static MwisSolver of(BitGraph graph) {
        return builder(graph).build();
    }

    /** Starts to set up a solver. */
    public static Builder builder(Graph graph) {
        return builder(BitGraph.of(graph));
    }

    /** Starts to set up a solver, which shares the matrix. */
    public static Builder builder(BitGraph graph) {
        return new Builder(graph);
    }

    /** Finds a heaviest set. The result has one set even if the budget ends; if exact, the bound is its weight. */
    public MwisResult maximum(long[] weights, Budget budget) {
        return maximum(weights, -1, budget);
    }

    /**
     * Finds a heaviest set, if one is above the threshold {@code floor}; a high threshold shortens the search. An exact
     * result has that set and its weight as the bound, or no set and a bound of at most the threshold.
     */
    public MwisResult maximum(long[] weights, long floor, Budget budget) {
        return result(searches.maximum(prepare(weights), floor, budget));
    }

    /**
     * Searches exactly for sets above a threshold, and stops as soon as it has {@code count} of them. An exact result
     * has a heaviest set first and its weight as the bound, or no set and a bound of at most the threshold. It may
     * leave out lighter sets above the threshold: {@link #enumerate} does not.
     */
    public MwisResult above(long[] weights, long threshold, int count, Budget budget) {
        return result(searches.above(prepare(weights), threshold, positive("count", count), budget));
    }

    /**
     * Finds the {@code count} heaviest maximal sets above a threshold. If the result is exact, no set left out is
     * heavier than one in it, and it has fewer than {@code count} only if there are no more.
     */
    public MwisResult heaviest(long[] weights, long threshold, int count, Budget budget) {
        return result(searches.heaviest(prepare(weights), threshold, positive("count", count), budget));
    }

    /**
     * Finds up to {@code count} sets above a threshold that overlap little. The first set, the bound and exactness are
     * as for {@link #maximum(long[], long, Budget)}; the other sets come from local search.
     */
    public MwisResult diverse(long[] weights, long threshold, int count, Budget budget) {
        return result(searches.diverse(prepare(weights), threshold, positive("count", count), budget));
    }

    /**
     * Lists all maximal sets above a threshold, but no more than {@code limit}. The result is exact if and only if the
     * list is known to be complete.
     */
    public MwisResult enumerate(long[] weights, long threshold, int limit, Budget budget) {
        return result(searches.enumerate(prepare(weights), threshold, positive("limit", limit), budget));
    }

    /**
     * Looks for up to {@code count} heavy sets above a threshold that overlap little, by tabu search. The result is
     * never exact, and its bound is merely the sum of the positive weights.
     *
     * @param weights a weight for each vertex
     * @param threshold the weight to exceed
     * @param count the most sets to return
     * @param starts {@link Bits} sets to start from, most promising first; they need not be independent
     * @param moves the effort: how many times to add, swap or drop a vertex
     * @param budget what may end the search sooner
     */
    public MwisResult localSearch(
            long[] weights, long threshold, int count, List<long[]> starts, long moves, Budget budget) {
        long[] prepared = prepare(weights);
        for (long[] start : starts) {
            if (start.length != Bits.words(vertexCount) || Bits.next(start, vertexCount) >= 0) {
                throw new IllegalArgumentException("a start is not a bitset over " + vertexCount + " vertices");
            }
        }
        List<long[]> sets =
                rules == null ? starts : starts.stream().map(rules::contractSet).toList();
        requirePositive("moves", moves);
        return result(searches.localSearch(prepared, threshold, positive("count", count), sets, moves, budget));
    }

    private long[] prepare(long[] weights) {
        if (weights.length != vertexCount) {
            throw new IllegalArgumentException(weights.length + " weights for " + vertexCount + " vertices");
        }
        Problem.requireNoOverflow(weights);
        return rules == null ? weights : rules.contractWeights(weights);
    }

    private MwisResult result(MwisOutcome outcome) {
        List<WeightedSet> sets = outcome.sets().stream()
                .map(set -> new WeightedSet(rules == null ? set.bits() : rules.expandSet(set.bits()), set.weight()))
                .toList();
        return new MwisResult(sets, outcome.upperBound(), outcome.exact(), outcome.nodes());
    }

    private static int positive(String name, int value) {
        requirePositive(name, value);
        return value;
    }

    private static void requirePositive(String name, long value) {
        if (value < 1) {
            throw new IllegalArgumentException(name + " must be at least 1, not " + value);
        }
    }

    /** The settings of a solver. */
    public static final class Builder {
        private final BitGraph graph;
        private final List<PairRules.Pair> joined = new ArrayList<>();
        private final List<PairRules.Pair> separated = new ArrayList<>();
        private long seed = 1;
        private int threads = 1;
        private @Nullable Controls controls;

        private Builder(BitGraph graph) {
            this.graph = graph;
        }

        /** Seeds the local search. The default is 1. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Lets a long exact search use this many threads. The default is 1, as a pricer runs on its caller's. */
        public Builder threads(int count) {
            threads = positive("threads", count);
            return this;
        }

        /** Sets the parameters. Only those whose names begin with {@code mwis.} affect this solver. */
        public Builder parameters(Parameters parameters) {
            controls = Controls.of(Objects.requireNonNull(parameters));
            return this;
        }

        /** {@link Controls#applyTo} calls this. */
        void controls(Controls shared) {
            controls = shared;
        }

        /** Allows only sets with both vertices or neither. Joined vertices count as one, with their summed weight. */
        public Builder join(int u, int v) {
            joined.add(pair(u, v));
            return this;
        }

        /** Allows only sets with at most one of the two vertices. */
        public Builder separate(int u, int v) {
            separated.add(pair(u, v));
            return this;
        }

        /** Returns a new solver. That costs next to nothing, and with pairs one copy of the matrix. */
        public MwisSolver build() {
            return new MwisSolver(this);
        }

        private PairRules.Pair pair(int u, int v) {
            int n = graph.vertexCount();
            if (u == v || Math.min(u, v) < 0 || Math.max(u, v) >= n) {
                throw new IllegalArgumentException(
                        "a pair needs two different vertices from 0 to " + (n - 1) + ", not " + u + " and " + v);
            }
            return new PairRules.Pair(u, v);
        }
    }
}
