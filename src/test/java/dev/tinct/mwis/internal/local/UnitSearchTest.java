package dev.tinct.mwis.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.Cases;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.mwis.PlainSearch;
import dev.tinct.mwis.internal.problem.Problem;
import dev.tinct.mwis.internal.problem.SetCollector;
import dev.tinct.testing.TestGraphs;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnitSearchTest {
    private final WorkMeter meter = WorkMeter.fine(Budget.unlimited());

    @Test
    void eachSearchFindsTheOptimumOfSmallGraphs() {
        for (int seed = 0; seed < 60; seed++) {
            Graph graph = TestGraphs.random(5 + seed % 25, 0.03 * (seed % 31), seed);
            long[] weights = IntStream.range(0, graph.vertexCount())
                    .mapToLong(v -> v % 7 == 3 ? v % 2 - 1 : 5)
                    .toArray();
            Problem problem = Cases.problem(graph, weights);
            PlainSearch plain = new PlainSearch(graph, weights);
            for (UnitSearch search : List.of(new PenaltySearch(problem, seed), new EdgePriceSearch(problem, seed))) {
                assertThat(found(search, problem, plain, 300_000)).isEqualTo(plain.maximum());
            }
        }
    }

    /** The optimum comes at once, and the same few edges then grow dearer for the rest of the run. */
    @Test
    void pricesAreCutBeforeTheyOverflow() {
        Graph graph = Generators.cycle(5);
        Problem problem = Cases.problem(graph, Cases.weights(5, 0));
        assertThat(found(new EdgePriceSearch(problem, 1), problem, new PlainSearch(graph, problem.weights), 50_000_000))
                .isEqualTo(2);
    }

    @Test
    void aPlantedTransversalIsFound() {
        Graph graph = Cases.planted(20, 9, 0.16, 1);
        Problem problem = Cases.problem(graph, Cases.weights(180, 0));
        List<int[]> cliques = IntStream.range(0, 20)
                .mapToObj(c -> IntStream.range(9 * c, 9 * c + 9)
                        .map(v -> 18 * c + 8 - v)
                        .toArray())
                .toList();
        assertThat(found(
                        new TransversalSearch(problem, cliques, 1),
                        problem,
                        new PlainSearch(graph, problem.weights),
                        50_000_000))
                .isEqualTo(20);
    }

    @Test
    void theSolverProvesAPlantedTransversal() {
        Graph graph = Generators.shuffled(Cases.planted(32, 15, 0.135, 1), 1);
        MwisResult result = MwisSolver.of(graph)
                .maximum(Cases.weights(480, 0), Budget.unlimited().withWorkLimit(1_000_000_000));
        assertThat(result.isExact()).isTrue();
        assertThat(graph.induced(result.best().vertices()).edgeCount()).isZero();
        assertThat(result.best().vertices()).hasSize(32);
    }

    private long found(UnitSearch search, Problem problem, PlainSearch plain, long work) {
        SetCollector collector = new SetCollector(problem, SetCollector.Policy.HEAVIEST, -1, 1);
        search.run(work, collector, meter);
        assertThat(plain.isMaximalIndependent(
                        BitSet.valueOf(collector.sets().get(0).bits())))
                .isTrue();
        return collector.heaviest();
    }
}
