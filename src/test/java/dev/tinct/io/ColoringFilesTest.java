package dev.tinct.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColoringFilesTest {
    private static final List<String> NAMES = List.of(
            "=1+1",
            "'=1+1",
            "-5",
            "@x",
            "a b",
            " a",
            "a,b",
            "a;b",
            "a\"b",
            "a\\",
            "\\N",
            "<b>&amp;",
            "#1",
            "%",
            "c",
            "p",
            "s",
            "vertex",
            "coloring",
            "instance",
            "{",
            "(x)",
            "two\nlines",
            "tab\there",
            "Zoë 👩",
            "007",
            "7",
            "",
            "node",
            "'");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"txt", "csv", "json", "sets", "CSV.gz"})
    void aColoringComesBackWhateverTheNames(String extension) throws IOException {
        Path file = folder.resolve("out." + extension);
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Graph graph = named(seed % 2 == 0 ? seed / 2 : seed % 3, random);
            Coloring coloring =
                    Coloring.of(random.ints(graph.vertexCount(), 0, 4).toArray());
            ColoringFiles.write(file, "my graph", graph, coloring);
            assertThat(ColoringFiles.read(file, graph, ReadOptions.defaults())).isEqualTo(coloring);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dot", "graphml"})
    void aDrawingHoldsTheGraphItsNamesAndItsColors(String extension) throws IOException {
        Graph graph = named(NAMES.size(), new Random(1));
        Path file = folder.resolve("out." + extension);
        ColoringFiles.write(
                file,
                "\"",
                graph,
                Coloring.of(new Random(1).ints(NAMES.size(), 0, 3).toArray()));
        assertThat(Reading.shape(GraphReader.read(file))).isEqualTo(Reading.shape(graph));
        assertThat(file).content(UTF_8).containsPattern("colorclass=3|<data key=\"color\">3<");
    }

    @Test
    void filesThatGoByPositionNeedNoDistinctNames() throws IOException {
        Graph twins = Graph.builder(2).addEdge(0, 1).names(List.of("a", "a")).build();

        for (String text : List.of("p twins 2\ns 1\ns 0\n", "[2, 1]")) {
            Path file = Files.writeString(folder.resolve("coloring"), text);
            assertThat(ColoringFiles.read(file, twins, ReadOptions.defaults()).toArray())
                    .containsExactly(1, 0);
        }
    }

    @Test
    void aSpreadsheetSeesNoFormula() throws IOException {
        Path file = folder.resolve("out.csv");
        ColoringFiles.write(
                file, Graph.builder(3).names(List.of("=A1", "\t@x", "b")).build(), Coloring.of(0, 0, 1));
        assertThat(Files.readAllLines(file)).containsExactly("vertex,color", "\"'=A1\",1", "\"'\t@x\",1", "b,2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 9 / 1 0 / 2 4",
                "Slots for spring /  / COLOR;VERTEX / 1;1 / 2;2 / 3;3 /",
                "{\"1\": 1, \"2\": \"2\", \"3\": 3.0}",
                "{\"instance\": \"x\", \"set\": [1], \"coloring\": {\"1\": 1, \"2\": 2, \"3\": 3}, \"seconds\": 0.1}",
                "[0, 1, 2]",
                "{\"coloring\": [[1], [2], [3]]}",
                "[[1, 1], [2, 2], [3, 3]]",
                "[{\"color\": 1, \"node\": 1}, {\"color\": 2, \"node\": 2}, {\"color\": 3, \"node\": 3}]",
                "{1: 0, 2: 1, 3: 2}",
                "c note / s col 3 / l 1 1 / l 2 2 / l 3 3 /",
                "\"vertex\" \"color\" / \"3\" 1 1 / \"1\" 2 2 / \"2\" 3 3 /",
                ",name,slot / 0,1,1 / 1,2,2 / 2,3,3 /",
                ",0 / 1,1 / 2,2 / 3,3 /",
                "0,1 / 1,4 / 2,5 / 3,6 /",
                "1 1 4 / 2 2 5 / 3 3 6 /",
                "{\"name\": {\"0\": 2, \"1\": 1, \"2\": 3}, \"slot\": {\"0\": 5, \"1\": 4, \"2\": 6}}",
                "{\"columns\": [\"node\", \"color\"], \"data\": [[1, 4], [2, 5], [3, 6]]}",
                "{\"node\": 1, \"color\": 4} / {\"node\": 2, \"color\": 5} / {\"node\": 3, \"color\": 6}",
                "1 / 2 / 3 /",
                "c sets may overlap / p x 3 / s 0 / s 1 0 / s 0 / s 2 /"
            })
    void otherProgramsColoringsAreRead(String file) throws IOException {
        assertThat(read(file)).isEqualTo(Coloring.of(0, 1, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            1 1 / 2 2 /                  @ in: vertex '3' has no color
            0 1 / 1 2 / 2 3 /            @ in:1: the graph has no vertex '0'
            1 1 / 1 2 /                  @ in:2: vertex '1' has a second color
            1 red / 2 2 / 3 3 /          @ in:1: the color 'red'
            1 1 / 2 2 / 3                @ in:3: expected a vertex and its color
            {"coloring": {"1": 1,        @ the JSON is malformed or cut short
            {"instance": "x"}            @ has no field 'coloring'
            [1, 2]                       @ the list has 2 colors, but the graph has 3
            color 1: 1 2 / color 2: 2 /  @ in:2: vertex '2' has a second color
            ,name,color / 1,1,1 / 2,1,2 / 3,3,3 / @ in:3: vertex '1' has a second color
            p x 4 / s 0 /                @ in:1: the sets are for 4 vertices
            p x 3 / s 1 2 3 /            @ in:2: vertex 3 is not among
            """)
    void aFaultyColoringIsExplained(String file, String message) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"color,name / 1,c / 1,b / 2,a /", "{\"names\": [\"c\", \"b\", \"a\"], \"colors\": [1, 1, 2]}"})
    void eachColorGoesToTheNameBesideIt(String file) throws IOException {
        Graph graph = Graph.builder(3).names(List.of("a", "b", "c")).build();
        byte[] bytes = Reading.lines(file).getBytes(UTF_8);
        Coloring coloring = ColoringFiles.read(new ByteArrayInputStream(bytes), "in", graph, ReadOptions.defaults());
        assertThat(coloring.color(1)).isEqualTo(coloring.color(2)).isNotEqualTo(coloring.color(0));
    }

    @Test
    void columnsAreReadAsSortedSets() throws IOException {
        Path file = Files.writeString(folder.resolve("columns"), "c pool\np c5 5\ns 2 0\ns 0 3\n");
        assertThat(SetFiles.read(file, Generators.cycle(5), ReadOptions.defaults()))
                .containsExactly(new int[] {0, 2}, new int[] {0, 3});
    }

    private static Coloring read(String file) throws IOException {
        byte[] bytes = Reading.lines(file).getBytes(UTF_8);
        return ColoringFiles.read(new ByteArrayInputStream(bytes), "in", Generators.cycle(3), ReadOptions.defaults());
    }

    private static Graph named(int vertices, Random random) {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        GraphBuilder builder = Graph.builder(vertices).names(names.subList(0, vertices));
        for (int v = 2; v < vertices; v++) {
            builder.addEdge(v - 1, v);
        }
        return builder.build();
    }
}
