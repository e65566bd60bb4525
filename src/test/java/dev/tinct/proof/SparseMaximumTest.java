package dev.tinct.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.testing.TestGraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseMaximumTest {
    @Test
    void isExactAndWhenCutShortNeverTooLow() throws Exception {
        for (int seed = 0; seed < 400; seed++) {
            Graph graph = TestGraphs.random(seed % 19, 0.1 + 0.1 * (seed % 5), seed);
            int n = graph.vertexCount();
            long[] weights = new SplittableRandom(seed).longs(n, 0, 9).toArray();
            long[][] rows = Matrices.of(graph);
            long maximum = bruteForce(rows, weights, (1L << n) - 1);

            assertThat(new SparseMaximum(rows, Integer.MAX_VALUE).bound(Bits.full(n), weights))
                    .isEqualTo(maximum);
            assertThat(new SparseMaximum(rows, seed % 4).bound(Bits.full(n), weights))
                    .isGreaterThanOrEqualTo(maximum);
            assertThat(SparseMaximum.showsAtMost(rows, weights, maximum - 1)).isFalse();
        }
    }

    @Test
    void aLongPathNeedsNoBranching() throws Exception {
        GraphBuilder path = Graph.builder(100);
        IntStream.range(1, 100).forEach(v -> path.addEdge(v - 1, v));
        long[][] rows = Matrices.of(path.build());
        long[] weights = new long[100];
        Arrays.fill(weights, 1);

        assertThat(new SparseMaximum(rows, 1).bound(Bits.full(100), weights)).isEqualTo(50);
        assertThat(SparseMaximum.showsAtMost(rows, weights, 50)).isTrue();
    }

    private static long bruteForce(long[][] rows, long[] weights, long vertices) {
        if (vertices == 0) {
            return 0;
        }
        int v = Long.numberOfTrailingZeros(vertices);
        long others = vertices & (vertices - 1);
        return Math.max(
                bruteForce(rows, weights, others), weights[v] + bruteForce(rows, weights, others & ~rows[v][0]));
    }
}
