package dev.tinct.engine;

import dev.tinct.engine.internal.independent.SetCosts;
import dev.tinct.engine.internal.independent.SetPricing;
import dev.tinct.engine.internal.independent.SetSizes;
import dev.tinct.engine.internal.independent.VertexRows;
import dev.tinct.graph.Graph;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A ready-made pricer for coloring and its relatives: a column is an independent set of a conflict graph. It follows
 * demands and Ryan-Foster decisions, takes negative weights, and lists columns.
 *
 * <pre>{@code
 * SetProblem.covering(n, Costs.UNIT, () -> IndependentSetPricer.of(conflicts).withSizes(sizes, capacity));
 * }</pre>
 *
 * <p>Unless an option says otherwise, vertex v holds row v, a set may have any size, and each costs 1. Each option
 * returns a new pricer. It takes one number for each vertex, none of them negative, and throws an {@link
 * IllegalArgumentException} for others. Each thread of a solve gets a copy, with a matrix of n * n bits.
 *
 * <p>The only quantity that it follows is {@link CostAtLeast}. Any other ends the solve with a {@link PricerException}.
 */
public final class IndependentSetPricer implements Pricer {
    private final Graph graph;
    private final VertexRows rows;
    private final SetSizes sizes;
    private final SetCosts costs;
    private @Nullable SetPricing pricing;

    /**
     * Counts the columns that cost at least so much. Under {@link #withMaxCost} these counts decide the cost of a
     * solution, so they are what to branch on and to cut with. The pricer cannot follow them under
     * {@link #withSumCost}.
     *
     * @param cost the least cost that counts
     */
    public record CostAtLeast(long cost) implements Quantity {
        @Override
        public int of(Column column) {
            return column.cost() >= cost ? 1 : 0;
        }
    }

    private IndependentSetPricer(Graph graph, VertexRows rows, SetSizes sizes, SetCosts costs) {
        this.graph = graph;
        this.rows = rows;
        this.sizes = sizes;
        this.costs = costs;
    }

    /** Returns the pricer of plain coloring, whose columns are all independent sets of a graph. */
    public static IndependentSetPricer of(Graph conflicts) {
        int n = conflicts.vertexCount();
        return new IndependentSetPricer(conflicts, VertexRows.own(n), SetSizes.any(n), SetCosts.fixed(n, 1));
    }

    /** Allows only sets whose sizes sum to at most a capacity. All sizes together are at most 2^60. */
    public IndependentSetPricer withSizes(long[] sizes, long capacity) {
        return withSizes(sizes, 0, capacity);
    }

    /**
     * Allows only sets whose sizes sum to a number in a range, ends included. A minimum needs a partitioning problem.
     */
    public IndependentSetPricer withSizes(long[] sizes, long min, long max) {
        requireOneEach(sizes.length, "size");
        return new IndependentSetPricer(graph, rows, SetSizes.of(sizes, min, max), costs);
    }

    /** Gives every set one cost, from 0 to 10^12, in place of any costs before. */
    public IndependentSetPricer withCost(double cost) {
        return new IndependentSetPricer(graph, rows, sizes, SetCosts.fixed(graph.vertexCount(), cost));
    }

    /**
     * Lets a set cost a fixed amount and the sum of its vertices' costs, in place of any costs before. All of these
     * together are at most 10^12.
     */
    public IndependentSetPricer withSumCost(long fixed, long[] costs) {
        requireOneEach(costs.length, "cost");
        return new IndependentSetPricer(graph, rows, sizes, SetCosts.sum(fixed, costs));
    }

    /**
     * Lets a set cost as much as its most expensive vertex, in place of any costs before. Each cost is at most 10^12.
     * In a covering problem, a column of a solution may cost more than that, since it keeps the cost of the larger
     * column from which it was cut.
     */
    public IndependentSetPricer withMaxCost(long[] costs) {
        requireOneEach(costs.length, "cost");
        return new IndependentSetPricer(graph, rows, sizes, SetCosts.max(costs));
    }

    /**
     * Says which row each vertex holds. Vertices that share a row are alternatives, of which a set has at most one;
     * each column then has the list of its vertices as its value. A row of no vertex is in no column of this pricer.
     */
    public IndependentSetPricer withRows(int[] rowByVertex) {
        requireOneEach(rowByVertex.length, "row");
        return new IndependentSetPricer(graph, VertexRows.of(rowByVertex), sizes, costs);
    }

    /**
     * Returns the vertices of a column of a solution, one for each of its rows and in their order.
     *
     * @throws IllegalArgumentException if it cannot be a column of this pricer, or a part of one
     */
    public int[] vertices(Column column) {
        int[] vertices = rows.verticesOf(column);
        if (vertices.length != column.size()) {
            throw new IllegalArgumentException("the column " + column + " does not have a vertex for each of its rows");
        }
        return vertices;
    }

    @Override
    public List<Column> guess(PricingProblem problem) {
        return pricing().guess(problem);
    }

    @Override
    public Pricing price(PricingProblem problem) {
        return pricing().price(problem);
    }

    @Override
    public Optional<List<Column>> list(PricingProblem problem, int limit) {
        return pricing().list(problem, limit);
    }

    @Override
    public Optional<List<Column>> enumerate(PricingProblem problem, int limit) {
        return pricing().enumerate(problem, limit);
    }

    /** Returns a pricer with the same options and no search state, for another thread. */
    IndependentSetPricer copy() {
        return new IndependentSetPricer(graph, rows, sizes, costs);
    }

    private SetPricing pricing() {
        if (pricing == null) {
            pricing = new SetPricing(graph, rows, sizes, costs);
        }
        return pricing;
    }

    private void requireOneEach(int count, String what) {
        if (count != graph.vertexCount()) {
            throw new IllegalArgumentException(
                    "each of the " + graph.vertexCount() + " vertices needs a " + what + ", but there are " + count);
        }
    }
}
