package dev.tinct.io.internal.coloring;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.JsonTable;
import dev.tinct.io.internal.text.JsonValue;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Source;
import dev.tinct.io.internal.text.TableRows.Row;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Reads colorings as JSON: an object from vertex names to colors, a list of colors in the order of the vertices, a list
 * of classes, or a table. Each may be the field {@code coloring}, where {@code solve --json} puts it.
 */
public final class ColoringJson {
    private ColoringJson() {}

    public static boolean fits(Sample sample) throws IOException {
        String first = sample.firstLine();
        // Each line of a table may be a pair in brackets too.
        boolean rows = first.matches("\\[[^\\[\\](){}]*+],?") && sample.rows().size() > 1;
        return first.startsWith("{") || (first.startsWith("[") && !rows);
    }

    public static void read(Source source, ColoringDraft assignment) throws IOException {
        List<JsonValue> values = JsonValue.readAll(source);
        boolean records = values.stream().allMatch(value -> value.isObject() && value.all(JsonValue::isScalar))
                && values.size() == assignment.vertexCount();
        if (values.size() != 1 && !records) {
            throw source.error(0, "a second result follows", "keep one in the file");
        }
        JsonValue whole = values.size() == 1 ? values.get(0) : JsonValue.list(values);
        JsonValue inner = whole.get("coloring", "colouring", "colors", "colours");
        boolean wrapped = inner != null && !inner.isScalar() && (inner.isObject() || !isColumns(whole, assignment));
        JsonValue coloring = inner != null && wrapped ? inner : whole;
        if (coloring.fields().contains("instance") && !assignment.isVertex("instance")) {
            throw source.error(0, "this result has no field 'coloring'", "give one that has");
        }
        List<JsonValue> parts = coloring.values();
        Optional<JsonTable> frame = isColumns(coloring, assignment)
                ? Optional.of(JsonTable.ofColumns(coloring))
                : JsonTable.ofSplit(coloring);
        if (frame.isPresent()) {
            readTable(frame.get(), source, assignment);
        } else if (isClasses(coloring, assignment)) {
            for (int color = 0; color < parts.size(); color++) {
                for (JsonValue vertex : parts.get(color).values()) {
                    assignment.assign(vertex.name(), Integer.toString(color), 0);
                }
            }
        } else if (coloring.isObject()) {
            for (int i = 0; i < parts.size(); i++) {
                assignment.assign(coloring.fields().get(i), parts.get(i).name(), 0);
            }
        } else if (coloring.all(JsonValue::isScalar)) {
            assignment.assignInOrder(parts.stream().map(JsonValue::name).toList());
        } else {
            readTable(
                    parts.get(0).isObject() ? JsonTable.ofRecords(parts) : JsonTable.ofRows(List.of(), parts),
                    source,
                    assignment);
        }
    }

    /** Classes list each vertex once, while pairs list twice as much. R's object of one-color lists is neither. */
    private static boolean isClasses(JsonValue coloring, ColoringDraft assignment) {
        boolean byVertex = coloring.values().size() == assignment.vertexCount()
                && (coloring.isList()
                        ? coloring.all(pair -> pair.values().size() == 2)
                        : coloring.all(list -> list.values().size() == 1)
                                && coloring.fields().stream().allMatch(assignment::isVertex));
        return !coloring.values().isEmpty()
                && coloring.all(JsonValue::isList)
                && !byVertex
                && coloring.get("coloring", "colouring", "colors", "colours") == null;
    }

    /** Each column of a table has a cell for every vertex, as no two classes do. */
    private static boolean isColumns(JsonValue value, ColoringDraft assignment) {
        return value.fields().size() > 1
                && value.all(column -> !column.isScalar()
                        && column.all(JsonValue::isScalar)
                        && column.values().size() == assignment.vertexCount()
                        && column.fields().equals(value.values().get(0).fields()));
    }

    private static void readTable(JsonTable table, Source source, ColoringDraft assignment) throws InputException {
        List<Row> rows = table.rows();
        ColoringColumns columns = ColoringColumns.choose(
                table.labels(), rows.subList(0, Math.min(rows.size(), Sample.ROWS)), assignment, source);
        for (Row row : rows) {
            assignment.assign(row.cell(columns.vertex()), row.cell(columns.color()), 0);
        }
    }
}
