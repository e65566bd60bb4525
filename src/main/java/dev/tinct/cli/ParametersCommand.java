package dev.tinct.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.Json;
import dev.tinct.control.Parameter;
import dev.tinct.control.Parameters;
import java.io.IOException;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(
        description = "List the parameters that --set takes.",
        footer = {"  tinct parameters", "  tinct solve graph.col --set list.cuts=false --set tree.order=depth-first"})
final class ParametersCommand extends BaseCommand {
    @Option(names = "--json", description = "Print one JSON object per parameter, one a line.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        for (Parameter parameter : Parameters.all()) {
            session().println(json ? Json.object(out -> write(parameter, out)) : inWords(parameter));
        }
        return ExitCode.OK;
    }

    private static void write(Parameter parameter, JsonGenerator out) throws IOException {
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

    private static String inWords(Parameter parameter) {
        String range = parameter.choices().isEmpty()
                ? parameter.min().orElseThrow() + " to " + parameter.max().orElseThrow()
                : parameter.choices().stream().map(Object::toString).collect(Collectors.joining(", "));
        return parameter.name() + " = " + parameter.defaultValue() + "  (" + range + ")\n    " + parameter.help();
    }
}
