package dev.tinct.io.internal.coloring;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Source;
import dev.tinct.io.internal.text.Table.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns of a table that hold the vertices and their colors, counted from 0. */
record ColoringColumns(int vertex, int color) {

    private static final Pattern VERTEX = Pattern.compile("(?i)(vertex|node)([ _.]?(id|name))?|v");

    /** Chooses by {@code --coloring-columns}, else by the labels, else by which column names each vertex once. */
    static ColoringColumns choose(List<String> labels, List<Row> rows, VertexValues values) throws InputException {
        Source source = values.source;
        int width = rows.stream().mapToInt(Row::size).reduce(labels.size(), Math::max);
        if (!source.options().columns().isEmpty()) {
            int[] chosen = ColumnLabels.chosen(source, labels, width);
            return new ColoringColumns(chosen[0], chosen[1]);
        }
        // Row names often repeat the vertices beside them.
        boolean repeated = width > 2
                && (labels.isEmpty()
                        || (labels.get(0).isEmpty() && labels.stream().noneMatch(values::isLabel)))
                && rows.stream().allMatch(row -> row.cell(0).equals(row.cell(1)))
                && namesEachOnce(rows, 1, values);
        List<Integer> used = IntStream.range(repeated ? 1 : 0, width)
                .filter(i -> rows.stream().anyMatch(row -> !row.cell(i).isEmpty()))
                .boxed()
                .toList();
        if (used.size() < 2) {
            return new ColoringColumns(0, 1);
        }
        Optional<Integer> color = values.kind.labels.stream()
                .flatMap(label -> labeled(used, labels, label).stream())
                .findFirst();
        List<Integer> others =
                used.stream().filter(i -> !color.equals(Optional.of(i))).toList();
        int vertex = labeled(others, labels, VERTEX)
                .orElse(
                        used.size() == 2 && (color.isPresent() || values.kind != VertexValues.Kind.WEIGHT)
                                ? others.get(0)
                                : -1);
        // Row numbers may name each vertex once too, so they give way to any other column.
        List<Integer> candidates = others.stream()
                .filter(i -> !isRowNumber(labels, i) || used.size() == 2)
                .toList();
        if (vertex < 0) {
            vertex = byContent(others, candidates, rows, values, color.isPresent());
        }
        int named = vertex;
        List<Integer> rest = candidates.stream()
                .filter(i -> i > named || (i < named && used.size() == 2))
                .filter(i -> values.kind != VertexValues.Kind.WEIGHT
                        || rows.stream().anyMatch(row -> Numbers.isDecimal(row.cell(i))))
                .toList();
        if (vertex < 0
                || (color.isEmpty()
                        && (rest.isEmpty()
                                || (rest.size() > 1
                                        && (vertex > used.get(0) || values.kind == VertexValues.Kind.WEIGHT))))) {
            throw source.error(
                    "more than two columns may hold the vertices and their " + values.kind.noun + "s",
                    "label them 'vertex' and '" + values.kind.noun
                            + (values.kind == VertexValues.Kind.COLOR ? "', or give --coloring-columns V,C" : "'"));
        }
        ColoringColumns columns = new ColoringColumns(vertex, color.orElseGet(() -> rest.get(0)));
        if (used.size() > 2 && color.isEmpty() && (rest.size() > 1 || labels.isEmpty())) {
            source.warn("read the vertices from column " + (vertex + 1) + " and their " + values.kind.noun
                    + "s from column " + (columns.color + 1) + ", and ignored the others");
        }
        return columns;
    }

    /**
     * Returns the column of vertices, or -1 if several fit. If none names each vertex once, it returns the likeliest,
     * so that reading it gives a useful error.
     */
    private static int byContent(
            List<Integer> columns,
            List<Integer> candidates,
            List<Row> rows,
            VertexValues values,
            boolean colorIsKnown) {
        List<Integer> naming =
                candidates.stream().filter(i -> namesEachOnce(rows, i, values)).toList();
        if (naming.size() > 1) {
            boolean same = rows.stream()
                    .allMatch(row -> naming.stream().map(row::cell).distinct().count() == 1);
            return same && colorIsKnown ? naming.get(0) : -1;
        }
        boolean noVertices =
                candidates.stream().allMatch(i -> rows.stream().noneMatch(row -> values.isVertex(row.cell(i))));
        return !naming.isEmpty()
                ? naming.get(0)
                : noVertices
                        ? columns.get(0)
                        : candidates.stream()
                                .filter(i ->
                                        !colorIsKnown || rows.stream().anyMatch(row -> values.isVertex(row.cell(i))))
                                .findFirst()
                                .orElseThrow();
    }

    private static Optional<Integer> labeled(List<Integer> columns, List<String> labels, Pattern label) {
        return columns.stream()
                .filter(i -> i < labels.size() && label.matcher(labels.get(i)).matches())
                .findFirst();
    }

    private static boolean isRowNumber(List<String> labels, int column) {
        return column < labels.size()
                && ColumnLabels.isRowNumber(labels.get(column))
                && (column == 0 || labels.get(column).isEmpty())
                && !labels.get(column).matches("(?i)names?");
    }

    private static boolean namesEachOnce(List<Row> rows, int column, VertexValues values) {
        Set<String> seen = new HashSet<>();
        return rows.stream()
                .allMatch(row -> values.isVertex(row.cell(column))
                        && (seen.add(row.cell(column)) || values.kind != VertexValues.Kind.COLOR));
    }
}
