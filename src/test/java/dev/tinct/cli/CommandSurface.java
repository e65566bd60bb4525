package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.cli.console.Session;
import dev.tinct.io.GraphReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/** What a script can rely on, as lines of text that can be kept and compared. */
final class CommandSurface {
    private static final Path INPUTS = Path.of("src/test/resources/dev/tinct/release2/files");

    private CommandSurface() {}

    /**
     * Returns a line for each name of each option: the command, the name, and whether it takes a value. Each format has
     * one too.
     */
    static Set<String> flagsAndFormats() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Session session = new Session(InputStream.nullInputStream(), nowhere, nowhere, Duration.ZERO);
        Set<String> lines = new TreeSet<>();
        Tinct.parser(session).getSubcommands().forEach((command, parser) -> {
            for (OptionSpec option : parser.getCommandSpec().options()) {
                for (String name : option.names()) {
                    lines.add(command + " " + name + (option.arity().min() > 0 ? " VALUE" : ""));
                }
            }
        });
        GraphReader.formats().forEach(format -> lines.add("--format " + format));
        return lines;
    }

    /** Each line has a command, in which $ is the folder, and then the exit code and JSON fields that it must give. */
    static void replay(Path runs, Path folder) throws IOException {
        try (Stream<Path> inputs = Files.list(INPUTS)) {
            for (Path input : inputs.toList()) {
                Files.copy(input, folder.resolve(input.getFileName()));
            }
        }
        for (String line : Files.readAllLines(runs)) {
            String[] parts = line.split(" \\| ", -1);
            Cli run = Cli.run(Arrays.stream(parts[0].split(" "))
                    .map(word -> word.replace("$", folder.toString()))
                    .toArray());

            assertThat(run.code()).as(parts[0] + ": " + run.err()).isEqualTo(Integer.parseInt(parts[1]));
            if (parts.length > 2) {
                assertThat(fields(run.jsonLines().get(0))).as(parts[0]).containsAll(List.of(parts[2].split(" ")));
            }
        }
    }

    /** Returns each field of a JSON object as "name:type" and "name:value", and those of inner objects after a dot. */
    private static Set<String> fields(Map<?, ?> object) {
        Set<String> fields = new TreeSet<>();
        object.forEach((name, value) -> {
            fields.add(name + ":" + type(value));
            if (value instanceof Map<?, ?> inner) {
                fields(inner).forEach(field -> fields.add(name + "." + field));
            } else {
                fields.add(name + ":" + String.valueOf(value).replace(" ", ""));
            }
        });
        return fields;
    }

    private static String type(Object value) {
        if (value instanceof Number) {
            return "number";
        }
        if (value instanceof Boolean) {
            return "boolean";
        }
        return value instanceof Map ? "object" : value instanceof List ? "array" : "string";
    }
}
