package dev.tinct.io;

import dev.tinct.graph.Graph;
import java.io.IOException;
import java.io.Writer;

/** Writes graphs as DIMACS text, with the vertices numbered from 1. It neither flushes nor closes the writer. */
public final class GraphWriter {
    private GraphWriter() {}

    /** Writes a graph below a comment, which may be empty or have several lines. */
    public static void writeDimacs(Graph graph, String comment, Writer out) throws IOException {
        writeHeader(graph, comment, out);
        writeEdges(graph, out);
    }

    /** Writes a graph with a weight for each vertex, as {@code n VERTEX WEIGHT} lines. */
    public static void writeDimacs(Graph graph, long[] weights, String comment, Writer out) throws IOException {
        if (weights.length != graph.vertexCount()) {
            throw new IllegalArgumentException(weights.length + " weights for " + graph.vertexCount() + " vertices");
        }
        writeHeader(graph, comment, out);
        for (int v = 0; v < weights.length; v++) {
            out.write("n " + (v + 1) + " " + weights[v] + "\n");
        }
        writeEdges(graph, out);
    }

    private static void writeHeader(Graph graph, String comment, Writer out) throws IOException {
        for (String line : comment.lines().toList()) {
            out.write("c " + line + "\n");
        }
        out.write("p edge " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
    }

    private static void writeEdges(Graph graph, Writer out) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int u = 0; u < graph.vertexCount(); u++) {
            text.setLength(0);
            for (int v : graph.neighbors(u)) {
                if (v > u) {
                    text.append("e ").append(u + 1).append(' ').append(v + 1).append('\n');
                }
            }
            out.append(text);
        }
    }
}
