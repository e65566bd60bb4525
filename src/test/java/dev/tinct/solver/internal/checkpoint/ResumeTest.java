package dev.tinct.solver.internal.checkpoint;

import static dev.tinct.solver.internal.checkpoint.Runs.TO_THE_END;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.io.GraphReader;
import dev.tinct.proof.CertificateChecker;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.Decision.Verdict;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.bp.BranchAndPriceStrategy;
import dev.tinct.solver.internal.checkpoint.CheckpointState.SavedGraph;
import dev.tinct.solver.internal.refutation.Refutation.SavedTree;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.testing.CompositeGraphs;
import dev.tinct.testing.TestGraphs;
import dev.tinct.testing.TestSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    /** It needs 5 colors, and its LP bound is 4. */
    private static final Graph MYCIEL4 = Generators.mycielski(4);

    private static final Graph MYCIEL5 = Generators.mycielski(5);

    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    @Test
    void runsOfOneNodeEachFinishTheProofsOfUnionsAndJoins() throws Exception {
        int resumes = 0;
        for (int seed = 0; seed < 4; seed++) {
            CompositeGraphs.Known known = CompositeGraphs.random(1, seed);
            boolean join = seed % 2 == 0;
            Graph graph = CompositeGraphs.combine(known.graph(), MYCIEL4, join);
            ColoringTask last;
            int runs = 0;
            do {
                assertThat(++runs).isLessThan(500);
                Settings settings =
                        TestSettings.presolving(Settings.bare(Method.BRANCH_AND_PRICE, 1 + runs % 3, seed, true));
                last = Runs.run(graph, folder.resolve("graph" + seed), settings, 1);
                assertThat(Runs.check(last).certifiedBound())
                        .isEqualTo(last.incumbent().lowerBound());
            } while (!last.incumbent().isSettled());
            assertThat(last.incumbent().lowerBound())
                    .isEqualTo(join ? known.chromaticNumber() + 5 : Math.max(known.chromaticNumber(), 5));
            resumes += runs - 1;
        }
        assertThat(resumes).isPositive();
    }

    @Test
    void aFinishedRunIsNotRepeatedWhateverItsProof() throws Exception {
        for (int seed = 0; seed < 16; seed++) {
            CompositeGraphs.Known known = CompositeGraphs.random(seed % 4, seed);
            ColoringSolver.Builder solver =
                    ColoringSolver.builder().threads(1).certify(true).checkpoint(folder.resolve("graph" + seed));
            solver.build().solve(known.graph());

            assertCertified(known.graph(), solver.timeLimit(Duration.ZERO), known.chromaticNumber());
        }
    }

    @Test
    void aRootThatEndsBeforeItsFirstLpKeepsItsColumnsThroughAShorterRun() throws Exception {
        Graph graph = Generators.random(500, 0.5, 1);
        List<Column> first = columnsAfter(graph, 300);

        assertThat(first).hasSizeGreaterThan(4 * graph.vertexCount());
        assertThat(columnsAfter(graph, 30))
                .containsAll(first.subList(0, 100))
                .hasSizeGreaterThanOrEqualTo(first.size());
    }

    private List<Column> columnsAfter(Graph graph, int millis) throws Exception {
        ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));
        Budget budget = Budget.unlimited().withWorkLimit(millis * Budget.WORK_PER_MILLISECOND);
        Settings settings = Settings.bare(Method.BRANCH_AND_PRICE, 1, 1, false);
        try (Checkpoint checkpoint = Checkpoint.open(folder, task, false, budget)) {
            checkpoint.follow(task, () -> new BranchAndPriceStrategy(task, settings).run(budget));
        }
        return Runs.saved(folder).graphs().get(0).columns();
    }

    @Test
    void aDecisionAndAnOptimizationShareWhatTheyKnow() {
        ColoringSolver.Builder solver = ColoringSolver.builder().threads(1).checkpoint(folder);
        assertThat(solver.build().decide(MYCIEL4, 4).verdict()).isEqualTo(Verdict.NOT_COLORABLE);
        assertThat(solver.build().decide(MYCIEL4, 9).result().lowerBound()).isEqualTo(5);

        assertThat(solver.timeLimit(Duration.ZERO).build().solve(MYCIEL4).lowerBound())
                .isEqualTo(5);
    }

    @Test
    void aBoundThatWasKeptWithoutProofIsProvedAgainAndNeverLost() throws Exception {
        assertThat(Runs.run(MYCIEL4, folder, false, TO_THE_END)
                        .incumbent()
                        .certified()
                        .value())
                .isEqualTo(4);

        ColoringTask cutShort = Runs.run(MYCIEL4, folder, true, 0);
        assertThat(cutShort.incumbent().lowerBound()).isEqualTo(5);
        assertThat(cutShort.journal().warnings()).singleElement().asString().contains("proved again");

        assertThat(Runs.check(Runs.run(MYCIEL4, folder, true, TO_THE_END)).isOptimal())
                .isTrue();
    }

    @Test
    void aTreeKeepsItsProofThroughARunThatNeedsNoneAndIgnoresATornTail() throws Exception {
        Runs.run(MYCIEL5, folder, true, 4);
        SavedTree before = onlyTree();
        Files.writeString(before.proof().steps().proofFile().path(), "half a record", StandardOpenOption.APPEND);

        Runs.run(MYCIEL5, folder, false, 2);

        assertThat(onlyTree().proof().prefix().length())
                .isGreaterThan(before.proof().prefix().length());
        assertThat(Runs.saved(folder).graphs().get(0).columns()).isNotEmpty();
    }

    @Test
    void aTreeWithoutProofStartsOverWhenOneIsWanted() throws Exception {
        Runs.run(MYCIEL5, folder, false, 4);
        assertThat(onlyTree().proof()).isNull();

        assertThat(Runs.run(MYCIEL5, folder, true, 1).journal().warnings()).hasSize(1);
        assertThat(onlyTree().proof()).isNotNull();
    }

    @Test
    void aFailedSaveKeepsTheResultAndTheLastCheckpoint() throws Exception {
        ColoringSolver solver = ColoringSolver.builder()
                .checkpoint(folder)
                .listener(progress -> {
                    // A folder in the place of the draft fails each write, as a full disk would.
                    if (Files.exists(folder.resolve(CheckpointFolder.STATE))) {
                        folder.resolve("tinct.state.new/blocked").toFile().mkdirs();
                    }
                })
                .build();

        ColoringResult result = solver.solve(MYCIEL4);

        assertThat(result.isOptimal()).isTrue();
        assertThat(result.statistics().warnings()).singleElement().asString().contains("could not be saved");
        assertThat(Runs.saved(folder).runs()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStoppedSolveSavesItsBestAndLeavesNoThread(boolean interrupt) throws Exception {
        Graph graph = TestGraphs.random(200, 0.5, 1);
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Thread caller = Thread.currentThread();
        Budget budget = Budget.unlimited();
        Thread stopper = new Thread(() -> {
            while (threadsNamed("tinct-strategy") == 0) {
                LockSupport.parkNanos(1_000_000);
            }
            (interrupt ? (Runnable) caller::interrupt : (Runnable) budget::cancel).run();
        });
        stopper.start();
        ColoringResult result = ColoringSolver.builder()
                .threads(2)
                .certify(true)
                .checkpoint(folder)
                .build()
                .solve(graph, budget);
        result.writeCertificate(elsewhere.resolve("proof"));

        assertThat(Thread.interrupted()).isEqualTo(interrupt);
        stopper.join();
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().startsWith("tinct-"))
                .isSubsetOf(before);
        assertThat(result.statistics().warnings()).isEmpty();
        assertThat(Runs.saved(folder).graphs().get(0).bounds().coloring().colorCount())
                .isEqualTo(result.upperBound());
        assertThat(CertificateChecker.check(graph, elsewhere.resolve("proof")).certifiedBound())
                .isEqualTo(result.lowerBound());
    }

    @Test
    void anOpenTreeOfFormat1IsFinished() throws Exception {
        Graph graph = copyFormat1("open-tree");
        Path proofFile = onlyTree().proof().steps().proofFile().path();
        long savedBytes = Files.size(proofFile);

        assertThat(Runs.check(Runs.run(graph, folder, true, TO_THE_END)).isOptimal())
                .isTrue();
        assertThat(Files.size(proofFile)).isGreaterThan(savedBytes);
    }

    @Test
    void theProofsOfFormat1Verify() throws Exception {
        Graph graph = copyFormat1("all-proofs");

        assertCertified(graph, ColoringSolver.builder().checkpoint(folder).timeLimit(Duration.ZERO), 20);
    }

    private void assertCertified(Graph graph, ColoringSolver.Builder solver, int colors) throws Exception {
        Path file = elsewhere.resolve("proof");
        ColoringResult result = solver.build().solve(graph);
        result.writeCertificate(file);

        assertThat(result.upperBound()).isEqualTo(colors);
        assertThat(CertificateChecker.check(graph, file).certifiedBound()).isEqualTo(colors);
    }

    private SavedTree onlyTree() throws IOException {
        List<SavedGraph> graphs = Runs.saved(folder).graphs();
        assertThat(graphs).hasSize(1);
        assertThat(graphs.get(0).trees()).hasSize(1);
        return graphs.get(0).trees().get(0);
    }

    private Graph copyFormat1(String name) throws Exception {
        Runs.copySample("format1/" + name, folder);
        return GraphReader.read(folder.resolve("graph.col"));
    }

    private static long threadsNamed(String prefix) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith(prefix))
                .count();
    }
}
