package dev.tinct.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.testing.TestGraphs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GreedyColoringTest {
    @Test
    void everyColoringIsProperAndNoVertexCouldTakeALowerColor() {
        for (long seed = 0; seed < 100; seed++) {
            Graph graph = TestGraphs.small(seed < 90 ? 12 : 150, seed);
            for (Coloring coloring : List.of(
                    FirstFit.color(graph),
                    FirstFit.color(graph, new FastRandom(seed).permutation(graph.vertexCount())),
                    Dsatur.color(graph, Planted.clique(graph, seed)),
                    Dsatur.color(graph, new int[0], Budget.unlimited().withWorkLimit(seed * seed)))) {
                assertThat(coloring.isProper(graph)).as("seed %d", seed).isTrue();
                for (int v = 0; v < graph.vertexCount(); v++) {
                    int own = coloring.color(v);
                    assertThat(IntStream.of(graph.neighbors(v))
                                    .map(coloring::color)
                                    .filter(c -> c < own)
                                    .distinct()
                                    .count())
                            .as("seed %d", seed)
                            .isEqualTo(own);
                }
            }
        }
    }

    @Test
    void firstFitFollowsTheOrder() {
        Graph path = Graph.builder(4).addEdge(0, 1).addEdge(1, 2).addEdge(2, 3).build();
        assertThat(FirstFit.color(path, new int[] {0, 3, 1, 2}).toArray()).containsExactly(0, 1, 2, 0);
        assertThat(FirstFit.color(path).toArray()).containsExactly(1, 0, 1, 0);
    }

    @Test
    void bipartiteGraphsGetTwoColors() {
        for (long seed = 0; seed < 30; seed++) {
            Graph graph = Planted.colorable(80, 2, 0.08, seed);
            assertThat(Dsatur.color(graph).colorCount()).isEqualTo(2);
        }
    }

    @Test
    void dsaturAgreesWithItsPlainTwin() {
        for (long seed = 0; seed < 30; seed++) {
            Graph graph =
                    seed % 2 == 0 ? TestGraphs.small(100, seed) : Generators.powerLaw(200, 200 + 40 * (int) seed, seed);
            assertThat(Dsatur.color(graph)).as("seed %d", seed).isEqualTo(plainDsatur(graph));
        }
    }

    @Test
    void dsaturCountsColorsBeyondTheDegreeOfAVertex() {
        // Of two adjacent vertices, the one that sees more colors of the clique goes first and takes color 0.
        int size = 70;
        GraphBuilder builder = Graph.builder(size + 2).addEdge(size, size + 1);
        IntStream.range(0, size).forEach(u -> IntStream.range(0, u).forEach(v -> builder.addEdge(u, v)));
        IntStream.of(1, 2).forEach(v -> builder.addEdge(size, v));
        IntStream.of(67, 68, 69).forEach(v -> builder.addEdge(size + 1, v));
        int[] colors = Dsatur.color(builder.build(), IntStream.range(0, size).toArray())
                .toArray();
        assertThat(Arrays.copyOfRange(colors, size, size + 2)).containsExactly(3, 0);
    }

    @Test
    void theHeapReturnsVerticesByFallingKey() {
        FastRandom random = new FastRandom(1);
        long[] keys = new long[200];
        VertexHeap heap = new VertexHeap(keys.length);
        IntStream.range(0, keys.length).forEach(v -> heap.add(v, 0));
        for (int i = 0; i < 1000; i++) {
            int v = random.below(keys.length);
            keys[v] += i;
            heap.raise(v, i);
        }
        int[] popped = IntStream.range(0, keys.length).map(i -> heap.pop()).toArray();
        assertThat(popped).doesNotHaveDuplicates();
        assertThat(IntStream.of(popped).mapToLong(v -> -keys[v]).toArray()).isSorted();
        assertThat(heap.isEmpty()).isTrue();
    }

    @Test
    void aBadOrderOrCliqueIsNamed() {
        Graph graph = Graph.builder(3).addEdge(0, 1).build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FirstFit.color(graph, new int[] {0, 1, 1}))
                .withMessageContaining("lists 1 twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dsatur.color(graph, new int[] {0, 2}))
                .withMessageContaining("0 and 2 are not adjacent");
    }

    private static Coloring plainDsatur(Graph graph) {
        int n = graph.vertexCount();
        int[] colors = PartialColoring.empty(n);
        BitSet[] seen = new BitSet[n];
        Arrays.setAll(seen, v -> new BitSet());
        Comparator<Integer> urgency = Comparator.<Integer>comparingInt(v -> seen[v].cardinality())
                .thenComparingInt(graph::degree)
                .thenComparingInt(v -> -v);
        for (int i = 0; i < n; i++) {
            int v = IntStream.range(0, n)
                    .filter(u -> colors[u] < 0)
                    .boxed()
                    .max(urgency)
                    .orElseThrow();
            colors[v] = seen[v].nextClearBit(0);
            IntStream.of(graph.neighbors(v)).forEach(u -> seen[u].set(colors[v]));
        }
        return Coloring.of(colors);
    }
}
