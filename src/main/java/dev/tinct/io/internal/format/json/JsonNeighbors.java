package dev.tinct.io.internal.format.json;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.MutualLists;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.JsonValue;
import dev.tinct.io.internal.text.Lines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Neighbor lists in JSON: an object of lists or of objects, or records that each hold a list. */
final class JsonNeighbors {
    private final Lines lines;
    private final GraphDraft draft;
    private final boolean columnGraph;

    JsonNeighbors(Lines lines, GraphDraft draft) {
        this.lines = lines;
        this.draft = draft;
        this.columnGraph = lines.options().wantsMatrix();
    }

    /** Reads records such as {@code {"name": "a", "neighbors": ["b", "c"]}}. */
    void readRecords(List<JsonValue> records) throws InputException {
        List<String> fields = records.get(0).fields();
        List<String> lists = fields.stream()
                .filter(field -> records.stream().allMatch(record -> record.get(field) != null)
                        && records.stream()
                                .anyMatch(
                                        record -> !field(record, field).values().isEmpty()
                                                || field(record, field).isList()))
                .toList();
        List<String> named = lists.stream().filter(ColumnLabels::isNeighbor).toList();
        List<String> candidates = named.isEmpty() ? lists : named;
        if (candidates.size() != 1) {
            throw JsonShapes.unknownShape(lines);
        }
        List<JsonValue> neighbors =
                records.stream().map(record -> field(record, candidates.get(0))).toList();
        Set<String> listed = neighbors.stream()
                .flatMap(list -> list.isObject()
                        ? list.fields().stream()
                        : list.values().stream().map(JsonNeighbors::id))
                .collect(Collectors.toSet());
        // The key is the field whose values the lists name. Under an unknown label, they must name nothing else.
        Optional<String> key = fields.stream()
                .filter(field ->
                        !lists.contains(field) && new HashSet<>(column(records, field)).size() == records.size())
                .filter(field ->
                        !named.isEmpty() || columnGraph || new HashSet<>(column(records, field)).containsAll(listed))
                .max(Comparator.comparingLong(field ->
                        column(records, field).stream().filter(listed::contains).count()));
        List<String> names = column(records, key.orElseThrow(() -> JsonShapes.unknownShape(lines)));
        readLists(
                names,
                neighbors,
                "the field " + Lines.quoted(key.orElseThrow()),
                "the lists in " + Lines.quoted(candidates.get(0)));
    }

    private static List<String> column(List<JsonValue> records, String field) {
        return records.stream().map(record -> record.nameOf(field)).toList();
    }

    /** Returns "" for an element of a list that names no vertex. */
    private static String id(JsonValue entry) {
        JsonValue id = entry.isObject() ? entry.get("id", "target", "to", "node", "nodeTo", "name") : entry;
        return id == null || id.values().size() > 1 ? "" : id.name();
    }

    /** In a data frame by columns, the keys of a column of lists number the rows, and another column names them. */
    static Optional<List<String>> namesBeside(JsonValue lists, JsonValue frame) {
        if (frame.values().size() < 2 || !lists.all(list -> !list.isObject() && list.all(JsonValue::isScalar))) {
            return Optional.empty();
        }
        List<List<String>> rows = lists.values().stream()
                .map(list -> list.isScalar() ? List.of(list.name()) : list.names())
                .toList();
        Set<String> listed = rows.stream()
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        boolean keysFail = lists.isObject() && !new HashSet<>(lists.fields()).containsAll(listed);
        return frame.values().stream()
                .filter(column -> column.values().size() == rows.size()
                        && column.fields().equals(lists.fields())
                        && column.all(JsonValue::isScalar))
                .map(JsonValue::names)
                .filter(names -> {
                    Set<String> distinct = new HashSet<>(names);
                    return distinct.size() == names.size() && distinct.containsAll(listed);
                })
                .filter(names -> keysFail || areMutual(names, rows))
                .findFirst();
    }

    /** Tells whether each pair is listed from both ends, if these vertices have these lists. */
    static boolean areMutual(List<String> vertices, List<List<String>> neighbors) {
        List<List<String>> lists = IntStream.range(0, vertices.size())
                .mapToObj(v -> Stream.concat(Stream.of(vertices.get(v)), neighbors.get(v).stream())
                        .toList())
                .toList();
        return lists.stream().allMatch(list -> list.lastIndexOf(list.get(0)) == 0) && MutualLists.fit(lists, true);
    }

    private static JsonValue field(JsonValue record, String name) {
        return Objects.requireNonNullElse(record.get(name), JsonValue.list(List.of()));
    }

    /** Reads each vertex's list of neighbors, or its object with a field for each. */
    void readLists(List<String> vertices, List<JsonValue> lists, String first, String second) throws InputException {
        Set<String> keys = new HashSet<>(vertices);
        // R writes a list of one name as that name.
        boolean unknownNames = lists.stream()
                .anyMatch(list ->
                        list.isScalar() && !list.name().isEmpty() && !keys.contains(list.name()) && !columnGraph);
        if (unknownNames || lists.stream().allMatch(JsonValue::isScalar)) {
            throw JsonShapes.unknownShape(lines);
        }
        boolean matrix = lists.stream()
                .allMatch(list -> list.isObject()
                        && list.all(JsonValue::isScalar)
                        && list.fields().equals(lists.get(0).fields()));
        draft.sides(first, second);
        draft.mirrored();
        boolean linked = false;
        for (int i = 0; i < vertices.size(); i++) {
            draft.pair(vertices.get(i), null, null);
            linked |= !Collections.disjoint(keys, add(vertices.get(i), lists.get(i), matrix));
        }
        if (!linked
                && !columnGraph
                && lists.stream().anyMatch(list -> !list.values().isEmpty())) {
            checkUnlinked(vertices, lists);
        }
    }

    /** Any object of lists is a bipartite graph between its keys and their values, but few are meant as one. */
    private void checkUnlinked(List<String> keys, List<JsonValue> lists) throws InputException {
        boolean columns = keys.size() > 1
                && lists.stream()
                        .allMatch(list ->
                                list.values().size() == lists.get(0).values().size());
        boolean records = lists.stream().anyMatch(list -> list.isList() && !list.all(JsonValue::isScalar));
        if (columns || records || keys.stream().anyMatch(key -> key.matches("(?i)nodes|vertices|edges|links"))) {
            throw JsonShapes.unknownShape(lines);
        }
        draft.warnOfTwoKinds(false);
    }

    /** Adds the edges of one vertex, and returns their other ends. */
    private List<String> add(String vertex, JsonValue list, boolean matrix) throws InputException {
        List<String> names = new ArrayList<>();
        List<JsonValue> entries = list.isScalar() ? List.of(list) : list.values();
        for (int i = 0; i < entries.size(); i++) {
            JsonValue entry = entries.get(i);
            String name = list.isObject() ? list.fields().get(i) : id(entry);
            if (list.isObject()
                    ? entry.isList() || (entry.isScalar() && !JsonMatrix.isEntry(entry))
                    : name.isEmpty() && !entry.isScalar()) {
                throw JsonShapes.unknownShape(lines);
            }
            if (!name.isEmpty() && (!matrix || JsonMatrix.isEdge(entry))) {
                draft.pair(
                        vertex, name, list.isObject() && entry.isScalar() ? JsonMatrix.weight(entry) : entry.weight());
                names.add(name);
            }
        }
        return names;
    }
}
