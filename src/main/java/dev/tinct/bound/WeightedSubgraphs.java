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
 * Finds ever larger dense subgraphs, with weights that should show them to need ever more colors. The proof of that is
 * an exact search, whose work grows far faster with the vertices than it falls with the room to spare. So each subgraph
 * is the smallest that seems to suffice.
 */
public final class WeightedSubgraphs {
    /** The first size, at which exact pricing is quick at any density, and the largest that is tried. */
    private static final int FIRST_SIZE = 40;

    private static final int MAX_SIZE = 2_000;

    /** An estimate must be this many times the colors, as its search may have missed the heaviest set. */
    private static final double MARGIN = 1.008;

    /** The estimate grows with about this power of the vertices. */
    private static final double EXPONENT = 0.65;

    private static final double LEAST_GROWTH = 1.015;
    private static final double MOST_GROWTH = 1.3;

    /** The work of a first look at a subgraph, for each pair of its vertices. Above some size it grows more slowly. */
    private static final long WORK_PER_PAIR = 1_500;

    private static final int FULL_LOOK = 250;

    /** Longer work on the weights raises an estimate by up to this factor. */
    private static final double HOPE = 1.025;

    /** The search ends when it would take so many times the vertices that there are. */
    private static final double HOPELESS = 3;

    private final Graph graph;
    private final DenseSubgraphs dense;
    private final Function<Graph, MwisSolver> solvers;
    private int size;

    /**
     * A subgraph that seems to need more than so many colors.
     *
     * @param order its vertices as they leave an exact search, the last one first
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
     * Returns the next subgraph that refutes at least so many colors, or nothing if none is left.
     *
     * @param work that is worth spending on the weights of one
     */
    public Optional<Candidate> next(int colors, long work, Budget budget) {
        int largest = Math.min(MAX_SIZE, graph.vertexCount());
        double wanted = MARGIN * colors;
        size = Math.max(size, Math.min(largest, Math.max(FIRST_SIZE, 2 * colors)));
        while (size <= largest && !budget.isExhausted()) {
            int[] vertices = dense.find(size, budget);
            Graph subgraph = graph.induced(vertices);
            BalancedWeights balanced = new BalancedWeights(size, solvers.apply(subgraph));
            long look = WORK_PER_PAIR * size * Math.min(size, FULL_LOOK);
            balanced.improve(look, budget);
            if (HOPE * balanced.estimate() >= wanted) {
                balanced.improve(Math.max(look, work), budget);
            }
            double estimate = balanced.estimate();
            double growth = estimate >= wanted ? 1 : Math.pow(wanted / estimate, 1 / EXPONENT);
            if (size * growth > HOPELESS * largest) {
                return Optional.empty();
            }
            int grown = (int) Math.ceil(size * Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, growth)));
            size = size < largest ? Math.min(grown, largest) : grown;
            if (estimate >= wanted) {
                return Optional.of(candidate((int) (estimate / MARGIN), subgraph, vertices, balanced.weights()));
            }
        }
        return Optional.empty();
    }

    /** As in the pricer, a vertex leaves early if it is heavy and has heavy neighbors among those that are left. */
    private Candidate candidate(int colors, Graph subgraph, int[] vertices, long[] weights) {
        long[] around = new long[vertices.length];
        Arrays.setAll(
                around,
                v -> Arrays.stream(subgraph.neighbors(v))
                        .mapToLong(u -> weights[u])
                        .sum());
        double[] factors = Arrays.stream(weights)
                .mapToDouble(weight -> Math.pow((double) weight, 0.3))
                .toArray();
        int[] order = IntStream.range(0, vertices.length).toArray();
        for (int last = order.length - 1; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                if (factors[order[i]] * (double) around[order[i]]
                        > factors[order[last]] * (double) around[order[last]]) {
                    IntArrays.swap(order, i, last);
                }
            }
            for (int u : subgraph.neighbors(order[last])) {
                around[u] -= weights[order[last]];
            }
        }
        long[] byVertex = new long[graph.vertexCount()];
        IntStream.range(0, vertices.length).forEach(v -> byVertex[vertices[v]] = weights[v]);
        return new Candidate(colors, Arrays.stream(order).map(v -> vertices[v]).toArray(), byVertex);
    }
}
