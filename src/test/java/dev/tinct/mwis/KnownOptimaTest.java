package dev.tinct.mwis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.io.GraphReader;
import dev.tinct.io.InputGraph;
import dev.tinct.io.ReadOptions;
import dev.tinct.testing.TestGraphs;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** LP duals with optima from other solvers. scripts/compare-pricers checks the slower ones as well. */
class KnownOptimaTest {
    @ParameterizedTest
    @CsvSource({
        "1-Insertions_5, 1072302",
        "2-Insertions_4, 1048553",
        "DSJC125.1, 1048566",
        "DSJC250.5, 1048574",
        "flat300_28_0, 1072972",
        "gnp600_70, 1136124"
    })
    void theOptimumIsFoundAndProved(String name, long optimum) throws IOException {
        InputGraph input = GraphReader.read(
                TestGraphs.folder("TINCT_PRICING").resolve(name + ".col"),
                ReadOptions.defaults().withVertexWeights());
        MwisResult result = MwisSolver.of(input.graph()).maximum(input.weights(), Budget.unlimited());
        assertThat(result.best().weight()).isEqualTo(optimum).isEqualTo(result.upperBound());
    }
}
