package dev.tinct.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Failures;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.mwis.Rational;
import dev.tinct.ortools.NativeLibraryException;
import dev.tinct.solver.CheckpointException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The lines that answer one request: any number of progress and warning lines, and then one result or error. */
record Reply(@Nullable Object id, Consumer<String> output) {
    void progress(Json.Fields fields) {
        send("progress", fields);
    }

    void warning(String message) {
        send("warning", json -> json.writeStringField("message", message));
    }

    void result(Json.Fields fields) {
        send("result", fields);
    }

    void error(Throwable failure) {
        if (Failures.isFullHeap(failure)) {
            error("memory", "Java ran out of memory; " + Failures.HEAP_REMEDY);
        } else if (failure instanceof UsageException
                || failure instanceof IllegalArgumentException
                || failure instanceof CheckpointException) {
            error("request", String.valueOf(failure.getMessage()));
        } else if (failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof NativeLibraryException) {
            error("io", String.valueOf(failure.getMessage()));
        } else {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            error("internal", "internal error; please report it with the request and this trace: " + trace);
        }
    }

    private void error(String kind, String message) {
        send("error", json -> {
            json.writeStringField("kind", kind);
            json.writeStringField("message", message);
        });
    }

    private void send(String type, Json.Fields fields) {
        output.accept(Json.object(json -> {
            json.writeObjectField("id", id);
            json.writeObjectFieldStart(type);
            fields.write(json);
            json.writeEndObject();
        }));
    }

    static void writeInts(JsonGenerator json, String name, int[] values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }

    /** Writes a number without loss: as a whole number, or as a string such as "2/3". */
    static void writeExact(JsonGenerator json, String name, Rational number) throws IOException {
        if (number.isWhole()) {
            json.writeNumberField(name, number.numerator());
        } else {
            json.writeStringField(name, number.toString());
        }
    }

    /** Writes a double that stands for a number, or the number itself if it is beyond the range of doubles. */
    static void writeDouble(JsonGenerator json, String name, double rounded, Rational number) throws IOException {
        if (Double.isFinite(rounded)) {
            json.writeNumberField(name, rounded);
        } else {
            writeExact(json, name, number);
        }
    }
}
