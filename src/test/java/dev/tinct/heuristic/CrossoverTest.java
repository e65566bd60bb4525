package dev.tinct.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.testing.TestGraphs;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrossoverTest {
    @Test
    void theParentsTakeTurnsToGiveTheirLargestClass() {
        int[] first = {0, 0, 0, 0, 1, 1, 1, 2, 2, 2};
        int[] second = {2, 2, 2, 1, 1, 0, 2, 1, 1, 0};
        int[] child = new GreedyPartitionCrossover()
                .cross(Graph.builder(10).build(), 3, first, second, 1, Budget.unlimited());
        assertThat(child).containsExactly(0, 0, 0, 0, 1, 2, 2, 1, 1, -1);
    }

    @Test
    void theMemeticSearchAdoptsTheChildOfItsCrossover() {
        Graph graph = Planted.colorable(300, 25, 0.5, 1);
        int[] planted = IntStream.range(0, 300).map(v -> v % 25).toArray();
        assertThat(search(graph, 25, (g, k, first, second, seed, budget) -> planted))
                .contains(Coloring.of(planted));
    }

    @Test
    void aChildWithAColorOutOfRangeIsRefused() {
        Crossover faulty = (graph, k, first, second, seed, budget) ->
                IntStream.of(first).map(c -> k).toArray();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> search(TestGraphs.random(60, 0.5, 1), 5, faulty))
                .withMessageContaining("has color 5");
    }

    private static Optional<Coloring> search(Graph graph, int k, Crossover crossover) {
        Budget budget = Budget.unlimited().withWorkLimit(500 * Budget.WORK_PER_MILLISECOND);
        return new MemeticSearch(crossover).find(graph, k, FirstFit.color(graph), 1, budget);
    }
}
