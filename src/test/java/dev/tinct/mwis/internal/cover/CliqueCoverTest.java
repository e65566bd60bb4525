package dev.tinct.mwis.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.mwis.Cases;
import dev.tinct.mwis.PlainSearch;
import dev.tinct.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests each kernel apart from the search, where a local search could hide a wrong bound by finding the optimum. */
class CliqueCoverTest {
    private final WorkMeter meter = WorkMeter.fine(Budget.unlimited());

    @ParameterizedTest
    @ValueSource(ints = {20, 63, 64, 65, 127, 128, 129, 200, 257, 530})
    void noSetAmongTheCoveredVerticesOutweighsTheCliques(int n) {
        for (int seed = 0; seed < 4 * Cases.WEIGHT_KINDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean banded = seed < Cases.WEIGHT_KINDS && n <= 200;
            double density = random.nextDouble(0.05, 0.95);
            Graph graph = banded ? Cases.banded(n, 8, density, seed) : TestGraphs.random(n, density * density, seed);
            long[] weights = Cases.weights(n, seed);
            PlainSearch plain = new PlainSearch(graph, weights);
            Subgraph subgraph = relabel(graph, weights);
            long[] candidates = new long[subgraph.words];
            random.ints(banded ? 3L * n : 32, 0, n).forEach(v -> Bits.set(candidates, v));
            long optimum = plain.maximum(original(subgraph, candidates, new long[subgraph.words]));
            for (CliqueCover kernel : kernels(subgraph)) {
                for (long room : new long[] {0, optimum / 2, Math.max(0, optimum - 1), optimum, CliqueCover.ENDLESS}) {
                    long[] branches = new long[subgraph.words];
                    long bound = kernel.cover(subgraph, candidates, room, branches, meter);
                    assertThat(Arrays.stream(Bits.toArray(branches))).allMatch(v -> Bits.get(candidates, v));
                    assertThat(bound).isBetween(plain.maximum(original(subgraph, candidates, branches)), room);
                    assertThat(room < CliqueCover.ENDLESS || Bits.count(branches) == 0)
                            .isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 100, 200, 330})
    void whicheverKernelsAreChosenAHeavierSetHoldsABranch(int n) {
        CliqueCovers covers = new CliqueCovers(n, Controls.defaults());
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Graph graph = TestGraphs.random(n, random.nextDouble(0.1, 0.8), seed);
            long[] weights = random.longs(n, random.nextInt(1, 100), 101).toArray();
            PlainSearch plain = new PlainSearch(graph, weights);
            Subgraph subgraph = relabel(graph, weights);
            long[] candidates = Bits.of(n, random.ints(30, 0, n).toArray());
            long[] branches = new long[subgraph.words];
            long room = plain.maximum(original(subgraph, candidates, branches)) - 1;
            int count = covers.branch(subgraph, candidates, room, branches, meter);
            assertThat(count).isEqualTo(Bits.count(branches));
            assertThat(plain.maximum(original(subgraph, candidates, branches))).isLessThanOrEqualTo(room);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 64, 130, 256, 257, 600})
    void aCliqueGrowsByTheFirstCommonNeighborAcrossBlocks(int n) {
        Graph graph = TestGraphs.random(n, 0.85, n);
        Subgraph subgraph = relabel(graph, Cases.weights(n, 3));
        CliqueGrower grower = new CliqueGrower(n);
        for (long[] open = Bits.full(n); Bits.count(open) > 0; ) {
            List<Integer> expected = new ArrayList<>();
            for (int v : Bits.toArray(open)) {
                if (expected.stream().allMatch(u -> graph.hasEdge(subgraph.labels[u], subgraph.labels[v]))) {
                    expected.add(v);
                }
            }
            grower.start(subgraph, open);
            int size = grower.grow(subgraph, expected.get(0) / Long.SIZE);
            assertThat(Arrays.stream(grower.members, 0, size)).isEqualTo(expected);
            expected.forEach(v -> Bits.clear(open, v));
        }
    }

    /** Near the optimum, propagation absorbs several vertices in a row, each of which may lean on the ones before. */
    @Test
    void propagationNeverClosesANodeThatHoldsAHeavierSet() {
        List<CliqueCover> kernels = List.of(new PropagatingCover(), new FourWordCover());
        for (int seed = 0; seed < 3000; seed++) {
            Graph graph = TestGraphs.random(16, 0.25, seed);
            long[] weights = new SplittableRandom(seed).longs(16, 1, 10).toArray();
            long optimum = new PlainSearch(graph, weights).maximum();
            long[] branches = new long[1];
            for (CliqueCover kernel : kernels) {
                kernel.cover(relabel(graph, weights), Bits.full(16), optimum - 1, branches, meter);
                assertThat(branches[0]).isNotZero();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 63, 65})
    void propagationSeesThatAnOddCycleNeedsOneCliqueLess(int n) {
        GraphBuilder cycle = Graph.builder(n);
        for (int v = 0; v < n; v++) {
            cycle.addEdge(v, (v + 1) % n);
        }
        Subgraph graph = Subgraph.of(matrix(cycle.build()));
        graph.weights = new long[128];
        Arrays.fill(graph.weights, 1);
        long[] branches = new long[graph.words];
        new PropagatingCover().cover(graph, Bits.full(n), n / 2, branches, meter);
        assertThat(branches).containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 18, 63, 64, 65, 128, 129, 200, 530})
    void relabelingKeepsEveryPair(int n) {
        Graph graph = TestGraphs.random(n, n % 2 == 0 ? 0.2 : 0.6, n);
        Subgraph subgraph = relabel(graph, Cases.weights(n, 3));
        for (int u = 0; u < n; u++) {
            long[] row = Arrays.copyOfRange(subgraph.rows, u * subgraph.words, (u + 1) * subgraph.words);
            assertThat(original(subgraph, row, new long[row.length]).stream().toArray())
                    .isEqualTo(graph.neighbors(subgraph.labels[u]));
        }
    }

    /** With one clique too few, conflicts come close to closing the node, and must not. */
    @ParameterizedTest
    @CsvSource({"20, 0.2, 1500", "40, 0.35, 300", "100, 0.7, 20", "150, 0, 60", "256, 0, 30"})
    void theUnitCoverNeverCoversALargerSet(int n, double density, int seeds) {
        CliqueCover kernel = new UnitCover();
        int gains = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Graph graph = density == 0 ? Cases.banded(n, 7, 0.4, seed) : TestGraphs.random(n, density, seed);
            long[] weights = LongStream.generate(() -> 3).limit(n).toArray();
            PlainSearch plain = new PlainSearch(graph, weights);
            Subgraph subgraph = relabel(graph, weights);
            long[] branches = new long[subgraph.words];
            long room = plain.maximum() - 1;
            new PartitionCover(n).cover(subgraph, Bits.full(n), room, branches, meter);
            int plainBranches = Bits.count(branches);
            long bound = kernel.cover(subgraph, Bits.full(n), room, branches, meter);
            assertThat(bound).isBetween(plain.maximum(original(subgraph, Bits.full(n), branches)), room);
            gains += plainBranches - Bits.count(branches);
        }
        assertThat(gains).isPositive();
    }

    private Subgraph relabel(Graph graph, long[] weights) {
        int n = graph.vertexCount();
        long[] usable =
                Arrays.stream(weights).map(weight -> Math.max(0, weight)).toArray();
        Subgraph subgraph = new Subgraph();
        new Relabeler(n, Controls.defaults())
                .relabel(Subgraph.of(matrix(graph)), Bits.full(n), usable, subgraph, meter);
        return subgraph;
    }

    private static long[][] matrix(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToObj(BitGraph.of(graph)::row)
                .toArray(long[][]::new);
    }

    private static List<CliqueCover> kernels(Subgraph graph) {
        List<CliqueCover> kernels = new ArrayList<>(List.of(new WideCover(graph.size), new PartitionCover(graph.size)));
        if (graph.words <= 2) {
            kernels.add(graph.words == 1 ? new OneWordCover() : new TwoWordCover());
            kernels.add(new PropagatingCover());
        }
        if (graph.uniform && graph.words <= CliqueTable.WORDS) {
            kernels.add(new UnitCover());
        }
        if (graph.words <= CliqueTable.WORDS) {
            kernels.add(new FourWordCover());
        }
        return kernels;
    }

    private static BitSet original(Subgraph graph, long[] set, long[] except) {
        BitSet vertices = new BitSet();
        for (int v : Bits.toArray(set)) {
            vertices.set(graph.labels[v], !Bits.get(except, v));
        }
        return vertices;
    }
}
