package dev.tinct.io.internal.coloring;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.InputException;
import dev.tinct.io.internal.output.EdgeNames;
import dev.tinct.io.internal.output.Escapes;
import dev.tinct.io.internal.output.PackedText;
import dev.tinct.io.internal.output.Palette;
import dev.tinct.io.internal.text.FileName;
import dev.tinct.io.internal.text.Lines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Colorings of a line graph, as the edges of the graph that it came from. */
public final class EdgeColoringFiles {
    /** The formats that name an edge as the vertex {@code a-b}. The others give its two ends. */
    private static final List<String> BY_VERTEX = List.of("json", "graphml", "sets");

    private EdgeColoringFiles() {}

    /** Tells whether {@link #write} serves a file's extension. */
    public static boolean serves(Path file) {
        return !BY_VERTEX.contains(FileName.of(file.toString()).extension());
    }

    /** Writes the two ends and the color of each edge: as CSV, as DOT, or otherwise with spaces between them. */
    public static void write(Path file, String instance, Graph line, ColorSets colors) throws IOException {
        String extension = FileName.of(file.toString()).extension();
        boolean dot = extension.equals("dot") || extension.equals("gv");
        boolean csv = extension.equals("csv");
        PackedText.write(file, out -> {
            out.write(dot ? "graph " + Escapes.dot(instance) + " {\n" : csv ? "source,target,color\n" : "");
            for (int edge = 0; edge < line.vertexCount(); edge++) {
                Stream<String> ends = EdgeNames.ends(line.name(edge)).stream();
                int color = colors.first(edge);
                if (dot) {
                    out.write("  " + ends.map(Escapes::dot).collect(Collectors.joining(" -- ")) + " [colorclass="
                            + (color + 1) + ", label=" + (color + 1) + ", color=\"" + Palette.hex(color) + "\"];\n");
                } else {
                    String delimiter = csv ? "," : " ";
                    String own = colors.colors(edge)
                            .mapToObj(each -> Integer.toString(each + 1))
                            .collect(Collectors.joining(" "));
                    out.write(ends.map(csv ? Escapes::csv : Escapes::cell)
                            .collect(Collectors.joining(delimiter, "", delimiter + own + "\n")));
                }
            }
            out.write(dot ? "}\n" : "");
        });
    }

    /** Returns the colors that were read from a file as a coloring, if each edge has one. */
    public static Coloring toColoring(ColorSets colors, Graph line, String file) throws InputException {
        for (int edge = 0; edge < line.vertexCount(); edge++) {
            if (colors.size(edge) != 1) {
                String problem = "the edge " + Lines.quoted(line.name(edge)) + " has " + colors.size(edge) + " colors";
                InputException fault = new InputException(file, 0, problem, "give each edge one");
                throw colors.span() == 0 ? fault : VertexValues.misfit(fault);
            }
        }
        return Coloring.of(
                IntStream.range(0, line.vertexCount()).map(colors::first).toArray());
    }
}
