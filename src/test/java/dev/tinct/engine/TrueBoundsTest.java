package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Result.Status;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.state.BestSolution;
import dev.tinct.engine.internal.state.EffortCounters;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.engine.internal.state.Inbox;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Corners in which a bound could be false, or too weak to end the search. */
class TrueBoundsTest {
    private static final List<Column> TRIANGLE = List.of(Column.of(10, 0, 1), Column.of(10, 1, 2), Column.of(10, 0, 2));

    private final BranchAndPrice solver =
            BranchAndPrice.builder().nodeLimit(200).build();

    private static List<Subproblem> listed(List<Column> columns) {
        return List.of(Subproblem.listed(columns));
    }

    /** A second thread takes the dear part of a root that was split by cost, while the cheap part is still open. */
    @Test
    void theDearPartOfTheRootRaisesTheBoundOnlyToItsLp() {
        SetProblem problem = SetProblem.partitioning(3, Costs.INTEGER, () -> new GroupPricer(TRIANGLE));
        EngineModel model = problem.model();
        EffortCounters counters = new EffortCounters(1, Controls.defaults());
        BestSolution best = new BestSolution(model, counters, changed -> {});
        SolveState state = new SolveState(model, best, counters, new Inbox(), EngineParts.DEFAULT);
        NodeProblem dear = new NodeProblem(
                Workspace.of(state), Node.root(best.lowerBound()).from(100), state::cutoff);
        try (ColumnGeneration lp = ColumnGeneration.open(dear, Budget.unlimited())) {
            lp.solve(LpGoal.OPTIMUM, Budget.unlimited());
        }
        assertThat(best.lowerBound()).isEqualTo(15);
    }

    /** Each solution has at most one whole pair, but no cover by the listed columns does. */
    @Test
    void aListedCoverTakesNoCuts() {
        SetProblem problem = SetProblem.covering(3, Costs.INTEGER, listed(TRIANGLE));
        List<Constraint> cuts = List.of(Constraint.atMost(column -> column.size() / 2, 1));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> problem.withCuts(lp -> cuts))
                .withMessageContaining("state it as partitioning");
    }

    /** A subset sum, in which a weight times a size is far beyond the scaled costs. */
    @Test
    void aLargeQuantityDoesNotPushACostOutOfRange() {
        int[] size = {300_000, 400_000, 1_000_000, 600_000};
        List<Column> items = IntStream.range(0, size.length)
                .mapToObj(i -> Column.of(-size[i], i))
                .toList();
        Result result = solver.solve(SetProblem.partitioning(4, Costs.INTEGER, listed(items))
                .withRanges(new int[4], new int[] {1, 1, 1, 1})
                .withConstraint(Constraint.atMost(column -> size[column.row(0)], 1_900_000)));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost()).isEqualTo(-1_900_000);
    }

    /** Rows 0 to 2 are an odd cycle, so a solution needs a whole column, and the better one has a very low gain. */
    @Test
    void aListKeepsAColumnOfVeryLowGain() {
        Column unit = Column.of(19_000, 3);
        Column good = Column.of(1_000_000, 0, 1, 2);
        Column bad = Column.of(10_000_000, 0, 1, 2);
        List<Column> start = List.of(Column.of(0, 0, 1), Column.of(0, 1, 2), Column.of(0, 0, 2), unit);
        List<Column> all = Stream.concat(start.stream(), Stream.of(bad, good)).toList();
        SetProblem problem = SetProblem.partitioning(4, Costs.INTEGER, () -> new GroupPricer(all, Integer.MAX_VALUE))
                .withRanges(new int[] {1, 1, 1, 0}, new int[] {1, 1, 1, 200})
                .withConstraint(Constraint.atLeast(
                        column -> column.equals(unit) ? 10_000 : column.equals(good) ? -1_000_000 : 0, 10_000));
        Result result = BranchAndPrice.builder()
                .initialColumns(start)
                .initialSolution(List.of(bad, unit))
                .build()
                .solve(problem);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost()).isEqualTo(1_000_000 + 101 * 19_000);
    }

    @Test
    void theEnginesOwnCutMayExceedTheLimitOnQuantities() {
        int[] two = {999_999, 999_999};
        int[] three = {999_999, 999_999, 999_999};
        List<Column> columns = List.of(
                Column.of(10, new int[] {0, 1}, two),
                Column.of(10, new int[] {1, 2}, two),
                Column.of(10, new int[] {0, 2}, two),
                Column.of(30, new int[] {0, 1, 2}, three));
        Result result = solver.solve(
                SetProblem.partitioning(3, Costs.INTEGER, listed(columns)).withDemands(three));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost()).isEqualTo(30);
        assertThat(result.statistics().search().cuts()).isPositive();
    }

    /** Each of the two large terms is beyond 2^53. */
    @Test
    void largeCostsCancelExactly() {
        List<Column> columns = List.of(Column.of(999_999_999_999.0, 0), Column.of(-999_999_999_998.0, 1));
        Result result = solver.solve(
                SetProblem.partitioning(2, Costs.INTEGER, listed(columns)).withDemands(1_999_999_999, 1_999_999_999));
        assertThat(result.cost()).isEqualTo(1_999_999_999);
        assertThat(result.lowerBound()).isLessThanOrEqualTo(1_999_999_999);
    }

    @Test
    void aSolutionMayHaveMoreColumnsThanAnIntCounts() {
        List<Column> singles = List.of(Column.of(1, 0), Column.of(1, 1));

        Result result = solver.solve(
                SetProblem.partitioning(2, Costs.UNIT, listed(singles)).withDemands(2_000_000_000, 2_000_000_000));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost()).isEqualTo(4e9);
    }

    @Test
    void aKnapsackThatCouldHoldARowTooOftenIsRefused() {
        SetProblem problem = SetProblem.covering(1, Costs.UNIT, () -> new KnapsackPricer(new long[] {1}, 1 << 22, 1))
                .withDemands(1 << 22);

        assertThatThrownBy(() -> solver.solve(problem))
                .isInstanceOf(PricerException.class)
                .hasMessageContaining("more than 2^20");
    }

    @Test
    void aListedCoverMayHoldARowFarTooOften() {
        for (int times = 1 << 16; times <= 1 << 20; times += 77_777) {
            List<Column> columns = new ArrayList<>();
            for (int cost = 100; cost < 200; cost++) {
                columns.add(Column.of(cost, 0));
            }
            columns.add(Column.of(99, new int[] {0}, new int[] {times}));

            Result result = solver.solve(SetProblem.covering(1, Costs.INTEGER, listed(columns)));

            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.cost()).isEqualTo(99);
        }
    }

    /** Billions of columns are then allowed, and each could gain a rounding error. */
    @ParameterizedTest
    @EnumSource(names = {"INTEGER", "REAL"})
    void rangesWithoutAnEndAreProvedAsSoonAsCovering(Costs costs) {
        int[] once = new int[12];
        int[] often = new int[once.length];
        Arrays.fill(once, 1);
        Arrays.fill(often, Integer.MAX_VALUE);
        long coverNodes = 0;
        long rangeNodes = 0;
        for (int seed = 0; seed < 8; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Column> columns = new ArrayList<>();
            for (int j = 0; j < 60; j++) {
                double cost = random.nextDouble(1e6, 2e6);
                int[] rows = random.ints(4, 0, once.length).distinct().toArray();
                columns.add(Column.of(costs == Costs.REAL ? cost : Math.floor(cost), rows));
            }

            Result cover = solver.solve(SetProblem.covering(once.length, costs, listed(columns)));
            Result ranges = solver.solve(
                    SetProblem.partitioning(once.length, costs, listed(columns)).withRanges(once, often));

            assertThat(List.of(cover, ranges)).as("seed " + seed).allMatch(Result::isOptimal);
            assertThat(ranges.lowerBound()).isLessThanOrEqualTo(cover.cost());
            assertThat(cover.lowerBound()).isLessThanOrEqualTo(ranges.cost());
            coverNodes += cover.nodes();
            rangeNodes += ranges.nodes();
        }
        assertThat(rangeNodes).isLessThan(2 * coverNodes);
    }
}
