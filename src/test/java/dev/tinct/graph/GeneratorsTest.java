package dev.tinct.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.testing.BruteForce;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
    @Test
    void theFixedFamiliesHaveTheirKnownChromaticNumbers() {
        assertThat(BruteForce.chromaticNumber(Generators.complete(5))).isEqualTo(5);
        assertThat(BruteForce.chromaticNumber(Generators.cycle(7))).isEqualTo(3);
        assertThat(BruteForce.chromaticNumber(Generators.mycielski(3))).isEqualTo(4);
        assertThat(BruteForce.chromaticNumber(Generators.queen(5, 5))).isEqualTo(5);
        assertThat(Generators.queen(8, 8).edgeCount()).isEqualTo(728);
    }

    @Test
    void randomGraphsHaveTheirDensity() {
        assertThat(Generators.random(30, 0, 1).edgeCount()).isZero();
        assertThat(Generators.random(30, 1, 1).edgeCount()).isEqualTo(435);
        assertThat(Generators.random(30, 1e-300, 1).edgeCount()).isZero();
        assertThat(Generators.random(400, 0.3, 1).density()).isBetween(0.29, 0.31);
        // Two points of the unit square are within r with probability pi r^2 - 8 r^3 / 3 + r^4 / 2.
        assertThat(Generators.geometric(1000, 0.1, 1).density()).isBetween(0.027, 0.031);
    }

    @Test
    void aPowerLawGraphHasExactlyItsEdgesAndSomeHubs() {
        for (int edges = 0; edges <= 45; edges++) {
            assertThat(Generators.powerLaw(10, edges, edges).edgeCount()).isEqualTo(edges);
        }
        Graph graph = Generators.powerLaw(10_000, 50_000, 1);
        assertThat(IntStream.range(0, 10_000).map(graph::degree).max().orElseThrow())
                .isGreaterThan(150);
    }

    @Test
    void aShuffleKeepsEachNamedEdge() {
        Graph graph = Generators.random(20, 0.5, 1);
        Graph shuffled = Generators.shuffled(graph, 2);
        int[] original = IntStream.range(0, 20)
                .map(v -> Integer.parseInt(shuffled.name(v)) - 1)
                .toArray();
        assertThat(original).isNotEqualTo(IntStream.range(0, 20).toArray());
        for (int v = 0; v < 20; v++) {
            assertThat(shuffled.neighbors(v)).isEqualTo(graph.induced(original).neighbors(v));
        }
    }

    @Test
    void impossibleSizesAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Generators.complete(100_000));
        assertThatIllegalArgumentException().isThrownBy(() -> Generators.queen(65_536, 65_536));
        assertThatIllegalArgumentException().isThrownBy(() -> Generators.random(5, Double.NaN, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Generators.powerLaw(3, 4, 1));
    }
}
