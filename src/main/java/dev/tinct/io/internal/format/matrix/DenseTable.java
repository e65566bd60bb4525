package dev.tinct.io.internal.format.matrix;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.Side;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.MissingValues;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Table;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A matrix of any shape that is written in full, and whose row labels need not be those of its columns.
 *
 * @param skippedRows the rows of title and labels
 * @param labels those of the columns of entries; empty if there are none
 * @param rowLabels whether each row starts with its label
 * @param width the entries in a row
 * @param isEvident whether the table is hardly anything else, such as an edge list with further columns
 */
record DenseTable(int skippedRows, List<String> labels, boolean rowLabels, int width, boolean isEvident) {
    static Optional<DenseTable> of(Sample sample) throws IOException {
        List<Row> rows = sample.rows();
        int top = rows.size();
        while (top > 0 && isBody(rows.get(top - 1), rows.get(rows.size() - 1))) {
            top--;
        }
        boolean numbered = top < rows.size() - 1 && isNumberedHeader(rows.get(top), rows.subList(top + 1, rows.size()));
        top += numbered ? 1 : 0;
        if (top == rows.size() || top > ProblemLine.MOST_TITLE_LINES + 1) {
            return Optional.empty();
        }
        List<Row> body = rows.subList(top, rows.size());
        int longest = body.stream()
                .mapToInt(row -> MatrixLayout.entries(row).size())
                .max()
                .orElse(0);
        List<String> header = top == 0 ? List.of() : rows.get(top - 1).cells();
        header = header.size() >= Math.max(2, longest - 1)
                        && header.size() <= cellCount(body.get(0))
                        && new HashSet<>(header).size() == header.size()
                ? header
                : List.of();
        boolean corner = header.size() >= longest && (header.size() > 2 && hasRowLabels(header, body));
        boolean rowLabels = corner || (header.isEmpty() ? hasRowLabels(header, body) : header.size() < longest);
        List<String> labels = header.subList(corner ? 1 : 0, header.size());
        int width = labels.isEmpty() ? longest - (rowLabels ? 1 : 0) : labels.size();
        DenseTable table = new DenseTable(top, labels, rowLabels, width, false);
        return Optional.of(new DenseTable(top, labels, rowLabels, width, table.looksLikeMatrix(body, sample)));
    }

    boolean hasBothLabels() {
        return rowLabels && !labels.isEmpty();
    }

    /** Reads the matrix for the graph of its columns or its rows. */
    void read(Lines lines, GraphDraft draft) throws IOException {
        List<String> rows = readEntries(lines, draft::edge);
        draft.rows().count(rows.size());
        draft.vertices().count(width);
        if (draft.byRows() ? rowLabels : !labels.isEmpty()) {
            name(draft.byRows() ? rows : labels, lines, draft.byRows() ? draft.rows() : draft.vertices());
        }
    }

    /** Gives the place of each nonzero entry, and returns the first cell of each row. */
    List<String> readEntries(Lines lines, Entries.Sink sink) throws IOException {
        Table rows = lines.table();
        for (int i = 0; i < skippedRows; i++) {
            rows.next();
            if (i < skippedRows - (labels.isEmpty() ? 0 : 1)) {
                lines.warnOfTitle();
            }
        }
        List<String> rowNames = new ArrayList<>();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            List<String> cells = entries(row);
            if (cells.size() > width || cellCount(row) - (rowLabels ? 1 : 0) < width) {
                throw lines.error(
                        "the row has " + cells.size() + " entries, not " + width, "give each row one entry a column");
            }
            for (int column = 0; column < cells.size(); column++) {
                Entries.read(cells.get(column), rowNames.size(), column, lines, sink);
            }
            rowNames.add(row.cell(0));
        }
        Entries.refuseTotal(labels, lines);
        Entries.refuseTotal(rowNames, lines);
        return rowNames;
    }

    private List<String> entries(Row row) {
        return rowLabels ? row.cells().subList(1, row.size()) : MatrixLayout.entries(row);
    }

    private boolean looksLikeMatrix(List<Row> body, Sample sample) throws IOException {
        boolean bits = body.stream().flatMap(row -> entries(row).stream()).allMatch(Entries::isBit);
        boolean ends = labels.size() > 1
                && (ColumnLabels.isSource(labels.get(0)) || labels.stream().anyMatch(ColumnLabels::isWeight));
        if (sample.source().options().wantsMatrix()) {
            return !ends && (bits ? width > 2 || (width == 2 && rowLabels) : width > 3 && mostHaveZeros(body));
        }
        boolean square = body.size() == width || (!sample.hasAllRows() && body.size() < width);
        boolean zeros = square
                && IntStream.range(0, body.size())
                        .noneMatch(v -> Entries.isEdge(body.get(v).cell(v + 1)));
        // In a table of edges the second column is full, where a pivot table has gaps or zeros.
        boolean pivot = width > 3
                && 2 * body.stream().filter(row -> Entries.isEdge(row.cell(1))).count() < body.size()
                && body.stream().anyMatch(row -> labels.contains(row.cell(0)));
        return hasBothLabels() && !ends && width > 2 && (bits || pivot || (zeros && (width > 3 || isSymmetric(body))));
    }

    private boolean mostHaveZeros(List<Row> body) {
        long withZeros = body.stream()
                .filter(row -> entries(row).stream()
                        .anyMatch(cell -> !cell.isEmpty() && !MissingValues.isMark(cell) && !Entries.isEdge(cell)))
                .count();
        return 2 * withZeros > body.size();
    }

    private static boolean isSymmetric(List<Row> body) {
        return IntStream.range(0, body.size())
                .allMatch(u -> IntStream.range(0, u)
                        .allMatch(
                                v -> body.get(u).cell(v + 1).equals(body.get(v).cell(u + 1))));
    }

    private static boolean isBody(Row row, Row last) {
        return cellCount(row) == cellCount(last)
                && cellCount(row) > 1
                && row.cells().stream().skip(1).allMatch(Entries::isEntry);
    }

    /** With the empty ones at the end. */
    private static int cellCount(Row row) {
        return row.width() == 1 ? MatrixLayout.entries(row).size() : row.width();
    }

    /** Labels that are numbers look like entries, but are all different. */
    private static boolean isNumberedHeader(Row row, List<Row> below) {
        List<String> labels = row.cells().subList(Math.min(1, row.size()), row.size());
        boolean distinct = labels.size() > 1 && new HashSet<>(labels).size() == labels.size() && !labels.contains("");
        return distinct
                && (row.cell(0).isEmpty()
                        || (labels.size() > 1 && Entries.isCounting(row.cells()))
                        || (labels.size() > 2
                                && !Entries.isEntry(row.cell(0))
                                && (Entries.isCounting(labels)
                                        || Entries.isEntry(below.get(0).cell(0))
                                        || below.stream()
                                                .flatMap(other ->
                                                        other.cells().stream().skip(1))
                                                .allMatch(Entries::isBit))));
    }

    private static boolean hasRowLabels(List<String> header, List<Row> body) {
        List<String> first = body.stream().map(row -> row.cell(0)).toList();
        boolean distinct = new HashSet<>(first).size() == first.size();
        List<String> rest =
                body.stream().flatMap(row -> row.cells().stream().skip(1)).toList();
        boolean numbersBesideBits = !rest.isEmpty()
                && first.stream().anyMatch(Entries::isWeight)
                && rest.stream().allMatch(Entries::isBit);
        boolean wordsBesideNumbers = first.stream().allMatch(cell -> cell.matches("\\p{L}"))
                && rest.stream().anyMatch(Numbers::isDecimal);
        boolean labeled = !header.isEmpty()
                && (ColumnLabels.isRowNumber(header.get(0))
                        || (!Entries.isEntry(header.get(0))
                                && header.stream().skip(1).allMatch(Numbers::isDecimal)));
        return !first.stream().allMatch(Entries::isEntry)
                || (distinct && (numbersBesideBits || wordsBesideNumbers || labeled));
    }

    static void name(List<String> names, Lines lines, Side vertices) throws InputException {
        if (new HashSet<>(names).size() != names.size()) {
            throw lines.fileError("two vertices have the same label", "give each its own");
        }
        vertices.names(names::get);
    }
}
