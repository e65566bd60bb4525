package dev.tinct.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.io.GraphReader;
import dev.tinct.proof.Certificates;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MycielskiBoundTest {
    @Test
    void neverExceedsTheChromaticNumberAndOftenBeatsTheClique() throws Exception {
        int gains = 0;
        for (int seed = 0; seed < 120; seed++) {
            Graph graph = TestGraphs.small(14, seed);
            int[] clique = MaximumClique.find(graph, new int[0], Integer.MAX_VALUE, Budget.unlimited())
                    .vertices();
            MycielskiWitness witness = MycielskiBound.find(
                    graph,
                    clique,
                    Integer.MAX_VALUE,
                    seed,
                    Budget.unlimited().withWorkLimit(Budget.WORK_PER_MILLISECOND));
            assertThat(certified(graph, witness)).isBetween(clique.length, BruteForce.chromaticNumber(graph));
            gains += witness.bound() - clique.length;
        }
        assertThat(gains).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"2, 2 2 2 2 2", "2, 3 3 3", "2, 6 2 4", "2, 2 5 1 3", "3, 4 3", "5, 2 3", "2, 1 4 2"})
    void findsShuffledMycielskiansOfAnyLayers(int clique, String layers) throws Exception {
        Graph tower = tower(clique, layers);
        int chi = clique + layers.split(" ", -1).length;
        for (int seed = 0; seed < 3; seed++) {
            assertThat(certifiedBound(Generators.shuffled(tower, seed), chi, seed))
                    .isEqualTo(chi);
        }
    }

    /** Stray edges can hide a Mycielskian from both heuristics, so not every one is found. */
    @ParameterizedTest
    @CsvSource({"2, 2 2 2 2", "3, 2 2 2", "4, 2 2", "2, 3 3"})
    void mostlyFindsAMycielskianInsideALargerGraph(int clique, String layers) throws Exception {
        Graph tower = tower(clique, layers);
        int chi = clique + layers.split(" ", -1).length;
        int found = 0;
        for (int seed = 0; seed < 6; seed++) {
            found += certifiedBound(Generators.shuffled(planted(tower, seed), seed), chi, seed) >= chi ? 1 : 0;
        }
        assertThat(found).isGreaterThan(3);
    }

    /** The complement of a 7-cycle needs 4 colors, and so does its Mycielskian of three layers. */
    @Test
    void claimsNoGainOverABaseWhereTheTheoremFails() throws Exception {
        GraphBuilder antihole = Graph.builder(7);
        for (int v = 0; v < 7; v++) {
            antihole.addEdge(v, (v + 2) % 7).addEdge(v, (v + 3) % 7);
        }
        Graph graph = mycielskian(antihole.build(), 3);
        assertThat(BruteForce.chromaticNumber(graph)).isEqualTo(4);
        assertThat(certifiedBound(graph, Integer.MAX_VALUE, 1)).isEqualTo(4);
    }

    @Test
    void anEndedBudgetLeavesTheKnownClique() {
        Budget ended = Budget.unlimited();
        ended.cancel();
        assertThat(MycielskiBound.find(Generators.mycielski(4), new int[] {0}, 5, 1, ended)
                        .bound())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "myciel7, 8",
        "3-FullIns_5, 8",
        "4-FullIns_5, 9",
        "5-FullIns_4, 9",
        "1-Insertions_6, 7",
        "3-Insertions_5, 6"
    })
    void meetsTheBestKnownColorings(String name, int colors) throws Exception {
        Graph graph = GraphReader.read(TestGraphs.folder("TINCT_DIMACS").resolve(name + ".col"));
        assertThat(certifiedBound(Generators.shuffled(graph, 1), colors, 1)).isEqualTo(colors);
    }

    private static int certifiedBound(Graph graph, int enough, long seed) throws Exception {
        return certified(graph, MycielskiBound.find(graph, GreedyClique.find(graph), enough, seed, Budget.unlimited()));
    }

    private static int certified(Graph graph, MycielskiWitness witness) throws Exception {
        int bound = Certificates.check(graph, Certificates.proofOf(witness)).certifiedBound();
        assertThat(bound).isEqualTo(witness.bound());
        return bound;
    }

    private static Graph tower(int clique, String layers) {
        Graph graph = Generators.complete(clique);
        for (int count :
                Arrays.stream(layers.split(" ", -1)).mapToInt(Integer::parseInt).toArray()) {
            graph = mycielskian(graph, count);
        }
        return graph;
    }

    private static Graph mycielskian(Graph base, int layers) {
        int n = base.vertexCount();
        GraphBuilder builder = Graph.builder(layers * n + 1);
        for (int v = 0; v < n; v++) {
            builder.addEdge((layers - 1) * n + v, layers * n);
            for (int u : base.neighbors(v)) {
                for (int layer = 0; layer < layers; layer++) {
                    builder.addEdge(layer * n + v, Math.max(0, layer - 1) * n + u);
                }
            }
        }
        return builder.build();
    }

    /** Adds a random graph of twice the size, random edges to it, and a few stray edges inside. */
    private static Graph planted(Graph inner, long seed) {
        int n = inner.vertexCount();
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = Graph.builder(3 * n);
        for (int u = 0; u < 3 * n; u++) {
            for (int v = 0; v < u; v++) {
                double chance = v >= n ? 4.0 / n : u >= n ? 1.0 / n : 6.0 / n / n;
                if ((u < n && inner.hasEdge(u, v)) || random.nextDouble() < chance) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }
}
