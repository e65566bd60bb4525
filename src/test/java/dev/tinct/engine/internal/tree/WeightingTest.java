package dev.tinct.engine.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.junit.jupiter.api.Test;

class WeightingTest {
    @Test
    void aCutCountsHalfOfItsRowsRoundedUp() {
        Weighting weighting =
                new Weighting(new long[] {1, 2, 3, 4, 5}, List.of(new Weighting.Cut(new int[] {0, 1, 2, 3, 4}, 10)));

        assertThat(weighting.total()).isEqualTo(15 + 3 * 10);
        assertThat(weighting.minWeight(4, 12)).isEqualTo(45 - 3 * 12);
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> weighting.minWeight(4, Long.MAX_VALUE / 2));
    }
}
