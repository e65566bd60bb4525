package dev.tinct.io.internal.coloring;

import dev.tinct.io.internal.output.Escapes;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.TableRows;
import dev.tinct.io.internal.text.TableRows.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Reads colorings as text or CSV: one vertex and its color a row. */
public final class ColoringTable {
    /** What may stand between a vertex and its color. */
    private static final Pattern ARROW = Pattern.compile("\\s*+(:|->|=)$");

    private ColoringTable() {}

    public static void read(Lines lines, ColoringDraft assignment) throws IOException {
        Sample sample = lines.source().sample();
        TableRows rows = new TableRows(lines, sample);
        boolean spaced = rows.delimiter() == TableRows.SPACES;
        UnaryOperator<Row> tidy = row -> spaced ? withNameJoined(row, assignment) : unguarded(row, assignment);
        List<Row> first = sample.rows().stream().map(tidy).toList();
        int heading = (int) first.stream()
                .limit(ProblemLine.MOST_TITLE_LINES + 1)
                .takeWhile(row -> isHeading(row, assignment))
                .count();
        heading = heading == 0 && hasDefaultLabels(first, spaced, assignment) ? 1 : heading;
        boolean counted = first.size() > heading + 1
                && first.get(heading).size() == 1
                && first.get(heading + 1).size() > 1;
        heading += counted ? 1 : 0;
        List<Row> body = first.subList(heading, first.size());
        for (int i = 0; i < heading; i++) {
            rows.next();
        }
        if (body.size() > 1 && body.stream().allMatch(row -> row.size() == 1)) {
            readColorsAlone(rows, lines, assignment);
            return;
        }
        ColoringColumns columns = ColoringColumns.choose(labels(first, heading), body, assignment, lines.source());
        for (Row row = rows.next(); row != null; row = rows.next()) {
            Row cells = tidy.apply(row);
            if (cells.cell(columns.color()).isEmpty()) {
                throw lines.error("expected a vertex and its color", "write one 'vertex color' pair a line");
            }
            assignment.assign(cells.cell(columns.vertex()), cells.cell(columns.color()), lines.number());
        }
    }

    private static void readColorsAlone(TableRows rows, Lines lines, ColoringDraft assignment) throws IOException {
        List<String> colors = new ArrayList<>();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.size() > 1) {
                throw lines.error(
                        "expected a color alone, as in the rows above", "write one 'vertex color' pair a line");
            }
            colors.add(row.cell(0));
        }
        lines.source().warn("read each row as the color of the next vertex");
        assignment.assignInOrder(colors);
    }

    /** A row of data starts with a vertex or ends with a number. pandas labels columns 0, 1, ... after an empty one. */
    private static boolean isHeading(Row row, ColoringDraft assignment) {
        List<String> cells = row.cells().stream().dropWhile(String::isEmpty).toList();
        boolean number = Numbers.isDecimal(row.cell(row.size() - 1));
        if (row.size() == 1) {
            return !number;
        }
        if (row.cell(0).isEmpty()
                && !assignment.isVertex("")
                && (cells.equals(List.of("0")) || cells.equals(List.of("0", "1")))) {
            return true;
        }
        if (cells.stream().anyMatch(ColoringColumns::isColorLabel)
                && cells.stream().noneMatch(Numbers::isDecimal)) {
            return true;
        }
        int last = cells.size() - 1;
        if (!number
                && last > 0
                && last <= 2
                && assignment.isVertex(cells.get(last))
                && Numbers.whole(cells.get(last - 1)) >= 0) {
            return false; // The color comes first.
        }
        boolean named = cells.stream().limit(3).anyMatch(assignment::isVertex)
                && (cells.size() <= 3 || assignment.isVertex(cells.get(0)) || number);
        return !(assignment.isVertex(cells.get(0))
                || assignment.isVertex(row.cell(0))
                || (number && (cells.size() == 2 || named)));
    }

    /** Unless told otherwise, pandas labels its columns 0 and 1. That is no vertex 0, or else not its only row. */
    private static boolean hasDefaultLabels(List<Row> rows, boolean spaced, ColoringDraft assignment) {
        if (rows.size() < 2 || !rows.get(0).cells().equals(List.of("0", "1"))) {
            return false;
        }
        return spaced
                ? rows.get(1).size() == 3
                : !assignment.isVertex("0")
                        || rows.stream().skip(1).anyMatch(row -> row.cell(0).equals("0"));
    }

    /** R writes no label above its row names, so that each label stands one column early. */
    private static List<String> labels(List<Row> rows, int heading) {
        if (heading == 0 || heading == rows.size()) {
            return List.of();
        }
        List<String> labels = new ArrayList<>(rows.get(heading - 1).cells());
        if (labels.size() == rows.get(heading).size() - 1) {
            labels.add(0, "");
        }
        return labels.size() == rows.get(heading).size() || labels.stream().anyMatch(ColoringColumns::isColorLabel)
                ? labels
                : List.of();
    }

    /** Between spaces, the words of a name may stand without quotes. */
    private static Row withNameJoined(Row row, ColoringDraft assignment) {
        String name = String.join(" ", row.cells().subList(0, row.size() - 1));
        String vertex = assignment.isVertex(name) ? name : ARROW.matcher(name).replaceFirst("");
        return row.size() > 1 && assignment.isVertex(vertex)
                ? new Row(List.of(vertex, row.cell(row.size() - 1)), 2, row.text(), row.line())
                : row;
    }

    private static Row unguarded(Row row, ColoringDraft assignment) {
        return new Row(
                row.cells().stream().map(cell -> unguarded(cell, assignment)).toList(),
                row.width(),
                row.text(),
                row.line());
    }

    /** Undoes {@link Escapes#spreadsheet}. */
    private static String unguarded(String cell, ColoringDraft assignment) {
        String rest = cell.startsWith("'") ? cell.substring(1) : cell;
        return cell.startsWith("'")
                        && assignment.isVertex(rest)
                        && Escapes.spreadsheet(rest).equals(cell)
                ? rest
                : cell;
    }
}
