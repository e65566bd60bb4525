package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Parameters;
import dev.tinct.engine.SmallProblem.Feature;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import dev.tinct.testing.TestPackings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem whose optimum is known by brute force.
 *
 * @param provable whether a search without faults or limits must end with a proof
 */
record KnownProblem(SetProblem problem, double optimum, boolean provable) {
    /** Any features, on up to 8 rows, given in any way. */
    static KnownProblem small(SplittableRandom random, Parameters parameters) {
        SmallProblem small = SmallProblem.random(random, Feature.draw(random, 3), costs(random), 1);
        List<Way> ways =
                Arrays.stream(Way.values()).filter(way -> way.suits(small)).toList();
        Way way = ways.get(random.nextInt(ways.size()));
        boolean mayList = parameters.get("list.enumeration").equals(true)
                && parameters.get("list.max-columns").equals(60_000L);
        // Real costs beside large quantities may need more digits than a pricer's integers have.
        boolean precise = small.costs() != Costs.REAL || small.constraints().isEmpty() || way == Way.LISTED;
        return new KnownProblem(way.state(small, mayList, random), small.optimum(), precise);
    }

    private static Costs costs(SplittableRandom random) {
        return List.of(Costs.values()).get(random.nextInt(Costs.values().length));
    }

    /** A partition of 10 to 15 rows, whose LP is fractional and whose tree has some depth. */
    static KnownProblem medium(SplittableRandom random) {
        int rows = random.nextInt(10, 16);
        Costs costs = costs(random);
        List<Column> columns = new ArrayList<>();
        for (int left = random.nextInt(4 * rows, 25 * rows); left > 0; left--) {
            int[] held = random.ints(random.nextInt(3, 6), 0, rows).distinct().toArray();
            double cost = 100 * held.length + random.nextDouble(40);
            columns.add(Column.of(costs == Costs.UNIT ? 1 : costs == Costs.REAL ? cost : Math.floor(cost), held));
        }
        double[] cheapest = new double[1 << rows];
        Arrays.fill(cheapest, 1, cheapest.length, Double.POSITIVE_INFINITY);
        for (Column column : columns) {
            int mask = Arrays.stream(column.rows()).map(row -> 1 << row).sum();
            for (int set = 0; set < cheapest.length; set++) {
                cheapest[set] = (set & mask) == mask
                        ? Math.min(cheapest[set], cheapest[set ^ mask] + column.cost())
                        : cheapest[set];
            }
        }
        boolean guesses = random.nextBoolean();
        Subproblem given = random.nextInt(3) == 0
                ? Subproblem.listed(columns)
                : Subproblem.priced(() -> new Scan(columns, guesses));
        return new KnownProblem(
                SetProblem.partitioning(rows, costs, List.of(given)), cheapest[cheapest.length - 1], true);
    }

    /** Up to 12 jobs on a few machines, with costs that may be so large that scaling cuts them off. */
    static KnownProblem assignment(SplittableRandom random) {
        int jobs = random.nextInt(8, 13);
        int count = random.nextInt(2, 5);
        double[] cheapest = new double[1 << jobs];
        Arrays.fill(cheapest, 1, cheapest.length, Double.POSITIVE_INFINITY);
        List<Subproblem> machines = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            long[] sizes = random.longs(jobs, 3, 20).toArray();
            long[] costs = Arrays.stream(sizes)
                    .map(size -> random.nextInt(30) == 0 ? 10_000_000_000L : 25 - size + random.nextInt(6))
                    .toArray();
            long capacity =
                    (long) (random.nextDouble(0.8, 1.1) * Arrays.stream(sizes).sum() / count);
            long fixed = random.nextInt(3);
            int least = random.nextInt(6) == 0 ? 1 : 0;
            machines.add(Subproblem.priced(() -> new KnapsackPricer(sizes, capacity, 0).withSumCost(fixed, costs))
                    .withSetCount(least, 1));
            double[] before = cheapest.clone();
            Arrays.setAll(cheapest, set -> least == 0 ? before[set] : Double.POSITIVE_INFINITY);
            for (int load = 1; load < cheapest.length; load++) {
                long cost = fixed + sum(costs, load);
                int others = cheapest.length - 1 - load;
                for (int rest = others, more = sum(sizes, load) <= capacity ? 1 : 0;
                        more > 0;
                        more = rest, rest = (rest - 1) & others) {
                    cheapest[rest | load] = Math.min(cheapest[rest | load], before[rest] + cost);
                }
            }
        }
        return new KnownProblem(
                SetProblem.partitioning(jobs, Costs.INTEGER, machines), cheapest[cheapest.length - 1], true);
    }

    private static long sum(long[] amounts, int set) {
        long sum = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            sum += amounts[Integer.numberOfTrailingZeros(rest)];
        }
        return sum;
    }

    static KnownProblem packing(SplittableRandom random) {
        long capacity = random.nextInt(20, 90);
        long[] items = TestPackings.nearlyFull(capacity, random);
        long[] sizes = Arrays.stream(items).distinct().toArray();
        SetProblem problem =
                SetProblem.covering(sizes.length, Costs.UNIT, () -> new KnapsackPricer(sizes, capacity, 1));
        return new KnownProblem(
                problem.withDemands(TestPackings.demands(sizes, items)),
                TestPackings.fewestBins(items, capacity),
                true);
    }

    /** Coloring as a user would state it. */
    static KnownProblem coloring(SplittableRandom random) {
        Graph graph = random.nextInt(4) == 0
                ? Generators.mycielski(3)
                : TestGraphs.random(random.nextInt(10, 24), random.nextDouble(0.2, 0.8), random.nextLong());
        SetProblem problem = SetProblem.covering(graph.vertexCount(), Costs.UNIT, () -> IndependentSetPricer.of(graph));
        return new KnownProblem(problem, BruteForce.chromaticNumber(graph), true);
    }

    /**
     * A small partition with its numbers blown up to the stated limits, which leaves its solutions as they were: costs
     * up to 10^12, coefficients and quantities up to 2^20, and one more row with a demand of up to 2^31.
     */
    static KnownProblem atTheLimits(SplittableRandom random) {
        Set<Feature> features = Feature.draw(random, 3);
        features.removeAll(Set.of(Feature.COVERING, Feature.COUNTS));
        Costs costs = random.nextInt(4) == 0 ? Costs.REAL : Costs.INTEGER;
        SmallProblem small =
                SmallProblem.random(random, features, costs, new double[] {1, 1e3, 1e6, 5e10}[random.nextInt(4)]);
        int n = small.max().length;
        int[] factors = IntStream.range(0, n)
                .map(row -> random.nextBoolean() ? 1 : (1 << 20) / 3 - random.nextInt(3))
                .toArray();
        int demand = random.nextBoolean() ? 0 : Integer.MAX_VALUE - 1 - random.nextInt(1000);
        List<Subproblem> parts = new ArrayList<>();
        int priced = random.nextInt(3);
        for (int k = 0; k < small.counts().length; k++) {
            int index = k;
            List<Column> columns = small.columns().stream()
                    .filter(column -> column.subproblem() == index)
                    .map(column -> times(column, factors))
                    .collect(Collectors.toList());
            columns.add(Column.of(3, n));
            parts.add(
                    priced == 0 ? Subproblem.listed(columns) : Subproblem.priced(() -> new Scan(columns, priced == 2)));
        }
        IntFunction<int[]> blownUp = side -> IntStream.rangeClosed(0, n)
                .map(row -> row == n ? demand : factors[row] * (side == 0 ? small.min() : small.max())[row])
                .toArray();
        SetProblem problem =
                SetProblem.partitioning(n + 1, costs, parts).withRanges(blownUp.apply(0), blownUp.apply(1));
        for (Constraint constraint : small.constraints()) {
            problem = problem.withConstraint(atTheLimit(constraint, n));
        }
        return new KnownProblem(problem, small.optimum() + 3.0 * demand, false);
    }

    private static Column times(Column column, int[] factors) {
        int[] coefficients = Arrays.stream(column.rows())
                .map(row -> column.count(row) * factors[row])
                .toArray();
        return Column.of(column.cost(), column.rows(), coefficients)
                .withValue(column.value(Integer.class).orElseThrow());
    }

    private static Constraint atTheLimit(Constraint constraint, int ownRows) {
        int factor = (1 << 19) / ((SmallProblem.Tag) constraint.quantity()).factor();
        return new Constraint(
                column -> column.row(0) == ownRows
                        ? 0
                        : factor * constraint.quantity().of(column),
                constraint.min() == Long.MIN_VALUE ? Long.MIN_VALUE : factor * constraint.min(),
                constraint.max() == Long.MAX_VALUE ? Long.MAX_VALUE : factor * constraint.max());
    }

    /** Checks all that a result claims. */
    void assertSound(Result result) {
        double tolerance =
                problem.costs() == Costs.REAL && Double.isFinite(optimum) ? 1e-6 * Math.max(1, Math.abs(optimum)) : 0;
        assertThat(result.lowerBound())
                .as("%s, for %s", result, optimum)
                .isLessThanOrEqualTo(optimum + 1e-6 * tolerance);
        assertThat(result.cost()).as("%s, for %s", result, optimum).isGreaterThanOrEqualTo(optimum - 1e-6 * tolerance);
        if (result.isOptimal()) {
            assertThat(result.cost()).isLessThanOrEqualTo(optimum + 1.01 * tolerance);
        }
        assertThat(result.status() == Result.Status.INFEASIBLE && Double.isFinite(optimum))
                .isFalse();
    }

    /** Prices by a scan, and may guess by looking at every third column. */
    record Scan(List<Column> columns, boolean guesses) implements Pricer {
        @Override
        public List<Column> guess(PricingProblem problem) {
            return guesses
                    ? above(problem)
                            .filter(column -> column.hashCode() % 3 == 0)
                            .limit(4)
                            .toList()
                    : List.of();
        }

        @Override
        public Pricing price(PricingProblem problem) {
            return new Pricing(
                    above(problem).limit(30).toList(),
                    above(problem).mapToLong(problem::gain).max().orElse(problem.threshold()));
        }

        @Override
        public Optional<List<Column>> list(PricingProblem problem, int limit) {
            return Optional.of(above(problem).toList());
        }

        private Stream<Column> above(PricingProblem problem) {
            return columns.stream()
                    .filter(column -> problem.groups().allows(column) && problem.gain(column) > problem.threshold());
        }
    }
}
