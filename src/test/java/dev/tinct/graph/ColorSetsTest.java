package dev.tinct.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColorSetsTest {
    @Test
    void theSameColorsAreEqualHoweverTheyWereGiven() {
        ColorSets sets = ColorSets.of(new int[] {2, 1, 1}, new int[0]);
        assertThat(ColorSets.of(2, List.of(new ColorSets.Block(1, 2, new int[] {0}))))
                .isEqualTo(sets)
                .hasSameHashCodeAs(sets)
                .isNotEqualTo(ColorSets.of(new int[] {1}, new int[] {2}));
    }

    @Test
    void aBlockMustHoldVertices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ColorSets.of(2, List.of(new ColorSets.Block(0, 1, new int[] {2}))))
                .withMessage("a block holds 2, which is not a vertex below 2");
    }

    @Test
    void runsBehaveAsSets() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int[][] given = new int[3][];
            Arrays.setAll(given, v -> random.ints(random.nextInt(8), 0, 9).toArray());
            ColorSets direct = ColorSets.of(given);
            for (ColorSets sets : List.of(direct, ColorSets.of(3, direct.blocks()))) {
                for (int v = 0; v < 3; v++) {
                    int[] own = Arrays.stream(given[v]).sorted().distinct().toArray();
                    int vertex = v;
                    assertThat(sets.colors(v).toArray()).isEqualTo(own);
                    assertThat(sets.size(v)).isEqualTo(own.length);
                    assertThat(IntStream.range(-1, 11)
                                    .filter(color -> sets.contains(vertex, color))
                                    .toArray())
                            .isEqualTo(own);
                    assertThat(sets.overlap(0, v))
                            .isEqualTo(Arrays.stream(given[0]).anyMatch(color -> Arrays.binarySearch(own, color) >= 0));
                }
                assertThat(sets.span())
                        .isEqualTo(1
                                + Arrays.stream(given)
                                        .flatMapToInt(Arrays::stream)
                                        .max()
                                        .orElse(-1));
            }
        }
    }
}
