package dev.tinct.cli;

import dev.tinct.graph.Coloring;
import dev.tinct.io.ColoringFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code solve} writes, and their options. */
final class ResultFiles {
    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the coloring: one 'vertex color' pair a line, or by the extension"
                    + " csv, json, dot, graphml or sets.")
    private @Nullable Path output;

    /** Returns the options that were given, with their files. */
    Map<String, Path> inUse() {
        Map<String, Path> files = new LinkedHashMap<>();
        Optional.ofNullable(output).ifPresent(file -> files.put("--output", orStandardOutput(file)));
        return files;
    }

    /** Refuses a file that cannot be written, or that would overwrite an input or another result. */
    void check(List<Path> inputs) {
        List<Path> taken = new ArrayList<>(inputs);
        inUse().forEach((option, file) -> {
            OutputPaths.checkFile(option, file, taken);
            taken.add(file);
        });
    }

    boolean takesColoring() {
        return output != null;
    }

    void writeColoring(ColoringAnswer answer, Session session) throws IOException {
        if (output == null) {
            return;
        }
        Optional<Coloring> coloring = answer.coloring();
        if (coloring.isPresent()) {
            ColoringFiles.write(
                    orStandardOutput(output), answer.job().name(), answer.job().graph(), coloring.get());
        } else {
            session.warn(output + " was not written, as there is no coloring with that many colors to put in it");
        }
    }

    private static Path orStandardOutput(Path file) {
        return file.equals(InputOptions.STANDARD_STREAM) ? Path.of("/dev/stdout") : file;
    }
}
