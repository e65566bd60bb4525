package dev.tinct.engine.internal.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrbitLpTest {
    @Test
    void oneColumnStandsForAllItsImagesInTheLpOverOrbits() {
        // A wheel with the hub 0 and a rim of seven, whose sets are three of the rim.
        OrbitLp lp = new OrbitLp(new int[] {0, 1, 1, 1, 1, 1, 1, 1}, Controls.defaults());
        assertThat(lp.add(List.of(Column.of(1, 1, 3, 5)))).isTrue();
        assertThat(lp.add(List.of(Column.of(1, 2, 4, 6)))).isFalse();
        OrbitLp.OrbitSolution solution = lp.solve(Budget.unlimited()).orElseThrow();
        assertThat(solution.objective()).isCloseTo(1 + 7 / 3.0, within(1e-4));
        assertThat(solution.duals()[7]).isCloseTo(1 / 3.0, within(1e-4));
    }
}
