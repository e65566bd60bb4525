package dev.tinct.io.internal.text;

import dev.tinct.io.internal.text.Table.Row;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table as pandas and R write it in JSON: by rows, by records, by columns, or split into labels and rows. */
public record JsonTable(List<String> labels, List<Row> rows) {
    public static Optional<JsonTable> ofSplit(JsonValue value) {
        JsonValue columns = value.get("columns");
        JsonValue data = value.get("data");
        return columns != null && data != null && columns.isList() && data.isList() && data.all(JsonValue::isList)
                ? Optional.of(ofRows(columns.names(), data.values()))
                : Optional.empty();
    }

    public static JsonTable ofRows(List<String> labels, List<JsonValue> rows) {
        return new JsonTable(
                labels, rows.stream().map(row -> row(row.values().stream())).toList());
    }

    public static JsonTable ofRecords(List<JsonValue> records) {
        List<String> labels = records.stream()
                .map(JsonValue::fields)
                .distinct()
                .flatMap(List::stream)
                .distinct()
                .toList();
        return new JsonTable(
                labels,
                records.stream()
                        .map(record -> row(labels.stream().map(record::get)))
                        .toList());
    }

    public static JsonTable ofColumns(JsonValue table) {
        return new JsonTable(
                table.fields(),
                IntStream.range(0, table.values().get(0).values().size())
                        .mapToObj(i -> row(table.values().stream()
                                .map(column -> column.values().get(i))))
                        .toList());
    }

    /** An object in a row holds the attributes of its edge. */
    private static Row row(Stream<@Nullable JsonValue> values) {
        List<String> cells = values.map(value -> value == null
                        ? ""
                        : value.isObject() ? Objects.requireNonNullElse(value.weight(), "") : value.name())
                .toList();
        return new Row(cells, cells.size(), "", 0);
    }
}
