package dev.tinct.mwis;

import static dev.tinct.mwis.Cases.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.testing.TestGraphs;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
    @Test
    void itFindsTheOptimumOfSmallGraphsFromAStartThatIsNotIndependent() {
        for (int seed = 0; seed < 200; seed++) {
            Graph graph = TestGraphs.small(25, seed);
            long[] weights = Cases.weights(graph.vertexCount(), seed);
            PlainSearch plain = new PlainSearch(graph, weights);
            List<long[]> starts = List.of(Bits.full(graph.vertexCount()));
            long threshold = plain.maximum() / 2 - 1;
            MwisResult result =
                    MwisSolver.of(graph).localSearch(weights, threshold, 4, starts, 2000, Budget.unlimited());
            assertSound(result, plain, threshold);
            assertThat(result.isExact()).isFalse();
            assertThat(result.sets()).hasSizeBetween(1, 4);
            assertThat(result.best().weight()).isEqualTo(plain.maximum());
        }
    }

    @Test
    void itFindsAPlantedSet() {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = Graph.builder(300);
        for (int u = 18; u < 300; u++) {
            for (int v = 0; v < u; v++) {
                if (random.nextBoolean()) {
                    builder.addEdge(u, v);
                }
            }
        }
        MwisResult result = MwisSolver.of(builder.build())
                .localSearch(Cases.weights(300, 0), 17, 1, List.of(), 50_000, Budget.unlimited());
        assertThat(result.best().vertices()).hasSize(18).endsWith(17);
    }

    @Test
    void itsSetsCoverMoreVerticesThanTheHeaviestSetsDo() {
        MwisSolver solver = MwisSolver.of(TestGraphs.random(129, 0.3, 1));
        long[] weights = Cases.weights(129, 3);
        MwisResult heaviest = solver.heaviest(weights, 0, 10, Budget.unlimited());
        MwisResult varied = solver.localSearch(weights, 0, 10, List.of(), 3000, Budget.unlimited());
        assertThat(varied.sets()).hasSize(10);
        assertThat(covered(varied)).isGreaterThan(covered(heaviest));
    }

    private static int covered(MwisResult result) {
        BitSet union = new BitSet();
        Cases.sets(result).forEach(union::or);
        return union.cardinality();
    }
}
