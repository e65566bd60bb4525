package dev.tinct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import dev.tinct.cli.console.Session;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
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
                "{'op': 'price', 'pricer': 'p'}|no pricer 'p'"
            })
    void aBadRequestGetsAnErrorAndEndsNothing(String request, String cause) {
        String input = request + "\r\n\n{'op': 'clique', " + PATH + "}";
        List<Map<String, Object>> replies =
                Cli.withInput(input.replace('\'', '"'), "serve").succeeds().jsonLines();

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
        Pipe requests = Pipe.open();
        Pipe replies = Pipe.open();
        Session session = new Session(
                Channels.newInputStream(requests.source()),
                Channels.newOutputStream(replies.sink()),
                OutputStream.nullOutputStream(),
                Duration.ZERO);
        CompletableFuture<Integer> code = CompletableFuture.supplyAsync(() -> Tinct.run(session, "serve"));
        String endless = "{'id': 1, 'op': 'color', 'method': 'heuristic', 'threads': 1,"
                + " 'graph': {'vertices': 11, 'edges': [0,1, 1,2, 2,3, 3,4, 4,0, 5,1, 5,4, 6,0, 6,2, 7,1, 7,3, 8,2, 8,4,"
                + " 9,3, 9,0, 10,5, 10,6, 10,7, 10,8, 10,9]}}\n";
        try (OutputStream in = Channels.newOutputStream(requests.sink());
                BufferedReader out =
                        new BufferedReader(new InputStreamReader(Channels.newInputStream(replies.source()), UTF_8))) {
            in.write((endless + "{'id': 2, 'op': 'clique', " + PATH + "}\n")
                    .replace('\'', '"')
                    .getBytes(UTF_8));
            assertThat(out.readLine()).startsWith("{\"id\": 2, \"result\"");
            in.write("{\"op\": \"stop\", \"target\": 1}\n".getBytes(UTF_8));
            assertThat(out.readLine() + out.readLine()).contains("{\"id\": 1, \"result\": {\"status\": \"feasible\"");
        }
        assertThat(code.join()).isZero();
    }
}
