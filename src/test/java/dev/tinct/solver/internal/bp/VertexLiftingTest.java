package dev.tinct.solver.internal.bp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.HelperThreads;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.proof.CertificateChecker;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.testing.TestGraphs;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VertexLiftingTest {
    @Test
    void afterEveryStepNoSetOutweighsTheLimit() {
        int lowered = 0;
        for (int seed = 0; seed < 200; seed++) {
            Graph graph = TestGraphs.small(11, seed);
            long[] weights =
                    new SplittableRandom(seed).longs(graph.vertexCount(), 0, 20).toArray();
            long limit = 5L + seed % 40;
            VertexLifting lifting = lifting(graph, weights, limit);
            while (lifting.advance(Budget.unlimited())) {
                DualBound bound = lifting.bound();
                assertThat(heaviestByBruteForce(graph, bound.weights())).isLessThanOrEqualTo(limit);
                assertThat(bound.value()).isEqualTo(Math.ceil((double) bound.total() / limit));
            }
            assertThat(lifting.isOver()).isTrue();
            for (Column column : lifting.takeColumns()) {
                lowered++;
                assertThat(graph.induced(column.rows()).edgeCount()).isZero();
                assertThat(Arrays.stream(column.rows())
                                .mapToLong(v -> weights[v])
                                .sum())
                        .isGreaterThan(limit);
            }
            if (heaviestByBruteForce(graph, weights) <= limit) {
                assertThat(lifting.bound().value())
                        .isEqualTo(Math.ceil((double) Arrays.stream(weights).sum() / limit));
            }
        }
        assertThat(lowered).isPositive();
    }

    @Test
    void threadsThatAreCutShortLoseNoVertexAndKeepTheLimit() {
        Graph graph = TestGraphs.random(200, 0.4, 1);
        long[] weights = new SplittableRandom(1).longs(200, 50, 100).toArray();
        long limit = 9 * heaviest(graph, weights) / 10;
        VertexLifting lifting = lifting(graph, weights, limit);
        Budget helping = Budget.unlimited();
        try (HelperThreads helpers = new HelperThreads(helping::cancel)) {
            helpers.start("helper", () -> {
                while (!helping.isExhausted()) {
                    lifting.advance(helping.withWorkLimit(50_000));
                }
            });
            while (!lifting.isOver()) {
                lifting.advance(Budget.unlimited());
            }
        }
        DualBound bound = lifting.bound();
        assertThat(heaviest(graph, bound.weights())).isLessThanOrEqualTo(limit);
        assertThat(bound.total()).isGreaterThan(Arrays.stream(weights).sum() * 8 / 10);
    }

    @Test
    void aRootThatIsCutShortLeavesACertifiedBoundFarAboveTheClique(@TempDir Path folder) throws Exception {
        Graph graph = TestGraphs.random(400, 0.5, 1);
        ColoringResult result = ColoringSolver.builder()
                .method(Method.BRANCH_AND_PRICE)
                .threads(1)
                .certify(true)
                .build()
                .solve(graph, Budget.unlimited().withWorkLimit(7_000 * Budget.WORK_PER_MILLISECOND));
        assertThat(result.certifiedBound()).isEqualTo(result.lowerBound()).isGreaterThan(25);
        result.writeCertificate(folder.resolve("proof"));
        assertThat(CertificateChecker.check(graph, folder.resolve("proof")).certifiedBound())
                .isEqualTo(result.lowerBound());
    }

    private static VertexLifting lifting(Graph graph, long[] weights, long limit) {
        ColoringHost host = new ColoringHost(
                ColoringTask.of(graph, new Journal(progress -> {})), Settings.bare(Method.AUTO, 1, 1, true), "test");
        return new VertexLifting(BitGraph.of(graph), VertexLifting.heaviestFirst(weights, limit), 1, host);
    }

    private static long heaviest(Graph graph, long[] weights) {
        return MwisSolver.of(graph).maximum(weights, Budget.unlimited()).upperBound();
    }

    private static long heaviestByBruteForce(Graph graph, long[] weights) {
        return IntStream.range(0, 1 << weights.length)
                .mapToObj(set -> IntStream.range(0, weights.length)
                        .filter(v -> (set >> v & 1) != 0)
                        .toArray())
                .filter(set ->
                        Arrays.stream(set).allMatch(u -> Arrays.stream(set).noneMatch(v -> graph.hasEdge(u, v))))
                .mapToLong(set -> Arrays.stream(set).mapToLong(v -> weights[v]).sum())
                .max()
                .orElseThrow();
    }
}
