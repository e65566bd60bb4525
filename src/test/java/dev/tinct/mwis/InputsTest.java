package dev.tinct.mwis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.control.Budget;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.testing.TestGraphs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
    private final Budget budget = Budget.unlimited();
    private final MwisSolver edge = MwisSolver.of(Graph.builder(2).addEdge(0, 1).build());

    @Test
    void pairsAgreeWithTryingEverySubset() {
        int n = 9;
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Graph graph = TestGraphs.random(n, 0.25, seed);
            long[] weights = random.longs(n, -5, 10).toArray();
            MwisSolver.Builder builder = MwisSolver.builder(graph);
            IntPredicate allowed = set -> IntStream.range(0, n)
                    .allMatch(v ->
                            !has(set, v) || Arrays.stream(graph.neighbors(v)).noneMatch(u -> has(set, u)));
            for (int pair = 0; pair < 4; pair++) {
                int u = random.nextInt(n);
                int v = (u + random.nextInt(1, n)) % n;
                if (random.nextBoolean()) {
                    builder.join(u, v);
                    allowed = allowed.and(set -> has(set, u) == has(set, v));
                } else {
                    builder.separate(u, v);
                    allowed = allowed.and(set -> !(has(set, u) && has(set, v)));
                }
            }
            long optimum = IntStream.range(0, 1 << n)
                    .filter(allowed)
                    .mapToLong(set -> weight(set, weights))
                    .max()
                    .orElseThrow();
            MwisSolver solver = builder.build();
            MwisResult walked = solver.localSearch(weights, -1, 1, List.of(Bits.full(n)), 500, budget);
            for (WeightedSet best : List.of(solver.maximum(weights, budget).best(), walked.best())) {
                assertThat(allowed).accepts((int) best.bits()[0]);
                assertThat(best.weight()).isEqualTo(optimum).isEqualTo(weight((int) best.bits()[0], weights));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-300, 1e300, Double.MIN_VALUE * 100})
    void realWeightsRoundUpByLessThanTheResolution(double magnitude) {
        double[] reals =
                new SplittableRandom(1).doubles(50, -magnitude, magnitude).toArray();
        reals[0] = Double.MIN_VALUE;
        reals[1] = -Double.MIN_VALUE;
        ScaledWeights scaled = ScaledWeights.of(reals);
        for (int v = 0; v < reals.length; v++) {
            BigDecimal excess = new BigDecimal(scaled.toReal(scaled.values()[v])).subtract(new BigDecimal(reals[v]));
            assertThat(excess).isNotNegative().isLessThan(new BigDecimal(scaled.resolution()));
            assertThat(scaled.toReal(scaled.threshold(reals[v]))).isLessThanOrEqualTo(reals[v]);
        }
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertRefused(() -> edge.maximum(new long[3], budget), "3 weights for 2 vertices");
        assertRefused(() -> edge.maximum(new long[] {1L << 61, 1}, budget), "overflow");
        assertRefused(() -> edge.maximum(new long[] {Long.MIN_VALUE, 0}, budget), "overflow");
        assertRefused(() -> edge.above(new long[2], 0, 0, budget), "count");
        assertRefused(() -> edge.localSearch(new long[2], 0, 1, List.of(new long[] {4}), 1, budget), "start");
        assertRefused(() -> MwisSolver.builder(Graph.builder(2).build()).join(0, 2), "0 and 2");
        assertRefused(() -> ScaledWeights.of(1, Double.NaN), "vertex 1 is NaN");
        assertRefused(() -> ScaledWeights.of(Double.NEGATIVE_INFINITY), "Infinity");
    }

    private static void assertRefused(Runnable call, String cause) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(cause);
    }

    private static boolean has(int set, int v) {
        return ((set >> v) & 1) != 0;
    }

    private static long weight(int set, long[] weights) {
        return IntStream.range(0, weights.length)
                .filter(v -> has(set, v))
                .mapToLong(v -> weights[v])
                .sum();
    }
}
