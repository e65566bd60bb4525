package dev.tinct.io.internal.format.matrix;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.parse.SymmetryCheck;
import dev.tinct.io.internal.text.Lines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An adjacency matrix whose rows and columns are labeled differently. Either the i-th row and the i-th column are one
 * vertex, as R's {@code 1} and {@code V1} are, or it is a cross table of edges, whose labels name their ends.
 */
record UnlikeLabels(List<String> rows, List<String> columns, List<Entries.Edge> entries) {
    /** The labels that R and pandas make up. */
    private static final Predicate<String> GENERATED =
            Pattern.compile("[VX]?\\d+").asMatchPredicate();

    private static final String COLUMN_GRAPH = "give --derive columns to join the columns that share a row";

    static void read(DenseTable table, Lines lines, GraphDraft draft) throws IOException {
        List<Entries.Edge> entries = new ArrayList<>();
        List<String> rows = table.readEntries(lines, Entries.into(entries));
        UnlikeLabels matrix = new UnlikeLabels(rows, table.labels(), entries);
        if (matrix.isCrossTable()) {
            matrix.readByName(lines, draft);
        } else {
            matrix.readByPosition(lines, draft);
        }
    }

    /** Each side has a name that the other lacks, and one that it has too. Numbers may do so by chance. */
    private boolean isCrossTable() {
        boolean words = !rows.stream().allMatch(GENERATED) && !columns.stream().allMatch(GENERATED);
        return words
                && hasMovedLabel()
                && !new HashSet<>(rows).containsAll(columns)
                && !new HashSet<>(columns).containsAll(rows);
    }

    private boolean hasMovedLabel() {
        return IntStream.range(0, rows.size())
                .anyMatch(v -> columns.contains(rows.get(v)) && columns.indexOf(rows.get(v)) != v);
    }

    private void readByName(Lines lines, GraphDraft draft) throws InputException {
        lines.warn("rows and columns have different labels, and were matched by name");

        for (String name : Stream.concat(rows.stream(), columns.stream()).toList()) {
            draft.pair(name, null, null);
        }
        for (Entries.Edge edge : entries) {
            draft.pair(rows.get(edge.row()), columns.get(edge.column()), edge.weight());
        }
    }

    private void readByPosition(Lines lines, GraphDraft draft) throws InputException {
        int n = columns.size();
        if (rows.size() != n) {
            throw lines.error(
                    "the file ends after " + rows.size() + " rows of a matrix with " + n + " columns",
                    "make it square, or " + COLUMN_GRAPH);
        }
        draft.vertices().count(n);
        SymmetryCheck symmetry = new SymmetryCheck();
        int loops = 0;
        for (Entries.Edge edge : entries) {
            draft.edge(edge.row(), edge.column(), edge.weight());
            symmetry.add(edge.row(), edge.column());
            loops += edge.row() == edge.column() ? 1 : 0;
        }
        boolean generatedRows = rows.stream().allMatch(GENERATED);
        boolean generatedColumns = columns.stream().allMatch(GENERATED);
        boolean respelled =
                IntStream.range(0, n).allMatch(v -> letters(columns.get(v)).equals(letters(rows.get(v))));
        boolean mutual = symmetry.isSymmetric() && loops < entries.size();
        boolean inOrder = hasMovedLabel()
                ? mutual && (loops == 0 || loops == n)
                : symmetry.isSymmetric()
                        || (generatedRows && generatedColumns)
                        || ((generatedRows || generatedColumns) && !symmetry.isDirected());
        if (!respelled && !inOrder) {
            throw lines.fileError(
                    "rows and columns have different labels", "give both the same labels, or " + COLUMN_GRAPH);
        }
        if (!respelled && !generatedRows && !generatedColumns) {
            lines.warn("rows and columns have different labels, and were matched by their order");
        }
        if (symmetry.isDirected()) {
            draft.ignore(Extra.DIRECTIONS);
        }
        DenseTable.name(generatedRows && !generatedColumns ? columns : rows, lines, draft.vertices());
    }

    /** R's read.csv turns "New York" into "New.York", and "7" into "X7". */
    private static String letters(String label) {
        return label.replaceAll("^X(?=\\d)|[^\\p{L}\\d]", "").toLowerCase(Locale.ROOT);
    }
}
