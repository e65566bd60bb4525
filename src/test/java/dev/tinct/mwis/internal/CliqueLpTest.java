package dev.tinct.mwis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.Cases;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.testing.TestGraphs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search under the LP of cliques against the same search without it, on graphs too large for the plain one. */
class CliqueLpTest {
    @ParameterizedTest
    @CsvSource({"70, 0.25, 1", "90, 0.15, 1", "110, 0.12, 2", "135, 0.2, 2"})
    void itLosesNoHeaviestSet(int n, double density, int threads) {
        int reached = 0;
        for (int seed = 0; seed < Cases.WEIGHT_KINDS; seed++) {
            Graph graph = TestGraphs.random(n, density, seed);
            long[] weights = Cases.weights(n, seed);
            Parameters alone =
                    Parameters.defaults().with("mwis.local-search", false).with("mwis.structure", false);
            long optimum = MwisSolver.builder(graph)
                    .parameters(alone.with("mwis.clique-lp", false))
                    .build()
                    .maximum(weights, Budget.unlimited())
                    .upperBound();
            Controls controls = Controls.of(alone.with("mwis.clique-lp-min-set", 10));
            MwisSolver solver =
                    controls.applyTo(MwisSolver.builder(graph)).threads(threads).build();

            assertThat(solver.above(weights, optimum - 1, 1, Budget.unlimited())
                            .best()
                            .weight())
                    .isEqualTo(optimum);
            assertThat(solver.above(weights, optimum + optimum / 20, 1, Budget.unlimited())
                            .sets())
                    .isEmpty();
            reached += controls.statistics().techniques().containsKey("mwis.clique-lp") ? 1 : 0;
        }
        assertThat(reached).isGreaterThanOrEqualTo(Cases.WEIGHT_KINDS / 2);
    }
}
