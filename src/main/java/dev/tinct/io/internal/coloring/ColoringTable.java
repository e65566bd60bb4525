package dev.tinct.io.internal.coloring;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.output.Escapes;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.MissingValues;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Table;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a table whose rows each have a vertex and its color, its colors or its weight. */
final class ColoringTable {
    /** What may stand between a vertex and its color. */
    private static final Pattern ARROW = Pattern.compile("\\s*+(:|->|=)$");

    private ColoringTable() {}

    static void read(Lines lines, VertexValues values) throws IOException {
        Sample sample = lines.sample();
        Table rows = lines.table();
        boolean spaced = rows.delimiter() == Table.SPACES;
        UnaryOperator<Row> tidy = row -> spaced ? withNameJoined(row, values) : unguarded(row, values);
        List<Row> first = sample.rows().stream().map(tidy).toList();
        int heading = (int) first.stream()
                .limit(ProblemLine.MOST_TITLE_LINES + 1)
                .takeWhile(row -> isHeading(row, values))
                .count();
        heading = heading == 0 && hasDefaultLabels(first, spaced, values) ? 1 : heading;
        boolean counted = first.size() > heading + 1
                && first.get(heading).size() == 1
                && first.get(heading + 1).size() > 1;
        heading += counted ? 1 : 0;
        List<Row> body = first.subList(heading, first.size());
        List<String> labels = labels(first, heading, values);
        if (values.kind != VertexValues.Kind.COLOR && !hasColumns(labels, sample.rows(), spaced, values)) {
            new FreeRows(values).readAll(lines);
            return;
        }
        for (int i = 0; i < heading; i++) {
            rows.next();
        }
        if (body.size() > 1 && body.stream().allMatch(row -> row.size() == 1)) {
            readColorsAlone(rows, lines, values);
            return;
        }
        ColoringColumns columns = ColoringColumns.choose(labels, body, values);
        List<Integer> others =
                values.kind == VertexValues.Kind.COLORS ? furtherColors(labels, body, columns, values) : List.of();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            Row cells = tidy.apply(row);
            String value = cells.cell(columns.color());
            if (values.kind == VertexValues.Kind.COLORS) {
                Stream<String> more = Stream.concat(
                        others.stream().map(cells::cell), cells.cells().stream().skip(labels.size()));
                for (String color : FreeRows.words(value + " " + more.collect(Collectors.joining(" ")))) {
                    if (!MissingValues.isMark(color)) {
                        values.assign(cells.cell(columns.vertex()), color, lines.number());
                    }
                }
            } else if (!value.isEmpty()) {
                values.assign(cells.cell(columns.vertex()), value, lines.number());
            } else if (values.kind == VertexValues.Kind.COLOR) {
                InputException fault =
                        lines.error("expected a vertex and its color", "write one 'vertex color' pair a line");
                throw values.isVertex(cells.cell(columns.vertex())) ? VertexValues.misfit(fault) : fault;
            }
        }
    }

    /** Tells whether lists or weights can be read by columns. Lists need a header to tell which hold colors. */
    private static boolean hasColumns(List<String> labels, List<Row> rows, boolean spaced, VertexValues values) {
        boolean edges = rows.stream()
                .anyMatch(row -> values.lookup.edge(Escapes.unguarded(row.cell(0)), Escapes.unguarded(row.cell(1)), 1)
                        != VertexLookup.NONE);
        return !edges && !spaced && (values.kind == VertexValues.Kind.WEIGHT || labels.size() > 1);
    }

    /** Returns the other columns of numbers, which hold colors too unless they are labeled as something else. */
    private static List<Integer> furtherColors(
            List<String> labels, List<Row> body, ColoringColumns columns, VertexValues values) {
        List<Integer> further = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            int column = i;
            String label = labels.get(i);
            boolean numbers = body.stream()
                    .allMatch(row -> row.cell(column).matches("[^\\p{L}]*+") || MissingValues.isMark(row.cell(column)));
            if (i == columns.vertex() || i == columns.color()) {
                continue;
            } else if (values.isLabel(label)
                    || (numbers
                            && i > columns.vertex()
                            && !label.matches("(?i).*(room|seat|size|count|student|weight|id|year).*"))) {
                further.add(i);
            }
            if (!values.isLabel(label) && !label.isEmpty()) {
                values.source.warn(
                        (further.contains(i) ? "read colors from" : "ignored") + " the column " + Lines.quoted(label));
            }
        }
        return further;
    }

    private static void readColorsAlone(Table rows, Lines lines, VertexValues values) throws IOException {
        List<String> colors = new ArrayList<>();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.size() > 1) {
                throw lines.error(
                        "expected a color alone, as in the rows above", "write one 'vertex color' pair a line");
            }
            colors.add(row.cell(0));
        }
        lines.warn("read each row as the " + values.kind.noun + " of the next vertex");
        values.assignInOrder(colors);
    }

    /** A row of data starts with a vertex or ends with a number. pandas labels columns 0, 1, ... after an empty one. */
    private static boolean isHeading(Row row, VertexValues values) {
        List<String> cells = row.cells().stream().dropWhile(String::isEmpty).toList();
        boolean number = Numbers.isDecimal(row.cell(row.size() - 1));
        if (row.size() == 1) {
            return !number;
        }
        if (row.cell(0).isEmpty()
                && !values.isVertex("")
                && (cells.equals(List.of("0")) || cells.equals(List.of("0", "1")))) {
            return true;
        }
        if (cells.stream().anyMatch(values::isLabel) && cells.stream().noneMatch(Numbers::isDecimal)) {
            return true;
        }
        int last = cells.size() - 1;
        if (!number
                && last > 0
                && last <= 2
                && values.isVertex(cells.get(last))
                && Numbers.whole(cells.get(last - 1)) >= 0) {
            return false; // The color comes first.
        }
        boolean named = cells.stream().limit(3).anyMatch(values::isVertex)
                && (cells.size() <= 3 || values.isVertex(cells.get(0)) || number);
        return !(values.isVertex(cells.get(0))
                || values.isVertex(row.cell(0))
                || (number && (cells.size() == 2 || named)));
    }

    /**
     * Tells whether a first row "0, 1" is the default header of pandas. Between delimiters it is if the graph has no
     * vertex 0, or if a later row is about that vertex.
     */
    private static boolean hasDefaultLabels(List<Row> rows, boolean spaced, VertexValues values) {
        if (rows.size() < 2 || !rows.get(0).cells().equals(List.of("0", "1"))) {
            return false;
        }
        return spaced
                ? rows.get(1).size() == 3
                : !values.isVertex("0")
                        || rows.stream().skip(1).anyMatch(row -> row.cell(0).equals("0"));
    }

    /** R writes no label above its row names, so that each label stands one column early. */
    private static List<String> labels(List<Row> rows, int heading, VertexValues values) {
        if (heading == 0 || heading == rows.size()) {
            return List.of();
        }
        List<String> labels = new ArrayList<>(rows.get(heading - 1).cells());
        if (labels.size() == rows.get(heading).size() - 1) {
            labels.add(0, "");
        }
        return labels.size() == rows.get(heading).size() || labels.stream().anyMatch(values::isLabel)
                ? labels
                : List.of();
    }

    /** Between spaces, the words of a name may stand without quotes. */
    private static Row withNameJoined(Row row, VertexValues values) {
        String name = String.join(" ", row.cells().subList(0, row.size() - 1));
        String vertex = values.isVertex(name) ? name : ARROW.matcher(name).replaceFirst("");
        return row.size() > 1 && values.isVertex(vertex)
                ? new Row(List.of(vertex, row.cell(row.size() - 1)), 2, row.text(), row.line())
                : row;
    }

    private static Row unguarded(Row row, VertexValues values) {
        return new Row(
                row.cells().stream().map(cell -> unguarded(cell, values)).toList(),
                row.width(),
                row.text(),
                row.line());
    }

    private static String unguarded(String cell, VertexValues values) {
        return cell.startsWith("'") && values.isVertex(Escapes.unguarded(cell)) ? Escapes.unguarded(cell) : cell;
    }
}
