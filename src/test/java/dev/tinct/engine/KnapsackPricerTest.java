package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.control.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class KnapsackPricerTest {
    /** Holds each answer of the knapsack against all patterns, with whatever decisions the tree has taken. */
    private record Audited(KnapsackPricer pricer, List<Column> patterns, boolean lists) implements Pricer {
        @Override
        public Pricing price(PricingProblem problem) {
            Pricing answer = pricer.price(problem);
            List<Column> improving = improving(problem);
            assertThat(answer.columns()).allMatch(column -> problem.gain(column) > problem.threshold());
            assertThat(improving.isEmpty() || !answer.columns().isEmpty()).isTrue();
            assertThat(improving).allMatch(column -> problem.gain(column) <= answer.gainBound());
            return answer;
        }

        @Override
        public Optional<List<Column>> list(PricingProblem problem, int limit) {
            Optional<List<Column>> list = lists ? pricer.list(problem, limit) : Optional.empty();
            list.ifPresent(columns -> assertThat(improving(problem))
                    .allMatch(part -> columns.stream().anyMatch(whole -> holds(whole, part))));
            return list;
        }

        /** Leaves out the rows that a dive has used up, which a cover may hold again but need not. */
        private List<Column> improving(PricingProblem problem) {
            Groups groups = problem.groups();
            return patterns.stream()
                    .filter(groups::allows)
                    .filter(column ->
                            Arrays.stream(column.rows()).allMatch(row -> groups.limit(groups.groupOf(row)) > 0))
                    .filter(column -> problem.gain(column) > problem.threshold())
                    .toList();
        }

        private static boolean holds(Column whole, Column part) {
            return Arrays.stream(part.rows()).allMatch(row -> whole.count(row) >= part.count(row));
        }
    }

    @Property(tries = 100, seed = "1")
    void rollsOfSeveralWidthsAgreeWithBruteForce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long unit = random.nextBoolean() ? 1 : 1_000_003;
        int rows = random.nextInt(2, 6);
        long[] sizes = random.longs(rows, 2 * unit, 12 * unit).toArray();
        sizes[0] = random.nextInt(8) == 0 ? 0 : sizes[0];
        int[] demands = random.ints(rows, 1, 4).toArray();
        boolean covering = random.nextBoolean();
        boolean lists = random.nextBoolean();
        List<Subproblem> rolls = new ArrayList<>();
        List<Column> all = new ArrayList<>();
        int[][] counts = new int[random.nextInt(1, 3)][];
        for (int k = 0; k < counts.length; k++) {
            long capacity = random.nextLong(10 * unit, 22 * unit);
            int cost = random.nextInt(3, 9);
            counts[k] = new int[] {0, Integer.MAX_VALUE};
            List<Column> patterns = new ArrayList<>();
            addPatterns(new int[rows], 0, capacity, sizes, demands, cost, patterns);
            int kind = k;
            patterns.replaceAll(pattern -> pattern.inSubproblem(kind));
            all.addAll(patterns);
            rolls.add(Subproblem.priced(() -> new Audited(new KnapsackPricer(sizes, capacity, cost), patterns, lists)));
        }
        SetProblem problem = covering
                ? SetProblem.covering(rows, Costs.INTEGER, rolls)
                : SetProblem.partitioning(rows, Costs.INTEGER, rolls);
        double optimum =
                new SmallProblem(demands, demands, false, Costs.INTEGER, all, counts, counts[0], List.of()).optimum();

        Result result = BranchAndPrice.builder().build().solve(problem.withDemands(demands));

        assertThat(result.cost()).isEqualTo(optimum);
        assertThat(result.lowerBound()).isEqualTo(optimum);
        assertThat(all).containsAll(result.solution());
    }

    private static void addPatterns(
            int[] copies, int row, long room, long[] sizes, int[] demands, int cost, List<Column> patterns) {
        if (row == copies.length) {
            int[] held = IntStream.range(0, row).filter(i -> copies[i] > 0).toArray();
            if (held.length > 0) {
                patterns.add(Column.of(
                        cost, held, Arrays.stream(held).map(i -> copies[i]).toArray()));
            }
            return;
        }
        for (copies[row] = 0; copies[row] <= demands[row] && copies[row] * sizes[row] <= room; copies[row]++) {
            addPatterns(copies, row + 1, room - copies[row] * sizes[row], sizes, demands, cost, patterns);
        }
    }

    @Example
    void theFirstSolutionIsThatOfFirstFitDecreasing() {
        SetProblem problem =
                SetProblem.covering(4, Costs.UNIT, () -> new KnapsackPricer(new long[] {23, 51, 26, 27}, 100, 1));
        List<Double> costs = new ArrayList<>();

        Result result = BranchAndPrice.builder()
                .listener(progress -> costs.add(progress.upperBound()))
                .build()
                .solve(problem.withDemands(1200, 600, 600, 600));

        assertThat(costs.stream().filter(Double::isFinite).findFirst()).contains(1100.0);
        assertThat(result.cost()).isEqualTo(900);
    }

    /** No bin gains at these duals, which a table of rounded sizes cannot show. */
    @Example
    void aLargeCapacityGetsItsBoundAndASolutionWithLittleWork() {
        long capacity = 1_000_000_000;
        long[] sizes =
                new SplittableRandom(1).longs(150, capacity / 50, capacity / 5).toArray();
        double[] shares = Arrays.stream(sizes)
                .mapToDouble(size -> (double) size / capacity)
                .toArray();
        Budget budget = Budget.unlimited().withWorkLimit(500 * Budget.WORK_PER_MILLISECOND);

        Result result = BranchAndPrice.builder()
                .gapLimit(0.5)
                .build()
                .solve(
                        SetProblem.covering(sizes.length, Costs.UNIT, () -> new KnapsackPricer(sizes, capacity, 1)),
                        budget,
                        new Hints().offerDuals(shares));

        assertThat(budget.isExhausted()).isFalse();
        assertThat(result.lowerBound())
                .isEqualTo(Math.ceil(Arrays.stream(shares).sum()));
    }

    @Example
    void itRefusesWhatItCannotFollow() {
        assertThatThrownBy(() -> new KnapsackPricer(new long[] {3, -1}, 10, 1)).hasMessageContaining("not -1");
        KnapsackPricer pricer = new KnapsackPricer(new long[] {3, 4}, 10, 1);
        assertThatThrownBy(() -> pricer.withSumCost(0, new long[] {1})).hasMessageContaining("each of the 2 rows");
        assertThatThrownBy(() -> pricer.withSumCost(0, new long[] {1, -5})).hasMessageContaining("not -5");
        SetProblem constrained = SetProblem.partitioning(
                        2, Costs.INTEGER, () -> new KnapsackPricer(new long[] {3, 4}, 10, 5))
                .withConstraint(Constraint.atMost(column -> column.size() / 2, 0));

        assertThatThrownBy(() -> BranchAndPrice.builder().build().solve(constrained))
                .isInstanceOf(PricerException.class)
                .hasRootCauseMessage("a KnapsackPricer cannot follow constraints, cuts or own branching");
    }
}
