package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.io.GraphReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the promise that a flag, a format's name, a JSON field or an exit code is never removed or changed. Additions
 * pass. To promise new flags too, run {@code mvn test -Dtest='Offered*Test' -Dtinct.recordApi}, which adds lines and
 * never removes one; to promise a field, add a run.
 */
class OfferedCommandsTest {
    private static final Path FLAGS = Path.of("src/test/resources/offered-flags.txt");
    private static final Path RUNS = Path.of("src/test/resources/offered-runs.txt");
    private static final Map<String, String> INPUTS = Map.of(
            "path.col", "p edge 3 2\ne 1 2\ne 2 3\nn 1 2\nn 2 3\nn 3 1\n",
            "fixed.txt", "1 4\n2 1\n",
            "clash.txt", "1 1\n2 1\n",
            "pairs.csv", "day,home,away,weight\nx,a,b,1\ny,b,c,0\n",
            "slots.csv", "first,who,second\n1,1,1\n1,2,2\n1,3,1\n",
            "groups.txt", "Ann: a, b, c\nBob: c, d\n",
            "matrix.mtx", "%%MatrixMarket matrix coordinate pattern general\n2 3 4\n1 1\n1 2\n2 2\n2 3\n",
            "named.dot", "graph { 1 [name=a]; 2 [name=b]; 1 -- 2 }\n");

    @Test
    void everyPromisedFlagAndFormatIsStillTaken() throws IOException {
        Set<String> offered = CommandSurface.flags();
        GraphReader.formats().forEach(format -> offered.add("--format " + format));
        Set<String> promised = new TreeSet<>(Files.readAllLines(FLAGS));
        if (System.getProperty("tinct.recordApi") != null) {
            promised.addAll(offered);
            Files.write(FLAGS, promised);
        }
        assertThat(promised).isNotEmpty().isSubsetOf(offered);
    }

    @Test
    void everyRunEndsWithThePromisedCodeAndFields(@TempDir Path folder) throws IOException {
        for (Map.Entry<String, String> input : INPUTS.entrySet()) {
            Files.writeString(folder.resolve(input.getKey()), input.getValue());
        }
        CommandSurface.replay(RUNS, folder);
    }
}
