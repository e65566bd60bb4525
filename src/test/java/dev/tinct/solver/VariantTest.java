package dev.tinct.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.control.Budget;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.testing.TestGraphs;
import dev.tinct.testing.VariantOracles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VariantTest {
    private static final int CASES = Integer.getInteger("tinct.cases", 80);

    @Test
    void listsAgreeWithBruteForce() {
        int infeasible = 0;
        for (int seed = 0; seed < 2 * CASES; seed++) {
            Graph graph = TestGraphs.small(7, seed);
            SplittableRandom random = new SplittableRandom(seed);
            int longest = 1 + seed % 3;
            int[][] lists = new int[graph.vertexCount()][];
            Arrays.setAll(
                    lists,
                    v -> random.ints(random.nextInt(longest + 1), 0, 4)
                            .distinct()
                            .toArray());
            Variant variant = Variant.lists(graph, ColorSets.of(lists));
            long best = VariantOracles.lists(
                    graph, lists, IntStream.range(0, lists.length).toArray());
            VariantResult result = assertSolves(variant, best, seed);
            assertDecides(variant, seed % 6, best <= seed % 6, seed);
            result.coloring()
                    .ifPresent(colors -> assertThat(IntStream.range(0, lists.length))
                            .allMatch(v -> lists[v].length == 0
                                    || Arrays.stream(lists[v]).anyMatch(c -> c == colors.first(v))));
            if (best == VariantOracles.NONE) {
                infeasible++;
                int[] cause = result.contradiction();
                assertThat(VariantOracles.lists(graph, lists, cause)).isEqualTo(VariantOracles.NONE);
                for (int v : cause) {
                    assertThat(VariantOracles.lists(
                                    graph,
                                    lists,
                                    Arrays.stream(cause).filter(u -> u != v).toArray()))
                            .isLessThan(VariantOracles.NONE);
                }
            }
        }
        assertThat(infeasible).isGreaterThan(10);
    }

    @Test
    void aColorMayBeFarAboveTheOthers() {
        ColorSets lists = ColorSets.of(new int[] {2_000_000_000}, new int[] {5, 2_000_000_000}, new int[0]);
        assertSolves(Variant.lists(Generators.complete(3), lists), 2_000_000_001, 0);
    }

    @Test
    void aHubWithoutAListDoesNotWidenThePalette() {
        int n = 60_000;
        GraphBuilder graph = Graph.builder(n).addEdge(0, 2).addEdge(1, 2);
        IntStream.range(4, n).forEach(v -> graph.addEdge(3, v));
        int[][] lists = new int[n][0];
        // First fit gives the first two vertices the two colors of the third.
        lists[0] = new int[] {0, 1};
        lists[1] = new int[] {1, 2};
        lists[2] = new int[] {0, 1};
        assertSolves(Variant.lists(graph.build(), ColorSets.of(lists)), 2, 0);
    }

    @Test
    void aGraphWithoutVerticesCostsNothing() {
        Graph empty = Graph.builder(0).build();
        long[] none = {};
        for (Variant variant : List.of(
                Variant.lists(empty, ColorSets.of(0, List.of())),
                Variant.multicoloring(empty, none),
                Variant.maxColoring(empty, none),
                Variant.equitable(empty),
                Variant.capacity(empty, none, 0))) {
            assertSolves(variant, 0, 0);
        }
    }

    @Test
    void multicoloringAgreesWithBruteForce() {
        for (int seed = 0; seed < CASES; seed++) {
            Graph graph = seed % 4 == 0 ? Generators.cycle(5) : TestGraphs.small(6, seed);
            long[] demands =
                    VariantOracles.weights(graph, seed % 4 == 0 ? 2 : 0, 1 + seed % 3 + (seed % 4 == 0 ? 1 : 0), seed);
            long best = VariantOracles.multicoloring(graph, demands);
            Variant variant = Variant.multicoloring(graph, demands);
            assertSolves(variant, best, seed);
            assertDecides(variant, (int) Math.max(0, best - seed % 2), seed % 2 == 0 || best == 0, seed);
            assertThat(ColoringSolver.builder()
                            .certify(true)
                            .build()
                            .solve(variant)
                            .plainResult()
                            .orElseThrow()
                            .certifiedBound())
                    .isEqualTo(best);
        }
    }

    @Test
    void largeDemandsAreNotCopied() {
        long[] demands = new long[5];
        Arrays.fill(demands, 100_000_001);
        Variant variant = Variant.multicoloring(Generators.cycle(5), demands);
        assertThat(variant.plainGraph()).isEmpty();
        assertSolves(variant, 250_000_003, 0);
    }

    @Test
    void maxColoringAgreesWithBruteForce() {
        for (int seed = 0; seed < CASES / 2; seed++) {
            Graph graph = TestGraphs.small(10, seed);
            long[] weights = VariantOracles.weights(
                    graph, seed % 2, new long[] {1, 4, 30, 1_000_000_000_000L}[seed / 2 % 4], seed);
            assertSolves(Variant.maxColoring(graph, weights), VariantOracles.maxColoring(graph, weights), seed);
        }
    }

    @Test
    void capacityAgreesWithBruteForce() {
        for (int seed = 0; seed < CASES / 2; seed++) {
            Graph graph = TestGraphs.small(9, seed);
            long[] weights = VariantOracles.weights(graph, 0, 6, seed);
            long capacity = 4L + seed % 7;
            long best = VariantOracles.capacity(graph, weights, capacity);
            Variant variant = Variant.capacity(graph, weights, capacity);
            VariantResult result = assertSolves(variant, best, seed);
            assertThat(Arrays.stream(result.contradiction()))
                    .hasSize(best == VariantOracles.NONE ? 1 : 0)
                    .allMatch(v -> weights[v] > capacity);
            assertDecides(variant, seed % 6, best <= seed % 6, seed);
        }
    }

    @Test
    void equitableColoringAgreesWithBruteForce() {
        for (int seed = 0; seed < CASES / 2; seed++) {
            Graph graph = TestGraphs.small(9, seed);
            int n = graph.vertexCount();
            int best = IntStream.rangeClosed(0, n)
                    .filter(k -> VariantOracles.isEquitable(graph, k))
                    .findFirst()
                    .orElseThrow();
            assertSolves(Variant.equitable(graph), best, seed);
            assertDecides(
                    Variant.equitable(graph), seed % 6, VariantOracles.isEquitable(graph, Math.min(seed % 6, n)), seed);
        }
    }

    @Test
    void aGraphTooLargeForTabuSearchIsBalancedGreedily() {
        int n = 40_000;
        GraphBuilder star = Graph.builder(n);
        IntStream.range(40, n).forEach(v -> star.addEdge(0, v));
        VariantResult result = solver(0)
                .solve(
                        Variant.equitable(star.build()),
                        Budget.unlimited().withWorkLimit(1_000 * Budget.WORK_PER_MILLISECOND));
        assertThat(result.upperBound()).hasValue(n / 41 + 1);
        assertThat(result.status()).isEqualTo(VariantResult.Status.OPTIMAL);
    }

    @Test
    void anEquitableColoringImpliesNoneWithOneMoreColor() {
        GraphBuilder bipartite = Graph.builder(6);
        IntStream.range(0, 9).forEach(i -> bipartite.addEdge(i / 3, 3 + i % 3));
        Variant variant = Variant.equitable(bipartite.build());
        assertSolves(variant, 2, 0);
        for (int seed = 0; seed < 2; seed++) {
            assertDecides(variant, 3, false, seed);
            assertDecides(variant, 4, true, seed);
        }
    }

    @Test
    void aSolveThatIsCutShortKeepsItsBoundsAndItsHistory() {
        Graph graph = TestGraphs.random(120, 0.5, 1);
        long[] weights = VariantOracles.weights(graph, 1, 9, 1);
        for (Variant variant : List.of(
                Variant.maxColoring(graph, weights),
                Variant.multicoloring(graph, weights),
                Variant.equitable(graph),
                Variant.capacity(graph, weights, 50))) {
            for (long work : new long[] {0, 50 * Budget.WORK_PER_MILLISECOND}) {
                List<Progress> heard = new ArrayList<>();
                VariantResult result = ColoringSolver.builder()
                        .threads(2)
                        .listener(heard::add)
                        .build()
                        .solve(variant, Budget.unlimited().withWorkLimit(work));
                assertThat(result.status()).isEqualTo(VariantResult.Status.FEASIBLE);
                assertThat(variant.fault(result.coloring().orElseThrow())).isEmpty();
                assertThat(heard).containsAll(result.statistics().history());
                assertThat(heard.get(heard.size() - 1).upperCost())
                        .isEqualTo(result.upperBound().orElseThrow());
            }
        }
    }

    @Test
    void faultsAreNamed() {
        Graph path = Graph.builder(4).addEdge(0, 1).build();
        ColorSets lopsided = ColorSets.of(Coloring.of(0, 1, 1, 1));
        long[] twos = {2, 2, 2, 2};
        assertThat(Variant.equitable(path).fault(lopsided)).hasValue("one class has 3 vertices, and another has 1");
        assertThat(Variant.capacity(path, twos, 5).fault(lopsided))
                .hasValue("the class of vertex 2 weighs 6, but the capacity is 5");
        assertThat(Variant.multicoloring(path, twos).fault(lopsided))
                .hasValue("the number of colors of vertex 1 is 1, not 2");
        assertThat(Variant.lists(path, ColorSets.of(Coloring.of(0, 1, 0, 1))).fault(lopsided))
                .hasValue("vertex 3 has the color 2, which is not on its list");
        assertThat(Variant.maxColoring(path, twos).fault(ColorSets.of(Coloring.of(0, 0, 0, 0))))
                .hasValue("the adjacent vertices 1 and 2 have the same color");
    }

    @Test
    void badArgumentsAreRefused() {
        Graph graph = Generators.complete(2);
        assertThatThrownBy(() -> Variant.equitable(graph).cost(ColorSets.of(Coloring.of(0))))
                .hasMessageContaining("each of the 2 vertices");
        assertThatThrownBy(() -> Variant.multicoloring(graph, new long[] {1}))
                .hasMessageContaining("each of the 2 vertices");
        assertThatThrownBy(() -> Variant.multicoloring(graph, new long[] {1, 1L << 31}))
                .hasMessageContaining("sum to more");
        assertThatThrownBy(() -> Variant.capacity(graph, new long[] {1, -1}, 3))
                .hasMessageContaining("vertex 2 has the negative");
        assertThatThrownBy(() -> Variant.maxColoring(graph, new long[] {1, 1L << 40}))
                .hasMessageContaining("vertex 2 weighs more");
        assertThatThrownBy(() -> Variant.maxColoring(graph, new long[2]).withColors(2))
                .hasMessageContaining("no limit");
        assertThatThrownBy(() -> ColoringSolver.builder().certify(true).build().solve(Variant.equitable(graph)))
                .hasMessageContaining("reduces to one plain graph");
    }

    private static ColoringSolver solver(int seed) {
        return ColoringSolver.builder()
                .threads(seed % 3 == 0 ? 1 : 2)
                .seed(seed)
                .build();
    }

    private static VariantResult assertSolves(Variant variant, long best, int seed) {
        VariantResult result = solver(seed).solve(variant);
        boolean feasible = best != VariantOracles.NONE;
        assertThat(result.status())
                .as("seed " + seed)
                .isEqualTo(feasible ? VariantResult.Status.OPTIMAL : VariantResult.Status.INFEASIBLE);
        if (feasible) {
            assertThat(result.lowerBound()).as("seed " + seed).isEqualTo(best);
            assertThat(variant.fault(result.coloring().orElseThrow())).isEmpty();
            assertThat(variant.cost(result.coloring().orElseThrow())).isEqualTo(best);
        }
        return result;
    }

    private static void assertDecides(Variant variant, int colors, boolean suffice, int seed) {
        Variant question = variant.withColors(colors);
        VariantResult result = solver(seed).solve(question);
        assertThat(result.coloring().isPresent()).as("seed " + seed).isEqualTo(suffice);
        assertThat(result.status() == VariantResult.Status.INFEASIBLE)
                .as("seed " + seed)
                .isEqualTo(!suffice);
        assertThat(result.coloring().flatMap(question::fault)).isEmpty();
    }
}
