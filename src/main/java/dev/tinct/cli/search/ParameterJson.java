package dev.tinct.cli.search;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.control.Parameter;
import dev.tinct.control.Parameters;
import java.io.IOException;

/** The table of parameters, for scripts. */
public final class ParameterJson {
    private ParameterJson() {}

    /** Writes the whole table as the field {@code parameters}. */
    public static void writeField(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("parameters");
        for (Parameter parameter : Parameters.all()) {
            json.writeStartObject();
            write(parameter, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes the fields of one. */
    public static void write(Parameter parameter, JsonGenerator out) throws IOException {
        out.writeStringField("name", parameter.name());
        out.writeObjectField("default", parameter.defaultValue());
        out.writeStringField("help", parameter.help());
        if (parameter.choices().isEmpty()) {
            out.writeNumberField("min", parameter.min().orElseThrow());
            out.writeNumberField("max", parameter.max().orElseThrow());
            return;
        }
        out.writeArrayFieldStart("choices");
        for (Object choice : parameter.choices()) {
            out.writeObject(choice);
        }
        out.writeEndArray();
    }
}
