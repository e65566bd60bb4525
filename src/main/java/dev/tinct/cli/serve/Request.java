package dev.tinct.cli.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.tinct.cli.console.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fields of a JSON object. Each is taken once, so that those which nothing took can be refused. */
final class Request {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Reads a line, and tells whether it was not blank. After a failure, the fields read so far are there. */
    boolean read(InputStream line) {
        try (JsonParser parser = FACTORY.createParser(line)) {
            if (parser.nextToken() == null) {
                return false;
            }
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                throw new UsageException("a request is a JSON object, such as {\"op\": \"version\"}");
            }
            readFields(parser);
            if (parser.nextToken() != null) {
                throw new UsageException("a line holds one request");
            }
            return true;
        } catch (IOException e) {
            String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            throw new UsageException("the line is not valid JSON: " + cause, e);
        }
    }

    /** Reads the object at whose start the parser stands. A field that is null counts as absent. */
    Request readFields(JsonParser parser) throws IOException {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                fields.put(name, Field.read(name, parser));
            }
        }
        return this;
    }

    /** Takes the id, if it is one that a reply can repeat. */
    @Nullable
    Object takeId() {
        Field id = fields.get("id");
        return id != null && id.isKey() ? required("id").key() : null;
    }

    /** Returns a field, and leaves it to be taken. */
    Optional<Field> peek(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    Optional<Field> optional(String name) {
        return Optional.ofNullable(fields.remove(name));
    }

    Field required(String name) {
        return optional(name).orElseThrow(() -> new UsageException("'" + name + "' is missing"));
    }

    boolean flag(String name, boolean otherwise) {
        return optional(name).map(Field::truth).orElse(otherwise);
    }

    /** Takes all the fields that are left. */
    Map<String, Field> rest() {
        Map<String, Field> rest = new LinkedHashMap<>(fields);
        fields.clear();
        return rest;
    }

    void warn(List<String> messages) {
        warnings.addAll(messages);
    }

    /** Returns the warnings about fields that were accepted. */
    List<String> warnings() {
        return warnings;
    }

    /** Refuses a field that nothing took: it is misspelled, or would have no effect. */
    void finish() {
        if (!fields.isEmpty()) {
            throw new UsageException("'" + fields.keySet().iterator().next() + "' has no meaning in this request");
        }
    }
}
