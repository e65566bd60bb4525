package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.control.Budget;
import dev.tinct.engine.IndependentSetPricer.CostAtLeast;
import dev.tinct.graph.Graph;
import dev.tinct.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndependentSetPricerTest {
    private static final int CASES = Integer.getInteger("tinct.cases", 600);

    private enum Kind {
        FIXED,
        SUM,
        MAX
    }

    /** A pricer with random options, and all its columns by brute force. */
    private static final class Case {
        final int rowCount;
        final Graph graph;
        final int[] rowOf;
        final long[] sizes;
        final long[] costs;
        final long min;
        final long max;
        final long fixed;
        final Kind kind;
        final IndependentSetPricer pricer;
        final List<Column> columns = new ArrayList<>();

        Case(SplittableRandom random, int rowCount, int verticesPerRow, boolean hasMinimum) {
            this.rowCount = rowCount;
            int n = rowCount * verticesPerRow;
            graph = TestGraphs.random(n, random.nextDouble(verticesPerRow > 3 ? 0.2 : 0.7), random.nextLong());
            rowOf = IntStream.range(0, n).map(v -> (n - 1 - v) % rowCount).toArray();
            long unit = new long[] {1, 1_000_003, (1L << 57) / n}[random.nextInt(3)];
            sizes = random.longs(n, 0, 8 * unit).toArray();
            min = hasMinimum ? random.nextLong(12 * unit) : 0;
            max = random.nextBoolean() ? Long.MAX_VALUE : min + random.nextLong(2 * unit, 20 * unit);
            kind = List.of(Kind.values()).get(random.nextInt(3));
            long price = random.nextInt(3) > 0 ? 1 : 200_000_000_000L / (kind == Kind.SUM ? n + 1 : 1);
            costs = random.longs(n, 0, 6).map(cost -> cost * price).toArray();
            fixed = random.nextLong(6) * price;
            IndependentSetPricer sized =
                    IndependentSetPricer.of(graph).withRows(rowOf).withSizes(sizes, min, max);
            pricer = switch (kind) {
                case FIXED -> sized.withCost((double) fixed);
                case SUM -> sized.withSumCost(fixed, costs);
                case MAX -> sized.withMaxCost(costs);
            };
            collect(new int[0], 0);
        }

        private void collect(int[] set, int fromRow) {
            if (set.length > 0 && fits(set)) {
                columns.add(Column.of(
                        (double) cost(set),
                        Arrays.stream(set).map(v -> rowOf[v]).toArray()));
            }
            for (int v = 0; v < rowOf.length; v++) {
                int next = v;
                if (rowOf[v] >= fromRow && Arrays.stream(set).noneMatch(u -> graph.hasEdge(u, next))) {
                    collect(
                            IntStream.concat(Arrays.stream(set), IntStream.of(v))
                                    .toArray(),
                            rowOf[v] + 1);
                }
            }
        }

        boolean fits(int[] set) {
            long size = Arrays.stream(set).mapToLong(v -> sizes[v]).sum();
            return size >= min && size <= max;
        }

        long cost(int[] set) {
            return switch (kind) {
                case FIXED -> fixed;
                case SUM -> fixed + Arrays.stream(set).mapToLong(v -> costs[v]).sum();
                case MAX -> Arrays.stream(set).mapToLong(v -> costs[v]).max().orElseThrow();
            };
        }

        void assertIsASet(Column column, boolean mayCostMore) {
            int[] set = pricer.vertices(column);
            assertThat(Arrays.stream(set).map(v -> rowOf[v]).toArray()).isEqualTo(column.rows());
            assertThat(graph.induced(set).edgeCount()).isZero();
            assertThat(fits(set)).isTrue();
            assertThat(column.cost()).isBetween((double) cost(set), mayCostMore ? 1e12 : cost(set));
        }
    }

    /** Random decisions: a partition of the rows, of whose groups some are separated and some are barred. */
    private static final class Decisions implements Groups {
        final int[] groupOf;
        final int count;
        final Graph apart;
        final int barred;

        Decisions(SplittableRandom random, int rows) {
            count = random.nextInt(1, rows + 1);
            groupOf = IntStream.range(0, rows)
                    .map(row -> row < count ? row : random.nextInt(count))
                    .toArray();
            apart = TestGraphs.random(count, 0.15, random.nextLong());
            barred = random.nextInt(4 * count);
        }

        @Override
        public int count() {
            return count;
        }

        @Override
        public int groupOf(int row) {
            return groupOf[row];
        }

        @Override
        public int[] rows(int group) {
            return IntStream.range(0, groupOf.length)
                    .filter(row -> groupOf[row] == group)
                    .toArray();
        }

        @Override
        public int[] separatedFrom(int group) {
            return apart.neighbors(group);
        }

        @Override
        public int limit(int group) {
            return group == barred ? 0 : 1;
        }

        @Override
        public Column column(double cost, int... groups) {
            return Column.of(
                    cost,
                    Arrays.stream(groups).flatMap(g -> Arrays.stream(rows(g))).toArray());
        }
    }

    private record Question(
            Groups groups,
            List<Long> byGroup,
            double scale,
            Map<Quantity, Long> quantityWeights,
            long threshold,
            Budget budget)
            implements PricingProblem {
        @Override
        public long[] weights() {
            return byGroup.stream().mapToLong(weight -> weight).toArray();
        }

        @Override
        public long scaled(double cost) {
            return (long) Math.min(0x1p60, Math.floor(cost * scale));
        }

        @Override
        public long gain(Column column) {
            return PricingProblem.super.gain(column)
                    + quantityWeights.entrySet().stream()
                            .mapToLong(term -> term.getValue() * term.getKey().of(column))
                            .sum();
        }

        @Override
        public List<Column> support() {
            return List.of();
        }
    }

    /** The weights are tiny or sum to nearly 2^50, and costs are ignored, like the weights, or cut off at 2^60. */
    private static Question question(SplittableRandom random, Case given, Budget budget) {
        Groups groups = new Decisions(random, given.rowCount);
        long most = random.nextBoolean() ? 16 : (1L << 50) / groups.count();
        List<Long> weights = random.longs(groups.count(), new long[] {0, -most / 3, -most + 1}[random.nextInt(3)], most)
                .boxed()
                .toList();
        double scale = new double[] {0, 1, (double) Long.highestOneBit(most / 4), 0x1p47}[random.nextInt(4)];
        Map<Quantity, Long> quantities = new HashMap<>();
        for (int i = given.kind == Kind.SUM ? 0 : random.nextInt(3); i > 0; i--) {
            quantities.put(new CostAtLeast(given.costs[i]), random.nextLong(-most, most));
        }
        long[] thresholds = {0, 0, random.nextLong(-most, most), -2 * most, -(1L << 59), Long.MIN_VALUE / 2, 1L << 59};
        return new Question(groups, weights, scale, quantities, thresholds[random.nextInt(thresholds.length)], budget);
    }

    private static Case randomCase(SplittableRandom random) {
        // Seven vertices in a row give a group of three rows more ways than one part may have.
        int[] shape = new int[][] {{9, 1}, {9, 1}, {5, 2}, {4, 3}, {4, 7}}[random.nextInt(5)];
        return new Case(random, shape[0], shape[1], random.nextInt(3) == 0);
    }

    @Test
    void itsColumnsBoundsAndListsAgreeWithBruteForce() {
        int withColumns = 0;
        for (int seed = 0; seed < CASES; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Case given = randomCase(random);
            Question question = question(random, given, Budget.unlimited());
            Set<Column> wanted = given.columns.stream()
                    .distinct()
                    .filter(column -> question.groups.allows(column) && question.gain(column) > question.threshold)
                    .collect(Collectors.toSet());
            long best = wanted.stream().mapToLong(question::gain).max().orElse(question.threshold);

            Pricing pricing = given.pricer.price(question);
            List<Column> guessed = given.pricer.guess(question);
            List<Column> listed = given.pricer.list(question, 10_000).orElseThrow();

            for (List<Column> columns : List.of(pricing.columns(), guessed, listed)) {
                assertThat(columns).as("seed " + seed).allMatch(question.groups::allows);
                columns.forEach(column -> given.assertIsASet(column, false));
            }
            assertThat(pricing.gainBound()).as("seed " + seed).isGreaterThanOrEqualTo(best);
            if (question.threshold >= -(1L << 59)) {
                assertThat(plain(pricing.columns())).as("seed " + seed).isSubsetOf(wanted);
                assertThat(pricing.columns().isEmpty()).as("seed " + seed).isEqualTo(wanted.isEmpty());
                assertThat(wanted.isEmpty() && pricing.gainBound() > best)
                        .as("seed " + seed)
                        .isFalse();
            }
            assertThat(plain(listed).containsAll(wanted)).as("seed " + seed).isTrue();
            assertThat(wanted.size() > 1
                            && given.pricer.list(question, wanted.size() - 1).isPresent())
                    .isFalse();
            withColumns += wanted.isEmpty() ? 0 : 1;
        }
        assertThat(withColumns).isBetween(CASES / 4, CASES * 3 / 4);
    }

    @Test
    void aSearchThatIsCutShortStillHasATrueBound() {
        for (int seed = 0; seed < CASES / 2; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Case given = randomCase(random);
            Question question = question(random, given, Budget.unlimited().withWorkLimit(random.nextInt(3_000)));
            long bound = given.pricer.price(question).gainBound();
            assertThat(given.columns.stream().distinct().filter(question.groups::allows))
                    .as("seed " + seed)
                    .allMatch(column -> question.gain(column) <= bound);
        }
    }

    @Test
    void theWeightOfARowWithThousandsOfVerticesDoesNotOverflow() {
        int n = 9_000;
        int[] rowOf = IntStream.range(0, n).map(v -> v == 0 ? 0 : 1).toArray();
        Groups groups = IntStream.range(0, 100)
                .mapToObj(seed -> new Decisions(new SplittableRandom(seed), 2))
                .filter(each -> each.count == 2 && each.barred > 1 && each.apart.edgeCount() == 0)
                .findFirst()
                .orElseThrow();
        long heavy = (1L << 50) - 2;
        Question question = new Question(groups, List.of(1L, heavy), 0, Map.of(), heavy, Budget.unlimited());

        Pricing pricing = IndependentSetPricer.of(Graph.builder(n).build())
                .withRows(rowOf)
                .price(question);

        assertThat(plain(pricing.columns())).containsExactly(Column.of(1, 0, 1));
        assertThat(pricing.gainBound()).isEqualTo(heavy + 1);
    }

    private static Set<Column> plain(List<Column> columns) {
        return columns.stream()
                .map(column -> Column.of(column.cost(), column.rows()))
                .collect(Collectors.toSet());
    }

    /** Keeps the engine from listing, so that it has to branch. */
    private record Unlisted(Pricer pricer) implements Pricer {
        @Override
        public Pricing price(PricingProblem problem) {
            return pricer.price(problem);
        }

        @Override
        public List<Column> guess(PricingProblem problem) {
            return pricer.guess(problem);
        }
    }

    @Test
    void theEngineFindsTheOptimumWithIt() {
        long branched = 0;
        for (int seed = 0; seed < CASES / 2; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean covering = random.nextBoolean();
            int perRow = random.nextInt(1, 3);
            Case given = new Case(random, 9 - perRow, perRow, !covering && random.nextBoolean());
            int[] demands =
                    random.ints(given.rowCount, 1, seed % 3 == 0 ? 3 : 2).toArray();
            Pricer pricer = random.nextBoolean() ? given.pricer : new Unlisted(given.pricer);
            SetProblem problem = covering
                    ? SetProblem.covering(given.rowCount, Costs.INTEGER, () -> pricer)
                    : SetProblem.partitioning(given.rowCount, Costs.INTEGER, () -> pricer);
            List<CostAtLeast> counts =
                    Arrays.stream(given.costs).mapToObj(CostAtLeast::new).toList();
            problem = given.kind == Kind.MAX ? problem.withBranching(lp -> counts) : problem;

            Result result = BranchAndPrice.builder().build().solve(problem.withDemands(demands));

            double optimum = cheapest(demands, List.copyOf(plain(given.columns)), new HashMap<>());
            assertThat(result.cost()).as("seed " + seed).isEqualTo(optimum);
            assertThat(result.lowerBound()).as("seed " + seed).isEqualTo(optimum);
            result.solution().forEach(column -> given.assertIsASet(column, covering));
            branched += result.nodes() > 1 ? 1 : 0;
        }
        assertThat(branched).isGreaterThan(CASES / 40);
    }

    private static double cheapest(int[] demands, List<Column> columns, Map<String, Double> known) {
        Optional<Integer> row = IntStream.range(0, demands.length)
                .filter(i -> demands[i] > 0)
                .boxed()
                .findFirst();
        String key = Arrays.toString(demands);
        if (row.isPresent() && !known.containsKey(key)) {
            double best = Double.POSITIVE_INFINITY;
            for (Column column : columns) {
                if (column.row(0) == row.get() && Arrays.stream(column.rows()).allMatch(i -> demands[i] > 0)) {
                    int[] left = demands.clone();
                    Arrays.stream(column.rows()).forEach(i -> left[i]--);
                    best = Math.min(best, column.cost() + cheapest(left, columns, known));
                }
            }
            known.put(key, best);
        }
        return known.getOrDefault(key, 0.0);
    }

    @Test
    void itRefusesWhatItCannotFollow() {
        IndependentSetPricer pricer = IndependentSetPricer.of(Graph.builder(2).build());
        assertThatThrownBy(() -> pricer.withSizes(new long[] {1}, 3)).hasMessageContaining("needs a size");
        assertThatThrownBy(() -> pricer.withSizes(new long[] {1L << 60, 1}, 3)).hasMessageContaining("2^60");
        assertThatThrownBy(() -> pricer.withSizes(new long[] {1, 1}, 3, 2)).hasMessageContaining("3 to 2");
        assertThatThrownBy(() -> pricer.withMaxCost(new long[] {1, -1})).hasMessageContaining("not -1");
        assertThatThrownBy(() -> pricer.withSumCost(1, new long[] {0, 1_000_000_000_000L}))
                .hasMessageContaining("sum");
        assertThatThrownBy(() -> pricer.withCost(Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> pricer.withRows(new int[] {0, -1})).hasMessageContaining("row -1");
        assertThatThrownBy(() -> pricer.vertices(Column.of(1, 2))).hasMessageContaining("does not have a vertex");
        SetProblem constrained = SetProblem.partitioning(2, Costs.UNIT, () -> pricer)
                .withConstraint(Constraint.atMost(column -> column.size() / 2, 0));
        assertThatThrownBy(() -> BranchAndPrice.builder().build().solve(constrained))
                .isInstanceOf(PricerException.class)
                .hasMessageContaining("cannot follow");
    }
}
