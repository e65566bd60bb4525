package dev.tinct.solver.internal.checkpoint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.solver.CheckpointException;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.strategy.LookaheadStrategy;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnedProofTest {
    private static final Graph GRAPH = Generators.queen(6, 6);

    @TempDir
    Path folder;

    @Test
    void aLaterRunCertifiesWhatAnEarlierOneLearned() throws Exception {
        learn(true);

        assertThat(state()).startsWith("tinct-checkpoint 2\n");
        assertThat(proofFiles()).hasSize(1);
        assertCertifiedWithoutClauseLearning();
        assertCertifiedWithoutClauseLearning();
    }

    @Test
    void aBoundWithoutItsProofStaysInFormat1AndIsProvedAgainOnRequest() throws Exception {
        assertThat(learn(false).incumbent().lowerBound()).isEqualTo(7);
        assertThat(state()).startsWith("tinct-checkpoint 1\n");
        assertThat(proofFiles()).isEmpty();

        assertThat(Runs.check(learn(true)).certifiedBound()).isEqualTo(7);
    }

    @Test
    void aLaterRunCertifiesTheCasesOfAnEarlierOne() throws Exception {
        ColoringTask task = ColoringTask.of(GRAPH, new Journal(progress -> {}));
        try (Checkpoint checkpoint = Checkpoint.open(folder, task, true, Budget.unlimited())) {
            checkpoint.follow(task, () -> new LookaheadStrategy(task, true, 0).run(Budget.unlimited()));
        }
        ColoringTask resumed = Runs.run(GRAPH, folder, true, 0);

        assertThat(state()).startsWith("tinct-checkpoint 2\n");
        assertThat(resumed.incumbent().certified().source()).isEqualTo(LookaheadStrategy.NAME);
        assertThat(Runs.check(resumed).certifiedBound()).isEqualTo(7);
    }

    @Test
    void damagedNogoodsAreRefused() throws Exception {
        learn(true);
        Path file = proofFiles().get(0);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);

        assertThatThrownBy(() -> learn(true))
                .isInstanceOf(CheckpointException.class)
                .hasMessageContaining("checksum");
    }

    @Test
    void theSampleOfFormat2Opens() throws Exception {
        Runs.copySample("format2", folder);
        assertCertifiedWithoutClauseLearning();
    }

    private void assertCertifiedWithoutClauseLearning() throws Exception {
        ColoringTask resumed = Runs.run(GRAPH, folder, true, 0);
        assertThat(resumed.incumbent().certified().source()).isEqualTo("sat");
        assertThat(Runs.check(resumed).certifiedBound()).isEqualTo(7);
    }

    private ColoringTask learn(boolean certify) {
        return Runs.run(GRAPH, folder, Settings.bare(Method.SAT, 1, 1, certify), Runs.TO_THE_END);
    }

    private String state() throws IOException {
        return Files.readString(folder.resolve(CheckpointFolder.STATE), ISO_8859_1);
    }

    private List<Path> proofFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith("tinct.tree"))
                    .toList();
        }
    }
}
