package dev.tinct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.tinct.cli.console.Session;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One run of the command line inside the test's process. Arguments are passed as their {@code toString}. */
record Cli(int code, String out, String err) {
    static Cli run(Object... arguments) {
        return withInput("", arguments);
    }

    static Cli withInput(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Session session = new Session(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, Duration.ZERO);
        int code = Tinct.run(session, words(arguments));
        return new Cli(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    static String[] words(Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    }

    Cli succeeds() {
        assertThat(code).as(err).isZero();
        return this;
    }

    /** Asserts exit code 2, no result, and one message that holds these words. */
    void isRefused(String... words) {
        assertThat(code).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(1).startsWith("tinct: ").contains(words);
    }

    String lastLine() {
        return out.lines().reduce("", (earlier, later) -> later);
    }

    /** Returns the only object of the output. Its whole numbers are integers where they fit. */
    Map<String, Object> json() {
        assertThat(out).as(err).hasLineCount(1);
        return jsonLines().get(0);
    }

    List<Map<String, Object>> jsonLines() {
        return out.lines().map(Cli::parse).toList();
    }

    static Map<String, Object> parse(String line) {
        try (JsonParser parser = new JsonFactory().createParser(line)) {
            assertThat(parser.nextToken()).isEqualTo(JsonToken.START_OBJECT);
            return object(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Object> object(JsonParser parser) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            parser.nextToken();
            assertThat(fields.put(name, value(parser))).as("a second " + name).isNull();
        }
        return fields;
    }

    private static Object value(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return items;
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser);
            case VALUE_STRING -> parser.getText();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getNumberValue();
        };
    }
}
