package dev.tinct.engine;

import dev.tinct.engine.internal.knapsack.KnapsackSearch;
import dev.tinct.engine.internal.knapsack.KnapsackTable;
import dev.tinct.engine.internal.pricing.PricingQuestion;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * A ready-made pricer for packing and cutting: a column is any choice of rows whose sizes fit a capacity, and all
 * columns cost the same. It follows demands and Ryan-Foster decisions, and lists columns.
 *
 * <p>It cannot follow quantities, or put a row into one column more than 2^20 times. A problem that needs either ends
 * with a {@link PricerException}.
 */
public final class KnapsackPricer implements Pricer {
    private static final long MAX_CAPACITY = 1L << 40;

    private final long[] sizes;
    private final long capacity;
    private final double cost;
    private final KnapsackTable table = new KnapsackTable();

    /**
     * Takes the size of each row, and the capacity and cost of a column.
     *
     * @throws IllegalArgumentException if a size or the capacity is not between 0 and 2^40
     */
    public KnapsackPricer(long[] sizes, long capacity, double cost) {
        LongStream.concat(Arrays.stream(sizes), LongStream.of(capacity))
                .filter(size -> size < 0 || size > MAX_CAPACITY)
                .findFirst()
                .ifPresent(size -> {
                    throw new IllegalArgumentException("a size or capacity must lie between 0 and 2^40, not " + size);
                });
        this.sizes = sizes.clone();
        this.capacity = capacity;
        this.cost = cost;
    }

    @Override
    public Pricing price(PricingProblem problem) {
        return search(problem).best();
    }

    @Override
    public Optional<List<Column>> list(PricingProblem problem, int limit) {
        return search(problem).list(limit, problem instanceof PricingQuestion question && question.takesSupersets());
    }

    private KnapsackSearch search(PricingProblem problem) {
        if (!problem.quantityWeights().isEmpty()) {
            throw new UnsupportedOperationException(
                    "a KnapsackPricer cannot follow constraints, cuts or own branching");
        }
        return new KnapsackSearch(problem, sizes, capacity, cost, table);
    }
}
