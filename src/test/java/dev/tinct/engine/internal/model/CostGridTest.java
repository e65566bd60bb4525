package dev.tinct.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class CostGridTest {
    private static final CostGrid REAL = CostGrid.of(Costs.REAL);
    private static final CostGrid WHOLE = CostGrid.of(Costs.INTEGER);
    private static final List<Column> COLUMNS = List.of(Column.of(-12, 0), Column.of(0, 0), Column.of(30, 0));

    @Test
    void aBoundRisesToTheNextCostThatIsPossible() {
        CostGrid sixes = WHOLE.of(COLUMNS);

        assertThat(List.of(
                        sixes.step(),
                        REAL.of(COLUMNS).step(),
                        WHOLE.of(List.of()).step()))
                .containsExactly(6L, 0L, 1L);
        assertThat(sixes.bound(new BigDecimal("6.000000000000000000001"))).isEqualTo(12);
        assertThat(sixes.bound(new BigDecimal("-7"))).isEqualTo(-6);
        assertThat(sixes.highestBelow(12)).isEqualByComparingTo("6");
        assertThat(sixes.highestBelow(12.5)).isEqualByComparingTo("12");
        assertThat(sixes.room(1, 12)).isEqualTo(5);
        assertThat(sixes.reach(6 + 1e-8)).isEqualTo(6);
        assertThat(sixes.reach(6.001)).isEqualTo(12);
    }

    @Test
    void aBoundThatNoDoubleHoldsIsRoundedDown() {
        assertThat(REAL.bound(new BigDecimal("0.1"))).isEqualTo(Math.nextDown(0.1));
        assertThat(REAL.bound(new BigDecimal("0.5"))).isEqualTo(0.5);
        assertThat(WHOLE.bound(BigDecimal.valueOf((1L << 53) + 3))).isEqualTo(0x1p53 + 2);
    }

    @Test
    void onlyRealCostsHaveATolerance() {
        assertThat(WHOLE.cutoff(1e9)).isEqualTo(1e9);
        assertThat(REAL.cutoff(-1e9)).isEqualTo(-1e9 - 1e3);
        assertThat(REAL.cutoff(0)).isEqualTo(-1e-6);
        assertThat(REAL.cutoff(Double.POSITIVE_INFINITY)).isInfinite();
        assertThat(REAL.highestBelow(2.5)).isEqualByComparingTo("2.5");
        assertThat(List.of(REAL.precision(1e9), REAL.reach(2.5), new CostGrid(2).precision(1e12)))
                .containsExactly(1e3, 2.5, 0.1);
    }
}
