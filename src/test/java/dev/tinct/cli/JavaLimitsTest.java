package dev.tinct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes, under the limits that Java sets on its heap and on XML. */
class JavaLimitsTest {
    @TempDir
    Path folder;

    private record Outcome(int exitCode, String out, String err) {}

    @Test
    void theClassesOfTheLargestGraphThatFitsArePrinted() throws Exception {
        Path graph = write("p edge 2000000 1\ne 1 2\n");

        Outcome outcome = run(List.of("-Xmx104m"), "solve", graph, "--quiet", "--threads", 1);

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out().contains(" 2000000")).isTrue();
        assertThat(outcome.out().lines().skip(2)).singleElement().asString().contains("chromatic number is 2");
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "graph {, }"})
    void tooManyNamesAreRefused(String start, String end) throws Exception {
        Path graph = write(start + "\n" + repeated(300_000, i -> "u" + i + " -- v" + i + "\n") + end);

        Outcome outcome = run(List.of("-Xmx32m"), "solve", graph);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("does not fit in Java's heap", "-Xmx");
    }

    @ParameterizedTest
    @CsvSource({"square", "line", "complement"})
    void aDerivedGraphThatCannotFitIsRefusedBeforeItIsMade(String derive) throws Exception {
        Path star = write("p edge 30001 30000\n" + repeated(30_000, i -> "e 1 " + (i + 2) + "\n"));

        Outcome outcome = run(List.of("-Xmx256m"), "solve", star, "--derive", derive);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("with at least 449985000 edges, does not fit", "-Xmx");
    }

    @Test
    void aCheckThatFillsTheHeapIsNoRejection() throws Exception {
        Path graph = write("p edge 500000 0\n");
        Path coloring = write("[" + repeated(499_999, i -> i + ",") + "0]");

        Outcome outcome = run(List.of("-Xmx32m"), "verify", graph, coloring, "--json");

        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(Cli.parse(outcome.out())).containsEntry("status", "unknown");
    }

    @Test
    void graphMlIsStreamedPastTheLimitsOfJava24OnEntities() throws Exception {
        Path graph = write("<graphml><graph><node id='a&amp;b'/><node id='c'/>"
                + "<edge source='a&amp;b' target='c'/>\n".repeat(200_000) + "</graph></graphml>");
        List<String> flags = List.of(
                "-Xmx24m", "-Djdk.xml.totalEntitySizeLimit=100000", "-Djdk.xml.maxGeneralEntitySizeLimit=100000");

        Outcome outcome = run(flags, "solve", graph, "--quiet", "--threads", 1);

        assertThat(outcome.out()).as(outcome.err()).contains("a&b", "chromatic number is 2");
    }

    private static String repeated(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private Path write(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "input", ""), text);
    }

    private static Outcome run(List<String> javaFlags, Object... arguments) throws Exception {
        Process process = SignalTest.startWith(javaFlags, arguments);
        try {
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
            return new Outcome(process.waitFor(), out, err);
        } finally {
            process.destroyForcibly();
        }
    }
}
