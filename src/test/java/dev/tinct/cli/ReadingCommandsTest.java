package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.cli.bench.CsvTable;
import dev.tinct.graph.Graph;
import dev.tinct.io.GraphReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line says about its input, and the options of reading. */
class ReadingCommandsTest {
    private static final Path MORE = Path.of("src/test/resources/dev/tinct/io/awkward/more");

    /** The files that are refused or get a warning: a part of the message, and the options that it leads to. */
    private static final Map<String, List<String>> ADVICE = Map.of(
            "repeated-pairs-a.csv", List.of("--keep-parallel", "--derive line --keep-parallel"),
            "rows-are-vertices-a.json", List.of("--derive rows", "--derive rows"),
            "numeric-enrolments-a.csv", List.of("--derive columns", "--derive columns"),
            "pairs-as-groups-a.txt", List.of("--derive columns in place of", "--derive columns"),
            "name-above-list-a.csv", List.of("add --derive rows", "--format groups --derive rows"),
            "count-of-rows-a.txt", List.of("--format edges-header", "--format edges-header"),
            "course-first-a.csv", List.of("--derive rows", "--derive rows"),
            "long-enrolments-a.csv", List.of("--derive columns", "--derive columns"));

    /** The same, where the advice is to change the file: a part of the message, a pattern and its replacement. */
    private static final Map<String, List<String>> EDITS = Map.of(
            "comma-in-name-a.txt", List.of("'name: member member', without a count", ",(\\w+) \\d", " $1:"),
            "look-alike-student-a.csv", List.of("look alike", "RHEA QUILL", "Rhea Quill"),
            "graphml-doctype.graphml", List.of("remove it", "<!DOCTYPE.*", ""),
            "out.dynamic", List.of("just the edges that remain", "1 3 .*\n", ""));

    @TempDir
    Path folder;

    static List<CsvTable.Row> expected() throws IOException {
        return CsvTable.read(MORE.resolve("EXPECTED.csv"), List.of("file"));
    }

    @ParameterizedTest
    @MethodSource("expected")
    void eachAwkwardFileGivesItsGraphOrAdviceThatLeadsToIt(CsvTable.Row row) throws IOException {
        String name = row.text("file");
        Path file = MORE.resolve(name);
        String options = row.text("options").replace("--lists ", "--lists " + MORE + "/");
        Cli run = run("solve", file, options + " --json --quiet");
        if (name.equals("multi-cut-header.txt.gz")) {
            run.isRefused("cut short");
            return;
        } else if (name.equals("given-colors-a.txt")) {
            assertThat(run.err()).contains("ignored column 1", "--lists");
            run = run("solve", file, "--json --lists " + write("fixed.txt", "Arun 1\nEden 2\n"));
        } else if (ADVICE.containsKey(name)) {
            assertThat(run.err()).contains(ADVICE.get(name).get(0));
            run = run("solve", file, ADVICE.get(name).get(1) + " --json");
        } else if (EDITS.containsKey(name)) {
            List<String> edit = EDITS.get(name);
            assertThat(run.err()).contains(edit.get(0));
            run = run(
                    "solve",
                    write(name, Files.readString(file).replaceAll(edit.get(1), edit.get(2))),
                    options + " --json");
        }
        Map<String, Object> result = run.succeeds().json();
        assertThat(Stream.of("vertices", "edges", "upperBound")
                        .map(field -> result.get(field).toString()))
                .containsExactly(row.text("vertices"), row.text("edges"), row.text("chromatic_number"));
        if (!row.text("pairs").isEmpty()) {
            Graph graph = GraphReader.read(file);
            List<String> names = IntStream.range(0, graph.vertexCount())
                    .mapToObj(graph::name)
                    .toList();
            assertThat(row.text("pairs").split(" ", -1))
                    .allMatch(pair ->
                            graph.hasEdge(names.indexOf(pair.substring(0, 1)), names.indexOf(pair.substring(2))));
        }
    }

    @Test
    void aRunSaysWhatItTookUnlessTheFormatLeavesNoDoubt() {
        String table = "student,exam\nAnn,Art\nAnn,Law\nBob,Law\n";
        assertThat(Cli.withInput(table, "solve", "-", "--derive", "columns").err())
                .startsWith(
                        "stdin: took the vertices from column 'exam', joined through column 'student': 2 vertices ('Art', 'Law') and 1 edge\n");
        Cli quiet = Cli.withInput(table, "solve", "-", "--derive", "rows", "--columns", "1,2", "--quiet", "--json");
        assertThat(quiet.err()).isEmpty();
        assertThat(quiet.json().get("reading")).asString().contains("('Ann', 'Bob')");
        assertThat(Cli.withInput("p edge 2 1\ne 1 2\n", "solve", "-").err()).doesNotContain("took");
    }

    @Test
    void onlyTheDerivationsThatApplyDecideWhetherWeightsAreRead() {
        String path = "p edge 3 2\ne 1 2\ne 2 3\nn 2 5\n";

        assertThat(Cli.withInput(path, "mwis", "-", "--derive", "line", "--derive", "none", "--json")
                        .json())
                .containsEntry("weight", 5);
        Cli.withInput(path, "solve", "-", "--derive", "line", "--derive", "square", "--problem", "max-coloring")
                .isRefused("--weights");
    }

    @Test
    void inspectShowsTheGraphAndItsWeights() {
        String table = "student,exam\nAnn,Art\nAnn,Law\nBob,Law\nBob,Law\nCy,Pop\n";
        assertThat(Cli.withInput(table, "inspect", "-", "--derive", "columns", "--weights", "count")
                        .succeeds()
                        .out())
                .contains(
                        "format:    edges",
                        "3: Art, Law, Pop",
                        "1: Art -- Law",
                        "1 vertex without edges",
                        "1 to 2, in all 4");
        assertThat(Cli.withInput("a b\nb a\nb c\n", "inspect", "-", "--json").json())
                .containsEntry("repeatedPairs", 1)
                .containsEntry("firstEdges", List.of(List.of("a", "b"), List.of("b", "c")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a 5 / b 3 / c 3 /
            exam,room,seats / c,1,3 / a,2,5 / b,2,3 / other,1,9 /
            Seats in spring /  / weight;exam / 5;a / 3;b / 3;c /
            {"a": 5, "b": 3, "c": 3}
            [{"exam": "a", "size": 5}, {"exam": "b", "size": 3}, {"exam": "c", "size": 3}]
            """)
    void weightsComeFromATable(String weights) throws IOException {
        Path file = write("weights", weights.replace(" / ", "\n").replace(" /", "\n"));
        assertThat(Cli.withInput("a b\nb c\n", "mwis", "-", "--weights", file, "--json")
                        .succeeds()
                        .json())
                .containsEntry("weight", 8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            --keep-parallel                 @ 2 @ only with --derive line
            --weights count                 @ 2 @ --weights has no effect
            --weights count --capacity 2    @ 2 @ no groups to count
            --sheet One                     @ 2 @ is no workbook
            --names label                   @ 2 @ --names has no effect
            --derive line --derive columns  @ 2 @ before any other
            --skip-zero-edges               @ 0 @ --skip-zero-edges has no effect
            --derive line --keep-parallel   @ 0 @ --keep-parallel has no effect
            --derive line --derive none     @ 0 @ cancels
            --colors 1 --colors 2           @ 0 @ --colors is given as 1 and as 2
            --format gml --format edges     @ 0 @ only the last counts
            """)
    void noOptionIsPassedOverInSilence(String options, int code, String message) throws IOException {
        Cli run = run("solve", write("path.txt", "a b\nb c\n"), options + " --quiet");
        assertThat(run.code()).isEqualTo(code);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"nodes\": [1, 2], \"edges\": [[1, 2]]}",
                "[[1, 2], [3, 4]]",
                "{\"a\": [\"b\"], \"b\": []}",
                "A_"
            })
    @Timeout(20)
    void onAnOpenPipeEachAnswerComesBeforeTheNextGraph(String graph) throws Exception {
        try (PipedCli run = new PipedCli("solve", "-", "--json")) {
            for (int i = 1; i <= 3; i++) {
                run.send(graph);
                assertThat(Cli.parse(run.readLine()))
                        .containsEntry("instance", "stdin#" + i)
                        .containsEntry("upperBound", 2);
            }
        }
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Cli run(String command, Path file, String options) {
        return Cli.run(Stream.concat(
                        Stream.of(command, file.toString()),
                        Arrays.stream(options.strip().split(" ", -1)))
                .toArray());
    }
}
