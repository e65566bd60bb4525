package dev.tinct.engine;

import dev.tinct.control.internal.Param;
import dev.tinct.engine.internal.independent.SetCosts;
import dev.tinct.engine.internal.knapsack.FirstFitDecreasing;
import dev.tinct.engine.internal.knapsack.FullBins;
import dev.tinct.engine.internal.knapsack.KnapsackItems;
import dev.tinct.engine.internal.knapsack.KnapsackSearch;
import dev.tinct.engine.internal.knapsack.KnapsackTable;
import dev.tinct.engine.internal.pricing.PricingQuestion;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A ready-made pricer for packing and cutting: a column is any choice of rows whose sizes fit a capacity. All
 * columns cost the same, unless {@link #withSumCost} gives each row a cost, as in assignment and location problems.
 * It follows demands and Ryan-Foster decisions, and lists columns.
 *
 * <p>It cannot follow quantities, or put a row into one column more than 2^20 times. A problem that needs either ends
 * with a {@link PricerException}.
 */
public final class KnapsackPricer implements Pricer {
    private static final long MAX_CAPACITY = 1L << 40;

    private final long[] sizes;
    private final long capacity;
    private final double cost;
    private final long[] rowCosts;
    private final KnapsackTable table = new KnapsackTable();
    private @Nullable KnapsackItems items;

    /**
     * Takes the size of each row, and the capacity and cost of a column.
     *
     * @throws IllegalArgumentException if a size or the capacity is not between 0 and 2^40
     */
    public KnapsackPricer(long[] sizes, long capacity, double cost) {
        this(sizes, capacity, cost, new long[sizes.length]);
    }

    private KnapsackPricer(long[] sizes, long capacity, double cost, long[] rowCosts) {
        LongStream.concat(Arrays.stream(sizes), LongStream.of(capacity))
                .filter(size -> size < 0 || size > MAX_CAPACITY)
                .findFirst()
                .ifPresent(size -> {
                    throw new IllegalArgumentException("a size or capacity must lie between 0 and 2^40, not " + size);
                });
        this.sizes = sizes.clone();
        this.capacity = capacity;
        this.cost = cost;
        this.rowCosts = rowCosts;
    }

    /**
     * Returns a pricer whose columns cost a fixed amount and the sum of their rows' costs, in place of the cost before.
     *
     * @throws IllegalArgumentException unless each row has a cost, none is negative, and all together are at most 10^12
     */
    public KnapsackPricer withSumCost(long fixed, long[] costs) {
        if (costs.length != sizes.length) {
            throw new IllegalArgumentException(
                    "each of the " + sizes.length + " rows needs a cost, but there are " + costs.length);
        }
        SetCosts checked = SetCosts.sum(fixed, costs);
        return new KnapsackPricer(sizes, capacity, checked.fixed(), checked.added());
    }

    @Override
    public Pricing price(PricingProblem problem) {
        if (problem instanceof PricingQuestion question) {
            question.suggestFirstSolution(
                    demands -> FirstFitDecreasing.pack(items(problem), demands, problem.budget()));
        }
        return new KnapsackSearch(problem, items(problem), table, false).best(PricingQuestion.controlsOf(problem));
    }

    @Override
    public Optional<List<Column>> list(PricingProblem problem, int limit) {
        KnapsackItems node = items(problem);
        KnapsackSearch search = new KnapsackSearch(problem, node, table, true);
        if (!(problem instanceof PricingQuestion question)) {
            return search.list(limit, false);
        }
        return search.list(limit, question.takesSupersets())
                .or(() -> question.plainDemands()
                        .filter(demands -> question.controls().isOn(Param.FULL_BINS))
                        .flatMap(demands -> FullBins.list(search, node, demands, limit))
                        .filter(columns -> question.controls().use(Param.FULL_BINS)));
    }

    /** Returns a pricer with the same options and no search state, for another thread. */
    KnapsackPricer copy() {
        return new KnapsackPricer(sizes, capacity, cost, rowCosts);
    }

    private KnapsackItems items(PricingProblem problem) {
        if (!problem.quantityWeights().isEmpty()) {
            throw new UnsupportedOperationException(
                    "a KnapsackPricer cannot follow constraints, cuts or own branching");
        }
        if (items == null || !items.belongTo(problem)) {
            items = new KnapsackItems(problem.groups(), sizes, capacity, cost, rowCosts);
        }
        return items;
    }
}
