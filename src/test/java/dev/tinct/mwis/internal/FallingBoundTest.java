package dev.tinct.mwis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.Cases;
import dev.tinct.mwis.PlainSearch;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.problem.Problem;
import dev.tinct.mwis.internal.problem.SetCollector;
import dev.tinct.mwis.internal.problem.SetCollector.Policy;
import dev.tinct.testing.TestGraphs;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Drives the bound beside a tree that stands still, since a solver starts it only on graphs too hard to check. */
class FallingBoundTest {
    private static final long SLICE = 5_000_000;

    @Test
    void everyProbeBoundsTheOptimumAndTheLastMeetsIt() {
        int falls = 0;
        for (int seed = 0; seed < 20 * Cases.WEIGHT_KINDS; seed++) {
            Graph graph = TestGraphs.random(45, 0.1 + 0.05 * (seed % 7), seed);
            long[] weights = Cases.weights(graph.vertexCount(), seed);
            long optimum = new PlainSearch(graph, weights).maximum();
            long[][] matrix = IntStream.range(0, graph.vertexCount())
                    .mapToObj(BitGraph.of(graph)::row)
                    .toArray(long[][]::new);
            Problem problem = new Problem(matrix, weights);
            SetCollector collector = new SetCollector(problem, Policy.HEAVIEST, -1, 1);
            WorkMeter meter = WorkMeter.fine(Budget.unlimited());
            Subgraph whole = Subgraph.of(matrix);
            whole.weights = problem.weights;
            Maximization root = new Maximization(matrix.length, collector, meter, Controls.defaults());
            root.start(whole, problem.positive, collector, meter);
            root.advance(seed % 3 * 2_000L);
            if (root.isFinished()) {
                continue;
            }
            FallingBound bound = new FallingBound(new ParallelTree(root), root, collector, meter.sibling());

            long upperBound = problem.totalWeight;
            for (int slice = 0; slice < 500 && upperBound - 1 > collector.threshold(); slice++) {
                long lower = bound.advance(upperBound, SLICE, 1);
                assertThat(Math.max(lower, collector.threshold())).isBetween(optimum, upperBound);
                falls += slice > 0 && lower < upperBound ? 1 : 0;
                upperBound = lower;
            }
            assertThat(upperBound).isLessThanOrEqualTo(optimum + 1);
        }
        assertThat(falls).isGreaterThan(50);
    }
}
