package dev.tinct.io.internal.format.json;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.JsonValue;
import dev.tinct.io.internal.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A matrix in JSON: a list of lists, or a data frame by records or split.
 *
 * @param names those of the columns, and of the rows in the same order
 */
record JsonMatrix(List<List<JsonValue>> rows, List<String> names) {
    /** The fewest columns of a matrix. Shorter rows are more likely edges. */
    private static final int FEWEST = 3;

    /** If {@code anyShape}, the graph of the columns is wanted, so the matrix need not be square. */
    static Optional<JsonMatrix> of(JsonValue value, boolean anyShape) {
        return candidate(value).filter(matrix -> matrix.holds(anyShape));
    }

    private static Optional<JsonMatrix> candidate(JsonValue value) {
        JsonValue labels = value.get("columns");
        JsonValue data = value.get("data");
        if (labels != null
                && data != null
                && labels.equals(value.get("index"))
                && data.values().size() == labels.values().size()) {
            return Optional.of(
                    new JsonMatrix(data.values().stream().map(JsonValue::values).toList(), labels.names()));
        }
        List<JsonValue> rows = value.values();
        if (!value.isList() || rows.isEmpty()) {
            return Optional.empty();
        }
        if (value.all(JsonValue::isList)) {
            return Optional.of(new JsonMatrix(
                    rows.stream().map(JsonValue::values).toList(),
                    JsonShapes.positions(
                            Math.max(rows.size(), rows.get(0).values().size()), 1)));
        }
        List<String> fields = rows.get(0).fields();
        return !fields.isEmpty() && value.all(row -> row.fields().equals(fields))
                ? ofRecords(rows, fields)
                : Optional.empty();
    }

    /** Each row's name may stand first, as pandas puts it, or last, as R does. */
    private static Optional<JsonMatrix> ofRecords(List<JsonValue> rows, List<String> fields) {
        boolean indexed = fields.subList(1, fields.size())
                .equals(rows.stream().map(row -> row.values().get(0).name()).toList());
        int from = indexed ? 1 : 0;
        int to = fields.size() - (fields.indexOf("_row") == fields.size() - 1 ? 1 : 0);
        return to - from == rows.size()
                        && (indexed || (rows.size() > FEWEST && fields.stream().noneMatch(ColumnLabels::isSource)))
                ? Optional.of(new JsonMatrix(
                        rows.stream().map(row -> row.values().subList(from, to)).toList(), fields.subList(from, to)))
                : Optional.empty();
    }

    private boolean holds(boolean anyShape) {
        int n = rows.isEmpty() ? 0 : rows.get(0).size();
        if (n < FEWEST
                || n > names.size()
                || !rows.stream()
                        .allMatch(row -> row.size() == n && row.stream().allMatch(JsonMatrix::isEntry))) {
            return false;
        }
        boolean bits = rows.stream()
                .flatMap(List::stream)
                .allMatch(entry -> !isEdge(entry) || entry.name().matches("1|true"));
        if (anyShape || rows.size() != n) {
            return anyShape && bits;
        }
        boolean zeros = IntStream.range(0, n).noneMatch(v -> isEdge(rows.get(v).get(v)));
        boolean symmetric = IntStream.range(0, n)
                .allMatch(u -> IntStream.range(0, u)
                        .allMatch(v -> rows.get(u).get(v).equals(rows.get(v).get(u))));
        return bits || (n > FEWEST ? zeros || symmetric : zeros && symmetric);
    }

    void read(GraphDraft draft) throws InputException {
        draft.sides("the matrix's rows", "the matrix's columns");
        draft.mirrored();
        for (int u = 0; u < rows.size(); u++) {
            draft.pair(draft.isMatrix() ? names.get(u) : null, null, null);
            for (int v = 0; v < rows.get(u).size(); v++) {
                JsonValue entry = rows.get(u).get(v);
                if (u == 0 || isEdge(entry)) {
                    draft.pair(isEdge(entry) ? names.get(u) : null, names.get(v), weight(entry));
                }
            }
        }
    }

    static @Nullable String weight(JsonValue entry) {
        return entry.name().matches("1|true") ? null : entry.name();
    }

    static boolean isEntry(JsonValue value) {
        return value.isScalar()
                && (Numbers.isDecimal(value.name()) || value.name().matches("|true|false|NA"));
    }

    static boolean isEdge(JsonValue entry) {
        return Numbers.isDecimal(entry.name())
                ? !Numbers.isZero(entry.name())
                : entry.name().equals("true");
    }
}
