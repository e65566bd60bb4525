package dev.tinct.io.internal.format.matrix;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.DeclaredVertices;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.parse.SymmetryCheck;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Table;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads one adjacency matrix. As in a GAMS table, a labeled matrix may leave zeros blank, with each entry under its
 * column's label, and may continue with further columns in a block that starts with {@code +}.
 */
final class MatrixParser {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|'[^']*+'|[^\\s;]++");
    private static final int TAB_STOP = 8;

    private final Lines lines;
    private final GraphDraft draft;
    private final MatrixLayout layout;
    private final Table rows;
    private final DeclaredVertices names;
    private final SymmetryCheck symmetry = new SymmetryCheck();
    private boolean hasBlanks;

    MatrixParser(Lines lines, GraphDraft draft, MatrixLayout layout) throws IOException {
        this.lines = lines;
        this.draft = draft;
        this.layout = layout;
        this.rows = lines.table();
        this.names = new DeclaredVertices(lines, draft);
    }

    void parse() throws IOException {
        Row row = rows.next();
        for (int i = 0; i < layout.titles() && row != null; i++, row = rows.next()) {
            if (!row.text().matches("(?i)\\s*+(table\\s.*|(\\d++[\\s,;]*+){1,2})")) {
                lines.warnOfTitle();
            }
        }
        if (row == null) {
            throw lines.error("the file holds no matrix", "check --format");
        }
        if (layout.columnLabels() && layout.rowLabels()) {
            readLabeled(row);
        } else {
            readByPosition(row);
        }
        if (symmetry.isDirected()) {
            draft.ignore(Extra.DIRECTIONS);
        }
    }

    private void readByPosition(Row first) throws IOException {
        int skip = layout.rowLabels() ? 1 : 0;
        int n = MatrixLayout.entries(first).size() - skip;
        draft.vertices().count(n);
        List<String> labels = new ArrayList<>(layout.columnLabels() ? first.cells() : List.of());
        int u = 0;
        for (Row row = layout.columnLabels() ? rows.next() : first; row != null; row = rows.next()) {
            List<String> cells = MatrixLayout.entries(row);

            if (u == n) {
                throw lines.error(
                        "the matrix has " + n + " columns, but more rows",
                        "make it square, or give --derive columns to join the columns that share a row");
            }
            checkLength(cells.size() - skip, n);
            labels.addAll(cells.subList(0, skip));
            for (int v = 0; v < n; v++) {
                add(u, v, cells.get(skip + v));
            }
            u++;
        }
        if (u < n) {
            throw lines.cutShort("after " + u + " rows of a matrix with " + n + " columns");
        }
        if (!labels.isEmpty()) {
            DenseTable.name(labels, lines, draft.vertices());
        }
    }

    private void readLabeled(Row firstHeader) throws IOException {
        Row header = firstHeader;
        int[] columns = columns(header);
        BitSet seen = new BitSet();
        boolean closed = false;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (closed) {
                throw lines.error("text follows the ';' that ends the table", "keep just the table in the file");
            }
            if (row.cell(0).equals("+")) {
                header = row;
                columns = columns(header);
                seen.clear();
                continue;
            }
            int u = names.declare(row.cell(0));
            if (seen.get(u)) {
                throw lines.error("this is a second row " + Lines.quoted(row.cell(0)), "give each vertex one row");
            }
            seen.set(u);
            readRow(u, row, header, columns);
            closed = rows.delimiter() == Table.SPACES && row.text().strip().endsWith(";");
        }
        // A table that leaves zeros out may leave out whole rows and columns.
        if (!hasBlanks && seen.cardinality() < names.count()) {
            throw lines.cutShort("after " + seen.cardinality() + " of its " + names.count() + " rows");
        }
        if (hasBlanks && !closed && seen.cardinality() < names.count()) {
            lines.warn("some rows are missing and no ';' ends the table, so it may be cut short");
        }
        if (!hasBlanks && header.equals(firstHeader) && columns.length < names.count()) {
            throw lines.fileError("rows and columns have different labels", "give both the same labels");
        }
        names.finish();
    }

    private int[] columns(Row header) throws InputException {
        List<String> labels = layout.labels(header);
        Entries.refuseTotal(labels, lines);
        int[] columns = new int[labels.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = names.declare(labels.get(i));
        }
        return columns;
    }

    private void readRow(int u, Row row, Row header, int[] columns) throws InputException {
        int entries = row.size() - 1;
        if (entries < columns.length && rows.delimiter() == Table.SPACES) {
            readAligned(u, row, header, columns);
            return;
        }
        // The cells at the end of a row may be empty, but they must be there.
        checkLength(Math.max(entries, Math.min(row.width() - 1, columns.length)), columns.length);
        for (int i = 0; i < columns.length; i++) {
            add(u, columns[i], row.cell(i + 1));
        }
    }

    /** Puts each entry in the one column whose label it overlaps. */
    private void readAligned(int u, Row row, Row header, int[] columns) throws InputException {
        if (!hasBlanks && u > 0 && !lines.isTerminated() && !row.text().strip().endsWith(";")) {
            checkLength(row.size() - 1, columns.length);
        }
        hasBlanks = true;
        List<MatchResult> words = words(header);
        List<MatchResult> labels = words.subList(Math.max(0, words.size() - columns.length), words.size());
        int column = 0;
        for (MatchResult entry : words(row).stream().skip(1).toList()) {
            while (column < labels.size() && labels.get(column).end() <= entry.start()) {
                column++;
            }
            if (column == labels.size()
                    || labels.get(column).start() >= entry.end()
                    || (column + 1 < labels.size() && labels.get(column + 1).start() < entry.end())) {
                throw lines.error(
                        "the entry " + Lines.quoted(entry.group()) + " stands under no single column label",
                        "align it with its label, or write the zeros");
            }
            add(u, columns[column], entry.group());
        }
    }

    private static List<MatchResult> words(Row row) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < row.text().length(); i++) {
            char c = row.text().charAt(i);
            text.append(c == '\t' ? " ".repeat(TAB_STOP - text.length() % TAB_STOP) : c);
        }
        return WORD.matcher(text.toString()).results().toList();
    }

    private void checkLength(int entries, int n) throws InputException {
        if (entries < n && !lines.isTerminated()) {
            throw lines.cutShort("in the middle of a row");
        }
        if (entries != n) {
            throw lines.error("the row has " + entries + " entries, not " + n, "give each row one entry a vertex");
        }
    }

    private void add(int u, int v, String entry) throws InputException {
        Entries.read(entry, u, v, lines, (row, column, weight) -> {
            draft.edge(row, column, weight);
            symmetry.add(row, column);
        });
    }
}
