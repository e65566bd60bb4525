package dev.tinct.io.internal.coloring;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.JsonTable;
import dev.tinct.io.internal.text.JsonValue;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Source;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Reads values as JSON: an object from vertex names to them, a list in the order of the vertices, a list of color
 * classes, or a table. Each may be a field such as {@code coloring}, where {@code solve --json} puts it.
 */
final class ColoringJson {
    private static final String[] WRAPPERS = {"coloring", "colouring", "colors", "colours", "lists", "weights"};

    private ColoringJson() {}

    static boolean fits(Sample sample) throws IOException {
        String first = sample.firstLine();
        // Each line of a table may be a pair in brackets too.
        boolean rows = first.matches("\\[[^\\[\\](){}]*+],?") && sample.rows().size() > 1;
        return first.startsWith("{") || (first.startsWith("[") && !rows);
    }

    static void read(VertexValues values) throws IOException {
        Source source = values.source;
        JsonValue first = source.json().next();
        if (source.json().hasNext() && !(first.isObject() && first.all(JsonValue::isScalar))) {
            throw source.error("a second result follows", "keep one in the file");
        }
        JsonValue whole = source.json().withRest(first);
        boolean lists = values.kind == VertexValues.Kind.COLORS;
        JsonValue inner = whole.get(WRAPPERS);
        boolean wrapped =
                inner != null && !inner.isScalar() && (inner.isObject() || (!lists && !isColumns(whole, values)));
        JsonValue coloring = inner != null && wrapped ? inner : whole;
        if (coloring.fields().contains("instance") && !values.isVertex("instance")) {
            throw source.error("this result has no field 'coloring'", "give one that has");
        }
        List<JsonValue> parts = coloring.values();
        Optional<JsonTable> frame = isColumns(coloring, values)
                        && !(lists && coloring.fields().stream().allMatch(values::isVertex))
                ? Optional.of(JsonTable.ofColumns(coloring))
                : JsonTable.ofSplit(coloring);
        if (frame.isPresent()) {
            readTable(frame.get(), values);
        } else if (values.kind == VertexValues.Kind.COLOR && isClasses(coloring, values)) {
            for (int color = 0; color < parts.size(); color++) {
                for (JsonValue vertex : parts.get(color).values()) {
                    values.assign(vertex.name(), Integer.toString(color), 0);
                }
            }
        } else if (coloring.isObject()) {
            for (int i = 0; i < parts.size(); i++) {
                for (String value : lists && parts.get(i).isList()
                        ? parts.get(i).names()
                        : List.of(parts.get(i).name())) {
                    values.assign(coloring.fields().get(i), value, 0);
                }
            }
        } else if (coloring.all(JsonValue::isScalar)) {
            values.assignInOrder(parts.stream().map(JsonValue::name).toList());
        } else {
            readTable(
                    parts.get(0).isObject() ? JsonTable.ofRecords(parts) : JsonTable.ofRows(List.of(), parts), values);
        }
    }

    /**
     * Tells whether the lists are color classes. One list for each vertex is something else: a pair of vertex and
     * color, or a color that R has wrapped in a list.
     */
    private static boolean isClasses(JsonValue coloring, VertexValues values) {
        boolean byVertex = coloring.values().size() == values.graph.vertexCount()
                && (coloring.isList()
                        ? coloring.all(pair -> pair.values().size() == 2)
                        : coloring.all(list -> list.values().size() == 1)
                                && coloring.fields().stream().allMatch(values::isVertex));
        return !coloring.values().isEmpty()
                && coloring.all(JsonValue::isList)
                && !byVertex
                && coloring.get(WRAPPERS) == null;
    }

    /** Each column of a table has a cell for every vertex, as no two classes do. */
    private static boolean isColumns(JsonValue value, VertexValues values) {
        return value.fields().size() > 1
                && value.all(column -> !column.isScalar()
                        && column.all(JsonValue::isScalar)
                        && column.values().size() == values.graph.vertexCount()
                        && column.fields().equals(value.values().get(0).fields()));
    }

    private static void readTable(JsonTable table, VertexValues values) throws InputException {
        List<Row> rows = table.rows();
        ColoringColumns columns =
                ColoringColumns.choose(table.labels(), rows.subList(0, Math.min(rows.size(), Sample.ROWS)), values);
        for (Row row : rows) {
            String cell = row.cell(columns.color());
            for (String value : values.kind == VertexValues.Kind.COLORS ? FreeRows.words(cell) : List.of(cell)) {
                values.assign(row.cell(columns.vertex()), value, 0);
            }
        }
    }
}
