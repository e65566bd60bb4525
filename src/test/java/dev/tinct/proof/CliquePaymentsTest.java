package dev.tinct.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.testing.TestGraphs;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests each method on its own, since a search may find its set even though the bound pays for too much. */
class CliquePaymentsTest {
    @ParameterizedTest
    @CsvSource({
        "byTriangles, 20, 0.2",
        "byTriangles, 128, 0.03",
        "byTriangles, 128, 0.2",
        "byTriangles, 128, 0.6",
        "inPartsOnTwoWords, 128, 0.4",
        "inParts, 300, 0.4",
        "atOnce, 256, 0.7"
    })
    void noSetOfThePaidVerticesOutweighsTheSum(String method, int n, double density) {
        Graph graph = TestGraphs.random(n, density, 1);
        MwisSolver solver = MwisSolver.of(graph);
        int tight = 0;
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            long[] weights = random.longs(n, 0, new long[] {3, 20, Weights.LIMIT / n}[seed % 3])
                    .toArray();
            WeightedGraph weighted = WeightedGraph.of(Matrices.of(graph), weights);
            int[] vertices = random.ints(random.nextInt(1, 30), 0, n).distinct().toArray();
            long maximum = heaviest(solver, weights, Arrays.stream(vertices));

            for (long sum : new long[] {random.nextLong(maximum + 1), Math.max(0, maximum - 1), maximum}) {
                long[] unpaid = Arrays.copyOf(Bits.of(n, vertices), weighted.words);
                pay(method, weighted, unpaid, sum);
                long paid = heaviest(solver, weights, Arrays.stream(vertices).filter(v -> !Bits.get(unpaid, v)));

                assertThat(paid).as("seed %d", seed).isLessThanOrEqualTo(sum);
                tight += paid == sum && sum > 0 ? 1 : 0;
            }
        }
        assertThat(tight).as("cases in which one unit too much would show").isGreaterThan(30);
    }

    private static void pay(String method, WeightedGraph graph, long[] unpaid, long sum) {
        CliquePayments payments = new CliquePayments(graph);
        switch (method) {
            case "byTriangles" -> payments.byTriangles(graph, unpaid, sum);
            case "inPartsOnTwoWords" -> payments.inPartsOnTwoWords(graph, unpaid, sum);
            case "inParts" -> payments.inParts(graph, unpaid, sum);
            default -> CliquePayments.atOnce(graph.rows, graph.weights, unpaid, sum);
        }
    }

    private static long heaviest(MwisSolver solver, long[] weights, IntStream vertices) {
        long[] among = new long[weights.length];
        Arrays.fill(among, -1);
        vertices.forEach(v -> among[v] = weights[v]);
        return solver.maximum(among, Budget.unlimited()).upperBound();
    }
}
