package dev.tinct.io.internal.coloring;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.graph.Graph;
import dev.tinct.io.GraphWriter;
import dev.tinct.io.internal.output.Escapes;
import dev.tinct.io.internal.output.PackedText;
import dev.tinct.io.internal.text.FileName;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the subgraph that explains a bound, in the format of the file's extension. */
public final class SubgraphFiles {
    public static final List<String> EXTENSIONS = List.of(
            "col", "clq", "dimacs", "csv", "txt", "edges", "json", "dot", "gv", "graphml", "gml", "mtx", "g6", "s6");

    /** Graph6 has one byte for a number of vertices up to this, and adds 63 to each six bits. */
    private static final int GRAPH6_SHORT = 62;

    /** Graph6 takes a bit for each pair, which is 8 MB at this many vertices. A larger graph is written as sparse6. */
    private static final int GRAPH6_MOST = 10_000;

    private SubgraphFiles() {}

    /** Writes a graph. Formats that number their vertices get the names as comments, except graph6, which has none. */
    public static void write(Path file, String title, Graph graph, IntUnaryOperator color) throws IOException {
        List<int[]> edges = new ArrayList<>();
        for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v : graph.neighbors(u)) {
                if (v > u) {
                    edges.add(new int[] {u, v});
                }
            }
        }
        PackedText.write(file, out -> {
            switch (FileName.of(file.toString()).extension()) {
                case "csv" -> writeTable(graph, edges, true, out);
                case "txt", "edges" -> writeTable(graph, edges, false, out);
                case "json" -> writeNodeLinks(graph, edges, out);
                case "dot", "gv" -> ColoredGraphs.writeDot(title, graph, color, out);
                case "graphml" -> ColoredGraphs.writeGraphMl(graph, color, out);
                case "gml" -> writeGml(graph, edges, out);
                case "mtx" -> writeMatrixMarket(graph, edges, legend(title, graph), out);
                case "g6" -> writeNauty(graph, graph.vertexCount() > GRAPH6_MOST, out);
                case "s6" -> writeNauty(graph, true, out);
                default -> GraphWriter.writeDimacs(graph, legend(title, graph), out);
            }
        });
    }

    private static String legend(String title, Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .mapToObj(v -> "\nvertex " + (v + 1) + " is " + Escapes.cell(graph.name(v)))
                .collect(Collectors.joining("", title, ""));
    }

    private static void writeTable(Graph graph, List<int[]> edges, boolean csv, Writer out) throws IOException {
        IntFunction<String> cell = v -> csv ? Escapes.csv(graph.name(v)) : Escapes.cell(graph.name(v));
        out.write(csv ? "source,target\n" : "");
        for (int[] edge : edges) {
            out.write(cell.apply(edge[0]) + (csv ? "," : " ") + cell.apply(edge[1]) + "\n");
        }
        for (int v = 0; v < graph.vertexCount(); v++) {
            out.write(graph.degree(v) == 0 ? cell.apply(v) + "\n" : "");
        }
    }

    private static void writeNodeLinks(Graph graph, List<int[]> edges, Writer out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeBooleanField("multigraph", false);
            json.writeArrayFieldStart("nodes");
            for (int v = 0; v < graph.vertexCount(); v++) {
                json.writeStartObject();
                json.writeStringField("id", graph.name(v));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeArrayFieldStart("links");
            for (int[] edge : edges) {
                json.writeStartObject();
                json.writeStringField("source", graph.name(edge[0]));
                json.writeStringField("target", graph.name(edge[1]));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeGml(Graph graph, List<int[]> edges, Writer out) throws IOException {
        out.write("graph [\n");
        for (int v = 0; v < graph.vertexCount(); v++) {
            String label = graph.name(v)
                    .codePoints()
                    .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '&' ? "&#" + c + ";" : Character.toString(c))
                    .collect(Collectors.joining());
            out.write("  node [ id " + v + " label \"" + label + "\" ]\n");
        }
        for (int[] edge : edges) {
            out.write("  edge [ source " + edge[0] + " target " + edge[1] + " ]\n");
        }
        out.write("]\n");
    }

    private static void writeMatrixMarket(Graph graph, List<int[]> edges, String comment, Writer out)
            throws IOException {
        out.write("%%MatrixMarket matrix coordinate pattern symmetric\n");
        out.write(comment.lines().map(line -> "% " + line + "\n").collect(Collectors.joining()));
        out.write(graph.vertexCount() + " " + graph.vertexCount() + " " + edges.size() + "\n");
        for (int[] edge : edges) {
            out.write((edge[1] + 1) + " " + (edge[0] + 1) + "\n");
        }
    }

    private static void writeNauty(Graph graph, boolean sparse, Writer out) throws IOException {
        int n = graph.vertexCount();
        int digits = n <= GRAPH6_SHORT ? 1 : n < 63 << 12 ? 3 : 6;
        int width = n <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(n - 1);
        BitSet bits = new BitSet();
        int length = put(bits, 0, n, 6 * digits);
        // A sparse6 record is a bit, here 0, and a vertex. A later vertex becomes current; an earlier one is joined.
        for (int v = 1; v < n; v++) {
            length = sparse ? put(bits, length, v, width + 1) : length;
            for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
                if (sparse) {
                    length = put(bits, length, graph.neighbor(v, i), width + 1);
                } else {
                    bits.set(length + graph.neighbor(v, i));
                }
            }
            length += sparse ? 0 : v;
        }
        bits.set(length, length + 6, sparse); // Past the last vertex, set bits move out of the graph.
        out.write((sparse ? ":" : "") + "~".repeat(digits / 3));
        for (int at = 0; at < length; at += 6) {
            int from = at;
            out.write('?'
                    + IntStream.range(0, 6)
                            .map(i -> bits.get(from + i) ? 32 >> i : 0)
                            .sum());
        }
        out.write('\n');
    }

    /** Puts a number in so many bits, the highest first, and returns the new length. */
    private static int put(BitSet bits, int length, long number, int width) {
        for (int i = 0; i < width; i++) {
            bits.set(length + i, (number >> (width - 1 - i) & 1) == 1);
        }
        return length + width;
    }
}
