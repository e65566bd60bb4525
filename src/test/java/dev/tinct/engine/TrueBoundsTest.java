package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Result.Status;
import dev.tinct.engine.internal.general.model.Inbox;
import dev.tinct.engine.internal.general.node.NodeLp;
import dev.tinct.engine.internal.general.node.SearchNode;
import dev.tinct.engine.internal.general.node.SolveState;
import dev.tinct.engine.internal.general.pricing.GuardedPricers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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
        SolveState state = new SolveState(problem.model(), Controls.defaults(), new Inbox(), changed -> {});
        GuardedPricers pricers = new GuardedPricers(state.model(), state.counters());
        SearchNode dear = SearchNode.root(state.lowerBound(), null).from(100);

        try (NodeLp lp = new NodeLp(dear, state, pricers, state::cutoff, Budget.unlimited())) {
            lp.solve(NodeLp.Until.OPTIMUM);
        }

        assertThat(state.lowerBound()).isEqualTo(15);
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
