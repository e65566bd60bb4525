package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Parameters;
import dev.tinct.graph.Graph;
import dev.tinct.testing.TestGraphs;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A supplier may give one ready-made pricer to every thread, as {@code () -> pricer} does. */
class SharedPricerTest {
    /** Without lists, every node calls the pricer. */
    private static final Parameters PRICED = Parameters.defaults().with("list.enumeration", false);

    @Test
    void threadsMayShareAnIndependentSetPricer() {
        for (int seed = 0; seed < 4; seed++) {
            Graph graph = TestGraphs.random(45, 0.5, seed);
            assertSharingKeepsTheOptimum(45, () -> IndependentSetPricer.of(graph));
        }
    }

    @Test
    void threadsMayShareAKnapsackPricer() {
        for (int seed = 0; seed < 4; seed++) {
            long[] sizes = new SplittableRandom(seed).longs(60, 200, 500).toArray();
            assertSharingKeepsTheOptimum(60, () -> new KnapsackPricer(sizes, 1_000, 1));
        }
    }

    private static void assertSharingKeepsTheOptimum(int rows, Supplier<Pricer> pricers) {
        Pricer shared = pricers.get();
        SetProblem problem = SetProblem.covering(rows, Costs.UNIT, () -> shared);
        double optimum = BranchAndPrice.builder()
                .build()
                .solve(SetProblem.covering(rows, Costs.UNIT, pricers))
                .cost();

        Result result =
                BranchAndPrice.builder().parameters(PRICED).threads(3).build().solve(problem);

        assertThat(problem.newPricer()).isNotSameAs(problem.newPricer());
        assertThat(result.cost()).isEqualTo(optimum);
        assertThat(result.isOptimal()).isTrue();
    }
}
