package dev.tinct.solver.internal.bp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.proof.CertificateChecker;
import dev.tinct.proof.Certificates;
import dev.tinct.proof.InvalidCertificateException;
import dev.tinct.proof.internal.CertificateWriter;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.checkpoint.Checkpoint;
import dev.tinct.solver.internal.incumbent.IncumbentListener;
import dev.tinct.solver.internal.refutation.PricingParts;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubgraphBoundStrategyTest {
    private final Graph graph = Generators.random(100, 0.25, 1);
    private final ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));

    @Test
    void theBoundOfASubgraphIsCertifiedForTheGraph() throws IOException, InvalidCertificateException {
        new SubgraphBoundStrategy(task, Settings.bare(Method.AUTO, 1, 1, true)).run(Budget.unlimited());

        ByteArrayOutputStream certificate = new ByteArrayOutputStream();
        CertificateWriter.write(
                graph, null, Objects.requireNonNull(task.incumbent().bound().proof()), certificate);
        assertThat(task.incumbent().bound().source()).isEqualTo(SubgraphBoundStrategy.NAME);
        assertThat(CertificateChecker.check(graph, new ByteArrayInputStream(certificate.toByteArray()))
                        .certifiedBound())
                .isEqualTo(task.incumbent().lowerBound());
        assertThat(task.incumbent().lowerBound()).isEqualTo(7);
    }

    @Test
    void itProvesBoundsBelowTheColorsInQuestion() {
        task.incumbent().narrow(9, 10);
        new SubgraphBoundStrategy(task, Settings.bare(Method.AUTO, 1, 1, false)).run(Budget.unlimited());
        assertThat(task.incumbent().lowerBound()).isEqualTo(7);
    }

    @Test
    void aHiddenPartIsFoundInAGraphTooLargeForAMatrix() {
        GraphBuilder builder = Graph.builder(30_000);
        IntStream.range(1, 30_000).forEach(v -> builder.addEdge(v - 1, v));
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int u : graph.neighbors(v)) {
                builder.addEdge(299 * v, 299 * u);
            }
        }
        ColoringTask large = ColoringTask.of(builder.build(), new Journal(progress -> {}));
        large.incumbent().narrow(0, 7);
        new SubgraphBoundStrategy(large, Settings.bare(Method.AUTO, 1, 1, false)).run(Budget.unlimited());
        assertThat(large.incumbent().lowerBound()).isEqualTo(7);
    }

    @Test
    void shortRunsFinishTheProofThatTheFirstBegan(@TempDir Path folder) throws Exception {
        Graph sparse = Generators.random(150, 0.14, 1);
        long[] ones = LongStream.generate(() -> 1).limit(150).toArray();
        long largestSet =
                MwisSolver.of(sparse).maximum(ones, Budget.unlimited()).upperBound();
        PricingParts begun =
                PricingParts.lifting(largestSet, IntStream.range(0, 150).toArray(), ones);
        ColoringTask last;
        int runs = 0;
        do {
            last = ColoringTask.of(sparse, new Journal(progress -> {}));
            Budget budget = Budget.unlimited().withWorkLimit(15 * Budget.WORK_PER_MILLISECOND);
            try (Checkpoint checkpoint = Checkpoint.open(folder, last, true, budget)) {
                if (checkpoint.earlierRuns() == 0) {
                    last.trees().replacePricing(null, begun);
                }
                new SubgraphBoundStrategy(last, Settings.bare(Method.AUTO, 1, 1, true)).run(budget);
                assertThat(last.trees().pricings()).hasSizeLessThan(2);
            }
        } while (++runs < 50 && last.incumbent().lowerBound() < begun.potentialBound());

        assertThat(runs).isBetween(2, 49);
        assertThat(Certificates.check(sparse, last.incumbent().certified().proof())
                        .certifiedBound())
                .isEqualTo(begun.potentialBound());
    }

    @Test
    void theWorkOfALiftingFollowsAPowerLaw() {
        LiftingWork estimate = new LiftingWork(200, 0);
        LongStream.rangeClosed(1, 100)
                .forEach(part -> estimate.addPart(part * part * part - (part - 1) * (part - 1) * (part - 1)));
        assertThat(estimate.workLeft()).isCloseTo(7e6, within(1.0));
    }

    @Test
    void aSubgraphWhoseVerticesDoNotAscendIsRefused() {
        int[] vertices = {2, 0, 1};
        IncumbentListener nobody = new IncumbentListener((coloring, source) -> {}, bound -> {});
        assertThatIllegalArgumentException().isThrownBy(() -> task.restrict(graph.induced(vertices), vertices, nobody));
    }
}
