package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.GraphReader;
import dev.tinct.io.ReadOptions;
import dev.tinct.testing.BruteForce;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Streams every graph of one order from nauty. {@code -Dtinct.order=9} takes all 274,668 on 9 vertices. */
class AllSmallGraphsTest {
    private static final int ORDER = Integer.getInteger("tinct.order", 7);

    @Test
    void everyGraphGetsItsChromaticNumberAndAProperColoring(@TempDir Path folder) throws Exception {
        Path file = generate(folder.resolve("all.g6"));

        Iterator<String> answers =
                Cli.run("solve", file, "--json").succeeds().out().lines().iterator();

        assertThat(answers).hasNext();
        try (GraphReader graphs = GraphReader.open(file, ReadOptions.defaults())) {
            while (graphs.hasNext()) {
                check(graphs.next().graph(), Cli.parse(answers.next()));
            }
        }
        assertThat(answers).isExhausted();
    }

    private static void check(Graph graph, Map<String, Object> answer) {
        Map<?, ?> colors = (Map<?, ?>) answer.get("coloring");
        Coloring coloring = Coloring.of(IntStream.range(0, ORDER)
                .map(v -> (Integer) colors.get(graph.name(v)))
                .toArray());
        assertThat(coloring.isProper(graph)).isTrue();
        assertThat(answer.get("lowerBound"))
                .isEqualTo(coloring.colorCount())
                .isEqualTo(BruteForce.chromaticNumber(graph));
    }

    private static Path generate(Path file) throws InterruptedException {
        try {
            ProcessBuilder geng = new ProcessBuilder("nauty-geng", "-q", Integer.toString(ORDER));
            assertThat(geng.redirectOutput(file.toFile()).start().waitFor()).isZero();
            return file;
        } catch (IOException notInstalled) {
            return abort("nauty-geng is not installed");
        }
    }
}
