package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.GraphReader;
import dev.tinct.solver.Method;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    static final Path MYCIEL3 = Path.of("instances/myciel3.col");
    static final Path PLANAR21 = Path.of("instances/planar21.col");

    @TempDir
    Path folder;

    @Test
    void jsonHasThePromisedFieldsAndAProperColoring() throws IOException {
        Cli run = Cli.run("solve", MYCIEL3, "--json", "--quiet").succeeds();

        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .startsWith("{\"instance\": \"myciel3\", \"vertices\": 11, \"edges\": 20, \"status\": \"optimal\", "
                        + "\"lowerBound\": 4, \"upperBound\": 4, \"provedBy\": ");
        assertThat(run.json()).containsKeys("nodes", "columns", "seconds");
        Map<?, ?> colors = (Map<?, ?>) run.json().get("coloring");
        int[] labels = IntStream.rangeClosed(1, 11)
                .map(v -> (Integer) colors.get(Integer.toString(v)))
                .toArray();
        assertThat(labels).containsOnly(1, 2, 3, 4);
        assertThat(Coloring.of(labels).isProper(GraphReader.read(MYCIEL3))).isTrue();
    }

    @Test
    void textHasTheClassesAndAVerdictWhileTheLogGoesToStandardError() {
        Cli run = Cli.run("solve", PLANAR21).succeeds();

        assertThat(run.out()).hasLineCount(5).startsWith("color 1: ");
        assertThat(run.lastLine()).startsWith("planar21: the chromatic number is 4, proved optimal by ");
        assertThat(run.err())
                .startsWith("planar21: 21 vertices, 45 edges")
                .containsPattern("time +nodes +open +columns +LP +lower +upper +gap")
                .containsPattern(" 4 +4 +0.0%");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"HEURISTIC", "CROSSOVER"})
    void everyExactMethodProves(Method method) {
        assertThat(Cli.run("solve", MYCIEL3, "--json", "--method", method, "--no-presolve", "--threads", 1)
                        .json())
                .containsEntry("status", "optimal")
                .containsEntry("upperBound", 4);
    }

    @ParameterizedTest
    @CsvSource({"0, not-colorable, false", "3, not-colorable, false", "4, colorable, true", "99, colorable, true"})
    void decidesOnBothSidesOfTheChromaticNumber(int colors, String status, boolean hasColoring) {
        Map<String, Object> answer =
                Cli.run("solve", MYCIEL3, "--colors", colors, "--json").json();

        assertThat(answer).containsEntry("status", status);
        assertThat(answer.containsKey("coloring")).isEqualTo(hasColoring);
        assertThat(Cli.run("solve", MYCIEL3, "--colors", colors).lastLine())
                .startsWith("myciel3: " + status.replace('-', ' ') + " with " + colors + " colors, proved by");
    }

    @Test
    void theRelaxedModelListsItsConflicts() {
        Object[] command = {"solve", "-", "--method", "relaxed", "--colors", 2, "--json"};
        Map<String, Object> answer =
                Cli.withInput("p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n", command).json();

        assertThat(answer)
                .containsEntry("status", "not-colorable")
                .containsEntry("conflicts", 1)
                .containsEntry("fewestConflicts", true);
        List<?> edge = (List<?>) ((List<?>) answer.get("conflictEdges")).get(0);
        Map<?, ?> colors = (Map<?, ?>) answer.get("coloring");
        assertThat(colors.get(edge.get(0))).isNotNull().isEqualTo(colors.get(edge.get(1)));
    }

    @Test
    void aResultOfScipSaysThatItRestsOnFloatingPoint() {
        assertThat(Cli.run("solve", MYCIEL3, "--method", "assignment", "--backend", "scip")
                        .lastLine())
                .contains("is 4", "floating-point");
    }

    @Test
    void aSearchThatIsCutShortClaimsNoProof() {
        String hard = Cli.run("generate", "random", 200, 0.5).out();

        assertThat(Cli.withInput(hard, "solve", "-", "--time-limit", 0, "--json")
                        .json())
                .containsEntry("status", "feasible")
                .containsKey("coloring");
        assertThat(Cli.withInput(hard, "solve", "-", "--time-limit", "1ms").lastLine())
                .startsWith("stdin: not proved");
        assertThat(Cli.withInput(hard, "solve", "-", "--time-limit", 0, "--colors", 24, "--json")
                        .json())
                .containsEntry("status", "unknown")
                .doesNotContainKey("coloring");
    }

    @Test
    void aGraphWithoutVerticesNeedsNoColor() {
        assertThat(Cli.withInput("p edge 0 0\n", "solve", "-", "--json").json())
                .containsEntry("status", "optimal")
                .containsEntry("upperBound", 0)
                .containsEntry("coloring", Map.of());
    }

    @Test
    void verticesKeepTheirNames() {
        String edges = "source,target\nAda Lovelace,Émile\nÉmile,Bo\n";

        Map<?, ?> colors =
                (Map<?, ?>) Cli.withInput(edges, "solve", "-", "--json").json().get("coloring");
        assertThat(colors.keySet().toArray()).containsExactly("Ada Lovelace", "Émile", "Bo");
        assertThat(Cli.withInput(edges, "solve", "-").out()).contains(": \"Ada Lovelace\" Bo\n");
    }

    @Test
    void warningsAreNotProgress() {
        assertThat(Cli.withInput("p edge 2 2\ne 1 1\ne 1 2\n", "solve", "-", "--quiet")
                        .succeeds()
                        .err())
                .startsWith("tinct: warning: stdin")
                .contains("loop");
    }

    @Test
    void aBadFileAmongManyLosesNoOtherResult() {
        Cli run = Cli.run("solve", MYCIEL3, folder.resolve("absent.col"), PLANAR21, "--json", "--quiet");

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.jsonLines()).extracting(line -> line.get("instance")).containsExactly("myciel3", "planar21");
        assertThat(run.err()).hasLineCount(1).contains("absent.col");
    }

    @Test
    void aStreamIsAnsweredInOrderAndAgreesWithBruteForce() {
        List<Graph> graphs = IntStream.range(0, 300)
                .mapToObj(seed -> TestGraphs.random(9, 0.5, seed))
                .toList();
        String stream = graphs.stream().map(SolveCommandTest::graph6).collect(Collectors.joining());

        List<Map<String, Object>> answers = Cli.withInput(stream, "solve", "-", "--json", "--threads", 3)
                .succeeds()
                .jsonLines();

        assertThat(answers).hasSameSizeAs(graphs);
        for (int i = 0; i < graphs.size(); i++) {
            assertThat(answers.get(i))
                    .containsEntry("instance", "stdin#" + (i + 1))
                    .containsEntry("edges", graphs.get(i).edgeCount())
                    .containsEntry("status", "optimal")
                    .containsEntry("upperBound", BruteForce.chromaticNumber(graphs.get(i)));
        }
    }

    @Test
    void aBadLineInAStreamComesAfterTheResultsBeforeIt() {
        Cli run = Cli.withInput("Bw\nBw\nBw\nD\nBw\n", "solve", "-", "--format", "graph6", "--threads", 2);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).hasLineCount(3);
        assertThat(run.err()).startsWith("tinct: stdin:4: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c.txt", "c.csv", "c.json", "c.sets"})
    void aSavedColoringVerifiesAndStartsAnotherRun(String name) {
        Path file = folder.resolve(name);

        assertThat(Cli.run("solve", MYCIEL3, "--output", file).succeeds().out()).hasLineCount(1);
        assertThat(Cli.run("verify", MYCIEL3, file).succeeds().out()).contains("4 colors");
        Cli.run("solve", MYCIEL3, "--initial", file, "--output", file).succeeds();
    }

    @Test
    void theInitialColoringIsTheOneToBeat() {
        Path best = folder.resolve("best.txt");
        Cli.run("solve", "instances/queen7_7.col", "--output", best).succeeds();

        assertThat(Cli.run("solve", "instances/queen7_7.col", "--initial", best, "--time-limit", 0, "--json")
                        .json())
                .containsEntry("upperBound", 7);
    }

    @Test
    void aStartThatDoesNotFitIsRefused() throws IOException {
        Path coloring = Files.writeString(folder.resolve("same.txt"), "1 1\n2 1\n");
        Path columns = Files.writeString(folder.resolve("c.sets"), "p edge 2\ns 0\ns 0 1\n");

        Cli.withInput("p edge 2 1\ne 1 2\n", "solve", "-", "--initial", coloring)
                .isRefused("same.txt", "vertices 1 and 2 have the same color");
        Cli.withInput("p edge 2 1\ne 1 2\n", "solve", "-", "--initial-columns", columns)
                .isRefused("c.sets", "set 2");
        Cli.withInput("p edge 2 0\n", "solve", "-", "--initial-columns", columns)
                .succeeds();
    }

    @Test
    void noColoringLeavesTheOutputAloneAndSaysSo() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.txt"), "old");

        assertThat(Cli.run("solve", MYCIEL3, "--colors", 3, "--output", file, "--quiet")
                        .succeeds()
                        .err())
                .contains("was not written");
        assertThat(file).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--output", "--certificate", "--report"})
    void aResultFileIsCheckedBeforeTheSearch(String option) throws IOException {
        Path graph = Files.copy(MYCIEL3, folder.resolve("graph.col"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), graph);
        Path result = folder.resolve("result");

        Cli.run("solve", graph, option, folder.resolve("absent/file")).isRefused(option, "does not exist");
        Cli.run("solve", graph, option, folder).isRefused(option, "folder");
        Cli.run("solve", graph, option, link).isRefused(option, "would overwrite");
        Cli.run("solve", graph, PLANAR21, option, result).isRefused(option, "one graph");
        Cli.withInput("Bw\nBw\n", "solve", "-", option, result).isRefused(option, "one graph");
        assertThat(graph).hasSameBinaryContentAs(MYCIEL3);
    }

    @Test
    void oneResultDoesNotOverwriteAnotherOrTheStart() {
        Path file = folder.resolve("file");

        Cli.run("solve", MYCIEL3, "--output", file, "--report", file).isRefused("would overwrite");
        Cli.run("solve", MYCIEL3, "--initial", file, "--report", file).isRefused("would overwrite");
    }

    @Test
    void aFullDiskLosesNoResult() {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Path certificate = folder.resolve("proof");

        Cli run = Cli.run("solve", MYCIEL3, "--output", "/dev/full", "--certificate", certificate, "--quiet");

        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("/dev/full");
        assertThat(run.out()).contains("color 4: ", "the chromatic number is 4");
        Cli.run("verify", MYCIEL3, certificate).succeeds();
    }

    @Test
    void writesAReport() {
        Path page = folder.resolve("page.html");

        Cli.run("solve", MYCIEL3, "--report", page).succeeds();

        assertThat(page).content().contains("<html", "myciel3");
    }

    private static String graph6(Graph graph) {
        int n = graph.vertexCount();
        char[] line = "?".repeat(1 + (n * (n - 1) / 2 + 5) / 6).toCharArray();
        line[0] = (char) ('?' + n);
        int bit = 0;
        for (int v = 1; v < n; v++) {
            for (int u = 0; u < v; u++, bit++) {
                line[1 + bit / 6] = (char) (line[1 + bit / 6] + (graph.hasEdge(u, v) ? 32 >> (bit % 6) : 0));
            }
        }
        return new String(line) + "\n";
    }
}
