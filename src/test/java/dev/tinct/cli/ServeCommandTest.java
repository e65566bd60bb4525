package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The protocol. The tests in python/ check the answers against brute force. */
class ServeCommandTest {
    private static final String PATH = "'graph': {'vertices': 3, 'edges': [[0, 1], [1, 2]]}";

    @Test
    void theSessionOfTheManualRunsAsShown() throws IOException {
        List<String> page = Files.readAllLines(Path.of("docs/serve.md"));
        List<String> replies = Cli.withInput(String.join("\n", marked(page, "> ")), "serve")
                .succeeds()
                .out()
                .lines()
                .toList();

        assertThat(replies.stream().map(ServeCommandTest::timeless))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(marked(page, "< ").stream()
                        .map(ServeCommandTest::timeless)
                        .toList());
    }

    private static List<String> marked(List<String> page, String mark) {
        return page.stream()
                .filter(line -> line.startsWith(mark + "{"))
                .map(line -> line.substring(mark.length()))
                .toList();
    }

    private static String timeless(String reply) {
        return reply.replaceAll("\"(seconds|nodes)\": [-.E0-9]+", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'op': 'color'|not valid JSON",
                "[1]|JSON object",
                "{'op': 'version'} {}|one request",
                "{'op': 'version', 'op': 'stop'}|Duplicate",
                "{'id': [], 'op': 'version'}|'id' needs",
                "{'op': 'paint'}|no op 'paint'",
                "{'op': 'color'}|'graph' is missing",
                "{'op': 'color', 'graph': {'vertices': 2, 'edges': [0, 2]}}|from 0 to 1",
                "{'op': 'color', 'graph': {'vertices': 3, 'edges': [[0, 1, 2]]}}|pairs",
                "{'op': 'color', 'colours': 2, " + PATH + "}|'colours' has no meaning",
                "{'op': 'color', 'colors': 2.5, " + PATH + "}|whole number",
                "{'op': 'color', 'initial': [0, 0, 1], " + PATH + "}|vertices 0 and 1",
                "{'op': 'mwis', 'weights': [1, 1e999, 1], " + PATH + "}|finite",
                "{'op': 'mwis', 'weights': [1, '1/0', 1], " + PATH + "}|finite",
                "{'op': 'color', 'method': 'sat', 'nodeLimit': 5, " + PATH + "}|'nodeLimit' needs",
                "{'op': 'price', 'pricer': 'p'}|no pricer 'p'"
            })
    void aBadRequestGetsAnErrorAndEndsNothing(String request, String cause) {
        String input = request + "\r\n\n{'op': 'clique', " + PATH + "}";
        List<Map<String, Object>> replies =
                Cli.withInput(json(input), "serve").succeeds().jsonLines();

        assertThat(replies).hasSize(2);
        assertThat(replies.get(0).get("error"))
                .asInstanceOf(MAP)
                .containsEntry("kind", "request")
                .extractingByKey("message")
                .asString()
                .contains(cause);
        assertThat(replies.get(1).get("result")).asInstanceOf(MAP).containsEntry("upperBound", 2);
    }

    @Test
    @Timeout(60)
    void onAnOpenPipeASearchRunsBesideOthersUntilItIsStopped() throws IOException {
        String endless = "{'id': 1, 'op': 'color', 'method': 'heuristic', 'threads': 1,"
                + " 'graph': {'vertices': 11, 'edges': [0,1, 1,2, 2,3, 3,4, 4,0, 5,1, 5,4, 6,0, 6,2, 7,1, 7,3, 8,2, 8,4,"
                + " 9,3, 9,0, 10,5, 10,6, 10,7, 10,8, 10,9]}}";
        try (PipedCli server = new PipedCli("serve")) {
            server.send(json(endless));
            server.send(json("{'id': 2, 'op': 'clique', " + PATH + "}"));
            assertThat(server.readLine()).startsWith(json("{'id': 2, 'result'"));
            server.send(json("{'op': 'stop', 'target': 1}"));
            assertThat(server.readLine() + server.readLine())
                    .contains(json("{'id': 1, 'result': {'status': 'feasible'"));
        }
    }

    @Test
    @Timeout(60)
    void aRequestWithoutAnIdSeesTheFileThatTheOneBeforeItWrites(@TempDir Path folder) throws IOException {
        String fields = PATH + ", 'certificate': '" + folder.resolve("path.cert") + "'}";
        try (PipedCli server = new PipedCli("serve")) {
            server.send(json("{'op': 'color', " + fields + "\n{'op': 'verify', " + fields));
            assertThat(server.readLine() + server.readLine()).contains(json("'status': 'valid'"));
        }
    }

    @Test
    @Timeout(60)
    void weightsThatMustBeRoundedBothWaysCanHaveACheckpoint(@TempDir Path folder) throws IOException {
        // The ends of the path fit in one class only while their weights are rounded down.
        String request = "{'op': 'color', " + PATH
                + ", 'weights': [0.5, 1, '0.50000000000000000000001'], 'capacity': 1, 'checkpoint': '" + folder + "'}";
        try (PipedCli server = new PipedCli("serve")) {
            for (int run = 0; run < 2; run++) {
                server.send(json(request));
                assertThat(server.readLine()).contains(json("'lowerBound': 2, 'upperBound': 3"));
            }
        }
    }

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }
}
