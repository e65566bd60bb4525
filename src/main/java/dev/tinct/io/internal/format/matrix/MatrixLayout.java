package dev.tinct.io.internal.format.matrix;

import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Table.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where the entries of an adjacency matrix stand, as judged from its first rows.
 *
 * @param titles the rows above the matrix and its column labels
 * @param columnLabels whether a row of labels comes next
 * @param rowLabels whether each row starts with its label
 * @param corner whether the row of labels has a cell above the row labels
 */
record MatrixLayout(int titles, boolean columnLabels, boolean rowLabels, boolean corner) {
    static Optional<MatrixLayout> of(List<Row> rows) {
        int top = Math.min(rows.size(), ProblemLine.MOST_TITLE_LINES + 1);
        for (int i = 0; i < top; i++) {
            for (boolean corner : new boolean[] {false, true}) {
                if (labelsRows(rows, i, corner)) {
                    return Optional.of(new MatrixLayout(i, true, true, corner));
                }
            }
        }
        for (int i = 0; i < top; i++) {
            List<String> cells = entries(rows.get(i));
            boolean size = i + 1 < rows.size() && (cells.size() == 1 || isSize(rows.get(i), rows.get(i + 1)));
            boolean labeled =
                    cells.size() > 3 && rows.stream().skip(i).limit(2).noneMatch(row -> Entries.isEntry(row.cell(0)));
            if ((labeled || hasNumberedRows(rows.subList(i, rows.size())))
                    && isEntries(cells.subList(1, cells.size()))) {
                return Optional.of(new MatrixLayout(i, false, true, false));
            }
            if (isNearlyEntries(cells) && !size) {
                boolean numbered = i + 1 < rows.size()
                        && cells.size() > 2
                        && (Entries.isCounting(cells) || areCodes(cells, rows.subList(i + 1, rows.size())));
                boolean labels = !numbered && i > 0 && isLabels(entries(rows.get(i - 1)), cells.size());
                return Optional.of(new MatrixLayout(labels ? i - 1 : i, labels || numbered, false, false));
            }
        }
        return Optional.empty();
    }

    /** Tells whether a row is {@code n} or {@code n m} above rows of n entries. Alone, 101 would be three entries. */
    private static boolean isSize(Row row, Row next) {
        int n = entries(next).size();
        return row.size() <= 2 && n > 2 && Numbers.whole(row.cell(0)) == n && !Numbers.isPadded(row.cell(0));
    }

    /** Tells whether each row starts with a number of its own, and the rest is a graph's square or one triangle. */
    private static boolean hasNumberedRows(List<Row> rows) {
        int n = rows.size();
        if (n < 3
                || !rows.stream().allMatch(row -> row.size() == n + 1 && Numbers.whole(row.cell(0)) >= 0)
                || !isLabels(rows.stream().map(row -> row.cell(0)).toList(), n)) {
            return false;
        }
        List<List<String>> square =
                rows.stream().map(row -> row.cells().subList(1, n + 1)).toList();
        return Entries.isSymmetricWithoutLoops(square) || (n > 3 && Entries.isTriangleWithoutLoops(square));
    }

    /** Tells whether numbers are labels: they all differ, and below them is a square without loops. */
    private static boolean areCodes(List<String> cells, List<Row> below) {
        return isLabels(cells, below.size())
                && IntStream.range(0, below.size())
                        .allMatch(v -> below.get(v).size() == below.size()
                                && !Entries.isEdge(below.get(v).cell(v)));
    }

    /** The cells of a row; a row such as {@code 01101} has one for each digit. */
    static List<String> entries(Row row) {
        if (row.size() == 1 && row.cell(0).matches("[01]{2,}")) {
            return List.of(row.cell(0).split("", -1)).subList(0, row.cell(0).length());
        }
        return row.cells();
    }

    /** The column labels in a row of them. */
    List<String> labels(Row row) {
        List<String> cells = row.cells();
        int first = corner || row.cell(0).equals("+") ? 1 : 0;
        return cells.subList(first, cells.size());
    }

    /** Tells whether a row's labels are those with which the rows below it start. */
    private static boolean labelsRows(List<Row> rows, int index, boolean corner) {
        Row header = rows.get(index);
        if (header.size() < (corner ? 3 : 2)) {
            return false;
        }
        List<String> labels = header.cells().subList(corner ? 1 : 0, header.size());
        Set<String> open = new HashSet<>(labels);
        boolean aligned = Character.isWhitespace(header.text().charAt(0))
                || header.cell(0).isEmpty();
        boolean table = index > 0 && rows.get(index - 1).cell(0).matches("(?i)table\\b.*");
        if (open.size() < labels.size() || open.contains("") || (corner && Numbers.isDecimal(header.cell(0)))) {
            return false;
        }
        int matched = 0;
        for (Row row : rows.subList(index + 1, Math.min(rows.size(), index + 1 + labels.size()))) {
            if (!(aligned || isFull(row, labels, corner))
                    || !isNearlyEntries(row.cells().subList(1, row.size()))
                    || !open.remove(row.cell(0))) {
                break;
            }
            matched++;
        }
        boolean indented =
                aligned && matched > 0 && header.indent() > rows.get(index + 1).indent();
        boolean allFull = matched > 0 && isFull(rows.get(index + 1), labels, corner);
        // Two or three labels may match the rows of an edge list by chance, so then the matrix must end the file.
        boolean ends = index + 1 + matched >= rows.size() - (labels.size() > 3 ? 1 : 0);
        // So may the labels 0, 1, 2, 3 of a data frame match its first row numbers.
        boolean numberedOn =
                !ends && Numbers.whole(rows.get(index + 1 + matched).cell(0)) == matched;
        boolean all = (matched > 1 && ends) || (matched > 3 && matched == labels.size() && !numberedOn);
        return matched > 0
                && (table || (all && (allFull || indented || header.cell(0).isEmpty())));
    }

    private static boolean isFull(Row row, List<String> labels, boolean corner) {
        return row.size() == labels.size() + 1 || (corner && row.width() > labels.size());
    }

    /** One bad cell in a long row is a fault for the parser to name, and no sign of another format. */
    private static boolean isNearlyEntries(List<String> cells) {
        return cells.stream().filter(cell -> !Entries.isEntry(cell)).count() <= (cells.size() > 3 ? 1 : 0);
    }

    private static boolean isEntries(List<String> cells) {
        return cells.stream().allMatch(Entries::isEntry);
    }

    private static boolean isLabels(List<String> cells, int count) {
        return cells.size() == count && new HashSet<>(cells).size() == count;
    }
}
