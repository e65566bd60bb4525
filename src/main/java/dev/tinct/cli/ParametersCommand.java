package dev.tinct.cli;

import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.search.ParameterJson;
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
            session().println(json ? Json.object(out -> ParameterJson.write(parameter, out)) : inWords(parameter));
        }
        return ExitCode.OK;
    }

    private static String inWords(Parameter parameter) {
        String range = parameter.choices().isEmpty()
                ? parameter.min().orElseThrow() + " to " + parameter.max().orElseThrow()
                : parameter.choices().stream().map(Object::toString).collect(Collectors.joining(", "));
        return parameter.name() + " = " + parameter.defaultValue() + "  (" + range + ")\n    " + parameter.help();
    }
}
