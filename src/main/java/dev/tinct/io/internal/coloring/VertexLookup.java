package dev.tinct.io.internal.coloring;

import dev.tinct.graph.Graph;
import dev.tinct.io.internal.output.EdgeNames;
import dev.tinct.io.internal.output.Escapes;
import dev.tinct.io.internal.text.Numbers;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** Finds a vertex by its name, however a file spells that. A vertex of a line graph is also found by its two ends. */
final class VertexLookup {
    static final int NONE = -1;

    private final int count;
    private final Map<String, Integer> vertices = new HashMap<>();

    /** Whether the names are 1 to n, which need no map. */
    final boolean numbered;

    VertexLookup(Graph graph) {
        count = graph.vertexCount();
        numbered = IntStream.range(0, count).allMatch(v -> graph.name(v).equals(Integer.toString(v + 1)));
        for (int v = 0; !numbered && v < count; v++) {
            vertices.put(graph.name(v), v);
        }
        // Reading composes accents and turns each line end into LF. A listing has no control characters, and XML few.
        for (int v = 0; !numbered && v < count; v++) {
            String name = Normalizer.normalize(graph.name(v), Normalizer.Form.NFC);
            vertices.putIfAbsent(name, v);
            if (name.chars().anyMatch(Character::isISOControl)) {
                vertices.putIfAbsent(name.replaceAll("\r\n?", "\n"), v);
                vertices.putIfAbsent(name.replaceAll("\\p{Cc}", " "), v);
                vertices.putIfAbsent(StringEscapeUtils.unescapeXml(Escapes.markup(name)), v);
            }
        }
    }

    /** The name 7.0 means vertex 7, unless the graph has a vertex of that very name. */
    int find(String name) {
        long number = Numbers.isPadded(name) ? NONE : Numbers.whole(name);
        if (numbered) {
            return number >= 1 && number <= count ? (int) number - 1 : NONE;
        }
        return vertices.getOrDefault(name, number < 0 ? NONE : vertices.getOrDefault(Long.toString(number), NONE));
    }

    /** Returns the given copy, from 1, of the edges between two ends: of those in this direction, if there are any. */
    int edge(String from, String to, int copy) {
        return find(
                find(EdgeNames.of(from, to, 1)) == NONE ? EdgeNames.of(to, from, copy) : EdgeNames.of(from, to, copy));
    }
}
