package dev.tinct.io;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.io.internal.coloring.ColoringWriter;
import dev.tinct.io.internal.coloring.ValueFiles;
import dev.tinct.io.internal.coloring.VertexValues;
import dev.tinct.io.internal.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads and writes color lists, and the colorings whose colors keep their numbers. In a file, colors count from 1. */
public final class ColorSetFiles {
    private ColorSetFiles() {}

    /**
     * Reads rows of a vertex and its colors, the {@code f} lines of a DIMACS file, a listing of classes or a JSON
     * object, by the content. A vertex that the file leaves out has no colors. Of the options, only the encoding
     * and the warnings apply.
     */
    public static ColorSets read(Path file, Graph graph, ReadOptions options) throws IOException {
        try (Source source = Source.open(file, options.settings())) {
            return ValueFiles.read(source, graph, VertexValues.Kind.COLORS).colorSets();
        }
    }

    /** Reads colors from a stream, and closes it. The name appears in messages. */
    public static ColorSets read(InputStream stream, String name, Graph graph, ReadOptions options) throws IOException {
        try (Source source = Source.open(stream, name, options.settings())) {
            return ValueFiles.read(source, graph, VertexValues.Kind.COLORS).colorSets();
        }
    }

    /**
     * Writes colors, replacing the file all at once. The extension chooses the format: {@code csv}, with a row for each
     * color of each vertex, {@code json}, {@code dot} or {@code gv}, {@code graphml}, and otherwise a vertex and its
     * colors a line. A further {@code .gz} packs the file.
     *
     * @param instance the graph's name, for the formats that hold one
     * @throws IllegalArgumentException if the colors are for another number of vertices, or if the format is DOT or
     *     GraphML and not every vertex has exactly one color
     */
    public static void write(Path file, String instance, Graph graph, ColorSets colors) throws IOException {
        if (colors.vertexCount() != graph.vertexCount()) {
            throw new IllegalArgumentException(colors + " does not fit " + graph);
        }
        boolean asLists = IntStream.range(0, colors.vertexCount()).anyMatch(v -> colors.size(v) != 1);
        ColoringWriter.of(graph, colors, asLists).write(file, instance);
    }
}
