package dev.tinct.io.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        assertThatThrownBy(() -> AtomicFiles.writeText(file, out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("out: cannot write the file: No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkAndThePermissionsSurvive() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("out"));
        AtomicFiles.writeText(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void theCheckCreatesNothingAndNamesTheObstacle() throws IOException {
        AtomicFiles.checkWritable(folder.resolve("out"));
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(() -> AtomicFiles.checkWritable(folder)).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> AtomicFiles.checkWritable(folder.resolve("no/out")))
                .hasMessageContaining("does not exist");
    }

    @Test
    void theNextWriteDeletesWhatAKilledProcessLeft(@TempDir Path shared) throws IOException {
        Path orphan = Files.createFile(shared.resolve(".tinct-999999999-abc.tmp"));
        try (TemporaryFile live = new TemporaryFile(shared)) {
            Files.write(orphan, new byte[1]);
            AtomicFiles.writeText(shared.resolve("out"), out -> out.write("x"));
            assertThat(shared.toFile().list())
                    .containsExactlyInAnyOrder("out", live.path.getFileName().toString());
        }
    }
}
