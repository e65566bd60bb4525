package dev.tinct.io;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.internal.coloring.ColoringWriter;
import dev.tinct.io.internal.coloring.ValueFiles;
import dev.tinct.io.internal.coloring.VertexValues;
import dev.tinct.io.internal.output.PackedText;
import dev.tinct.io.internal.text.FileName;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads and writes colorings. In a file, vertices have their names and colors count from 1. */
public final class ColoringFiles {
    private ColoringFiles() {}

    /**
     * Reads a coloring in any form that {@link #write} gives, or as a listing, by its content. Every vertex of the
     * graph must have one color. Whether neighbors differ is not checked: see {@link Coloring#firstConflict}.
     */
    public static Coloring read(Path file, Graph graph, ReadOptions options) throws IOException {
        try (Source source = Source.open(file, options.settings())) {
            return read(source, graph);
        }
    }

    /** Reads a coloring from a stream, and closes it. The name appears in messages. */
    public static Coloring read(InputStream stream, String name, Graph graph, ReadOptions options) throws IOException {
        try (Source source = Source.open(stream, name, options.settings())) {
            return read(source, graph);
        }
    }

    /** Writes a coloring as {@link #write(Path, String, Graph, Coloring)} does, under the name "graph". */
    public static void write(Path file, Graph graph, Coloring coloring) throws IOException {
        write(file, "graph", graph, coloring);
    }

    /**
     * Writes a coloring, replacing the file all at once. The extension chooses the format: {@code csv}, {@code json},
     * {@code dot} or {@code gv}, {@code graphml}, {@code sets} for exactcolors, and otherwise one {@code vertex color}
     * pair a line. A further {@code .gz} packs the file.
     *
     * @param instance the graph's name, for the formats that hold one
     */
    public static void write(Path file, String instance, Graph graph, Coloring coloring) throws IOException {
        if (coloring.vertexCount() != graph.vertexCount()) {
            throw new IllegalArgumentException(coloring + " does not fit " + graph);
        }
        if (FileName.of(file.toString()).extension().equals("sets")) {
            PackedText.write(file, out -> SetFiles.write(instance, graph, Arrays.asList(coloring.classes()), out));
        } else {
            ColoringWriter.of(graph, coloring).write(file, instance);
        }
    }

    private static Coloring read(Source source, Graph graph) throws IOException {
        return SetFiles.fits(source.sample())
                ? ValueFiles.coloringOf(SetFiles.read(new Lines(source), graph), source, graph)
                : ValueFiles.read(source, graph, VertexValues.Kind.COLOR).coloring();
    }
}
