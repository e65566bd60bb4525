package dev.tinct.cli.options;

import dev.tinct.cli.console.Session;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.ColorSetFiles;
import dev.tinct.io.ColoringFiles;
import dev.tinct.io.InputException;
import dev.tinct.io.ReadOptions;
import dev.tinct.io.internal.coloring.EdgeColoringFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that read a coloring, for a table whose labels and content leave a doubt. */
public final class ColoringColumnsOption {
    private static final String NAME = "--coloring-columns";

    @Option(
            names = NAME,
            paramLabel = "V,C",
            description = "The columns of a coloring that hold the vertex and its color, by label or by number from 1.")
    private @Nullable String columns;

    /** Reads a coloring of a graph. That of a line graph may also name each edge by its two ends. */
    public Coloring read(Path file, String name, Graph graph, InputOptions input, Session session) throws IOException {
        ReadOptions options = applyTo(input.forText(session));
        InputException byEnds = null;
        if (input.derive() == Derive.LINE && columns == null) {
            try (InputStream in = Files.newInputStream(file)) {
                return EdgeColoringFiles.toColoring(ColorSetFiles.read(in, name, graph, options), graph, name);
            } catch (InputException e) {
                byEnds = e;
            }
        }
        try (InputStream in = Files.newInputStream(file)) {
            return ColoringFiles.read(in, name, graph, options);
        } catch (InputException e) {
            throw byEnds == null || (byEnds.getCause() == null && e.getCause() != null) ? e : byEnds;
        }
    }

    public boolean isGiven() {
        return columns != null;
    }

    private ReadOptions applyTo(ReadOptions options) {
        return InputOptions.withColumns(options, NAME, columns);
    }
}
