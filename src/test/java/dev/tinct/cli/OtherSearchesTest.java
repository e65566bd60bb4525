package dev.tinct.cli;

import static dev.tinct.cli.SolveCommandTest.MYCIEL3;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands {@code bound}, {@code mwis} and {@code clique}. */
class OtherSearchesTest {
    private static final String WEIGHTED_PATH = "p edge 4 3\nn 1 4\nn 2 7\nn 3 5\ne 1 2\ne 2 3\ne 3 4\n";

    @Test
    void boundGivesTheFractionalChromaticNumberAndAProvedFraction() {
        Map<String, Object> answer =
                Cli.run("bound", MYCIEL3, "--json").succeeds().json();

        assertThat(answer).containsEntry("status", "optimal").containsEntry("lowerBound", 3);
        assertThat((Double) answer.get("fractional")).isCloseTo(2.9, within(1e-4));
        String[] fraction = ((String) answer.get("certified")).split("/", 2);
        assertThat(Double.parseDouble(fraction[0]) / Double.parseDouble(fraction[1]))
                .isBetween(2.899, 2.9);
        assertThat(Cli.run("bound", MYCIEL3).lastLine()).contains("fractional chromatic number is 2.9000");
    }

    @Test
    void dumpedPricingProblemsCanBeSolvedAgain(@TempDir Path parent) throws IOException {
        Path folder = parent.resolve("new/folder");
        Cli.run("bound", MYCIEL3, "--dump-pricing", folder).succeeds();

        try (Stream<Path> files = Files.list(folder)) {
            assertThat(Cli.run("mwis", files.findFirst().orElseThrow(), "--json")
                            .json())
                    .containsEntry("status", "optimal");
        }
    }

    @Test
    void mwisUsesTheWeights() {
        assertThat(Cli.withInput(WEIGHTED_PATH, "mwis", "-", "--json").json())
                .containsEntry("status", "optimal")
                .containsEntry("weight", 9)
                .containsEntry("upperBound", 9)
                .containsEntry("set", List.of("1", "3"))
                .containsKey("nodes");
    }

    @Test
    void cliqueUsesTheWeights() {
        assertThat(Cli.withInput(WEIGHTED_PATH, "clique", "-").succeeds().out())
                .startsWith("clique: 2 3\nstdin: the heaviest clique has weight 12 and 2 vertices, proved optimal");
    }

    @Test
    void aVertexWithoutAWeightWeighsOne() {
        assertThat(Cli.run("mwis", MYCIEL3, "--json").json()).containsEntry("weight", 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bound", "mwis", "clique"})
    void aSearchThatIsCutShortClaimsNoProof(String command) {
        String hard = Cli.run("generate", "random", 600, 0.5).out();

        assertThat(Cli.withInput(hard, command, "-", "--time-limit", 0, "--json")
                        .json())
                .containsEntry("status", "feasible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bound", "mwis", "clique"})
    void aGraphWithoutVerticesIsAnswered(String command) {
        assertThat(Cli.withInput("p edge 0 0\n", command, "-", "--json").json()).containsEntry("status", "optimal");
    }

    @Test
    void weightsBeyondTheRangeOfTheSearchAreStillWeighedExactly() {
        String heavy = "p edge 3 1\ne 1 2\nn 1 9223372036854775806\nn 2 9223372036854775807\nn 3 2\n";

        assertThat(Cli.withInput(heavy, "mwis", "-", "--quiet").succeeds().out())
                .contains("set: 2 3\n", "weight 9223372036854775809", "proved optimal");
    }

    @Test
    void decimalWeightsAreSummedExactly() {
        String path = "p edge 3 2\ne 1 2\ne 2 3\nn 1 0.1\nn 2 0.3\nn 3 2e-1\n";

        assertThat(Cli.withInput(path, "clique", "-", "--json").out())
                .contains("\"weight\": 0.5, \"upperBound\": 0.5,");
        assertThat(Cli.withInput(path, "mwis", "-", "--threshold", "0.3").lastLine())
                .contains("no independent set heavier than 0.3, proved");
        assertThat(Cli.withInput(path.replace("0.3", "0.300000000000000000000000000001"), "mwis", "-")
                        .out())
                .contains("set: 2\n", "weight 0.300000000000000000000000000001", "proved optimal");
    }

    @Test
    void setsAreListedByRankOrAboveAThreshold() {
        String path = "p edge 4 3\ne 1 2\ne 2 3\ne 3 4\nn 1 5\nn 2 1\nn 3 3\nn 4 2\n";

        assertThat(Cli.withInput(path, "mwis", "-", "--count", 2).out())
                .startsWith("independent set of weight 8: 1 3\nindependent set of weight 7: 1 4\nstdin: 2 maximal")
                .contains("proved the heaviest");
        assertThat(Cli.withInput(path, "clique", "-", "--all", "--threshold", 4.5, "--json")
                        .json())
                .containsEntry("status", "optimal")
                .containsEntry(
                        "sets",
                        List.of(
                                Map.of("weight", 6, "set", List.of("1", "2")),
                                Map.of("weight", 5, "set", List.of("3", "4"))));
        assertThat(Cli.withInput(path, "mwis", "-", "--threshold", 8, "--json").json())
                .containsEntry("status", "infeasible")
                .doesNotContainKeys("set", "weight");
        Cli.run("mwis", MYCIEL3, "--all", "--count", 2).isRefused("--count and --all");
        Cli.run("mwis", MYCIEL3, "--threshold", "high").isRefused("--threshold", "'high'");
    }

    @Test
    void aGraphTooLargeForAMatrixIsSolved() {
        String graph = "p edge 300000 2\ne 1 2\ne 2 3\n";

        assertThat(Cli.withInput(graph, "clique", "-", "--json").json()).containsEntry("upperBound", 2);
        assertThat(Cli.withInput(graph, "mwis", "-").succeeds().lastLine()).contains("weight 299999", "proved optimal");
    }
}
