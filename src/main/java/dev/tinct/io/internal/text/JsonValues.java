package dev.tinct.io.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.tinct.io.InputException;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of a JSON file, one at a time: JSON Lines has many. Python's literals are understood too. */
public final class JsonValues {
    private final Source source;
    private final JsonParser json;
    private final Map<String, JsonValue> scalars = new HashMap<>();
    private final Map<List<String>, List<String>> keySets = new HashMap<>();

    /** Whether the parser stands on the first token of the next value, or at the end. */
    private boolean ahead;

    JsonValues(Source source) throws IOException {
        this.source = source;
        // Numbers are kept as text, so a long one costs no more than a long string.
        json = JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                        JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNumberLength(Limits.LINE_BYTES)
                        .maxStringLength(Limits.LINE_BYTES)
                        .maxNameLength(Limits.LINE_BYTES)
                        .build())
                .build()
                .createParser(new PythonLiterals(source.reader()));
    }

    public boolean hasNext() throws IOException {
        try {
            if (!ahead) {
                json.nextToken();
                ahead = true;
            }
            return json.hasCurrentToken();
        } catch (JsonProcessingException e) {
            throw explain(e);
        }
    }

    /** Reads a value, and nothing beyond its end. */
    public JsonValue next() throws IOException {
        if (!hasNext()) {
            throw source.error("the file is empty", "give a file that holds JSON");
        }
        try {
            ahead = false;
            return value(1);
        } catch (JsonProcessingException e) {
            throw explain(e);
        } finally {
            scalars.clear();
            keySets.clear();
        }
    }

    /** Returns a value that was just read if it is the last, and otherwise the list of it and all that follow. */
    public JsonValue withRest(JsonValue first) throws IOException {
        List<JsonValue> values = new ArrayList<>(List.of(first));
        try {
            for (; hasNext(); ahead = false) {
                values.add(value(1));
            }
        } catch (JsonProcessingException e) {
            throw explain(e);
        }
        return values.size() == 1 ? first : JsonValue.list(values);
    }

    /** Reads the value that starts at the current token. */
    private JsonValue value(int depth) throws IOException {
        JsonToken token = json.currentToken();
        if (token.isScalarValue()) {
            String text = token == JsonToken.VALUE_NULL ? "" : json.getText();
            boolean whole = token == JsonToken.VALUE_NUMBER_FLOAT && Numbers.whole(text) >= 0;
            return scalar(whole ? Long.toString(Numbers.whole(text)) : text, token == JsonToken.VALUE_STRING);
        }
        if (depth > Limits.NESTING) {
            Limits.checkNesting(depth, json.currentLocation().getLineNr(), source);
        }
        List<String> keys = new ArrayList<>();
        List<JsonValue> values = new ArrayList<>();
        while (!json.nextToken().isStructEnd()) {
            if (token == JsonToken.START_OBJECT) {
                keys.add(scalar(json.currentName(), true).name());
                json.nextToken();
            }
            values.add(value(depth + 1));
        }
        boolean object = token == JsonToken.START_OBJECT;
        return new JsonValue(
                null, false, object ? keySets.computeIfAbsent(keys, List::copyOf) : null, List.copyOf(values));
    }

    private JsonValue scalar(String text, boolean quoted) {
        String name = Normalizer.normalize(text, Normalizer.Form.NFC);
        JsonValue known = scalars.computeIfAbsent(name, key -> new JsonValue(name, quoted, null, List.of()));
        return known.quoted() == quoted ? known : new JsonValue(known.text(), quoted, null, List.of());
    }

    private InputException explain(JsonProcessingException e) {
        long line = Math.max(json.currentLocation().getLineNr(), 0);
        if (e instanceof StreamConstraintsException) {
            return source.error(
                    line,
                    "a JSON value is longer than the limit of " + (Limits.LINE_BYTES >> 20) + " MB",
                    "shorten it");
        }
        String reason = String.valueOf(e.getOriginalMessage())
                .replaceFirst("(?s)(: enable `| \\((start marker|for \\w+ starting)).*", "");
        return source.error(
                line, "the JSON is malformed or cut short: " + Lines.printable(reason), "correct it or write it again");
    }
}
