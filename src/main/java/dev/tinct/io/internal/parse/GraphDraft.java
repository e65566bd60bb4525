package dev.tinct.io.internal.parse;

import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ReadSettings.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A graph as a parser finds it: pairs of vertices, which are numbered or {@linkplain #pair named}. The draft enforces
 * the limits, keeps the weights that are wanted, and warns of all that was ignored.
 *
 * <p>A file whose pairs have {@linkplain #sides two sides} may be read as a matrix instead. A pair is then an entry's
 * row and column, and the graph joins the columns that share a row, or the rows that share a column.
 */
public class GraphDraft {
    /** What a file may hold beyond a simple undirected graph. */
    public enum Extra {
        DIRECTIONS("edge directions"),
        EDGE_WEIGHTS("edge weights"),
        VERTEX_WEIGHTS("vertex weights"),
        FURTHER_WEIGHTS("vertex sizes or further vertex weights"),
        DEFAULT_WEIGHTS("default vertex weights"),
        COLUMNS("the other columns (edge weights or labels)");

        private final String words;

        Extra(String words) {
            this.words = words;
        }
    }

    private static final int SHOWN_NAMES = 3;

    private final Lines lines;
    private final List<String> ignored = new ArrayList<>();

    /** The vertices that have a list of their own. */
    private final BitSet heads = new BitSet();

    private final Pairs pairs = new Pairs();
    private final VertexWeights weights = new VertexWeights();

    /** In a graph, the rows and the columns are the same vertices. */
    private final Side columns;

    private Side rows;

    private String reading = "";
    private String sides = "";
    private boolean mirrored;
    private long listedEdges;
    private long loops;

    public GraphDraft(Lines lines) {
        this.lines = lines;
        columns = new Side(lines);
        rows = columns;
    }

    /** Says what is taken for the vertices and the edges, where the format leaves a doubt. */
    public void describe(String words) {
        reading = words;
    }

    /** Says, before the first pair, where its two ends stand in the file. */
    public void sides(String first, String second) {
        sides(first, second, lines.options().wantsMatrix());
    }

    /** The same, for a file that may be a matrix whatever the options are. */
    public void sides(String first, String second, boolean matrix) {
        rows = matrix ? new Side(lines) : columns;
        sides = first + " and " + second;
        reading = !matrix
                ? "the edges between " + sides
                : "the vertices from " + (byRows() ? first : second) + ", joined through "
                        + (byRows() ? second : first);
    }

    /** Says that the format may list an edge from both of its ends, which is then no repeat. */
    public void mirrored() {
        mirrored = true;
    }

    public boolean isMatrix() {
        return rows != columns;
    }

    /** Tells whether the vertices are the rows of a matrix. */
    public boolean byRows() {
        return lines.options().get(Setting.MATRIX).equals("rows");
    }

    /** Returns the vertices, or the columns of a matrix. */
    public Side vertices() {
        return columns;
    }

    public Side rows() {
        return rows;
    }

    /** Adds a pair of names. Where one is null, the other stands alone. */
    public void pair(@Nullable String first, @Nullable String second, @Nullable String weight) throws InputException {
        int u = first == null ? -1 : rows.named().vertex(first);
        int v = second == null ? -1 : columns.named().vertex(second);
        if (u >= 0 && v >= 0) {
            edge(u, v, weight);
        } else if (u >= 0) {
            heads.set(u);
        }
    }

    public void edge(int u, int v) throws InputException {
        edge(u, v, null);
    }

    /** Adds a pair, with its weight as the file writes it, if it has one. */
    public void edge(int u, int v, @Nullable String weight) throws InputException {
        Limits.checkEdges(++listedEdges, lines);
        if (u == v && !isMatrix()) {
            loops++;
        } else if (weight == null || weight.isEmpty() || weigh(weight)) {
            Limits.checkHeap(0, pairs.size() + 1L, lines);
            pairs.add(u, v);
        }
    }

    /** Counts the pairs so far, loops too. */
    public long listedEdges() {
        return listedEdges;
    }

    /**
     * Warns, after the last pair, if the two sides seem to hold two kinds of things, such as students and exams. The
     * user then most likely wants the graph of one kind. The sign is that no vertex is on both sides, or that the
     * caller has seen each side {@code numbered} on its own.
     */
    public void warnOfTwoKinds(boolean numbered) {
        BitSet first = new BitSet();
        IntStream.range(0, pairs.size()).map(pairs::first).forEach(first::set);
        boolean apart = first.cardinality() > 1
                && pairs.size() > 2
                && IntStream.range(0, pairs.size()).map(pairs::second).noneMatch(first::get);
        if (!isMatrix() && (apart || numbered)) {
            lines.warn(
                    sides
                            + (apart
                                    ? " share no name, so the graph is bipartite"
                                    : " may number different things, but a number in both is one vertex")
                            + "; --derive columns joins the latter through the former, and --derive rows the former through the latter");
        }
    }

    /** Takes the weight of the next pair, and tells whether the pair is wanted. */
    private boolean weigh(String text) throws InputException {
        boolean number = Numbers.isDecimal(text);
        boolean zero = number ? Numbers.isZero(text) : text.equalsIgnoreCase("false");
        boolean kept = lines.options().has(Setting.EDGE_WEIGHTS) && !isMatrix();
        if (!kept && !isMatrix()) {
            ignore(Extra.EDGE_WEIGHTS);
        }
        if (zero && lines.options().has(Setting.SKIP_ZEROS)) {
            lines.source().use(Setting.SKIP_ZEROS);
            return false;
        } else if (zero) {
            lines.warn("pairs of weight 0 count as edges; --skip-zero-edges leaves them out");
        }
        if (kept) {
            double weight = zero
                    ? 0
                    : number
                            ? Double.parseDouble(text.replace(',', '.').replaceFirst("[dD]", "e"))
                            : text.equalsIgnoreCase("true") ? 1 : -1;
            if (weight < 0 || Double.isInfinite(weight)) {
                throw lines.error("the edge weight " + Lines.quoted(text) + " is not a number from 0", "correct it");
            }
            pairs.weighNext(weight);
        }
        return true;
    }

    public void weight(int v, String text) throws InputException {
        if (lines.options().has(Setting.VERTEX_WEIGHTS)) {
            weights.set(v, VertexWeights.parse(text, lines.source(), lines.number()));
        } else {
            ignore(Extra.VERTEX_WEIGHTS);
        }
    }

    public void ignore(Extra extra) {
        if (!ignored.contains(extra.words)) {
            ignored.add(extra.words);
        }
    }

    /** Compares the edges of a file that has been read to its end with the number that its header promised. */
    public void checkEdgeCount(long promised, boolean endsWithLineEnd) throws InputException {
        checkEdgeCount(listedEdges, promised, endsWithLineEnd);
    }

    /** The same, for a file whose records are not the edges that were added. */
    public void checkEdgeCount(long listed, long promised, boolean endsWithLineEnd) throws InputException {
        // Some writers count both directions of an edge and list one.
        if (listed >= promised || 2 * listed == promised) {
            return;
        }
        String shortfall = listed + " of the " + promised + " edges that its header promises";
        if (!endsWithLineEnd) {
            throw lines.cutShort("in the middle of a line, after " + shortfall);
        }
        lines.warn("the file has only " + shortfall + ", so it may be cut short");
    }

    public FileGraph finish() throws InputException {
        if (loops > 0) {
            ignored.add(0, loops == 1 ? "1 loop" : loops + " loops");
        }
        if (ignored.contains(Extra.COLUMNS.words)) {
            ignored.remove(Extra.EDGE_WEIGHTS.words);
        }
        if (!ignored.isEmpty()) {
            lines.source().warnOnce("ignored", "ignored " + String.join(", ", ignored));
        }
        return isMatrix() ? finishMatrix() : finishGraph();
    }

    private FileGraph finishGraph() {
        GraphBuilder builder = Graph.builder(columns.settle(true));
        int listed = pairs.size();
        for (int i = 0; i < listed; i++) {
            builder.addEdge(columns.position(pairs.first(i)), columns.position(pairs.second(i)));
        }
        boolean weighted = pairs.hasWeights();
        boolean parallel = lines.options().has(Setting.PARALLEL_EDGES);
        if (!weighted && !parallel) {
            pairs.clear(); // Building the graph needs the room.
        }
        Graph graph = columns.name(builder).build();
        int withoutList = heads.nextClearBit(0);
        if (mirrored && !heads.isEmpty() && withoutList < graph.vertexCount() && 2L * listed > 3L * graph.edgeCount()) {
            String name = Lines.quoted(graph.name(columns.position(withoutList)));
            lines.warn(name + " was read as a vertex, but has no list of its own, though the others list each other");
        }
        EdgeValues sums = weighted ? sums(graph, true) : null;
        return new FileGraph(
                graph,
                columns.inOrder(weights),
                sums == null ? null : (u, v) -> sums.get(u, v) + sums.get(v, u),
                parallel ? sums(graph, false) : null,
                mirrored ? 0 : listed - graph.edgeCount(),
                reading(graph));
    }

    /** Adds up the weights of the pairs, or counts them. */
    private EdgeValues sums(Graph graph, boolean weighted) {
        EdgeValues sums = new EdgeValues(graph);
        for (int i = 0; i < pairs.size(); i++) {
            sums.add(
                    columns.position(pairs.first(i)),
                    columns.position(pairs.second(i)),
                    weighted ? pairs.weight(i) : 1);
        }
        sums.foldMirrors(mirrored, weighted);
        return sums;
    }

    /** The entries become a bipartite graph between the vertices and their groups, which drops the repeats. */
    private FileGraph finishMatrix() throws InputException {
        Side vertices = byRows() ? rows : columns;
        int n = vertices.settle(true);
        GraphBuilder builder = Graph.builder(n + (byRows() ? columns : rows).settle(false));
        int firstRow = byRows() ? 0 : n;
        for (int i = 0; i < pairs.size(); i++) {
            builder.addEdge(firstRow + rows.position(pairs.first(i)), n - firstRow + columns.position(pairs.second(i)));
        }
        pairs.clear();
        Graph members = builder.build();
        for (int v = 0; v < n && lines.options().has(Setting.COUNTS); v++) {
            weights.set(v, BigDecimal.valueOf(members.degree(v)));
        }
        lines.source().use(Setting.COUNTS);
        lines.source().use(Setting.MATRIX);
        try {
            Graph graph = vertices.name(DistanceTwo.among(members, n)).build();
            boolean weighted = lines.options().has(Setting.EDGE_WEIGHTS);
            return new FileGraph(
                    graph,
                    weights,
                    weighted ? (u, v) -> DistanceTwo.shared(members, u, v) : null,
                    null,
                    0,
                    reading(graph));
        } catch (IllegalArgumentException tooLarge) {
            throw lines.fileError(String.valueOf(tooLarge.getMessage()), "or check that these are the right groups");
        }
    }

    /** Completes the description with the sheet, the counts and a few names. */
    private String reading(Graph graph) {
        if (reading.isEmpty()) {
            return "";
        }
        int n = graph.vertexCount();
        String names = IntStream.range(0, Math.min(n, SHOWN_NAMES))
                .mapToObj(v -> Lines.quoted(graph.name(v)))
                .collect(Collectors.joining(", ", " (", n > SHOWN_NAMES ? ", ...)" : ")"));
        String sheet = lines.source().sheet().isEmpty()
                ? ""
                : "in sheet " + Lines.quoted(lines.source().sheet()) + ", ";
        return sheet + "took " + reading + ": " + n + (n == 1 ? " vertex" : " vertices") + (n == 0 ? "" : names)
                + " and " + graph.edgeCount() + (graph.edgeCount() == 1 ? " edge" : " edges");
    }
}
