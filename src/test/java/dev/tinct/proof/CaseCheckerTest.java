package dev.tinct.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CaseCheckerTest {
    private static final String PENTAGON = "tinct-certificate 2 graph 5 5 bound 3 cases 2 1 end";

    @Test
    void oneCaseRefutesTwoColorsForAnOddCycle() throws Exception {
        assertThat(Certificates.check(Generators.cycle(5), PENTAGON).certifiedBound())
                .isEqualTo(3);
    }

    @Test
    void format1HasNoCases() {
        assertThatThrownBy(() ->
                        Certificates.check(Generators.cycle(5), PENTAGON.replace("certificate 2", "certificate 1")))
                .hasMessageContaining("format 1 has no such step");
    }

    /**
     * With enough colors some case stays open for good, and uses up the file. With too few, the cases end before it
     * does.
     */
    @Test
    void anyVerticesCloseAllCasesIfAndOnlyIfTheColorsAreTooFew() throws Exception {
        for (int seed = 0; seed < 300; seed++) {
            Graph graph = TestGraphs.random(7, 0.3 + seed % 5 * 0.1, seed);
            int enough = BruteForce.chromaticNumber(graph);
            String vertices = new SplittableRandom(seed)
                    .ints(2_000, 1, 8)
                    .mapToObj(v -> " " + v)
                    .collect(Collectors.joining());
            for (int colors = Math.max(1, enough - 1); colors <= enough; colors++) {
                String text =
                        "tinct-certificate 2 graph 7 " + graph.edgeCount() + " bound 1 cases " + colors + vertices;
                assertThatThrownBy(() -> Certificates.check(graph, text))
                        .hasMessageContaining(colors < enough ? "the proof is complete" : "cut short");
            }
        }
    }
}
