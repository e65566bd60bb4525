package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.io.internal.coloring.SubgraphFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariantCommandsTest {
    private static final String PENTAGON = "p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n";
    private static final String WEIGHTED = PENTAGON + "n 1 2\nn 2 2\nn 3 2\nn 4 2\nn 5 3\n";
    private static final String TOWNS =
            "from,to\nNew York,Baden-Baden\nBaden-Baden,=Rome\n=Rome,New York\n=Rome,\"a,\"\"b\"\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Cli run(String command, Path graph, String options, Object... more) {
        return Cli.run(
                Stream.of(Stream.of(command, graph, "--quiet"), Arrays.stream(options.split(" ")), Arrays.stream(more))
                        .flatMap(words -> words)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "--problem multicoloring, 6, the least number of colors for the demands is 6",
        "--problem max-coloring, 7, the least cost is 7",
        "--problem equitable, 3, the least number of equitable classes is 3",
        "--capacity 3, 5, the least number of classes of capacity 3 is 5",
        "--derive line, 3, the chromatic index is 3",
        "--derive line --capacity 1, 5, capacity 1 is 5",
        "--derive complement, 3, the clique cover number is 3",
        "--derive complement --problem max-coloring, 7, the least cost is 7",
        "--derive square, 5, the distance-2 chromatic number is 5"
    })
    void verifyAcceptsEachFormOfAResult(String options, int optimum, String verdict) throws IOException {
        Path graph = file("ring.col", WEIGHTED);
        assertThat(run("solve", graph, options).lastLine()).contains(verdict + ", proved optimal");
        assertRoundTrips(graph, options, optimum);
    }

    private void assertRoundTrips(Path graph, String options, int optimum) throws IOException {
        Cli json = run("solve", graph, options, "--json");
        assertThat(json.json()).containsEntry("status", "optimal").containsEntry("upperBound", optimum);
        List<Path> results = new ArrayList<>(List.of(
                file("printed.json", json.out()),
                file("printed.txt", run("solve", graph, options).out())));
        for (String name : List.of("out.txt", "out.csv", "out.json", "out.csv.gz")) {
            results.add(folder.resolve(name));
            run("solve", graph, options, "--output", folder.resolve(name)).succeeds();
        }
        for (Path result : results) {
            assertThat(run("verify", graph, options, result, "--json")
                            .succeeds()
                            .json())
                    .containsEntry("upperBound", optimum);
        }
    }

    @Test
    void anEdgeColoringNamesTheEnds() throws IOException {
        Path towns = file("towns.csv", TOWNS);
        assertRoundTrips(towns, "--derive line", 3);
        assertThat(Files.readString(folder.resolve("out.csv")))
                .startsWith("source,target,color\n\"New York\",Baden-Baden,");
        assertThat((List<?>) run("solve", towns, "--derive line --json").json().get("edgeColoring"))
                .hasSize(4)
                .anyMatch(edge -> ((List<?>) edge).subList(0, 2).equals(List.of("=Rome", "a,\"b")));
        run("solve", towns, "--derive line --initial", folder.resolve("out.txt"), "--output", folder.resolve("out.dot"))
                .succeeds();
        assertThat(Files.readString(folder.resolve("out.dot")))
                .contains("\"New York\" -- \"Baden-Baden\" [colorclass=");
        Path fixed = file("fixed.csv", "Baden-Baden,New York,7\n");
        assertThat((List<?>) run("solve", towns, "--derive line --json --lists", fixed)
                        .json()
                        .get("edgeColoring"))
                .anyMatch(List.of("New York", "Baden-Baden", 7)::equals);
    }

    @Test
    void aCliqueCoverIsListedAsCliques() throws IOException {
        Path graph = file("two.txt", "a b\nb c\nc a\nc d\nd e\n");
        assertThat(run("solve", graph, "--derive complement").out()).containsPattern("clique \\d: a b c\n");
        assertThat(run("solve", graph, "--derive complement --json")
                        .json()
                        .get("cliques")
                        .toString())
                .contains("[a, b, c]", "[d, e]");
        assertThat(run("solve", graph, "--derive complement --colors 1").lastLine())
                .contains("not coverable by 1 clique");
    }

    @Test
    void everyCommandAndEveryGraphOfAStreamIsDerived() throws IOException {
        assertThat(run("mwis", file("ring.col", PENTAGON), "--derive square --json")
                        .json())
                .containsEntry("weight", 1);
        assertThat(Cli.withInput("Bw\nC~\n", "solve", "-", "--format", "graph6", "--derive", "line", "--json")
                        .jsonLines())
                .extracting(line -> line.get("vertices") + " " + line.get("upperBound"))
                .containsExactly("3 3", "6 3");
        Path matrix =
                file("j.mtx", "%%MatrixMarket matrix coordinate pattern general\n2 4 5\n1 1\n1 2\n2 2\n2 3\n2 4\n");
        assertThat(run("solve", matrix, "--derive columns --json").json())
                .containsEntry("vertices", 4)
                .containsEntry("upperBound", 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 5 6\n2 5\n",
                "vertex,color\n1,5\n1,6\n2,5\n",
                "# wishes\n1: 5-6\n2: 5\n",
                "{\"1\": [5, 6], \"2\": 5}",
                PENTAGON + "f 1 5 6\nf 2 5\n"
            })
    void listsAreReadInEachLayout(String text) throws IOException {
        Path graph = file("ring.col", PENTAGON);
        Path lists = file("lists.txt", text);
        Cli solved = run("solve", graph, "--json --lists", lists);
        assertThat(solved.err()).isEmpty();
        assertThat(solved.json()).containsEntry("upperBound", 6);
        assertThat(solved.out()).contains("\"1\": 6, \"2\": 5");
    }

    @Test
    void aNameAndAColorMaySpellAnotherName() throws IOException {
        Path graph = file("exams.csv", "from,to\nMath,Math 1\nMath 1,Art 2\n");
        Cli bare = run("solve", graph, "--json --lists", file("bare.txt", "Math 1 2\n\"Math 1\" 1\nArt 2 3\n"));
        assertThat(bare.json()).containsEntry("coloring", Map.of("Math", 2, "Math 1", 1, "Art 2", 3));
        assertThat(bare.err()).contains("read 'Math 1' as a vertex and a color");

        Cli parted = run("solve", graph, "--json --lists", file("parted.txt", "Math 1: 2\nMath: 1\nArt 2: 1\n"));
        assertThat(parted.json()).containsEntry("coloring", Map.of("Math", 1, "Math 1", 2, "Art 2", 1));
        assertThat(parted.err()).isEmpty();
    }

    @Test
    void theColumnsOfAColoringNeedOne() throws IOException {
        run("solve", file("ring.col", PENTAGON), "--coloring-columns 1,2").isRefused("--initial");
    }

    @Test
    void fixedColorsKeepTheirNumbers() throws IOException {
        Path graph = file("ring.col", PENTAGON + "f 1 9\n");
        assertRoundTrips(graph, "--lists " + graph, 9);
        assertThat(run("solve", graph, "--lists", graph).err()).isEmpty();
        assertThat(run("solve", graph, "--json").err()).contains("'f' lines", "--lists");
        assertThat(run("solve", graph, "--lists", file("others.txt", "2 3\n")).err())
                .contains("'f' lines");
        Cli wrong = run("verify", graph, "--lists", graph, file("wrong.txt", "1 1\n2 2\n3 1\n4 2\n5 3\n"));
        assertThat(wrong.code()).isEqualTo(1);
        assertThat(wrong.err()).contains("vertex 1 has the color 1, which is not on its list");
    }

    @Test
    void aContradictionNamesItsVertices() throws IOException {
        Path graph = file("ring.col", PENTAGON);
        Path lists = file("lists.txt", "1 1\n2 1 2\n3 2\n4 1 2 3\n");
        assertThat(run("solve", graph, "--json --lists", lists).succeeds().json())
                .containsEntry("status", "infeasible")
                .containsEntry("contradiction", List.of("1", "2", "3"))
                .doesNotContainKeys("coloring", "upperBound");
        assertThat(run("solve", graph, "--lists", lists).lastLine()).contains("infeasible", "cannot be met on 1 2 3");
        assertThat(run("solve", file("heavy.col", WEIGHTED), "--capacity 2").lastLine())
                .contains("vertex 5 alone weighs more");
    }

    @Test
    void badListsAreRefused() throws IOException {
        Path graph = file("ring.col", PENTAGON);
        run("solve", graph, "--lists", file("a.txt", "1 2\n9 1\n")).isRefused("a.txt", "no vertex '9'");
        run("solve", graph, "--lists", file("b.txt", "1 0\n")).isRefused("b.txt", "not a number from 1");
        run("solve", graph, "--lists", folder.resolve("absent")).isRefused("no readable file");
        run("solve", graph, "--lists", folder.resolve("a.txt"), "--output", folder.resolve("a.txt"))
                .isRefused("would overwrite");
        run("solve", graph, "--lists", file("c.txt", "1 1 2\n"), "--certificate", folder.resolve("c"))
                .isRefused("--certificate", "each has one color");
    }

    @ParameterizedTest
    @CsvSource({"--problem multicoloring, 6", "--lists LISTS, 4", "--derive line, 3"})
    void reductionsHaveCertificatesAndCheckpoints(String words, int optimum) throws IOException {
        Path graph = file("ring.col", WEIGHTED);
        String options = words.replace("LISTS", file("lists.txt", "1 4\n3 4\n").toString());
        Path certificate = folder.resolve("proof.cert");
        for (int resumed = 0; resumed < 2; resumed++) {
            assertThat(run(
                                    "solve",
                                    graph,
                                    options,
                                    "--json",
                                    "--certificate",
                                    certificate,
                                    "--checkpoint",
                                    folder.resolve("saved"))
                            .json())
                    .containsEntry("certifiedBound", optimum);
        }
        assertThat(run("verify", graph, options, certificate, "--require-certified")
                        .succeeds()
                        .out())
                .contains(" is " + optimum + ", fully certified");
        assertThat(run("verify", graph, "--derive square", certificate).code()).isEqualTo(1);
    }

    @Test
    void aVariantWithoutAPlainGraphHasACheckpointToo() throws IOException {
        Path graph = file("ring.col", WEIGHTED);
        Path saved = folder.resolve("saved");
        for (int resumed = 0; resumed < 2; resumed++) {
            assertThat(run("solve", graph, "--problem max-coloring --json --checkpoint", saved)
                            .json())
                    .containsEntry("status", "optimal");
        }
        run("solve", graph, "--capacity 9 --checkpoint", saved).isRefused("of another problem");
    }

    @Test
    void aNumberOfColorsIsDecided() throws IOException {
        Path graph = file("ring.col", WEIGHTED);
        assertThat(run("solve", graph, "--problem multicoloring --colors 5 --json")
                        .json())
                .containsEntry("status", "not-colorable");
        assertThat(run("solve", graph, "--problem equitable --colors 4 --json").json())
                .containsEntry("status", "colorable")
                .containsEntry("upperBound", 4);
    }

    @ParameterizedTest
    @CsvSource({
        "--problem multicoloring --capacity 3 --certificate OUT, does not with --capacity",
        "--problem max-coloring --colors 3, costs",
        "--problem multicoloring --derive line, weights of edges",
        "--problem equitable --explain OUT.col, plain coloring",
        "--problem equitable --certificate OUT, reduces to plain coloring",
        "--capacity 4 --method sat, reduces to plain coloring",
        "--capacity 4 --initial OUT, given classes",
        "--capacity 4 --cluster 127.0.0.1:1, workers",
        "--capacity 4 --dump-pricing OUT, pricer",
        "--problem multicoloring --output OUT.dot, one color a vertex",
        "--capacity -1, at least 0",
        "--problem sum, max-coloring",
        "--explain OUT.png, graphml"
    })
    void optionsThatDoNotGoTogetherAreRefused(String options, String reason) throws IOException {
        run(
                        "solve",
                        file("ring.col", options.contains("--capacity") ? WEIGHTED : PENTAGON),
                        options.replace("OUT", folder.resolve("out").toString()))
                .isRefused(reason);
    }

    @Test
    void anExplanationIsAGraphInEachFormat() throws IOException {
        Path graph = file("wheel.txt", "a b\nb c\nc d\nd e\ne a\nhub a\nhub b\nhub c\nhub d\nhub e\nx a\nx b\n");
        for (String extension : SubgraphFiles.EXTENSIONS) {
            Path why = folder.resolve("why." + extension);
            assertThat(run("solve", graph, "--explain", why).lastLine())
                    .contains("a subgraph of 6 vertices needs 4 colors, and none of them can go");
            assertThat(run("solve", why, "--json").json())
                    .as(extension)
                    .containsEntry("vertices", 6)
                    .containsEntry("edges", 10)
                    .containsEntry("lowerBound", 4);
        }
    }

    @Test
    void theVerdictNamesACliqueAndTheReportDrawsIt() throws IOException {
        Path graph = file("exams.txt", "art law\nlaw math\nmath art\nmath music\n");
        Path report = folder.resolve("report.html");
        Cli solved = run("solve", graph, "--colors 2 --explain", folder.resolve("why.col"), "--report", report);
        assertThat(solved.lastLine()).contains("not colorable", "the clique art law math needs 3 colors");
        assertThat(Files.readString(report)
                        .split("Why fewer colors fail", -1)[1]
                        .split("</svg>", -1)[0])
                .contains("math", "<line")
                .doesNotContain("music");
        assertThat(run("solve", graph, "--json --explain", folder.resolve("why.col"))
                        .json()
                        .get("explanation"))
                .isEqualTo(
                        Map.of("vertices", List.of("art", "law", "math"), "edges", 3, "clique", true, "minimal", true));
    }
}
