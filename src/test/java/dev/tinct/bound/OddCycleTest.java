package dev.tinct.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.graph.Graph;
import dev.tinct.proof.Certificates;
import dev.tinct.proof.internal.Proof;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OddCycleTest {
    @Test
    void findsOneExactlyWhenTwoColorsAreTooFew() throws Exception {
        for (int seed = 0; seed < 300; seed++) {
            Graph graph = TestGraphs.random(seed % 15, 0.18, seed);
            Optional<int[]> cycle = OddCycle.find(graph);
            assertThat(cycle.isPresent()).isEqualTo(BruteForce.chromaticNumber(graph) > 2);
            if (cycle.isPresent()) {
                assertThat(Certificates.check(graph, new Proof.OddCycle(cycle.get()))
                                .certifiedBound())
                        .isEqualTo(3);
            }
        }
    }
}
