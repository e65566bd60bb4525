package dev.tinct.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExactDsaturTest {
    @Test
    void provesTheChromaticNumber() {
        for (long seed = 0; seed < 500; seed++) {
            Graph graph = TestGraphs.small(14, seed);
            ExactDsatur.Result result = solve(graph, seed, Budget.unlimited());
            assertThat(result.optimal()).isTrue();
            assertThat(result.coloring().isProper(graph)).isTrue();
            assertThat(result.coloring().colorCount()).as("seed %d", seed).isEqualTo(BruteForce.chromaticNumber(graph));
        }
    }

    @Test
    void aSearchCutShortClaimsNothingFalse() {
        Graph graph = TestGraphs.random(20, 0.5, 3);
        int chromaticNumber = BruteForce.chromaticNumber(graph);
        Budget whole = Budget.unlimited();
        solve(graph, 1, whole);
        for (long work = 0; work < whole.spent(); work += 50) {
            ExactDsatur.Result result = solve(graph, 1, Budget.unlimited().withWorkLimit(work));
            assertThat(result.optimal()).isFalse();
            assertThat(result.coloring().isProper(graph)).isTrue();
        }
        assertThat(solve(graph, 1, Budget.unlimited().withWorkLimit(whole.spent() + 1))
                        .coloring()
                        .colorCount())
                .isEqualTo(chromaticNumber);
    }

    @Test
    void stopsAtTheLowerBound() {
        Graph graph = TestGraphs.random(200, 0.5, 1);
        Coloring start = FirstFit.color(graph);
        assertThat(ExactDsatur.solve(graph, new int[0], start, start.colorCount(), Budget.unlimited()))
                .isEqualTo(new ExactDsatur.Result(start, true));
    }

    @Test
    void refusesAFalseCliqueOrAnImproperIncumbent() {
        Graph graph = Graph.builder(3).addEdge(0, 1).build();
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        ExactDsatur.solve(graph, new int[] {0, 1, 2}, Coloring.of(0, 1, 2), 0, Budget.unlimited()))
                .withMessageContaining("not a clique");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ExactDsatur.solve(graph, new int[0], Coloring.of(0, 0, 0), 0, Budget.unlimited()))
                .withMessageContaining("conflict");
    }

    private static ExactDsatur.Result solve(Graph graph, long seed, Budget budget) {
        Coloring allDifferent =
                Coloring.of(IntStream.range(0, graph.vertexCount()).toArray());
        return ExactDsatur.solve(graph, Planted.clique(graph, seed), allDifferent, 0, budget);
    }
}
