package dev.tinct.model.sat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.bound.GreedyClique;
import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.model.sat.SatColoring.Answer;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SatColoringTest {
    private static final int[] NO_CLIQUE = {};

    /** Far beyond clause learning with 7 colors. */
    private final Graph hard = Generators.mycielski(7);

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachEncodingAgreesWithBruteForce(int seed) {
        Graph graph = TestGraphs.small(12, seed);
        int chromatic = BruteForce.chromaticNumber(graph);
        int[] largest = GreedyClique.find(graph);
        for (int k = Math.max(1, chromatic - 1); k <= chromatic + 1; k++) {
            int[] clique = Arrays.copyOf(largest, Math.min(Math.min(k, largest.length), seed % 6));
            Budget budget = Budget.unlimited();
            for (Encoding encoding : List.of(
                    new OrderEncoding(graph, k, clique, new Clauses(budget)),
                    new CliqueEncoding(graph, k, clique, new Clauses(budget)))) {
                check(SatColoring.solve(encoding, seed, 1, budget), graph, k, chromatic);
            }
        }
    }

    @Test
    void takesAnyNumberOfColorsAndThreads() {
        Graph graph = Generators.mycielski(3);
        for (int k : new int[] {0, 1, 3, 4, Integer.MAX_VALUE}) {
            check(SatColoring.decide(graph, k, GreedyClique.find(graph), 1, 2, Budget.unlimited()), graph, k, 4);
        }
        Graph empty = Graph.builder(0).build();
        check(SatColoring.decide(empty, 0, NO_CLIQUE, 1, 1, Budget.unlimited()), empty, 0, 0);
    }

    @Test
    void aWorkLimitStopsItAtTheSamePointAndProvesNothing() {
        long limit = 100 * Budget.WORK_PER_MILLISECOND;
        Budget first = Budget.unlimited().withWorkLimit(limit);
        Budget second = Budget.unlimited().withWorkLimit(limit);
        assertThat(SatColoring.decide(hard, 7, NO_CLIQUE, 1, 1, first)).isEqualTo(Answer.UNKNOWN);
        assertThat(SatColoring.decide(hard, 7, NO_CLIQUE, 1, 1, second)).isEqualTo(Answer.UNKNOWN);
        assertThat(first.spent()).isEqualTo(second.spent()).isBetween(limit, 2 * limit);
    }

    @Test
    void aDeadlineStopsIt() {
        assertThat(SatColoring.decide(hard, 7, NO_CLIQUE, 1, 1, Budget.of(Duration.ofMillis(200))))
                .isEqualTo(Answer.UNKNOWN);
    }

    @Test
    void aFormulaThatWasCutShortIsNotSolved() {
        Budget budget = Budget.unlimited().withWorkLimit(1);
        assertThat(SatColoring.decide(hard, 7, NO_CLIQUE, 1, 1, budget)).isEqualTo(Answer.UNKNOWN);
    }

    @Test
    void refusesAFalseClique() {
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> SatColoring.decide(Generators.cycle(4), 2, new int[] {0, 2}, 1, 1, Budget.unlimited()));
    }

    private static void check(Answer answer, Graph graph, int k, int chromatic) {
        assertThat(answer.refuted()).isEqualTo(k < chromatic);
        assertThat(answer.coloring()
                        .filter(found -> found.isProper(graph) && found.colorCount() <= k)
                        .isPresent())
                .isEqualTo(k >= chromatic);
    }
}
