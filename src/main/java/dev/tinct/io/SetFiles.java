package dev.tinct.io;

import dev.tinct.graph.Graph;
import dev.tinct.io.internal.coloring.VertexValues;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Source;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The files in which exactcolors keeps colorings and columns: {@code c} comments, {@code p NAME VERTICES}, then one
 * {@code s v v ...} line a set. Vertices are positions in the graph, counted from 0, whatever their names.
 */
public final class SetFiles {
    private SetFiles() {}

    /** Reads the sets, each in ascending order. They may overlap, and are not checked for independence. */
    public static List<int[]> read(Path file, Graph graph, ReadOptions options) throws IOException {
        try (Source source = Source.open(file, options.settings())) {
            return read(new Lines(source), graph);
        }
    }

    /**
     * Writes sets of vertices, and neither flushes nor closes the writer.
     *
     * @param instance the graph's name; white space in it becomes {@code _}
     */
    public static void write(String instance, Graph graph, List<int[]> sets, Writer out) throws IOException {
        String name = instance.isEmpty() ? "graph" : instance.replaceAll("[\\s\\p{Cc},;\"]", "_");
        out.write("p " + name + " " + graph.vertexCount() + "\n");
        for (int[] set : sets) {
            out.write("s");
            for (int v : set) {
                out.write(" " + v);
            }
            out.write("\n");
        }
    }

    static boolean fits(Sample sample) throws IOException {
        Lines lines = sample.lines();
        return nextRecord(lines)
                && lines.take('p')
                && !lines.word().isEmpty()
                && lines.tryNumber() >= 0
                && (!nextRecord(lines) || lines.take('s'));
    }

    static List<int[]> read(Lines lines, Graph graph) throws IOException {
        if (!nextRecord(lines) || !lines.take('p') || lines.word().isEmpty()) {
            throw lines.error("the line 'p NAME VERTICES' is missing", "add it above the first set");
        }
        long vertices = lines.number("the number of vertices");
        if (vertices != graph.vertexCount()) {
            throw VertexValues.misfit(lines.error(
                    "the sets are for " + vertices + " vertices, but the graph has " + graph.vertexCount(),
                    "check that the file belongs to this graph"));
        }
        List<int[]> sets = new ArrayList<>();
        while (nextRecord(lines)) {
            if (!lines.take('s')) {
                throw lines.expected("a line that starts with 's' or 'c'");
            }
            IntStream.Builder set = IntStream.builder();
            while (lines.hasWord()) {
                long v = lines.number("a vertex number");
                if (v >= vertices) {
                    throw lines.error(
                            "vertex " + v + " is not among the " + vertices + " vertices", "number them from 0");
                }
                set.add((int) v);
            }
            sets.add(set.build().sorted().distinct().toArray());
        }
        return sets;
    }

    private static boolean nextRecord(Lines lines) throws IOException {
        while (lines.nextData()) {
            if (!lines.take('c')) {
                return true;
            }
        }
        return false;
    }
}
