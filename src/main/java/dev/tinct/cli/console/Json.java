package dev.tinct.cli.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.tinct.graph.Graph;
import dev.tinct.io.InputGraph;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes the one-line objects of {@code --json}. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** The fields of an object. */
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    public static String object(Fields fields) {
        StringWriter text = new StringWriter();
        try {
            write(fields, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes an object as it is made, and leaves the writer open. */
    public static void write(Fields fields, Writer out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(new Spaced())) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT); // An object that failed must not look whole.
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        }
    }

    /** Writes the fields that every object begins with. */
    public static void writeGraph(JsonGenerator json, InputGraph input) throws IOException {
        json.writeStringField("instance", input.name());
        json.writeNumberField("vertices", input.graph().vertexCount());
        json.writeNumberField("edges", input.graph().edgeCount());
        if (input.reading().isPresent()) {
            json.writeStringField("reading", input.reading().get());
        }
    }

    /** Writes the names of vertices as an array. */
    public static void writeNames(JsonGenerator json, Graph graph, int[] vertices) throws IOException {
        json.writeStartArray();
        for (int v : vertices) {
            json.writeString(graph.name(v));
        }
        json.writeEndArray();
    }

    /** Puts a space after each colon and comma. */
    private static final class Spaced extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(", ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(", ");
        }
    }
}
