package dev.tinct.solver.internal.bp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.HelperThreads;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.solver.internal.refutation.TreeStore;
import dev.tinct.testing.TestGraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class SplitPricingTest {
    @Test
    void thePartsTogetherProveWhatTheWholeDoes() {
        for (int seed = 0; seed < 150; seed++) {
            Graph graph = TestGraphs.small(30, seed);
            long[] weights =
                    new SplittableRandom(seed).longs(graph.vertexCount(), 0, 20).toArray();
            long heaviest =
                    MwisSolver.of(graph).maximum(weights, Budget.unlimited()).upperBound();
            long threshold = Math.max(0, heaviest + 1 - seed % 4L * (seed % 7));
            SplitPricing.Answer answer = splitPricing(graph).above(weights, threshold, 1000, Budget.unlimited());
            assertThat(answer.upperBound()).isEqualTo(Math.max(heaviest, threshold));
            assertThat(answer.sets().isEmpty()).isEqualTo(heaviest <= threshold);
            for (int[] set : answer.sets()) {
                assertThat(graph.induced(set).edgeCount()).isZero();
                assertThat(Arrays.stream(set).mapToLong(v -> weights[v]).sum()).isGreaterThan(threshold);
            }
        }
    }

    @Test
    void aHelperThatIsCutShortLosesNoPartAndACallThatIsProvesNothing() {
        Graph graph = TestGraphs.random(200, 0.4, 1);
        long[] weights = new SplittableRandom(1).longs(200, 50, 100).toArray();
        long heaviest =
                MwisSolver.of(graph).maximum(weights, Budget.unlimited()).upperBound();
        SplitPricing split = splitPricing(graph);
        Budget helping = Budget.unlimited();
        try (HelperThreads helpers = new HelperThreads(helping::cancel)) {
            helpers.start("helper", () -> {
                while (!helping.isExhausted()) {
                    split.help(helping.withWorkLimit(50_000));
                    LockSupport.parkNanos(100_000);
                }
            });
            assertThat(split.above(weights, heaviest - 1, 1000, Budget.unlimited())
                            .upperBound())
                    .isEqualTo(heaviest);
            assertThat(split.above(weights, heaviest, 1, Budget.unlimited().withWorkLimit(1))
                            .upperBound())
                    .isEqualTo(Long.MAX_VALUE);
        }
    }

    private static SplitPricing splitPricing(Graph graph) {
        return new SplitPricing(BitGraph.of(graph), () -> MwisSolver.of(graph), TreeStore.TRANSIENT);
    }
}
