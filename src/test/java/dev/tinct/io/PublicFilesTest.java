package dev.tinct.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublicFilesTest {
    @Test
    void everySampleHasItsPublishedCountsWithOrWithoutItsName() throws IOException {
        Path folder = TestGraphs.folder("TINCT_FORMATS");
        List<String[]> rows = rows(folder.resolve("SOURCES.csv"));
        assertThat(rows).isNotEmpty();
        for (String[] row : rows) {
            Path file = folder.resolve(row[0]);
            for (String name : List.of(row[0], "stdin")) {
                try (GraphReader reader = GraphReader.open(Files.newInputStream(file), name, ReadOptions.defaults())) {
                    assertThat(counts(reader.next().graph())).as(row[0]).isEqualTo(row[3] + " " + row[4]);
                }
            }
        }
    }

    @Test
    void everyDimacsGraphHasItsPublishedCounts() throws IOException {
        Path folder = TestGraphs.folder("TINCT_DIMACS");
        List<String> warnings = new ArrayList<>();
        int read = 0;
        for (String[] row : rows(Path.of("instances/best-known.csv"))) {
            Path file = folder.resolve(row[0] + ".col");
            if (Files.exists(file)) {
                InputGraph input = GraphReader.read(file, ReadOptions.defaults().withWarnings(warnings::add));
                assertThat(input.name() + " " + counts(input.graph())).isEqualTo(row[0] + " " + row[1] + " " + row[2]);
                read++;
            }
        }
        assertThat(read).isPositive();
        assertThat(warnings).allMatch(warning -> warning.endsWith("loops"));
    }

    @Test
    void theGeneratorsNumberVerticesAsDimacsDoes() throws IOException {
        Path folder = TestGraphs.folder("TINCT_DIMACS");
        assertThat(Reading.shape(Generators.mycielski(5)))
                .isEqualTo(Reading.shape(GraphReader.read(folder.resolve("myciel5.col"))));
        assertThat(Reading.shape(Generators.queen(8, 12)))
                .isEqualTo(Reading.shape(GraphReader.read(folder.resolve("queen8_12.col"))));
    }

    private static String counts(Graph graph) {
        return graph.vertexCount() + " " + graph.edgeCount();
    }

    private static List<String[]> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }
}
