package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.cli.bench.CsvTable;
import dev.tinct.cli.bench.Hardware;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
    @TempDir
    Path root;

    private Path graphs;
    private Path csv;

    @BeforeEach
    void makeAFolderOfGraphs() throws IOException {
        graphs = Files.createDirectory(root.resolve("graphs <&>"));
        csv = root.resolve("out/results.csv");
        Cli.run("generate", "cycle", 5, "--output", graphs.resolve("a, \"odd\" ring.col"))
                .succeeds();
        Cli.run("generate", "complete", 4, "--output", graphs.resolve("k4.col")).succeeds();
        Files.writeString(graphs.resolve("README.md"), "Two graphs.");
        Files.writeString(graphs.resolve("origins.csv"), "instance,author\nk4,nobody\n");
    }

    @Test
    void writesATableACsvAndAPlotThatNameTheHardware() throws Exception {
        Cli run = bench().succeeds();

        assertThat(run.out()).containsPattern("\\| k4 +\\| +4 \\| +6 \\| optimal +\\| +4 \\| +4 \\|");
        assertThat(run.lastLine()).isEqualTo("2 of 2 proved, on " + Hardware.describe());
        assertThat(csv.resolveSibling("results.md")).content().endsWith(run.out());
        assertThat(CsvTable.read(csv, List.of()))
                .extracting(row -> row.text("instance") + "=" + row.text("upperBound"))
                .containsExactly("a, \"odd\" ring=3", "k4=4");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(csv.resolveSibling("results.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("2 of 2 graphs proved", "graphs <&>", Hardware.describe());
    }

    @Test
    void resumesWhatIsSavedAndSolvesWhatIsNewOrChanged() throws IOException {
        bench().succeeds();
        Files.writeString(csv, Files.readString(csv).replaceAll("(optimal,\\d,\\d),[^,]*", "$1,saved"));
        Cli.run("generate", "cycle", 4, "--output", graphs.resolve("k4.col")).succeeds();
        Cli.run("generate", "complete", 5, "--output", graphs.resolve("k5.col")).succeeds();

        assertThat(bench("--json").succeeds().jsonLines())
                .extracting(
                        row -> row.get("upperBound") + " " + row.get("provedBy").equals("saved"))
                .containsExactly("3 true", "2 false", "5 false");
        assertThat(Files.readAllLines(csv)).hasSize(4);
    }

    @Test
    void resultsOfOtherOptionsAreNeitherMixedInNorLost() throws IOException {
        bench().succeeds();
        String before = Files.readString(csv);

        bench("--seed", 2).isRefused("--seed 1", "--restart");
        assertThat(csv).hasContent(before);
        bench("--seed", 2, "--restart").succeeds();
        assertThat(csv).content().contains("--seed 2").doesNotContain("--seed 1");
    }

    @ParameterizedTest
    @CsvSource({"4, 2, 3, lower bound 4 is above", "4, 5, '', coloring with 4 is below", "9, 4, 4, has 4 vertices"})
    void aContradictionFailsAlsoOnResume(String vertices, String lower, String upper, String cause) throws IOException {
        Path known = root.resolve("best-known.csv");
        Files.writeString(known, "instance,vertices,lower,upper\nk4,4,3,5\n");
        assertThat(bench().succeeds().out()).contains("3..5");

        Files.writeString(known, "instance,vertices,lower,upper\n" + String.join(",", "k4", vertices, lower, upper));
        Cli run = bench();
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("k4 contradicts", cause);
    }

    @Test
    void aBadTableOfBoundsIsRefused() throws IOException {
        Path known = root.resolve("bounds.csv");

        bench("--known", known).isRefused("bounds.csv");
        bench("--known", Files.writeString(known, "instance,lower\n")).isRefused("bounds.csv:1", "upper");
        bench("--known", Files.writeString(known, "instance,lower,upper\nk4,x,4\n"))
                .isRefused("bounds.csv:2", "'x'");
    }

    @Test
    void aBadGraphIsReportedAndTheOthersAreSolved() throws IOException {
        Files.writeString(graphs.resolve("bad.col"), "p edge 2 1\ne 1 9\n");

        Cli run = bench();

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("bad.col:2");
        assertThat(run.lastLine()).startsWith("2 of 2 proved");
    }

    @Test
    void theFoldersTableDoesNotJudgeDerivedGraphs() throws IOException {
        Path known = Files.writeString(root.resolve("best-known.csv"), "instance,lower,upper\nk4,4,4\n");

        assertThat(bench("--derive", "complement").succeeds().lastLine()).startsWith("2 of 2 proved");
        assertThat(bench("--derive", "complement", "--known", known).code()).isEqualTo(1);
    }

    @Test
    void eachSeedHasItsRunsWithTheirParametersAndStatistics() throws IOException {
        bench("--preset", "textbook", "--set", "tree.order=depth-first", "--seed", 7)
                .succeeds();
        Files.writeString(csv, Files.readString(csv).replaceAll("(optimal,\\d,\\d),[^,]*", "$1,saved"));

        List<Map<String, Object>> runs = bench(
                        "--preset", "textbook", "--set", "tree.order=depth-first", "--seeds", "7,-8", "--json")
                .succeeds()
                .jsonLines();

        assertThat(runs)
                .extracting(run -> run.get("seed") + " " + run.get("provedBy").equals("saved"))
                .containsExactly("7 true", "7 true", "-8 false", "-8 false");
        assertThat(runs.get(0).get("statistics").toString()).contains("rootBound=2.", "master=");
        assertThat(CsvTable.read(csv, List.of("pivots", "work", "seconds.pricing"))
                        .get(2))
                .matches(row -> row.text("parameters").contains("tree.order=depth-first"))
                .matches(row -> row.text("command").contains("--seed -8 ") && Long.parseLong(row.text("rounds")) > 0);
        bench("--seed", 1, "--seeds", "1,2").isRefused("--seed and --seeds");
    }

    @Test
    void aShuffleChangesTheSearchAndNotTheGraphsIdentity() throws IOException {
        Cli.run("generate", "random", 30, 0.5, "--output", graphs.resolve("random.col"));
        Function<String, Map<String, Object>> run =
                flag -> bench("--preset", "textbook", "--threads", 1, "--json", "--restart", flag)
                        .jsonLines()
                        .get(2);
        Map<String, Object> plain = run.apply("--seed=1");
        Map<String, Object> shuffled = run.apply("--shuffle");

        assertThat(shuffled)
                .containsEntry("fingerprint", plain.get("fingerprint"))
                .containsEntry("upperBound", plain.get("upperBound"));
        assertThat(shuffled.get("columns"))
                .isEqualTo(run.apply("--shuffle").get("columns"))
                .isNotEqualTo(plain.get("columns"));
    }

    @ParameterizedTest
    @CsvSource({
        "--problem max-coloring, optimal, 11",
        "--problem multicoloring, optimal, 10",
        "--capacity 9, optimal, 3",
        "--capacity 8, infeasible, ",
        "--lists GRAPHS, optimal, 4",
        "--colors 1, not-colorable, 2"
    })
    void weightsAndListsStayWithTheirVerticesInAShuffle(String options, String status, Integer upper)
            throws IOException {
        graphs = Files.createDirectory(root.resolve("weighted"));
        Files.writeString(
                graphs.resolve("path.col"),
                "p edge 4 3\ne 1 2\ne 2 3\ne 3 4\nn 1 9\nn 2 1\nn 3 1\nn 4 8\nf 1 1\nf 2 1 4\nf 3 2\nf 4 1\n");
        Stream<Object> words = Stream.of((options + " --seeds 1,2,3,4 --shuffle --json").split(" ", -1))
                .map(word -> word.equals("GRAPHS") ? graphs : word);

        assertThat(bench(words.toArray()).succeeds().jsonLines()).hasSize(4).allSatisfy(run -> {
            assertThat(run).containsEntry("status", status);
            assertThat(run.get("upperBound")).isEqualTo(upper);
        });
    }

    @Test
    void theFolderOfAnEarlierReleaseResumes() throws IOException {
        Files.createDirectories(csv.getParent());
        String released = Files.readString(Path.of("src/test/resources/dev/tinct/cli/bench/release2.csv"));
        Files.writeString(csv, released.replace("HARDWARE", Hardware.describe()));

        List<Map<String, Object>> runs = bench("--threads", 1, "--time-limit", 30, "--seeds", "1,2", "--json")
                .succeeds()
                .jsonLines();

        assertThat(runs).extracting(run -> run.containsKey("statistics")).containsExactly(false, false, true, true);
        assertThat(Files.readAllLines(csv).get(2))
                .startsWith(released.lines().toList().get(2).split("HARDWARE", -1)[0]);
    }

    @Test
    void aFolderWithoutGraphsIsRefused() {
        Cli.run("bench", root).isRefused("no graph");
    }

    private Cli bench(Object... options) {
        Stream<Object> command = Stream.of("bench", graphs, "--output", csv.getParent(), "--quiet");
        return Cli.run(Stream.concat(command, Stream.of(options)).toArray());
    }
}
