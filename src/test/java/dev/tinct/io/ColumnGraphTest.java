package dev.tinct.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Groups and the columns of a matrix, each against the pairs that share a row. */
class ColumnGraphTest {
    private static final ReadOptions COLUMNS = ReadOptions.defaults().withColumnGraph();
    private static final ReadOptions GROUPS = ReadOptions.defaults().withFormat("groups");

    @Test
    void eachWayToWriteAMatrixGivesThePairsThatShareARow() throws IOException {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            int width = 3 + seed % 6;
            List<List<Integer>> rows = new ArrayList<>();
            for (int i = 0; i < 4 + seed; i++) {
                rows.add(random.ints(1 + random.nextInt(3), 1, width + 1)
                        .distinct()
                        .sorted()
                        .boxed()
                        .toList());
            }
            IntStream.rangeClosed(1, width).forEach(column -> rows.add(List.of(column)));
            GraphBuilder expected = Graph.builder(width);
            rows.forEach(row ->
                    row.forEach(u -> row.stream().filter(v -> v > u).forEach(v -> expected.addEdge(u - 1, v - 1))));
            String shape = Reading.shape(expected.build());

            String pairs = lines(rows, i -> join(rows.get(i).stream().map(column -> (i + 1) + " " + column), "\n"));
            String size = rows.size() + " " + width + " " + pairs.lines().count() + "\n";
            String dense = lines(
                    rows,
                    i -> join(
                            IntStream.rangeClosed(1, width)
                                    .mapToObj(column -> rows.get(i).contains(column) ? 1 : 0),
                            ","));
            String named = lines(rows, i -> "s" + i + ": " + join(rows.get(i).stream(), ", "));
            for (String file : List.of(
                    "%%MatrixMarket matrix coordinate pattern general\n" + size + pairs,
                    "% bip unweighted\n" + pairs,
                    "student,exam\n" + pairs.replace(' ', ','),
                    "student,exams\n" + named.replace(", ", ";").replace(": ", ","),
                    dense,
                    named)) {
                assertThat(Reading.of(file, COLUMNS).shape()).as(file).isEqualTo(shape);
            }
            for (String file : List.of(
                    named,
                    lines(rows, i -> join(rows.get(i).stream(), " ")),
                    lines(rows, i -> join(rows.get(i).stream(), ",")))) {
                assertThat(Reading.of(file, GROUPS).shape()).as(file).isEqualTo(shape);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            %%MatrixMarket matrix coordinate real symmetric / 3 3 2 / 2 1 5 / 3 2 5 / @ 1-3 2
            %%MatrixMarket matrix array real general / 1 3 / 1 / 0 / 2 /              @ 1-3 2
            student,a,b,c / x,1,,1 / y,,1, /                                          @ a-c b
            {"x": ["a", "b"], "y": ["c"]}                                             @ a-b c
            """)
    void otherMatricesAreReadToo(String file, String graph) throws IOException {
        assertThat(Reading.of(Reading.lines(file), COLUMNS).shape()).isEqualTo(graph);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            student,exam 1,exam 2,note / x,a,b,late / y,c,NA, / @ a-b c
            Math 1,Math 2 / Art 1,Art 2 /                       @ Art 1-Art 2 Math 1-Math 2
            State Law,Art / Latin,Greek /                       @ Art-State Law Greek-Latin
            """)
    void aHeaderIsNoGroupAndAGroupNoHeader(String file, String graph) throws IOException {
        assertThat(Reading.of(Reading.lines(file), GROUPS).shape()).isEqualTo(graph);
    }

    @Test
    void aHeaderWithoutRowsHoldsNoVertex() throws IOException {
        assertThat(Reading.of("student,exam\n", COLUMNS).shape()).isEmpty();
    }

    @Test
    void theWrongKindOfFileIsRefused() {
        assertThatThrownBy(() -> Reading.of("p edge 2 1\ne 1 2\n", COLUMNS)).hasMessageContaining("not a matrix");
        assertThatThrownBy(() -> Reading.of("student,exam\nx,a\nx,b\n", GROUPS))
                .hasMessageContaining("--derive columns");
    }

    private static String lines(List<List<Integer>> rows, IntFunction<String> line) {
        return join(IntStream.range(0, rows.size()).mapToObj(line), "\n") + "\n";
    }

    private static String join(Stream<?> parts, String separator) {
        return parts.map(String::valueOf).collect(Collectors.joining(separator));
    }
}
