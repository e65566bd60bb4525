package dev.tinct.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.testing.TestGraphs;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphTest {
    private final Graph path =
            Graph.builder(4).addEdge(2, 1).addEdge(0, 1).addEdge(1, 2).build();

    @Test
    void repeatedEdgesCountOnceAndNeighborsAreSorted() {
        assertThat(path.edgeCount()).isEqualTo(2);
        assertThat(path.neighbors(1)).containsExactly(0, 2);
        assertThat(path.neighbors(3)).isEmpty();
    }

    @Test
    void loopsAndUnknownVerticesAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Graph.builder(2).addEdge(1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Graph.builder(2).addEdge(0, 2));
    }

    @Test
    void anInducedSubgraphFollowsTheGivenOrder() {
        assertThat(path.induced(new int[] {2, 3, 1}).neighbors(0)).containsExactly(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.5})
    void anEdgeTestAgreesWithTheNeighborsAtAnyDensity(double density) {
        Graph graph = TestGraphs.random(130, density, 1);
        for (int u = 0; u < 130; u++) {
            int from = u;
            assertThat(IntStream.range(-70, 200)
                            .filter(v -> graph.hasEdge(from, v))
                            .toArray())
                    .isEqualTo(graph.neighbors(u));
        }
    }

    @Test
    void onlyADenseGraphKeepsItsMatrix() {
        Graph dense = Generators.complete(40);
        Graph sparse = Generators.cycle(40);
        assertThat(BitGraph.of(dense)).isSameAs(BitGraph.of(dense));
        assertThat(BitGraph.of(sparse)).isNotSameAs(BitGraph.of(sparse));
    }

    @Test
    void aColoringClosesGapsAndFindsItsConflict() {
        assertThat(Coloring.of(7, 3, 7, 9).classes()).isDeepEqualTo(new int[][] {{1}, {0, 2}, {3}});
        assertThat(Coloring.of(7, 3, 7, 9).isProper(path)).isTrue();
        assertThat(Coloring.of(0, 1, 1, 0).firstConflict(path)).contains(new Coloring.Conflict(1, 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 129})
    void theMatrixAndItsComplementSplitAllPairs(int n) {
        Graph graph = TestGraphs.random(n, 0.5, n);
        BitGraph matrix = BitGraph.of(graph);
        BitGraph complement = matrix.complement();
        for (int v = 0; v < n; v++) {
            assertThat(Bits.toArray(matrix.row(v))).isEqualTo(graph.neighbors(v));
            assertThat(Bits.intersects(matrix.row(v), complement.row(v))).isFalse();
            assertThat(matrix.degree(v) + complement.degree(v)).isEqualTo(n - 1);
        }
    }
}
