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
import java.util.Collections;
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

    /**
     * Each line has a command, in which $ is the folder and $/graphs an empty one, then the exit code, and then the
     * fields that one of its JSON objects must have.
     */
    static void replay(Path runs, Path folder) throws IOException {
        try (Stream<Path> inputs = Files.list(INPUTS)) {
            for (Path input : inputs.toList()) {
                Files.copy(input, folder.resolve(input.getFileName()));
            }
        }
        Files.createDirectory(folder.resolve("graphs"));
        for (String line : Files.readAllLines(runs)) {
            String[] parts = line.split(" \\| ", -1);
            Cli run = Cli.run(Arrays.stream(parts[0].split(" "))
                    .map(word -> word.replace("$", folder.toString()))
                    .toArray());

            assertThat(run.code()).as(parts[0] + ": " + run.err()).isEqualTo(Integer.parseInt(parts[1]));
            if (parts.length > 2) {
                assertThat(run.jsonLines())
                        .as(parts[0])
                        .anySatisfy(object -> assertThat(fields(object)).containsAll(List.of(parts[2].split(" "))));
            }
        }
    }

    /** Each line has a request of one session of {@code serve}, and then the fields that its replies must have. */
    static void replayRequests(Path requests, Path folder) throws IOException {
        try (PipedCli server = new PipedCli("serve")) {
            for (String line : Files.readAllLines(requests)) {
                String[] parts = line.split(" \\| ", -1);
                server.send(parts[0].replace("$", folder.toString()));
                Set<String> fields = new TreeSet<>();
                while (!fields.contains("result:object") && !fields.contains("error:object")) {
                    fields.addAll(fields(Cli.parse(server.readLine())));
                }
                assertThat(fields).as(parts[0]).containsAll(List.of(parts[1].split(" ")));
            }
        }
    }

    /**
     * Returns each field of a JSON object as "name:type" and "name:value". Those of an inner object, or of the objects
     * in an array, follow its name and a dot.
     */
    private static Set<String> fields(Map<?, ?> object) {
        Set<String> fields = new TreeSet<>();
        object.forEach((name, value) -> {
            fields.add(name + ":" + type(value));
            if (!(value instanceof Map)) {
                fields.add(name + ":" + String.valueOf(value).replace(" ", ""));
            }
            for (Object item : value instanceof List<?> items ? items : Collections.singletonList(value)) {
                if (item instanceof Map<?, ?> inner) {
                    fields(inner).forEach(field -> fields.add(name + "." + field));
                }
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
