package dev.tinct.io.internal.coloring;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.InputException;
import dev.tinct.io.internal.output.EdgeNames;
import dev.tinct.io.internal.parse.VertexWeights;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Source;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file gives the vertices of a graph, as a parser finds it: a color each, some colors each, or weights. */
public final class VertexValues {
    /** The kinds of value. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    public enum Kind {
        COLOR(
                "color",
                'l',
                "colou?r([ _.]?(id|class|index|number|no))?",
                "class|group|(time[ _.]?)?slot|period|cluster|membership"),
        COLORS(
                "color",
                'f',
                ".*colou?rs?([ _.]?\\w+)?",
                "(.*[ _.])?(class(es)?|groups?|(time)?slots?|periods?|lists?|allowed|fixed)([ _.]?\\d+)?"),
        WEIGHT(
                "weight",
                'n',
                "weights?",
                "(.*[ _.])?(seats?|size|students|count|demand|cost|load|enroll?(ments?|ed)|value)");

        final String noun;

        /** The letter that starts such a line in DIMACS. */
        final char letter;

        /** The labels of a column of such values: those that are sure, and those that are likely. */
        final List<Pattern> labels;

        Kind(String noun, char letter, String sure, String likely) {
            this.noun = noun;
            this.letter = letter;
            this.labels = List.of(Pattern.compile("(?i)" + sure), Pattern.compile("(?i)" + likely));
        }
    }

    /** The cause of an error that says that the file is well formed, but is no coloring of this graph. */
    public static final class Misfit extends Exception {
        private static final long serialVersionUID = 1;
    }

    final Kind kind;
    final Graph graph;
    final Source source;
    final VertexLookup lookup;
    private final VertexWeights values = new VertexWeights();

    /** The colors of each vertex: the length of the array in use, and then the start and the end of each run. */
    private final int[][] runs;

    private boolean assigned;
    private final Map<Integer, Integer> mentions = new HashMap<>();
    private @Nullable InputException unknownVertex;

    VertexValues(Source source, Graph graph, Kind kind) {
        this.kind = kind;
        this.graph = graph;
        this.source = source;
        lookup = new VertexLookup(graph);
        runs = new int[kind == Kind.COLORS ? graph.vertexCount() : 0][];
    }

    boolean isVertex(String name) {
        return lookup.find(name) != VertexLookup.NONE;
    }

    boolean isLabel(String cell) {
        return Stream.of(kind, kind == Kind.COLORS ? Kind.COLOR : kind)
                .flatMap(each -> each.labels.stream())
                .anyMatch(label -> label.matcher(cell).matches());
    }

    /**
     * Returns the name of the edge that a row means by its two ends. Each further such row means the next parallel
     * edge.
     */
    String nextEdge(String from, String to) {
        int first = lookup.edge(from, to, 1);
        if (first == VertexLookup.NONE) {
            return EdgeNames.of(from, to, 1);
        }
        boolean parallel = lookup.edge(from, to, 2) != VertexLookup.NONE;
        return graph.name(
                parallel ? Math.max(lookup.edge(from, to, mentions.merge(first, 1, Integer::sum)), first) : first);
    }

    /** Gives the values to the vertices in the graph's order. */
    void assignInOrder(List<String> list) throws InputException {
        int n = graph.vertexCount();
        if (list.size() != n) {
            InputException fault = source.error(
                    "the list has " + list.size() + " " + kind.noun + "s, but the graph has " + n + " vertices",
                    "give one " + kind.noun + " a vertex, or name the vertices");
            throw list.stream().allMatch(Numbers::isDecimal) ? misfit(fault) : fault;
        }
        for (int v = 0; v < n; v++) {
            assign(v, graph.name(v), list.get(v), 0);
        }
        if (!lookup.numbered
                && !IntStream.range(0, n).allMatch(v -> graph.name(v).equals(Integer.toString(v)))) {
            source.warn("the list names no vertices, so it was matched with them in their order, from "
                    + Lines.quoted(graph.name(0)));
        }
    }

    /**
     * Gives a vertex one value, or a range of colors. The error for an unknown name is kept until the file ends, as it
     * depends on the other rows.
     */
    void assign(String name, String value, long line) throws InputException {
        int v = lookup.find(name);
        if (v == VertexLookup.NONE) {
            String example = graph.vertexCount() == 0 ? "" : ", which start with " + Lines.quoted(graph.name(0));
            unknownVertex = unknownVertex != null
                    ? unknownVertex
                    : source.error(
                            line,
                            "the graph has no vertex " + Lines.quoted(name),
                            "use the graph file's names" + example);
            return;
        }
        assign(v, name, value, line);
    }

    /** The same for a known vertex, which messages call by this name. */
    void assign(int v, String name, String value, long line) throws InputException {
        assigned = true;
        int dash = kind == Kind.COLORS ? value.indexOf('-') : -1;
        long first = Numbers.whole(dash < 0 ? value : value.substring(0, dash));
        long last = dash < 0 ? first : Numbers.whole(value.substring(dash + 1));
        int lowest = kind == Kind.COLORS ? 1 : 0;
        if (kind != Kind.WEIGHT && (first < lowest || last < first || last > Integer.MAX_VALUE)) {
            throw source.error(
                    line,
                    "the color " + Lines.quoted(value) + " of vertex " + Lines.quoted(name) + " is not a number from "
                            + lowest + " to " + Integer.MAX_VALUE
                            + (kind == Kind.COLORS ? ", nor a range such as 2-5" : ""),
                    "number the colors 1, 2, 3 and so on");
        }
        if (kind == Kind.COLORS) {
            addRun(v, (int) first - 1, (int) last);
            return;
        }
        BigDecimal number = kind == Kind.WEIGHT ? VertexWeights.parse(value, source, line) : BigDecimal.valueOf(first);
        if (values.has(v) && values.get(v).compareTo(number) != 0) {
            throw misfit(source.error(
                    line, "vertex " + Lines.quoted(name) + " has a second " + kind.noun, "keep one of them"));
        }
        values.set(v, number);
    }

    /** Colors that continue the last run join it, so that a long one takes no room. */
    private void addRun(int v, int first, int end) {
        int[] own = runs[v] == null ? new int[] {3, first, first} : runs[v];
        if (own[own[0] - 1] != first) {
            own = own[0] == own.length ? Arrays.copyOf(own, 2 * own.length - 1) : own;
            own[own[0]] = first;
            own[0] += 2;
        }
        own[own[0] - 1] = end;
        runs[v] = own;
    }

    public Coloring coloring() throws IOException {
        refuseUnknownVertex();
        String missing = missing();
        if (!missing.isEmpty()) {
            InputException fault = source.error(missing, "check that the file is complete and belongs to this graph");
            throw assigned || source.sample().firstLine().isEmpty() ? misfit(fault) : fault;
        }
        return Coloring.of(IntStream.range(0, graph.vertexCount())
                .map(v -> values.get(v).intValue())
                .toArray());
    }

    public ColorSets colorSets() throws InputException {
        refuseUnknownVertex();
        return ColorSets.ofRuns(
                runs.length, v -> runs[v] == null ? new int[0] : Arrays.copyOfRange(runs[v], 1, runs[v][0]));
    }

    /** A table of weights may well have rows for vertices that are not in this graph. */
    public VertexWeights weights() throws InputException {
        if (values.isEmpty()) {
            throw unknownVertex != null
                    ? unknownVertex
                    : source.error("the file gives no vertex a weight", "write a vertex and its weight in each row");
        }
        if (unknownVertex != null) {
            source.warn(unknownVertex.problem() + "; its row and any like it are ignored");
        }
        if (!missing().isEmpty()) {
            source.warn(missing() + "; 1 is taken");
        }
        return values;
    }

    private void refuseUnknownVertex() throws InputException {
        if (unknownVertex != null) {
            throw assigned ? misfit(unknownVertex) : unknownVertex;
        }
    }

    private String missing() {
        int[] missing = IntStream.range(0, graph.vertexCount())
                .filter(v -> !values.has(v))
                .toArray();
        return missing.length == 0
                ? ""
                : "vertex " + Lines.quoted(graph.name(missing[0]))
                        + (missing.length > 1 ? " and " + (missing.length - 1) + " more have" : " has") + " no "
                        + kind.noun;
    }

    /** Marks an error as a {@link Misfit}. */
    public static InputException misfit(InputException refusal) {
        refusal.initCause(new Misfit());
        return refusal;
    }
}
