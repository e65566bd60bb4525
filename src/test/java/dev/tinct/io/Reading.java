package dev.tinct.io;

import dev.tinct.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.zip.GZIPOutputStream;

/** A graph read from memory under a name that gives no hint, with the warnings on the way. */
record Reading(InputGraph input, List<String> warnings) {
    static Reading of(String text) throws IOException {
        return of(text, ReadOptions.defaults());
    }

    static Reading of(String text, ReadOptions options) throws IOException {
        return of(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Reading of(byte[] bytes, ReadOptions options) throws IOException {
        List<String> warnings = new ArrayList<>();
        try (GraphReader reader =
                GraphReader.open(new ByteArrayInputStream(bytes), "in", options.withWarnings(warnings::add))) {
            return new Reading(reader.single(), warnings);
        }
    }

    /** The tests' tables write a line end as a slash between spaces. */
    static String lines(String text) {
        return text.replace(" / ", "\n").replace(" /", "\n");
    }

    static byte[] gzipped(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Sorted edges as {@code a-b}, and the vertices that have none. */
    static String shape(Graph graph) {
        TreeSet<String> parts = new TreeSet<>();
        for (int u = 0; u < graph.vertexCount(); u++) {
            if (graph.degree(u) == 0) {
                parts.add(graph.name(u));
            }
            for (int v : graph.neighbors(u)) {
                if (graph.name(u).compareTo(graph.name(v)) < 0) {
                    parts.add(graph.name(u) + "-" + graph.name(v));
                }
            }
        }
        return String.join(" ", parts);
    }

    String shape() {
        return shape(input.graph());
    }
}
