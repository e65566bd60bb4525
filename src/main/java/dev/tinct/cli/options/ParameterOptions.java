package dev.tinct.cli.options;

import dev.tinct.cli.console.UsageException;
import dev.tinct.control.Parameter;
import dev.tinct.control.Parameters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that switch techniques on and off. */
public final class ParameterOptions {
    @Option(names = "--preset", paramLabel = "NAME", description = "default, or textbook for plain branch-and-price.")
    private String preset = "default";

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Set a parameter; 'tinct parameters' lists them.")
    private List<String> assignments = new ArrayList<>();

    private @Nullable Parameters parameters;

    /** Returns the preset with the assignments, whichever of the two was given first. */
    Parameters parameters() {
        try {
            if (parameters == null) {
                parameters = assign(Parameters.preset(preset));
            }
            return parameters;
        } catch (IllegalArgumentException e) {
            throw new UsageException(e.getMessage() + " (see 'tinct parameters')", e);
        }
    }

    private Parameters assign(Parameters start) {
        Parameters result = start;
        Set<String> named = new HashSet<>();
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2) {
                throw new IllegalArgumentException("--set takes NAME=VALUE, but got '" + assignment + "'");
            }
            Parameters next = result.with(parts[0].strip(), parts[1]);
            if (!named.add(parts[0].strip()) && !next.equals(result)) {
                throw new IllegalArgumentException("--set gives " + parts[0] + " two different values");
            }
            result = next;
        }
        return result;
    }

    /** Returns the options as flags, each after a space. */
    @Override
    public String toString() {
        Parameters base = Parameters.preset(preset);
        StringBuilder flags = new StringBuilder(preset.equals("default") ? "" : " --preset " + preset);
        for (Parameter parameter : Parameters.all()) {
            Object value = parameters().get(parameter.name());
            if (!value.equals(base.get(parameter.name()))) {
                flags.append(" --set ").append(parameter.name()).append('=').append(value);
            }
        }
        return flags.toString();
    }
}
