package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.RowScorer.PLANES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.testing.TestGraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowScorerTest {
    @Test
    void sumsTheWeightsOfTheNeighbors() {

        for (int n : new int[] {1100, 1, 64, 193, 512, 513, 300}) {
            SplittableRandom random = new SplittableRandom(n);
            Graph graph = TestGraphs.random(n, 0.3, n);
            Subgraph subgraph = Subgraph.of(
                    IntStream.range(0, n).mapToObj(BitGraph.of(graph)::row).toArray(long[][]::new));
            long[] candidates = Bits.of(n, random.ints(n, 0, n).toArray());
            int[] vertices = Bits.toArray(candidates);
            int[] weights = new int[n];
            long[] planes = new long[PLANES * subgraph.words];
            for (int v : vertices) {
                weights[v] = random.nextInt(1 << PLANES);
                for (int plane = 0; plane < PLANES; plane++) {
                    planes[PLANES * (v / Long.SIZE) + plane] |= ((weights[v] >> plane) & 1L) << v;
                }
            }
            int[] expected = new int[n];
            long degrees = 0;
            for (int v : vertices) {
                expected[v] =
                        Arrays.stream(graph.neighbors(v)).map(u -> weights[u]).sum();
                degrees += subgraph.degreeIn(v, candidates);
            }

            int[] sums = new int[n];
            assertThat(RowScorer.weigh(subgraph, candidates, planes, vertices, vertices.length, sums))
                    .isEqualTo(degrees);
            assertThat(sums).isEqualTo(expected);
        }
    }
}
