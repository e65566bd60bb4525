package dev.tinct.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.heuristic.FirstFit;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.CompositeGraphs;
import dev.tinct.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PresolveTest {
    private static final int SEEDS = 300;

    @Test
    void aReductionKeepsTheChromaticNumberAboveKAndLiftsColorings() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Graph graph = TestGraphs.small(11, seed);
            int k = seed % 5;
            Reduction reduction = Reduction.of(graph, k, Budget.unlimited());
            Coloring ofCore = FirstFit.color(reduction.core());
            Coloring lifted = reduction.lift(ofCore);

            assertThat(Math.max(k, BruteForce.chromaticNumber(reduction.core())))
                    .isEqualTo(Math.max(k, BruteForce.chromaticNumber(graph)));
            assertThat(lifted.isProper(graph)).isTrue();
            assertThat(lifted.colorCount()).isLessThanOrEqualTo(Math.max(k, ofCore.colorCount()));
        }
    }

    @Test
    void aCoreHasNoVertexOfLowDegreeAndNoDominatedOne() {
        for (int seed = 0; seed < SEEDS; seed++) {
            int k = seed % 5;
            Graph core = Reduction.of(TestGraphs.small(16, seed), k, Budget.unlimited())
                    .core();
            for (int v = 0; v < core.vertexCount(); v++) {
                assertThat(core.degree(v)).isGreaterThanOrEqualTo(k);
                int[] neighbors = core.neighbors(v);
                assertThat(IntStream.range(0, core.vertexCount())
                                .filter(u -> Arrays.stream(neighbors).allMatch(w -> core.hasEdge(u, w))))
                        .containsExactly(v);
            }
        }
    }

    @Test
    void thePartsOfASplitGiveTheChromaticNumberAndAColoring() {
        for (int seed = 0; seed < SEEDS; seed++) {
            boolean join = seed % 2 == 0;
            Graph graph = Generators.shuffled(
                    CompositeGraphs.combine(TestGraphs.random(5, 0.5, seed), TestGraphs.random(4, 0.5, -seed), join),
                    seed);
            Split split = Split.of(graph).orElseThrow();
            List<Graph> parts =
                    IntStream.range(0, split.partCount()).mapToObj(split::part).toList();
            List<Coloring> colorings = parts.stream().map(FirstFit::color).toList();
            Coloring merged = split.merge(colorings);

            assertThat(split.isJoin()).isEqualTo(join);
            assertThat(combined(join, parts.stream().mapToInt(BruteForce::chromaticNumber)))
                    .isEqualTo(BruteForce.chromaticNumber(graph));
            assertThat(merged.isProper(graph)).isTrue();
            assertThat(merged.colorCount())
                    .isEqualTo(combined(join, colorings.stream().mapToInt(Coloring::colorCount)));
            assertThat(parts)
                    .allMatch(part ->
                            Split.of(part).map(again -> again.isJoin() != join).orElse(true));
        }
    }

    @Test
    void aGraphThatIsConnectedLikeItsComplementDoesNotSplit() {
        assertThat(Split.of(Generators.cycle(5))).isEmpty();
        assertThat(Split.of(Graph.builder(1).build())).isEmpty();
        assertThat(Split.of(Graph.builder(0).build())).isEmpty();
    }

    @Test
    void aChordalGraphIsAnsweredByItsCliqueAndAReduction() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Graph graph = chordal(1 + seed % 40, seed);
            int size = Chordal.maximumClique(graph).orElseThrow().length;
            Reduction reduction = Reduction.of(graph, size, Budget.unlimited());

            assertThat(reduction.core().vertexCount()).isZero();
            assertThat(reduction.lift(Coloring.of()).colorCount()).isEqualTo(size);
        }
    }

    @Test
    void aCliqueFromTheChordalSearchIsAsLargeAsTheChromaticNumberOfAnyGraph() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Graph graph = TestGraphs.small(10, seed);
            Chordal.maximumClique(graph).ifPresent(clique -> {
                assertThat(clique).hasSize(BruteForce.chromaticNumber(graph));
                assertThat(graph.induced(clique).edgeCount()).isEqualTo(clique.length * (clique.length - 1) / 2);
            });
        }
        assertThat(Chordal.maximumClique(Generators.cycle(5))).isEmpty();
    }

    private static int combined(boolean join, IntStream values) {
        return join ? values.sum() : values.max().orElseThrow();
    }

    /** Each new vertex is joined to part of an earlier clique. */
    private static Graph chordal(int n, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = Graph.builder(n);
        List<List<Integer>> cliques = new ArrayList<>(List.of(List.of(0)));
        for (int v = 1; v < n; v++) {
            List<Integer> clique = new ArrayList<>(cliques.get(random.nextInt(v)));
            clique.removeIf(u -> random.nextInt(5) == 0);
            for (int u : clique) {
                builder.addEdge(u, v);
            }
            clique.add(v);
            cliques.add(clique);
        }
        return Generators.shuffled(builder.build(), seed);
    }
}
