package dev.tinct.solver.internal.checkpoint;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.solver.CheckpointException;
import dev.tinct.solver.CheckpointException.Reason;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusalTest {
    private static final Graph GRAPH = Generators.mycielski(4);

    @TempDir
    Path folder;

    @BeforeEach
    void saveAFinishedTree() {
        Runs.run(GRAPH, folder, true, Runs.TO_THE_END);
    }

    @Test
    void anyChangedByteOrCutOrMissingFileIsDamage() throws IOException {
        Path tree = folder.resolve("tinct.tree-1-1");
        Random random = new Random(1);
        for (Path file : new Path[] {folder.resolve(CheckpointFolder.STATE), tree}) {
            byte[] intact = Files.readAllBytes(file);
            for (int trial = 0; trial < 20; trial++) {
                int position = trial == 0 ? 0 : random.nextInt(intact.length);
                byte[] changed = intact.clone();
                changed[position] ^= (byte) 0x40;
                Files.write(file, changed);
                assertRefused(GRAPH, Reason.DAMAGED, file.getFileName().toString());
                Files.write(file, Arrays.copyOf(intact, position));
                assertRefused(GRAPH, Reason.DAMAGED, "is damaged");
            }
            Files.write(file, intact);
        }
        Files.delete(tree);
        assertRefused(GRAPH, Reason.DAMAGED, "tinct.tree-1-1 is missing");
    }

    @Test
    void aProofWithoutItsStateIsKept() throws IOException {
        Files.delete(folder.resolve(CheckpointFolder.STATE));

        assertRefused(GRAPH, Reason.DAMAGED, "tinct.state is missing beside its proof tinct.tree-1-1");
    }

    @Test
    void whatAKillLeftBesideAStateIsNoDamageAndGoes() throws IOException {
        Set<String> files = Runs.contents(folder).keySet();
        Files.writeString(folder.resolve("tinct.state.new"), "half a state");
        Files.writeString(folder.resolve("tinct.tree-1-2"), "half a proof");

        assertThat(Runs.run(GRAPH, folder, true, 0).incumbent().isSettled()).isTrue();
        assertThat(Runs.contents(folder)).containsOnlyKeys(files);
    }

    @Test
    void anotherGraphIsNamedAsSuch() throws IOException {
        assertRefused(Generators.cycle(5), Reason.OTHER_GRAPH, "another graph, with 23 vertices and 71 edges");
        assertRefused(Generators.shuffled(GRAPH, 1), Reason.OTHER_GRAPH, "another order of vertices");
    }

    @Test
    void aNewerFormatIsNamedAsSuch() throws IOException {
        Path state = folder.resolve(CheckpointFolder.STATE);
        Files.writeString(
                state, Files.readString(state, ISO_8859_1).replace("checkpoint 1", "checkpoint 4"), ISO_8859_1);

        assertRefused(GRAPH, Reason.NEWER_FORMAT, "newer format 4");
    }

    @Test
    void aFolderServesOneRunAtATime() {
        ColoringSolver second = ColoringSolver.builder().checkpoint(folder).build();
        ColoringTask task = ColoringTask.of(GRAPH, new Journal(progress -> {}));
        try (Checkpoint first = Checkpoint.open(folder, task, true, Budget.unlimited())) {
            assertThat(first.earlierRuns()).isEqualTo(1);
            assertThatExceptionOfType(CheckpointException.class)
                    .isThrownBy(() -> second.solve(GRAPH))
                    .matches(refusal -> refusal.reason() == Reason.IN_USE);
        }
        assertThat(second.solve(GRAPH).isOptimal()).isTrue();
    }

    @Test
    void aFileIsNoFolder() {
        ColoringSolver solver = ColoringSolver.builder()
                .checkpoint(folder.resolve(CheckpointFolder.STATE))
                .build();

        assertThatExceptionOfType(CheckpointException.class)
                .isThrownBy(() -> solver.solve(GRAPH))
                .withMessageContaining("is not a folder");
    }

    private void assertRefused(Graph graph, Reason reason, String words) throws IOException {
        Map<String, String> before = Runs.contents(folder);
        ColoringSolver solver = ColoringSolver.builder().checkpoint(folder).build();

        assertThatExceptionOfType(CheckpointException.class)
                .isThrownBy(() -> solver.solve(graph))
                .withMessageContaining(words)
                .matches(refusal -> refusal.reason() == reason);
        assertThat(Runs.contents(folder)).isEqualTo(before);
    }
}
