package dev.tinct.cli;

import static dev.tinct.testing.Combination.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.testing.Combination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CombinedCommandsTest {
    private static final String TRIANGLE = "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Runs a command on the files of a problem. */
    private Cli run(String command, Combination given, Object... more) throws IOException {
        int n = given.graph().vertexCount();
        StringBuilder dimacs =
                new StringBuilder("p edge " + n + " " + given.graph().edgeCount() + "\n");
        for (int v = 0; v < n; v++) {
            dimacs.append("n " + (v + 1) + " " + given.weights()[v] + "\n");
            for (int u : given.graph().neighbors(v)) {
                dimacs.append(u < v ? "e " + (u + 1) + " " + (v + 1) + "\n" : "");
            }
        }
        List<Object> words = new ArrayList<>(List.of(
                command, file("graph.col", dimacs.toString()), "--json", "--quiet", "--problem", given.problem()));
        if (given.lists() != null) {
            words.addAll(List.of("--lists", file("lists.txt", rows(given.lists()))));
        }
        if (given.capacity() >= 0) {
            words.addAll(List.of("--capacity", given.capacity()));
        }
        words.addAll(List.of(more));
        return Cli.run(words.toArray());
    }

    private static String rows(int[][] colors) {
        return IntStream.range(0, colors.length)
                .mapToObj(v -> (v + 1)
                        + Arrays.stream(colors[v]).mapToObj(c -> " " + (c + 1)).collect(Collectors.joining()) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void solveAgreesWithBruteForceAndVerifyTakesWhatItWrites() throws IOException {
        for (int seed = 0; seed < 24; seed++) {
            Combination given = Combination.of(seed);
            long best = given.optimum(-1);
            Path output = folder.resolve("out." + List.of("txt", "csv", "json").get(seed / 4 % 3));
            Map<String, Object> answer =
                    run("solve", given, "--output", output).succeeds().json();
            assertThat(answer).as("seed " + seed).containsEntry("status", best == NONE ? "infeasible" : "optimal");
            if (best != NONE) {
                assertThat(answer).containsEntry("upperBound", (int) best);
                assertThat(run("verify", given, output).succeeds().json()).containsEntry("upperBound", (int) best);
            }
        }
    }

    @Test
    void verifyAgreesWithBruteForceOnRandomColors() throws IOException {
        int valid = 0;
        for (int seed = 0; seed < 240; seed++) {
            Combination given = Combination.of(seed);
            SplittableRandom random = new SplittableRandom(seed);
            int[][] colors = new int[given.graph().vertexCount()][];
            int[] sets = new int[colors.length];
            // Random colors are seldom valid, so every other case draws until they are.
            for (int draw = 0; draw == 0 || (seed % 24 < 12 && draw < 200 && given.cost(sets) == NONE); draw++) {
                Arrays.setAll(
                        colors,
                        v -> random.ints(0, 4).distinct().limit(given.demand(v)).toArray());
                Arrays.setAll(
                        sets, v -> Arrays.stream(colors[v]).map(c -> 1 << c).sum());
            }
            // Without lists, a color that no vertex has is no class.
            int used = Arrays.stream(sets).reduce(0, (a, b) -> a | b);
            if (used > 0 && (given.lists() != null || Integer.bitCount(used + 1) == 1)) {
                long cost = given.cost(sets);
                Map<String, Object> verdict =
                        run("verify", given, file("claim.txt", rows(colors))).json();
                assertThat(verdict).as("seed " + seed).containsEntry("status", cost == NONE ? "invalid" : "valid");
                assertThat(cost == NONE || verdict.get("upperBound").equals((int) cost))
                        .isTrue();
                valid += cost == NONE ? 0 : 1;
            }
        }
        assertThat(valid).isBetween(40, 160);
    }

    @Test
    void aCapacityWithoutWeightsSaysThatItCountsVertices() throws IOException {
        assertThat(Cli.run("solve", file("a.col", TRIANGLE), "--quiet", "--capacity", 2)
                        .err())
                .contains("--capacity counts vertices");
        assertThat(Cli.run("solve", file("b.col", TRIANGLE + "n 1 2\n"), "--quiet", "--capacity", 2)
                        .err())
                .doesNotContain("counts vertices");
    }

    private static Cli relaxed(Path graph, Object... options) {
        List<Object> words = new ArrayList<>(List.of("solve", graph, "--quiet", "--colors", 2, "--method", "relaxed"));
        words.addAll(List.of(options));
        return Cli.run(words.toArray()).succeeds();
    }

    @Test
    void conflictsWeighAsManyAsTheGroupsThatTheirEndsShare() throws IOException {
        // Two triangles share the edge a b, which is the one conflict by count and the dearest by students.
        Path groups = file("exams.txt", "a b c\na b d\na b\na c\na d\n");
        assertThat(relaxed(groups, "--format", "groups", "--json", "--weigh-conflicts")
                        .json())
                .containsEntry("conflictWeight", 2)
                .containsEntry("fewestConflicts", true)
                .containsEntry("conflictEdges", List.of(List.of("b", "c"), List.of("b", "d")));
        assertThat(relaxed(groups, "--format", "groups", "--json").json())
                .containsEntry("conflictEdges", List.of(List.of("a", "b")));
        Cli.run("solve", groups, "--weigh-conflicts").isRefused("--method relaxed");
    }

    @Test
    void edgeWeightsMayHaveDecimalsAndAreRoundedOnlyWithAWarning() throws IOException {
        Cli exact = relaxed(file("a.csv", "source,target,weight\na,b,0.3\nb,c,0.25\na,c,1200\n"), "--weigh-conflicts");
        assertThat(exact.out())
                .contains("conflict: b c (weight 0.25)", "1 conflict of weight 0.25, proved the lightest");
        assertThat(exact.err()).isEmpty();
        Cli wide = relaxed(
                file("b.csv", "source,target,weight\na,b,5e12\nb,c,3000000001\na,c,4e12\n"), "--weigh-conflicts");
        assertThat(wide.out()).contains("conflict: b c (weight 3000000000)");
        assertThat(wide.err()).contains("rounded to multiples of 10000");
    }

    @Test
    void theEdgesOfALineGraphTakeWeightsFromAFile() throws IOException {
        Path path = file("path.csv", "source,target\na,b\nb,c\n");
        Path hours = file("hours.csv", "source,target,weight\na,b,3\nb,c,4\n");
        assertThat(Cli.run("solve", path, "--derive", "line", "--problem", "multicoloring", "--weights", hours)
                        .lastLine())
                .contains("is 7, proved optimal");
    }

    @Test
    void aContradictionNamesBothRules() throws IOException {
        Cli solved = Cli.run(
                "solve",
                file("a.col", "p edge 3 0\nn 1 2\nn 2 2\n"),
                "--capacity",
                3,
                "--lists",
                file("l.txt", "1 1\n2 1\n"));
        assertThat(solved.lastLine()).contains("infeasible", "the lists and the capacity cannot be met on 1 2");
    }

    @Test
    void theRelaxedMethodObeysListsAndSavesItsAssignment() throws IOException {
        Path output = folder.resolve("out.txt");
        Map<String, Object> answer = Cli.run(
                        "solve",
                        file("a.col", TRIANGLE),
                        "--lists",
                        file("l.txt", "1 3\n2 3\n3 2-3\n"),
                        "--colors",
                        3,
                        "--method",
                        "relaxed",
                        "--json",
                        "--output",
                        output)
                .succeeds()
                .json();
        assertThat(answer)
                .containsEntry("status", "not-colorable")
                .containsEntry("fewestConflicts", true)
                .containsEntry("conflictEdges", List.of(List.of("1", "2")))
                .containsEntry("coloring", Map.of("1", 3, "2", 3, "3", 2));
        assertThat(output).content().contains("3 2");
        assertThat(Cli.run("solve", folder.resolve("a.col"), "--capacity", 1, "--colors", 2, "--method", "relaxed")
                        .lastLine())
                .contains("not colorable", "no assignment, even with conflicts");
    }
}
