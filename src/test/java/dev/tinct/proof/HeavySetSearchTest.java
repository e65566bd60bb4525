package dev.tinct.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.testing.TestGraphs;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeavySetSearchTest {
    /** The sizes and densities reach each way to pay, both orders, and the threads. */
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "1, 0",
        "12, 0",
        "40, 0.1",
        "70, 0.2",
        "100, 0.22",
        "131, 0.35",
        "200, 0.6",
        "260, 0.7",
        "300, 0.9"
    })
    void itFindsASetAboveTheLimitExactlyIfThereIsOne(int n, double density) throws Exception {
        for (int seed = 0; seed < 6; seed++) {
            Graph graph = TestGraphs.random(n, density, seed);
            long[] weights = new SplittableRandom(seed)
                    .longs(n, new long[] {0, 1, 90}[seed % 3], seed < 2 ? 3 : 100)
                    .toArray();
            long[][] rows = Matrices.of(graph);
            long maximum =
                    MwisSolver.of(graph).maximum(weights, Budget.unlimited()).upperBound();

            assertThat((Object) HeavySetSearch.above(WeightedGraph.of(rows, weights), maximum))
                    .isNull();
            int[] set = HeavySetSearch.above(WeightedGraph.of(rows, weights), maximum - 1)
                    .toIntArray();
            assertThat(set).doesNotHaveDuplicates();
            assertThat(graph.induced(set).edgeCount()).isZero();
            assertThat(Arrays.stream(set).mapToLong(v -> weights[v]).sum()).isEqualTo(maximum);
        }
    }

    @Test
    void anInterruptedSearchAcceptsNothing() {
        Graph graph = TestGraphs.random(300, 0.1, 1);
        long[][] rows = Matrices.of(graph);
        WeightedGraph weighted =
                WeightedGraph.of(rows, LongStream.generate(() -> 1).limit(300).toArray());
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> HeavySetSearch.above(weighted, 50)).isInstanceOf(InterruptedIOException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
