package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.tinct.cli.bench.CsvTable;
import dev.tinct.graph.Graph;
import dev.tinct.io.GraphReader;
import dev.tinct.io.internal.coloring.SubgraphFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every file that {@code solve} writes, against its reader, on names that are hard to write. */
class WrittenFilesTest {
    private static final List<String> PIECES = List.of(
            "a", "b", "7", "x y", "\n", "\r\n", "\t", " ", ",", ";", "\"", "'", "=", "+", "-", "@", "#", "%", "\\", "&",
            "<", "é", "日", ":", "(", ")", "[", "{", "|", "NA", "color");
    private static final int SEEDS = Integer.getInteger("seeds", 5);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--derive line",
                "--derive line --keep-parallel",
                "--problem multicoloring",
                "--derive complement"
            })
    void verifyAcceptsEveryColoring(String problem) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Path graph = clique(names(seed));
            for (String extension : List.of("csv", "txt", "json", "dot", "graphml", "sets", "printed", "listed")) {
                if (problem.contains("multi") && extension.matches("dot|graphml|sets")) {
                    continue;
                }
                Path file = folder.resolve("out." + extension);
                if (extension.matches("printed|listed")) {
                    Files.writeString(
                            file,
                            run(problem, "solve", graph, extension.equals("printed") ? "--json" : "--quiet")
                                    .succeeds()
                                    .out());
                } else {
                    run(problem, "solve", graph, "--output", file).succeeds();
                }
                Cli check = run(problem, "verify", graph, file);
                assertThat(check.code())
                        .as("%s%s", check.err(), Files.readString(file))
                        .isZero();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "txt", "json", "dot", "graphml", "gml", "col", "mtx", "g6", "s6"})
    void anExplanationReadsBackAsItsGraph(String extension) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            List<String> names = names(seed);
            Path file = folder.resolve("why." + extension);
            Cli.run("solve", clique(names), "--explain", file).succeeds();
            Graph read = GraphReader.read(file);
            assertThat(List.of(read.vertexCount(), read.edgeCount()))
                    .as(Files.readString(file))
                    .containsExactly(4, 6);
            if (!extension.matches("col|mtx|[gs]6")) {
                assertThat(IntStream.range(0, 4).mapToObj(v -> read.name(v).replace("\r", "")))
                        .containsExactlyInAnyOrderElementsOf(names.stream()
                                .map(name -> name.replace("\r", ""))
                                .toList());
            }
        }
    }

    @Test
    void aLargeExplanationIsWrittenAsSparse6() throws IOException {
        Path file = folder.resolve("why.g6");
        Graph cycle = GraphReader.read(Files.writeString(
                folder.resolve("ring"), Cli.run("generate", "cycle", 20_001).out()));
        SubgraphFiles.write(file, "ring", cycle, v -> 0);
        Graph read = GraphReader.read(file);
        assertThat(Files.size(file)).isLessThan(200_000);
        assertThat(IntStream.range(0, 20_001)).allMatch(v -> Arrays.equals(read.neighbors(v), cycle.neighbors(v)));
    }

    @Test
    void noCellOfAnExplanationOrOfABenchmarkIsAFormula() throws IOException {
        Path why = folder.resolve("why.csv");
        Path graphs = Files.createDirectory(folder.resolve("graphs"));
        Path graph = Files.move(clique(List.of("=1+1", "b")), graphs.resolve("=2+2.json"));
        Cli.run("solve", graph, "--explain", why).succeeds();
        assertThat(why).content().contains("\"'=1+1\"");
        Cli.run("bench", graphs, "--output", folder).succeeds();
        assertThat(folder.resolve("results.csv")).content().contains("\"'=2+2\"");
        assertThat(CsvTable.read(folder.resolve("results.csv"), List.of())
                        .get(0)
                        .text("instance"))
                .isEqualTo("=2+2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "txt", "json"})
    void aHugeDemandIsWrittenAsRanges(String extension) throws IOException {
        Path graph = Files.writeString(folder.resolve("huge.col"), "p edge 2 1\ne 1 2\nn 1 100000000\nn 2 100000000\n");
        Path file = folder.resolve("out." + extension);
        assertThat(run("--problem multicoloring", "solve", graph, "--json", "--output", file)
                        .succeeds()
                        .json()
                        .get("coloring"))
                .asString()
                .contains("[1-100000000]", "[100000001-200000000]");
        assertThat(run("--problem multicoloring", "verify", graph, file)
                        .succeeds()
                        .out())
                .contains("200000000 colors");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            1 1 / 2 2 /              @ 1
            1 1 / 2 2 / 3 1 / 4 1 /  @ 1
            1 1 / 2 2 / 3 1 / 3 3 /  @ 1
            [1, 2]                   @ 1
            1 1 / 2 2 / 3 red /      @ 2
            {"1": 1, "2":            @ 2
            Dear all, / see you /    @ 2
            <svg/>                   @ 2
            ' /'                     @ 1
            """)
    void aFileThatCannotBeReadIsBadInputAndNoVerdict(String text, int code) throws IOException {
        Path file = Files.writeString(
                folder.resolve("claim"), text.replace(" / ", "\n").replace(" /", "\n"));
        Cli run = Cli.withInput("p edge 3 2\ne 1 2\ne 2 3\n", "verify", "-", file);
        assertThat(run.code()).as(run.err()).isEqualTo(code);
        assertThat(run.err().contains("invalid coloring")).isEqualTo(code == 1);
    }

    /** Returns four names, which differ in more than their white space. */
    private static List<String> names(int seed) {
        Random random = new Random(seed);
        Map<String, String> names = new LinkedHashMap<>();
        while (names.size() < 4) {
            String name = random.ints(1 + random.nextInt(3), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            names.put(name.replaceAll("\\s+", " "), name);
        }
        return List.copyOf(names.values());
    }

    /** Writes a clique as JSON, with a weight of 2 on each vertex and its first edge twice. */
    private Path clique(List<String> names) throws IOException {
        List<String> ids = names.stream()
                .map(name -> '"' + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + '"')
                .toList();
        StringJoiner edges = new StringJoiner(", ").add("[" + ids.get(0) + ", " + ids.get(1) + "]");
        for (int v = 0; v < ids.size(); v++) {
            for (int u = 0; u < v; u++) {
                edges.add("[" + ids.get(u) + ", " + ids.get(v) + "]");
            }
        }
        String nodes =
                ids.stream().map(id -> "{\"id\": " + id + ", \"weight\": 2}").collect(Collectors.joining(", "));
        return Files.writeString(
                folder.resolve("graph.json"), "{\"nodes\": [" + nodes + "], \"edges\": [" + edges + "]}");
    }

    private static Cli run(String problem, Object... arguments) {
        return Cli.run(Stream.concat(
                        Arrays.stream(arguments),
                        Arrays.stream(problem.split(" ", -1)).filter(word -> !word.isEmpty()))
                .toArray());
    }
}
