package dev.tinct.solver.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.bound.GreedyClique;
import dev.tinct.control.Budget;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.proof.Certificates;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.refutation.AppendOnlyFile;
import dev.tinct.solver.internal.refutation.CaseRefutation;
import dev.tinct.solver.internal.refutation.PricingParts;
import dev.tinct.solver.internal.strategy.LookaheadStrategy;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lookahead in runs that are each far too short for its tree. */
class ResumedCasesTest {
    private static final Graph GRAPH = Generators.random(70, 0.5, 1);
    private static final int TOO_FEW = 11;

    @TempDir
    Path folder;

    private int runs;
    private long workPerRun = 10 * Budget.WORK_PER_MILLISECOND;

    @Test
    void shortRunsWriteTheCertificateOfALongOne() throws Exception {
        ColoringTask whole = question(TOO_FEW);
        new LookaheadStrategy(whole, true, 0).run(Budget.unlimited());

        String certificate = certificate(runUntilAnswered(TOO_FEW, true));

        assertThat(runs).isGreaterThan(4);
        assertThat(certificate).isEqualTo(certificate(whole));
        assertThat(Certificates.check(GRAPH, certificate).certifiedBound()).isEqualTo(TOO_FEW + 1);
        assertThat(Runs.saved(folder).graphs().get(0).cases()).isEmpty();
    }

    @Test
    void runsThatDieWithoutNoticeGoOnFromTheirLastReport() throws Exception {
        ColoringTask task;
        do {
            task = question(TOO_FEW);
            Budget all = Budget.unlimited();
            Budget fatal = all.withMeter(work -> {
                if (all.spent() > 30 * Budget.WORK_PER_MILLISECOND) {
                    throw new CancellationException();
                }
            });
            try (Checkpoint checkpoint = Checkpoint.open(folder, task, true, all)) {
                checkpoint.follow(task, lookahead(task, true, fatal));
            } catch (CancellationException died) {
                runs++;
            }
        } while (!task.incumbent().isSettled() && runs < 200);

        assertThat(runs).isPositive();
        assertThat(Runs.check(task).certifiedBound()).isEqualTo(TOO_FEW + 1);
    }

    @Test
    void aFullDiskCostsTheProofButNotThePlace() {
        List<String> warnings = new ArrayList<>();
        AppendOnlyFile unwritable = AppendOnlyFile.at(folder.resolve("absent/proof"));
        CaseRefutation cases = CaseRefutation.fromRoot(3, new int[0], unwritable, warnings::add);
        IntStream.range(0, 500_000).forEach(node -> cases.branched(1));

        assertThat(warnings).singleElement().asString().contains("trusted and not certified");
        assertThat(cases.resumable().orElseThrow().proof()).isNull();
        assertThat(cases.refuted("test")).isEqualTo(LowerBound.trusted(4, "test"));
    }

    /** It holds the first cases of five colors, and 30 parts of a proof that no 24 vertices are independent. */
    @Test
    void theSampleOfFormat3IsFinished() throws Exception {
        Runs.copySample("format3", folder);
        Graph graph = Generators.mycielski(5);
        ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));
        task.incumbent().narrow(5, 6);
        try (Checkpoint checkpoint = Checkpoint.open(folder, task, true, Budget.unlimited())) {
            PricingParts parts = task.trees().pricings().get(0);
            int left = 0;
            while (parts.solveNext(BitGraph.of(graph), MwisSolver.of(graph), Budget.unlimited(), (sets, bound) -> {})) {
                left++;
            }
            assertThat(left).isEqualTo(graph.vertexCount() - 30);
            assertThat(parts.potentialBound()).isEqualTo(3);
            checkpoint.follow(task, lookahead(task, true, Budget.unlimited()));
        }

        assertThat(Runs.check(task).certifiedBound()).isEqualTo(6);
        assertThat(new CheckpointFolder(folder).proofFiles()).containsExactly(folder.resolve("tinct.tree-1-1"));
    }

    @Test
    void shortRunsSkipNoColoring() throws Exception {
        ColoringTask whole = question(TOO_FEW + 1);
        Budget meter = Budget.unlimited();
        new LookaheadStrategy(whole, false, 0).run(meter);
        workPerRun = meter.spent() / 4;

        ColoringTask last = runUntilAnswered(TOO_FEW + 1, false);

        assertThat(runs).isGreaterThan(1);
        assertThat(last.incumbent().upperBound()).isEqualTo(TOO_FEW + 1);
        assertThat(last.incumbent().coloring()).isEqualTo(whole.incumbent().coloring());
    }

    @Test
    void casesWithAProofKeepItThroughARunThatWantsNone() throws Exception {
        run(TOO_FEW, true);

        assertThat(Runs.check(runUntilAnswered(TOO_FEW, false)).certifiedBound())
                .isEqualTo(TOO_FEW + 1);
    }

    @Test
    void casesWithoutAProofStartOverForACertificate() throws Exception {
        run(TOO_FEW, false);

        assertThat(run(TOO_FEW, true).journal().warnings())
                .singleElement()
                .asString()
                .contains("proved again");
        assertThat(Runs.check(runUntilAnswered(TOO_FEW, true)).certifiedBound()).isEqualTo(TOO_FEW + 1);
    }

    private ColoringTask runUntilAnswered(int colors, boolean certify) throws IOException {
        ColoringTask task;
        do {
            task = run(colors, certify);
            // A kill leaves the steps that came after the last save.
            for (Path file : new CheckpointFolder(folder).proofFiles()) {
                Files.write(file, new byte[] {0, 1, 0}, StandardOpenOption.APPEND);
            }
        } while (!task.incumbent().isSettled() && runs < 200);
        return task;
    }

    private ColoringTask run(int colors, boolean certify) {
        runs++;
        ColoringTask task = question(colors);
        Budget budget = Budget.unlimited().withWorkLimit(workPerRun);
        try (Checkpoint checkpoint = Checkpoint.open(folder, task, certify, budget)) {
            checkpoint.follow(task, lookahead(task, certify, budget));
        }
        return task;
    }

    private static Runnable lookahead(ColoringTask task, boolean certify, Budget budget) {
        return () -> new LookaheadStrategy(task, certify, 0).run(budget);
    }

    private static ColoringTask question(int colors) {
        ColoringTask task = ColoringTask.of(GRAPH, new Journal(progress -> {}));
        task.incumbent().raise(LowerBound.clique(GreedyClique.find(GRAPH)));
        task.incumbent().narrow(colors, colors + 1);
        return task;
    }

    private static String certificate(ColoringTask task) throws IOException {
        return Certificates.text(GRAPH, null, task.incumbent().certified().proof());
    }
}
