package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the promise that a flag, a format's name, a JSON field, an exit code or a request of {@code serve} is never
 * removed or changed. Additions pass. To promise new flags too, run {@code mvn test -Dtest='Offered*Test'
 * -Dtinct.recordApi}, which adds lines and never removes one; to promise a field, add a run or a request.
 */
class OfferedCommandsTest {
    private static final Path FLAGS = Path.of("src/test/resources/offered-flags.txt");
    private static final Path RUNS = Path.of("src/test/resources/offered-runs.txt");
    private static final Path REQUESTS = Path.of("src/test/resources/offered-requests.txt");

    @Test
    void everyPromisedFlagAndFormatIsStillTaken() throws IOException {
        Set<String> offered = CommandSurface.flagsAndFormats();
        Set<String> promised = new TreeSet<>(Files.readAllLines(FLAGS));
        if (System.getProperty("tinct.recordApi") != null) {
            promised.addAll(offered);
            Files.write(FLAGS, promised);
        }
        assertThat(promised).isNotEmpty().isSubsetOf(offered);
    }

    @Test
    void everyRunEndsWithThePromisedCodeAndFields(@TempDir Path folder) throws IOException {
        CommandSurface.replay(RUNS, folder);
    }

    @Test
    @Timeout(120)
    void everyRequestIsAnsweredWithThePromisedFields(@TempDir Path folder) throws IOException {
        CommandSurface.replayRequests(REQUESTS, folder);
    }
}
