package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A script that was written against a release still works, and what it stored still opens. */
class ReleasedCommandsTest {
    private static final Path RESOURCES = Path.of("src/test/resources/dev/tinct");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"release1/flags.txt", "release2/flags.txt"})
    void everyFlagIsStillTaken(String flags) throws IOException {
        assertThat(CommandSurface.flagsAndFormats()).containsAll(Files.readAllLines(RESOURCES.resolve(flags)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"release1/runs.txt", "release2/runs.txt", "release2/stored.txt"})
    void everyRunEndsWithTheSameCodeAndFields(String runs) throws IOException {
        CommandSurface.replay(RESOURCES.resolve(runs), folder);
    }
}
