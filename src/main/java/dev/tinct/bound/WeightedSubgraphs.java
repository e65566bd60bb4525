package dev.tinct.bound;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Proposes ever larger dense subgraphs, each with vertex weights for which Farley's bound should exceed one more color.
 * Proving that bound takes an exact search, whose work rises steeply with the vertices and falls only slowly with the
 * slack in the bound. So each subgraph is the smallest that seems to suffice.
 */
public final class WeightedSubgraphs {
    /** The first size, at which exact pricing is quick at any density, and the largest that is tried. */
    private static final int FIRST_SIZE = 40;

    private static final int MAX_SIZE = 2_000;

    /** An estimate must be this many times the colors, as its search may have missed the heaviest set. */
    private static final double MARGIN = 1.008;

    /** The estimate grows with about this power of the vertices. */
    private static final double EXPONENT = 0.65;

    /** The least and the greatest factor from one size to the next. */
    private static final double LEAST_GROWTH = 1.015;

    private static final double MOST_GROWTH = 1.3;

    /** The work of a first estimate for a subgraph, for each pair of its vertices. */
    private static final long WORK_PER_PAIR = 1_500;

    /** Above this size, that work grows only linearly. */
    private static final int QUADRATIC_SIZE = 250;

    /** Longer work on the weights raises an estimate by up to this factor. */
    private static final double MOST_GAIN = 1.025;

    /** The search ends when a subgraph would need this multiple of the largest size. */
    private static final double HOPELESS = 3;

    private final Graph graph;
    private final DenseSubgraphs dense;
    private final Function<Graph, MwisSolver> solvers;

    /** The size of the next subgraph. */
    private int size;

    /**
     * A subgraph that seems to need more than so many colors.
     *
     * @param order its vertices in the order in which the proof takes them in
     * @param weights by vertex of the whole graph
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Candidate(int colors, int[] order, long[] weights) {}

    public WeightedSubgraphs(Graph graph, Function<Graph, MwisSolver> solvers, long seed) {
        this.graph = graph;
        this.solvers = solvers;
        dense = new DenseSubgraphs(graph, seed);
    }

    /**
     * Returns the next subgraph that seems to need more than this many colors, or nothing if none is left.
     *
     * @param work how much to spend on improving the weights of a promising subgraph
     */
    public Optional<Candidate> next(int colors, long work, Budget budget) {
        int largest = Math.min(MAX_SIZE, graph.vertexCount());
        double wanted = MARGIN * colors;
        size = Math.max(size, Math.min(largest, Math.max(FIRST_SIZE, 2 * colors)));
        while (size <= largest && !budget.isExhausted()) {
            int[] vertices = dense.find(size, budget);
            Graph subgraph = graph.induced(vertices);
            BalancedWeights balanced = balance(subgraph, wanted, work, budget);
            double estimate = balanced.estimate();
            if (estimate >= wanted) {
                grow(LEAST_GROWTH, largest);
                return Optional.of(candidate((int) (estimate / MARGIN), subgraph, vertices, balanced.weights()));
            }
            double growth = Math.pow(wanted / estimate, 1 / EXPONENT);
            if (size * growth > HOPELESS * largest) {
                break;
            }
            grow(Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, growth)), largest);
        }
        return Optional.empty();
    }

    /** Balances the weights briefly, and goes on only if their estimate may then reach the wanted one. */
    private BalancedWeights balance(Graph subgraph, double wanted, long work, Budget budget) {
        BalancedWeights balanced = new BalancedWeights(size, solvers.apply(subgraph));
        long firstWork = WORK_PER_PAIR * size * Math.min(size, QUADRATIC_SIZE);
        balanced.improve(firstWork, budget);
        if (MOST_GAIN * balanced.estimate() >= wanted) {
            balanced.improve(Math.max(firstWork, work), budget);
        }
        return balanced;
    }

    /** The size passes the largest only after that one has been tried. */
    private void grow(double factor, int largest) {
        int grown = (int) Math.ceil(size * factor);
        size = size < largest ? Math.min(grown, largest) : grown;
    }

    private Candidate candidate(int colors, Graph subgraph, int[] vertices, long[] weights) {
        int[] order = Arrays.stream(peelingOrder(subgraph, weights))
                .map(v -> vertices[v])
                .toArray();
        long[] byVertex = new long[graph.vertexCount()];
        IntStream.range(0, vertices.length).forEach(v -> byVertex[vertices[v]] = weights[v]);
        return new Candidate(colors, order, byVertex);
    }

    /**
     * Moves to the back, again and again, a heavy vertex with heavy neighbors among those that are left. The pricer
     * orders its nodes by the same idea, but for speed it rounds the weights and looks at only some of the vertices.
     */
    private static int[] peelingOrder(Graph graph, long[] weights) {
        long[] around = new long[weights.length];
        Arrays.setAll(
                around,
                v -> Arrays.stream(graph.neighbors(v))
                        .mapToLong(u -> weights[u])
                        .sum());
        double[] factors = Arrays.stream(weights)
                .mapToDouble(weight -> Math.pow((double) weight, 0.3))
                .toArray();
        int[] order = IntStream.range(0, weights.length).toArray();
        for (int last = order.length - 1; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                if (factors[order[i]] * (double) around[order[i]]
                        > factors[order[last]] * (double) around[order[last]]) {
                    IntArrays.swap(order, i, last);
                }
            }
            for (int u : graph.neighbors(order[last])) {
                around[u] -= weights[order[last]];
            }
        }
        return order;
    }
}
