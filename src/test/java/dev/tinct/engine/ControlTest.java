package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.control.Budget;
import dev.tinct.engine.Result.Status;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Limits, hints and reports; and problems that are awkward for their numbers. */
class ControlTest {
    private final BranchAndPrice solver = BranchAndPrice.builder().build();

    /** Odd cycles of pairs, with dear singles: each cycle needs a branch. */
    private static List<Column> cycles(int count) {
        List<Column> columns = new ArrayList<>();
        for (int row = 0; row < 3 * count; row++) {
            columns.add(Column.of(10, row, row % 3 == 2 ? row - 2 : row + 1));
            columns.add(Column.of(9, row));
        }
        return columns;
    }

    private static SetProblem priced(int rows, Costs costs, List<Column> columns) {
        return SetProblem.partitioning(rows, costs, () -> new ListPricer(columns));
    }

    @Test
    void aColumnFarDearerThanAllOthersIsFound() {
        for (double dear : new double[] {1e8, 1e12}) {
            List<Column> columns = List.of(Column.of(1, 0), Column.of(dear, 1));
            Result result = solver.solve(SetProblem.partitioning(2, Costs.INTEGER, () -> new GroupPricer(columns)));

            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.cost()).isEqualTo(dear + 1);
        }
    }

    @Test
    void aSolutionComesBeforeTheFirstExactPricing() {
        ListPricer heuristic = new ListPricer(cycles(5));
        Budget budget = Budget.unlimited();
        Pricer endless = new Pricer() {
            @Override
            public List<Column> guess(PricingProblem problem) {
                return heuristic.price(problem).columns();
            }

            @Override
            public Pricing price(PricingProblem problem) {
                budget.cancel();
                return new Pricing(List.of(), Long.MAX_VALUE);
            }
        };
        Result result = solver.solve(SetProblem.partitioning(15, Costs.INTEGER, () -> endless), budget);

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.cost()).isEqualTo(5 * 19);
    }

    @Test
    void realCostsThatCancelAreProved() {
        for (double size : new double[] {100, 1e6}) {
            List<Column> columns = List.of(Column.of(size, 0), Column.of(-size, 1));
            Result result = solver.solve(SetProblem.partitioning(2, Costs.REAL, () -> new GroupPricer(columns)));

            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.cost()).isZero();
        }
    }

    @Test
    void aMinimumCountOfUnitColumnsNeedsNoTree() {
        List<Column> subsets = IntStream.range(1, 1 << 9)
                .mapToObj(bits ->
                        Column.of(1, BitSet.valueOf(new long[] {bits}).stream().toArray()))
                .toList();
        Result result = solver.solve(SetProblem.covering(9, Costs.UNIT, () -> new GroupPricer(subsets))
                .withSetCount(6, 9));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost()).isEqualTo(6);
        assertThat(result.nodes()).isLessThan(10);
    }

    @Test
    void aColumnUsedMillionsOfTimesTakesNoMemory() {
        List<Column> patterns = List.of(
                Column.of(1, new int[] {0}, new int[] {3}), Column.of(1, 0, 1).withValue("mixed"));
        Result result = solver.solve(SetProblem.covering(2, Costs.UNIT, List.of(Subproblem.listed(patterns)))
                .withDemands(1_000_000_000, 1));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution()).hasSize(333_333_334);
        assertThat(result.uses())
                .containsOnly(Map.entry(patterns.get(0), 333_333_333L), Map.entry(patterns.get(1), 1L));
    }

    @Test
    void aColumnThatIsCutDownKeepsItsValue() {
        List<Column> columns =
                List.of(Column.of(1, 0, 1).withValue("left"), Column.of(1, 1, 2).withValue("right"));
        List<Column> solution = solver.solve(SetProblem.covering(3, Costs.UNIT, List.of(Subproblem.listed(columns))))
                .solution();

        assertThat(solution).extracting(Column::size).containsExactlyInAnyOrder(1, 2);
        assertThat(solution)
                .extracting(column -> column.value(String.class).orElseThrow())
                .containsExactlyInAnyOrder("left", "right");
    }

    @Test
    void theNodeLimitAndTheGapLimitEndTheSearchWithATrueBound() {
        SetProblem problem = priced(18, Costs.INTEGER, cycles(6));
        Result full = solver.solve(problem);
        Result fewNodes = BranchAndPrice.builder().nodeLimit(2).build().solve(problem);
        Result wideGap = BranchAndPrice.builder().gapLimit(0.25).build().solve(problem);

        assertThat(full.cost()).isEqualTo(6 * 19);
        assertThat(fewNodes.nodes()).isEqualTo(2);
        assertThat(wideGap.nodes()).isLessThan(full.nodes());
        assertThat(wideGap.lowerBound()).isGreaterThanOrEqualTo(0.75 * wideGap.cost());
        assertThat(List.of(fewNodes, wideGap)).allSatisfy(result -> {
            assertThat(result.status()).isEqualTo(Status.FEASIBLE);
            assertThat(result.lowerBound()).isLessThan(full.cost());
        });
    }

    @Test
    void aCoverIsFoundBeforeAnyLp() {
        Budget budget = Budget.unlimited();
        List<Column> columns = cycles(3);
        Result result = BranchAndPrice.builder()
                .listener(progress -> budget.cancel())
                .build()
                .solve(SetProblem.covering(9, Costs.INTEGER, () -> new ListPricer(columns)), budget);

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.statistics().rounds()).isZero();
    }

    @Test
    void aPricerThatFindsNothingIsHelpedByWhatItOffers() {
        Hints hints = new Hints().offerDuals(1, 1, 1);
        List<Column> singles = List.of(Column.of(9, 0), Column.of(9, 1), Column.of(9, 2));
        Pricer offering = problem -> {
            hints.offerSolution(singles).offerColumns(List.of(Column.of(10, 0, 1)));
            return new Pricing(List.of(), Long.MAX_VALUE);
        };
        List<Progress> log = new ArrayList<>();
        Result result = BranchAndPrice.builder()
                .listener(log::add)
                .build()
                .solve(SetProblem.partitioning(3, Costs.INTEGER, () -> offering), Budget.unlimited(), hints);

        assertThat(result.cost()).isEqualTo(19);
        assertThat(log.get(0).solution()).isEqualTo(singles);
        assertThat(log.get(log.size() - 1).solution()).isEqualTo(result.solution());
    }

    @Test
    void whatDoesNotFitTheProblemIsRefused() {
        SetProblem problem = priced(3, Costs.INTEGER, cycles(1));
        Map<String, Runnable> misuses = Map.of(
                "offered solution holds row 1 0 times",
                        () -> solver.solve(
                                problem, Budget.unlimited(), new Hints().offerSolution(List.of(Column.of(9, 0)))),
                "offered column",
                        () -> solver.solve(
                                problem, Budget.unlimited(), new Hints().offerColumns(List.of(Column.of(9, 7)))),
                "2 duals were offered for 3 rows",
                        () -> solver.solve(problem, Budget.unlimited(), new Hints().offerDuals(1, 2)),
                "listed column",
                        () -> solver.solve(
                                SetProblem.partitioning(1, Costs.UNIT, List.of(Subproblem.listed(cycles(1))))),
                "above 2^20", () -> solver.solve(problem.withConstraint(Constraint.atMost(column -> 1 << 30, 1))),
                "2 numbers for 3 rows", () -> problem.withDemands(1, 2),
                "times for row 1: -1", () -> problem.withDemands(1, -1, 1),
                "state it as partitioning",
                        () -> SetProblem.covering(3, Costs.INTEGER, List.of(Subproblem.listed(cycles(1))))
                                .withSetCount(2, 2),
                "a coefficient must", () -> Column.of(1, new int[] {0}, new int[] {0}));

        misuses.forEach((cause, misuse) ->
                assertThatIllegalArgumentException().isThrownBy(misuse::run).withMessageContaining(cause));
    }

    @Test
    void theListenerHearsWhileThePricerIsBusy() {
        CountDownLatch heard = new CountDownLatch(1);
        Pricer waiting = problem -> {
            try {
                assertThat(heard.await(1, TimeUnit.MINUTES)).isTrue();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            return new ListPricer(cycles(1)).price(problem);
        };

        assertThat(BranchAndPrice.builder()
                        .listener(progress -> heard.countDown())
                        .build()
                        .solve(SetProblem.partitioning(3, Costs.INTEGER, () -> waiting))
                        .cost())
                .isEqualTo(19);
    }

    @Test
    void eachThreadAsksForOnePricerAtMost() {
        AtomicInteger made = new AtomicInteger();
        List<Column> columns = cycles(5);
        BranchAndPrice.builder().threads(2).build().solve(SetProblem.covering(15, Costs.INTEGER, () -> {
            made.incrementAndGet();
            return new ListPricer(columns);
        }));

        assertThat(made.get()).isBetween(1, 2);
    }

    @Test
    void theLogEndsWithTheProofAndTheStatisticsCountTheWork() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Result result = BranchAndPrice.builder()
                .listener(ProgressLog.to(new PrintStream(text, true, StandardCharsets.UTF_8)))
                .build()
                .solve(priced(6, Costs.INTEGER, cycles(2)));
        List<String> lines = text.toString(StandardCharsets.UTF_8).lines().toList();

        assertThat(lines.get(0))
                .containsSubsequence("time", "nodes", "rounds", "columns", "LP", "lower", "upper", "gap");
        assertThat(lines.get(lines.size() - 1)).matches(".* \\d+ +38 +38 +0\\.00%");
        assertThat(result.statistics().rounds()).isGreaterThanOrEqualTo(result.nodes());
        assertThat(result.statistics().pivots()).isPositive();
        assertThat(result.statistics().masterTime()).isPositive();
        assertThat(result.statistics().pricerTimes())
                .singleElement()
                .satisfies(time -> assertThat(time).isPositive());
    }

    @Test
    void theLogShowsAWarmUp() {
        long[] sizes = new SplittableRandom(1).longs(80, 100, 400).toArray();
        List<Progress> reports = new ArrayList<>();
        BranchAndPrice.builder()
                .listener(reports::add)
                .build()
                .solve(SetProblem.covering(sizes.length, Costs.UNIT, () -> new KnapsackPricer(sizes, 1_000, 1)));
        Progress early = reports.stream()
                .filter(progress -> progress.rounds() > 0)
                .findFirst()
                .orElseThrow();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        ProgressLog.to(new PrintStream(text, true, StandardCharsets.UTF_8)).accept(early);

        assertThat(early.lpValue()).isEmpty();
        assertThat(text.toString(StandardCharsets.UTF_8)).containsPattern(" " + early.rounds() + " +[1-9]\\d* +~\\d");
    }
}
