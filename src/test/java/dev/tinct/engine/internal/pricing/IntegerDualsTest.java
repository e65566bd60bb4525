package dev.tinct.engine.internal.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.Costs;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.ColumnKind;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.GainRange;
import dev.tinct.engine.internal.model.NodeGroups;
import dev.tinct.engine.internal.model.Restrictions;
import dev.tinct.engine.internal.model.SetCount;
import dev.tinct.engine.internal.tree.DualBound;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bounds on cases small enough to work out by hand. The property tests of the engine show that they are true. */
class IntegerDualsTest {
    private static final CostGrid REAL = CostGrid.of(Costs.REAL);
    private static final CostGrid WHOLE = CostGrid.of(Costs.INTEGER);
    private static final int NO_MAX = Integer.MAX_VALUE;

    /** Two rows with the demands 2 and 3, in a subproblem of 1 to 4 columns and one of 0 to 2. */
    private static MasterRows twoKinds(Costs costs, Restrictions restrictions) {
        return rows(new int[] {2, 3}, new int[] {2, 3}, costs, restrictions, kind(1, 4), kind(0, 2));
    }

    private static ColumnKind kind(int min, int max) {
        return new ColumnKind(() -> problem -> null, List.of(), min, max);
    }

    private static MasterRows rows(int[] min, int[] max, Costs costs, Restrictions restrictions, ColumnKind... kinds) {
        List<Constraint> counts = IntStream.range(0, kinds.length)
                .mapToObj(k -> new Constraint(new SetCount(k), kinds[k].min(), kinds[k].max()))
                .toList();
        return rows(new EngineModel(min, max, false, costs, List.of(kinds), counts, null, null), restrictions);
    }

    private static MasterRows rows(EngineModel model, Restrictions restrictions) {
        return MasterRows.of(model, restrictions, new NodeGroups(model, restrictions));
    }

    private static long[] scaled(IntegerDuals duals, double... gains) {
        return Arrays.stream(gains).mapToLong(duals::scaled).toArray();
    }

    private static double bound(IntegerDuals duals, CostGrid grid, double... gains) {
        return duals.bound(scaled(duals, gains), grid).proved().value();
    }

    @Test
    void eachSubproblemCountsWithItsWorstNumberOfColumns() {
        IntegerDuals duals =
                new IntegerDuals(twoKinds(Costs.REAL, Restrictions.NONE), new double[] {10, -2, 7, 1}, 0.5, false);

        assertThat(duals.rowWeights()).containsExactly(scaled(duals, 10, -2));
        assertThat(duals.thresholds).containsExactly(scaled(duals, -6.5, -0.5));
        assertThat(duals.weigh(Column.of(5, new int[] {0, 1}, new int[] {2, 3})))
                .isEqualTo(duals.scaled(14));
        assertThat(bound(duals, REAL, 0, 0)).isEqualTo(14);
        assertThat(bound(duals, REAL, 1, 0.25)).isEqualTo(14 - 4 - 0.5);
        assertThat(bound(duals, WHOLE, 1, 0.25)).isEqualTo(10);
        assertThat(bound(duals, REAL, -3, -5)).isEqualTo(14 + 3);
    }

    @Test
    void aDiveAddsWhatItHasFixed() {
        Restrictions dive = Restrictions.fixing(Map.of(Column.of(6, 0), 1L));
        IntegerDuals duals = new IntegerDuals(twoKinds(Costs.INTEGER, dive), new double[] {10, -2, 0, 0}, 0, false);

        assertThat(bound(duals, WHOLE, 1, 0)).isEqualTo(6 + 10 - 6 - 3);
        assertThat(duals.leastGains(scaled(duals, 0, 0), 13, WHOLE)).containsOnly(duals.scaled(-2) - 1);
        assertThat(duals.prohibitive).isGreaterThan(duals.scaled(12)).isLessThanOrEqualTo(1L << 47);
    }

    @Test
    void aDualThatIsOfTheWrongSignOrNoNumberCountsAsZero() {
        MasterRows rows =
                rows(new int[] {1, 0, 1, 1}, new int[] {NO_MAX, 1, 1, 1}, Costs.REAL, Restrictions.NONE, kind(0, 9));

        assertThat(new IntegerDuals(rows, new double[] {-1, 1, Double.NaN, 1e100, 0}, 0, false).rowWeights())
                .containsOnly(0);
    }

    @Test
    void withoutCostsOnlyAPositiveExcessShowsInfeasibility() {
        IntegerDuals duals =
                new IntegerDuals(twoKinds(Costs.INTEGER, Restrictions.NONE), new double[] {2, 0, 0, 0}, 0, true);
        long quarter = duals.total() / 4;

        assertThat(duals.scaled(1e12)).isZero();
        assertThat(duals.bound(new long[] {quarter, 0}, WHOLE)).isSameAs(LagrangianBound.NONE);
        assertThat(duals.bound(new long[] {quarter - 1, 0}, WHOLE)).isSameAs(LagrangianBound.INFEASIBLE);
    }

    @Test
    void costsThatArePositiveLimitTheNumberOfColumns() {
        IntegerDuals unit =
                new IntegerDuals(twoKinds(Costs.UNIT, Restrictions.NONE), new double[] {3, 1, 0, 0}, 0, false);
        MasterRows open = rows(new int[] {4}, new int[] {NO_MAX}, Costs.REAL, Restrictions.NONE, kind(0, NO_MAX));
        IntegerDuals real = new IntegerDuals(open, new double[] {5, 0}, 0, false);

        assertThat(bound(unit, REAL, 3, 1)).isEqualTo(9.0 / 4);
        assertThat(bound(unit, REAL, -1, -1)).isEqualTo(10);
        assertThat(real.bound(scaled(real, 1), REAL, 3).proved().value()).isEqualTo(20.0 * 3 / 4);
        assertThat(bound(real, REAL, 1)).isEqualTo(20.0 - NO_MAX);
    }

    @Test
    void aColumnOfABetterSolutionGainsWhatTheOthersCannot() {
        IntegerDuals duals =
                new IntegerDuals(twoKinds(Costs.INTEGER, Restrictions.NONE), new double[] {10, -2, 0, 0}, 0, false);
        IntegerDuals unit =
                new IntegerDuals(twoKinds(Costs.UNIT, Restrictions.NONE), new double[] {3, 1, 0, 0}, 0, false);

        // Below 17, the columns gain at least 14 - 16 together.
        assertThat(duals.leastGains(scaled(duals, 1, 2), 17, WHOLE))
                .containsExactly(duals.scaled(-2 - 3 - 4) - 1, duals.scaled(-2 - 4 - 2) - 1);
        assertThat(duals.leastGains(scaled(duals, -1, -2), 17, WHOLE))
                .containsExactly(duals.scaled(-2) - 1, duals.scaled(-2 + 1) - 1);
        // Below 3, there are at most two columns of each kind.
        assertThat(unit.leastGains(scaled(unit, 1, 2), 3, WHOLE))
                .containsExactly(unit.scaled(7 - 1 - 4) - 1, unit.scaled(7 - 2 - 2) - 1);
    }

    @Test
    void aCertifiedCoverHasFarleysBoundAndItsWeights() {
        MasterRows rows = rows(EngineModel.certifiedCover(5, () -> problem -> null), Restrictions.NONE);
        IntegerDuals duals = new IntegerDuals(rows, new double[] {0.5, 0.5, 0.5, 0.5, 0.5, 0}, 0, false);
        long one = duals.scaled(1);
        DualBound bound = duals.bound(new long[] {0}, WHOLE).proved();

        assertThat(List.of(bound.value(), bound.fraction())).containsExactly(3.0, 2.5);
        assertThat(bound.weights()).hasSize(5).containsOnly(one / 2);
        assertThat(bound.maxWeight()).isEqualTo(one).isEqualTo(duals.minWeight());
        assertThat(bound(duals, WHOLE, 0.25)).isEqualTo(2);
        assertThat(bound(duals, WHOLE, -1)).isInfinite().isPositive();
        assertThat(duals.withRowWeights(new long[5]).bound(new long[] {-one}, WHOLE))
                .isSameAs(LagrangianBound.NONE);
        assertThat(duals.aimedAt(3).minWeight()).isEqualTo(duals.scaled(1.25) - 1);
        assertThat(duals.aimedAt(2).minWeight()).isEqualTo(duals.scaled(2.5) - 1);
        assertThat(duals.aimedAt(4).minWeight()).isEqualTo(one);
        assertThat(duals.aimedAt(1)).isSameAs(duals);
    }

    @Test
    void aCertificatesWeightsAreCoarseRoundedDownAndInRange() {
        MasterRows rows = rows(EngineModel.certifiedCover(2, () -> problem -> null), Restrictions.NONE);
        IntegerDuals duals = new IntegerDuals(rows, new double[] {2.0 / 3, 1, 0}, 0, false);

        assertThat(duals.rowWeights()).containsExactly((2L << 26) / 3, 1L << 26);
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> duals.withRowWeights(new long[] {GainRange.MAX_WEIGHT, 1}));
    }
}
