package dev.tinct.io.internal.coloring;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.internal.output.Escapes;
import dev.tinct.io.internal.output.PackedText;
import dev.tinct.io.internal.text.FileName;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Writes the colors of each vertex, counted from 1. */
public final class ColoringWriter {
    private final Graph graph;
    private final IntFunction<int[]> colors;
    private final int span;
    private final boolean asLists;

    private ColoringWriter(Graph graph, IntFunction<int[]> colors, int span, boolean asLists) {
        this.graph = graph;
        this.colors = colors;
        this.span = span;
        this.asLists = asLists;
    }

    public static ColoringWriter of(Graph graph, Coloring coloring) {
        return new ColoringWriter(graph, v -> new int[] {coloring.color(v)}, coloring.colorCount(), false);
    }

    /** Unless {@code asLists}, each vertex must have one color. */
    public static ColoringWriter of(Graph graph, ColorSets sets, boolean asLists) {
        return new ColoringWriter(graph, v -> sets.colors(v).toArray(), sets.span(), asLists);
    }

    /** Replaces a file, in the format of its extension. */
    public void write(Path file, String instance) throws IOException {
        PackedText.write(file, out -> {
            switch (FileName.of(file.toString()).extension()) {
                case "csv" -> writeCsv(out);
                case "json" -> writeJson(instance, out);
                case "dot", "gv" -> ColoredGraphs.writeDot(instance, graph, onlyColor(), out);
                case "graphml" -> ColoredGraphs.writeGraphMl(graph, onlyColor(), out);
                default -> writeText(out);
            }
        });
    }

    /** Writes the field {@code coloring}, which maps each name to a list of colors or to its one color. */
    public void writeField(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("coloring");
        for (int v = 0; v < graph.vertexCount(); v++) {
            int[] own = colors.apply(v);
            json.writeFieldName(graph.name(v));
            if (asLists) {
                json.writeArray(Arrays.stream(own).map(color -> color + 1).toArray(), 0, own.length);
            } else {
                json.writeNumber(own[0] + 1);
            }
        }
        json.writeEndObject();
    }

    private void writeText(Writer out) throws IOException {
        for (int v = 0; v < graph.vertexCount(); v++) {
            out.write(Escapes.cell(graph.name(v)));
            for (int color : colors.apply(v)) {
                out.write(" " + (color + 1));
            }
            out.write('\n');
        }
    }

    private void writeCsv(Writer out) throws IOException {
        out.write("vertex,color\n");
        for (int v = 0; v < graph.vertexCount(); v++) {
            String name = Escapes.cell(Escapes.spreadsheet(graph.name(v)));
            for (int color : colors.apply(v)) {
                out.write(name + "," + (color + 1) + "\n");
            }
        }
    }

    private void writeJson(String instance, Writer out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("instance", instance);
            json.writeNumberField("vertices", graph.vertexCount());
            json.writeNumberField("colors", span);
            writeField(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private IntUnaryOperator onlyColor() {
        if (asLists) {
            throw new IllegalArgumentException("DOT and GraphML hold one color for each vertex");
        }
        return v -> colors.apply(v)[0];
    }
}
