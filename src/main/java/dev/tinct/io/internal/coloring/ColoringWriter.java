package dev.tinct.io.internal.coloring;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.internal.output.AtomicFiles;
import dev.tinct.io.internal.output.Escapes;
import dev.tinct.io.internal.output.PackedText;
import dev.tinct.io.internal.text.FileName;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;

/** Writes the colors of each vertex, counted from 1. */
public final class ColoringWriter {
    /** A vertex with more colors has them as ranges, such as 1-100000000. One by one, they could not be read back. */
    private static final int MOST_LISTED = 5_000_000;

    private final Graph graph;
    private final ColorSets sets;
    private final boolean asLists;

    private ColoringWriter(Graph graph, ColorSets sets, boolean asLists) {
        this.graph = graph;
        this.sets = sets;
        this.asLists = asLists;
    }

    public static ColoringWriter of(Graph graph, Coloring coloring) {
        return new ColoringWriter(graph, ColorSets.of(coloring), false);
    }

    /** Unless {@code asLists}, each vertex must have one color. */
    public static ColoringWriter of(Graph graph, ColorSets sets, boolean asLists) {
        return new ColoringWriter(graph, sets, asLists);
    }

    /** Hands on each color of a vertex, or each range of them, as text. */
    private void forColors(int v, AtomicFiles.Content<String> sink) throws IOException {
        int[] runs = sets.runs(v);
        boolean ranges = sets.size(v) > MOST_LISTED;
        for (int i = 0; i < runs.length; i += 2) {
            for (int color = runs[i]; color < (ranges ? runs[i] + 1 : runs[i + 1]); color++) {
                sink.writeTo(ranges ? (color + 1) + "-" + runs[i + 1] : Integer.toString(color + 1));
            }
        }
    }

    /** Replaces a file, in the format of its extension. */
    public void write(Path file, String instance) throws IOException {
        PackedText.write(file, out -> {
            switch (FileName.of(file.toString()).extension()) {
                case "csv" -> writeRows(true, out);
                case "json" -> writeJson(instance, out);
                case "dot", "gv" -> ColoredGraphs.writeDot(instance, graph, onlyColor(), out);
                case "graphml" -> ColoredGraphs.writeGraphMl(graph, onlyColor(), out);
                default -> writeRows(false, out);
            }
        });
    }

    /** Writes the field {@code coloring}, which maps each name to a list of colors or to its one color. */
    public void writeField(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("coloring");
        for (int v = 0; v < graph.vertexCount(); v++) {
            json.writeFieldName(graph.name(v));
            if (asLists) {
                json.writeStartArray();
            }
            forColors(v, color -> json.writeRawValue(color.contains("-") ? '"' + color + '"' : color));
            if (asLists) {
                json.writeEndArray();
            }
        }
        json.writeEndObject();
    }

    /** CSV has a row for each color, and plain text one for each vertex. */
    private void writeRows(boolean csv, Writer out) throws IOException {
        out.write(csv ? "vertex,color\n" : "");
        for (int v = 0; v < graph.vertexCount(); v++) {
            String name = csv ? Escapes.csv(graph.name(v)) : Escapes.cell(graph.name(v));
            out.write(csv ? "" : name);
            forColors(v, color -> out.write(csv ? name + "," + color + "\n" : " " + color));
            out.write(csv ? "" : "\n");
        }
    }

    private void writeJson(String instance, Writer out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("instance", instance);
            json.writeNumberField("vertices", graph.vertexCount());
            json.writeNumberField("colors", sets.span());
            writeField(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private IntUnaryOperator onlyColor() {
        if (asLists) {
            throw new IllegalArgumentException("DOT and GraphML hold one color for each vertex");
        }
        return sets::first;
    }
}
