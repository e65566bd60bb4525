package dev.tinct.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.solver.Decision.Relaxation;
import dev.tinct.solver.Decision.Verdict;
import dev.tinct.solver.internal.formulation.CrossoverSearch;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulationMethodsTest {
    record Setup(Method method, Backend backend, boolean presolve) {
        ColoringSolver.Builder builder() {
            return ColoringSolver.builder()
                    .method(method)
                    .backend(backend)
                    .presolve(presolve)
                    .threads(1);
        }

        /** Each setup gets random graphs of its own. */
        List<Graph> graphs() {
            List<Graph> graphs = new ArrayList<>(List.of(
                    Graph.builder(0).build(),
                    Graph.builder(3).build(),
                    Graph.builder(4).addEdge(1, 2).build(),
                    Generators.cycle(5)));
            IntStream.range(0, 3)
                    .forEach(i -> graphs.add(
                            TestGraphs.random(6, 0.3 + 0.15 * i, toString().hashCode() + i)));
            return graphs;
        }
    }

    static Stream<Setup> setups() {
        return Stream.of(Method.BOOLEAN, Method.RELAXED, Method.INTEGER, Method.ASSIGNMENT)
                .flatMap(method -> Stream.of(Backend.values())
                        .flatMap(backend ->
                                Stream.of(new Setup(method, backend, true), new Setup(method, backend, false))));
    }

    static Stream<Setup> relaxedSetups() {
        return setups().filter(setup -> setup.method() == Method.RELAXED);
    }

    @ParameterizedTest
    @MethodSource("setups")
    void agreesWithBruteForce(Setup setup) {
        ColoringSolver solver = setup.builder().build();
        for (Graph graph : setup.graphs()) {
            int chromatic = BruteForce.chromaticNumber(graph);
            ColoringResult result = solver.solve(graph);
            assertThat(result.lowerBound()).isEqualTo(result.upperBound()).isEqualTo(chromatic);
            assertThat(result.coloring().isProper(graph)).isTrue();
            assertThat(solver.decide(graph, chromatic).verdict()).isEqualTo(Verdict.COLORABLE);
            if (chromatic > 0) {
                assertThat(solver.decide(graph, chromatic - 1).verdict()).isEqualTo(Verdict.NOT_COLORABLE);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("setups")
    void theModelGivesTheAnswerAndSaysWhatItRestsOn(Setup setup) {
        Graph graph = setup.presolve() ? Generators.complete(4) : Generators.cycle(7);
        ColoringResult result = setup.builder().threads(2).build().solve(graph);
        assertThat(result.provedBy()).isEqualTo(setup.method().toString());
        assertThat(result.restsOnFloatingPoint()).isEqualTo(setup.backend() == Backend.SCIP);
    }

    @ParameterizedTest
    @MethodSource("setups")
    void withNoTimeTheGreedyBoundsStandIn(Setup setup) {
        ColoringResult result = setup.builder().timeLimit(Duration.ZERO).build().solve(Generators.mycielski(4));
        assertThat(result.lowerBound()).isEqualTo(2);
    }

    @ParameterizedTest
    @MethodSource("relaxedSetups")
    void theRelaxedModelFindsTheFewestConflicts(Setup setup) {
        for (int seed = 0; seed < 6; seed++) {
            Graph graph = TestGraphs.random(6, 0.7, seed);
            int k = 1 + seed % 3;
            Relaxation found =
                    setup.builder().build().decide(graph, k).relaxation().orElseThrow();
            assertThat(found.isOptimal()).isTrue();
            assertThat(found.coloring().colorCount()).isLessThanOrEqualTo(k);
            assertThat(found.conflicts())
                    .isEqualTo(conflicts(graph, found.coloring()))
                    .hasSize(fewestConflicts(graph, k));
        }
    }

    /** Two colors on the edge 0-1 cost a conflict in each of three triangles; one color on it costs only that edge. */
    @Test
    void theFewestConflictsMayLieInTheClique() {
        Graph book = Graph.builder(5)
                .addEdge(0, 1)
                .addEdge(0, 2)
                .addEdge(1, 2)
                .addEdge(0, 3)
                .addEdge(1, 3)
                .addEdge(0, 4)
                .addEdge(1, 4)
                .build();
        Decision decision =
                ColoringSolver.builder().method(Method.RELAXED).build().decide(book, 2);
        assertThat(decision.relaxation().orElseThrow().conflicts()).containsExactly(new Coloring.Conflict(0, 1));
    }

    @Test
    void aRelaxationThatWasCutShortIsNotCalledOptimal() {
        Graph graph = Generators.complete(6);
        Relaxation found = ColoringSolver.builder()
                .method(Method.RELAXED)
                .timeLimit(Duration.ZERO)
                .build()
                .decide(graph, 3)
                .relaxation()
                .orElseThrow();
        assertThat(found.isOptimal()).isFalse();
        assertThat(found.conflicts()).isEqualTo(conflicts(graph, found.coloring()));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void theMemeticSearchColorsWithTheExactCrossover(int parents) {
        Graph graph = Generators.queen(5, 5);
        Coloring start = Coloring.of(IntStream.range(0, 25).toArray());
        CrossoverSearch search = new CrossoverSearch(new CrossoverOptions(parents, 0.2, 0.6));
        assertThat(search.find(graph, 5, start, 1, Budget.unlimited()))
                .hasValueSatisfying(coloring -> assertThat(coloring.isProper(graph) && coloring.colorCount() == 5)
                        .isTrue());
    }

    private static int fewestConflicts(Graph graph, int k) {
        int n = graph.vertexCount();
        return IntStream.range(0, (int) Math.pow(k, n))
                .mapToObj(code -> IntStream.iterate(code, rest -> rest / k)
                        .limit(n)
                        .map(rest -> rest % k)
                        .toArray())
                .mapToInt(colors -> conflicts(graph, Coloring.of(colors)).size())
                .min()
                .orElseThrow();
    }

    private static List<Coloring.Conflict> conflicts(Graph graph, Coloring coloring) {
        return IntStream.range(0, graph.vertexCount())
                .boxed()
                .flatMap(u -> IntStream.of(graph.neighbors(u))
                        .filter(v -> u < v && coloring.color(u) == coloring.color(v))
                        .mapToObj(v -> new Coloring.Conflict(u, v)))
                .toList();
    }
}
