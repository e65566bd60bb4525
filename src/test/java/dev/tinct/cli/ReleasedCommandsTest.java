package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script that was written against the first release still works. */
class ReleasedCommandsTest {
    private static final Path RELEASE = Path.of("src/test/resources/dev/tinct/release1");

    @Test
    void everyFlagIsStillTaken() throws IOException {
        assertThat(CommandSurface.flags()).containsAll(Files.readAllLines(RELEASE.resolve("flags.txt")));
    }

    @Test
    void everyRunEndsWithTheSameCodeAndFields(@TempDir Path folder) throws IOException {
        CommandSurface.replay(RELEASE.resolve("runs.txt"), folder);
    }
}
