package dev.tinct.mwis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.Cases;
import dev.tinct.mwis.PlainSearch;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.problem.Problem;
import dev.tinct.mwis.internal.problem.SetCollector;
import dev.tinct.symmetry.Automorphisms;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class OrbitsTest {
    private static final Symmetry SYMMETRY =
            (graph, budget) -> Automorphisms.of(graph, Budget.unlimited()).orbits();

    /** The graphs are circulant. Their weights repeat with a period, so only some rotations keep them. */
    @Test
    void theBareTreeAgreesWithThePlainSearchInFewerNodes() {
        long saved = 0;
        for (int seed = 0; seed < 90; seed++) {
            int n = 48;
            long distances = new SplittableRandom(seed).nextLong();
            Graph graph = Cases.graph(
                    n,
                    (u, v) -> ((distances >>> (2 * Math.min(u - v, n - u + v))) & 3) == 0
                            || u - v == 1
                            || u - v == n - 1);
            int period = new int[] {1, 2, 3, 4, n}[seed % 5];
            long[] pattern = new SplittableRandom(seed).longs(period, 5, 9).toArray();
            long[] weights =
                    IntStream.range(0, n).mapToLong(v -> pattern[v % period]).toArray();
            long optimum = new PlainSearch(graph, weights).maximum();
            Problem problem = Cases.problem(graph, weights);
            saved += nodes(problem, null, optimum)
                    - nodes(
                            problem,
                            new Orbits(
                                    SYMMETRY,
                                    Pacing.forPricing(
                                            1,
                                            1,
                                            Controls.of(Parameters.defaults().with("mwis.patience", 0)))),
                            optimum);
        }
        assertThat(saved).isPositive();
    }

    private static long nodes(Problem problem, @Nullable Orbits orbits, long optimum) {
        WorkMeter meter = WorkMeter.fine(Budget.unlimited());
        SetCollector collector = new SetCollector(problem, SetCollector.Policy.HEAVIEST, optimum - 1, 1);
        Subgraph whole = Subgraph.of(problem.matrix);
        whole.weights = problem.weights;
        Maximization search = new Maximization(whole.size, collector, meter, Controls.defaults());
        search.orbits = orbits;
        search.start(whole, problem.positive, collector, meter);
        search.advance(Long.MAX_VALUE);
        assertThat(collector.heaviest()).isEqualTo(optimum);
        return meter.nodes();
    }
}
