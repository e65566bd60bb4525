package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page of {@code --report} answers the question that was asked. */
class ReportOptionTest {
    private static final String TRIANGLE = "p edge 4 4\ne 1 2\ne 2 3\ne 1 3\ne 3 4\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "--colors 2, false",
        "--colors 2 --method relaxed, true",
        "--colors 4, true",
        "--problem equitable, true",
        "--capacity 0, false",
        "--derive complement, true"
    })
    void itHasTheTerminalsVerdictAndClassesOnlyIfThatHas(String options, boolean classes) throws IOException {
        Cli run = solve(TRIANGLE, options);

        String verdict = run.lastLine().replaceAll("^stdin: | \\(.* s\\)$", "");
        for (String clause : verdict.split("; ", -1)) {
            assertThat(page()).containsIgnoringCase(clause);
        }
        assertThat(page()).contains("verdict proved", "By phase");
        assertThat(page().contains("<h2>The classes")).isEqualTo(classes);
    }

    @Test
    void aStoppedSearchIsNotCalledProved() throws IOException {
        solve(Cli.run("generate", "mycielski", 5).out(), "--preset textbook --node-limit 1");

        assertThat(page()).contains("verdict open", "<strong>Not proved; the chromatic number is between 4 and 6");
    }

    @Test
    void theRelaxedMethodsPageHasItsColoringAndMarksItsConflict() throws IOException {
        String out = solve(TRIANGLE, "--colors 2 --method relaxed").out();

        assertThat(classes())
                .isEqualTo(out.lines()
                        .filter(line -> line.startsWith("color"))
                        .map(line -> line.replaceAll(".*: ", ""))
                        .toList());
        assertThat(page()).containsOnlyOnce("class='conflict'").containsOnlyOnce("class='pair'");
    }

    @Test
    void theClassesComeFirstAndTheirNamesAreSorted() throws IOException {
        solve("hub,b10\nhub,Zoo\nhub,b9\nhub,Émile\nhub,art\n", "--quiet");

        assertThat(classes()).containsExactlyInAnyOrder("hub", "art b9 b10 Émile Zoo");
        assertThat(page().indexOf("<h2>The classes")).isEqualTo(page().indexOf("<h2>"));
    }

    @Test
    void weightedVariantsShowTheirLoadsAndRangesOfColors() throws IOException {
        String weighted = "p edge 3 1\ne 1 2\nn 1 700\nn 2 900\nn 3 800\n";

        solve(weighted, "--problem max-coloring");
        assertThat(page()).contains("Heaviest", ">1,700<td class='number'>900");
        solve(weighted, "--problem multicoloring");
        assertThat(page()).contains("–1600").doesNotContain("Heaviest", "NaN");
    }

    private Cli solve(String graph, String options) {
        Stream<Object> command = Stream.of("solve", "-", "--report", folder.resolve("page.html"));
        return Cli.withInput(
                        graph,
                        Stream.concat(command, Stream.of(options.split(" ", -1)))
                                .toArray())
                .succeeds();
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("page.html"));
    }

    private List<String> classes() throws IOException {
        return Stream.of(page().split("</table>", -1)[0].split("<tr>", -1))
                .skip(2)
                .map(row -> row.replaceAll("(?s).*'wide'>|</?bdi>", "").strip().replace('\n', ' '))
                .toList();
    }
}
