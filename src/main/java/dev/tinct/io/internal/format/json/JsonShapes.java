package dev.tinct.io.internal.format.json;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.format.table.EdgeRows;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.JsonTable;
import dev.tinct.io.internal.text.JsonValue;
import dev.tinct.io.internal.text.Lines;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Detects the shape in which a program has written a graph as JSON, and hands it to the reader of that shape. */
final class JsonShapes {
    /** The fields that may hold the graph, beside others that describe it. */
    private static final String[] WRAPPERS = {
        "edges", "links", "elements", "graph", "graphs", "adjacency", "adj", "neighbors", "neighbours", "matrix", "data"
    };

    private static final String POSITIONS = "the positions of the lists";

    private final Lines lines;
    private final GraphDraft draft;
    private final boolean columnGraph;
    private final boolean chosen;
    private final JsonNeighbors neighbors;

    JsonShapes(Lines lines, GraphDraft draft) {
        this.lines = lines;
        this.draft = draft;
        this.columnGraph = lines.options().wantsMatrix();
        this.chosen = !lines.options().columns().isEmpty();
        this.neighbors = new JsonNeighbors(lines, draft);
    }

    /**
     * Tells whether a value is an edge or a vertex, and so no whole graph: it has scalars, and no field that wraps one.
     */
    static boolean isRecord(JsonValue value) {
        return value.all(JsonValue::isScalar)
                || (value.isObject()
                        && !value.all(part -> !part.isScalar())
                        && Stream.of("edges", "links", "arcs", "adjacency", "elements", "graph", "graphs", "matrix")
                                .allMatch(field -> value.get(field) == null));
    }

    void read(JsonValue value) throws InputException {
        Optional<NodeLinks> nodeLinks = NodeLinks.of(value);
        if (nodeLinks.isPresent() && !columnGraph) {
            nodeLinks.get().read(lines, draft);
            return;
        }
        Optional<JsonMatrix> matrix = chosen ? Optional.empty() : JsonMatrix.of(value, columnGraph);
        if (matrix.isPresent()) {
            matrix.get().read(draft);
            return;
        }
        Optional<JsonTable> table = EdgeTables.find(value, chosen && !isObjectOfGroups(value));
        JsonValue inner = wrapped(value);
        if (table.isPresent()) {
            EdgeRows.read(lines, table.get(), draft);
        } else if (inner != null) {
            Optional<List<String>> names = JsonNeighbors.namesBeside(inner, value);
            if (names.isPresent()) {
                neighbors.readLists(names.get(), inner.values(), "the column of names", "the column of lists");
            } else {
                read(inner);
            }
        } else if (value.isObject()) {
            neighbors.readLists(value.fields(), value.values(), "the keys", "the keys' lists");
        } else if (value.isList() && !value.values().isEmpty() && value.all(JsonValue::isObject)) {
            neighbors.readRecords(value.values());
        } else if (value.isList() && !value.values().isEmpty() && value.all(JsonValue::isList)) {
            readLists(value.values());
        } else {
            throw unknownShape(lines);
        }
    }

    /**
     * Tells whether an object of lists holds groups, although the user chose columns. Only a column that was chosen by
     * its key shows the object to be a table.
     */
    private boolean isObjectOfGroups(JsonValue value) {
        return columnGraph
                && value.fields().size() > 2
                && value.all(JsonValue::isList)
                && Collections.disjoint(value.fields(), lines.options().columns());
    }

    private JsonValue only(List<JsonValue> graphs) throws InputException {
        if (graphs.size() > 1) {
            throw lines.error("one value holds more than one graph", "write each graph on a line of its own");
        }
        return graphs.get(0);
    }

    private @Nullable JsonValue wrapped(JsonValue value) throws InputException {
        if (value.isList()
                && !value.values().isEmpty()
                && value.all(part -> part.get("elements", "nodes") != null && !isRecord(part))) {
            return only(value.values());
        }
        for (String field : WRAPPERS) {
            JsonValue inner = value.get(field);
            // A vertex may have such a name too, but then others list it.
            boolean listed = value.values().stream()
                    .anyMatch(other ->
                            other.fields().contains(field) && value.fields().containsAll(other.fields()));
            if (inner != null
                    && !listed
                    && !inner.all(JsonValue::isScalar)
                    && !inner.all(
                            element -> element.isObject() && element.values().isEmpty())) {
                if (value.get("nodes") != null && field.matches("edges|links") && !columnGraph) {
                    throw unknownShape(lines);
                }
                return field.equals("graphs") ? only(inner.values()) : inner;
            }
        }
        return null;
    }

    /** A list of lists that is no matrix holds the neighbors of each position, or edges. */
    private void readLists(List<JsonValue> rows) throws InputException {
        int width = rows.get(0).values().size();
        boolean regular = rows.stream().allMatch(row -> row.values().size() == width);
        boolean pairs = regular && (width == 2 || width == 3);
        if (!columnGraph && !chosen && listsPositions(rows, pairs && width == 2)) {
            neighbors.readLists(positions(rows.size(), firstPosition(rows)), rows, POSITIONS, "the lists' members");
        } else if (pairs || (regular && (chosen || areEnds(rows)))) {
            JsonTable table = chosen || (pairs && !areThreeEdges(rows))
                    ? JsonTable.ofRows(List.of(), rows)
                    : JsonTable.ofColumns(JsonValue.list(rows));
            EdgeRows.read(lines, table, draft);
        } else if (columnGraph) {
            neighbors.readLists(positions(rows.size(), 1), rows, POSITIONS, "the lists' members");
        } else {
            throw lines.error(
                    "these lists are no pairs, no square matrix, and no neighbor lists that name each other",
                    "if all in a list must differ, give --derive columns");
        }
    }

    /**
     * Tells whether two lists of three are the sources and the targets of three edges, and not two weighted edges. A
     * reading that would give a loop is ruled out.
     */
    private boolean areThreeEdges(List<JsonValue> rows) throws InputException {
        Set<String> names = rows.stream().flatMap(row -> row.names().stream()).collect(Collectors.toSet());
        if (columnGraph
                || rows.size() != 2
                || rows.get(0).values().size() != 3
                || !names.containsAll(positions(names.size(), 0))
                || IntStream.range(0, 3)
                        .anyMatch(i -> rows.get(0)
                                .names()
                                .get(i)
                                .equals(rows.get(1).names().get(i)))) {
            return false;
        }
        if (rows.stream().noneMatch(row -> row.names().get(0).equals(row.names().get(1)))) {
            throw lines.error(
                    "the two lists may be weighted edges, or the sources and the targets of three edges",
                    "give --columns 1,2 in the first case, and in the second write {\"source\": [...], \"target\": [...]}");
        }
        return true;
    }

    /** Tells whether one list has the sources and one the targets, as in PyTorch Geometric. No group repeats a name. */
    private static boolean areEnds(List<JsonValue> rows) {
        return rows.size() == 2
                && rows.stream().allMatch(row -> row.all(JsonValue::isScalar))
                && rows.stream()
                        .anyMatch(row -> new HashSet<>(row.values()).size()
                                < row.values().size());
    }

    /** Tells whether the i-th list holds the neighbors of i. If each has two, they may as well be edges. */
    private boolean listsPositions(List<JsonValue> rows, boolean pairs) throws InputException {
        List<String> positions = positions(rows.size(), firstPosition(rows));
        boolean mutual = JsonNeighbors.areMutual(
                positions, rows.stream().map(JsonValue::names).toList());
        if (mutual && pairs && rows.size() > 3) {
            throw lines.error(
                    "each list may be an edge, or the two neighbors of its position",
                    "write {\"edges\": ..., \"nodes\": ...}, or an object with a list for each vertex");
        }
        return mutual;
    }

    private static int firstPosition(List<JsonValue> rows) {
        String last = Integer.toString(rows.size());
        return rows.stream().allMatch(row -> row.all(entry -> !entry.name().equals(last))) ? 0 : 1;
    }

    static List<String> positions(int count, int first) {
        return IntStream.range(first, first + count).mapToObj(Integer::toString).toList();
    }

    static InputException unknownShape(Lines lines) {
        return lines.error(
                "this JSON has no shape that is known as a graph",
                "write {\"nodes\": [...], \"edges\": [...]}, an object with each vertex's list of neighbors, or a list of pairs; if it is a table, give --columns A,B");
    }
}
