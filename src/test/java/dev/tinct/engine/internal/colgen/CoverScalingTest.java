package dev.tinct.engine.internal.colgen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoverScalingTest {
    @Test
    void theCoverAndTheDualsCloseInOnTheLpOfAnOddCycle() {
        CoverScaling scaling = new CoverScaling(5);
        List<Column> columns = IntStream.range(0, 5)
                .mapToObj(row -> Column.of(1, row, (row + 2) % 5))
                .toList();
        double[] duals = new double[5];
        double cover = 0;
        for (double sharpness = 25; sharpness <= 800; sharpness *= 2) {
            for (int round = 0; round < 3; round++) {
                cover = scaling.balance(columns, duals, 1 / sharpness, Budget.unlimited());
            }
            assertThat(cover).isGreaterThan(2.5 - 1e-9);
        }
        assertThat(cover).isLessThan(2.51);
        assertThat(Arrays.stream(duals).sum()).isBetween(2.49, 2.5);
    }
}
