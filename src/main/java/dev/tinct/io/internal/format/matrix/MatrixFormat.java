package dev.tinct.io.internal.format.matrix;

import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An adjacency matrix, plain or with labels, in which each nonzero entry is an edge. */
public final class MatrixFormat extends Format {
    /** No edge list has so many columns of numbers. */
    private static final int WIDE = 9;

    public MatrixFormat() {
        super("matrix", "gms", "inc");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        List<Row> rows = sample.rows();
        Optional<MatrixLayout> found = MatrixLayout.of(rows);
        if (isMostlyBits(rows)
                || Triangle.of(sample).isPresent()
                || DenseTable.of(sample).filter(DenseTable::isEvident).isPresent()) {
            return Fit.CERTAIN;
        }
        if (found.isEmpty()) {
            return Fit.NO;
        }
        MatrixLayout layout = found.get();
        if (layout.columnLabels() && layout.rowLabels()) {
            return Fit.CERTAIN;
        }
        int top = layout.titles() + (layout.columnLabels() ? 1 : 0);
        if (top > 0 && namesEnds(rows.get(top - 1)) && layout.columnLabels()) {
            return Fit.NO;
        }
        List<List<String>> body = rows.stream()
                .skip(top)
                .map(MatrixLayout::entries)
                .map(cells -> cells.subList(layout.rowLabels() ? 1 : 0, cells.size()))
                .toList();
        return body.isEmpty() ? Fit.NO : fit(body, sample.isWholeFile() && rows.size() < Sample.ROWS);
    }

    private static Fit fit(List<List<String>> body, boolean allRows) {
        int n = body.get(0).size();
        // The last row may be cut short.
        if (body.stream().limit(body.size() - 1L).anyMatch(cells -> cells.size() != n)) {
            return n > 2 && isBinary(body) ? Fit.CERTAIN : Fit.NO;
        }
        boolean square = allRows && body.size() == n && body.get(n - 1).size() == n;
        boolean graphLike = isBinary(body) || (square && Entries.isSymmetricWithoutLoops(body));
        if (graphLike && n > 2) {
            // Three columns may also be weighted edges between the vertices 0 and 1.
            boolean loopless = square
                    && IntStream.range(0, n)
                            .noneMatch(v -> Entries.isEdge(body.get(v).get(v)));
            return n > 3 || loopless ? Fit.CERTAIN : Fit.PLAUSIBLE;
        }
        if ((square && graphLike) || (n >= WIDE && body.size() > 1)) {
            return Fit.PLAUSIBLE;
        }
        // An edge list with further columns is square by chance now and then, but has few zeros.
        long zeros = body.stream()
                .flatMap(List::stream)
                .filter(cell -> Entries.isEntry(cell) && !Entries.isEdge(cell))
                .count();
        return square && n > 3 ? (zeros >= n ? Fit.PLAUSIBLE : Fit.POSSIBLE) : Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        Sample sample = lines.sample();
        draft.sides("the matrix's rows", "the matrix's columns");
        draft.mirrored();
        if (draft.isMatrix()) {
            DenseTable.of(sample)
                    .orElseThrow(() -> lines.fileError(
                            "the rows are no matrix of numbers", "give each row one entry a column, or check --format"))
                    .read(lines, draft);
            return;
        }
        MatrixLayout layout = MatrixLayout.of(sample.rows()).orElse(new MatrixLayout(0, false, false, false));
        boolean matched = layout.columnLabels() && layout.rowLabels();
        Optional<Triangle> triangle = Triangle.of(sample);
        Optional<DenseTable> table = DenseTable.of(sample).filter(dense -> !matched && dense.hasBothLabels());
        if (triangle.isPresent()) {
            triangle.get().read(lines, draft);
        } else if (table.isPresent()) {
            UnlikeLabels.read(table.get(), lines, draft);
        } else {
            new MatrixParser(lines, draft, layout).parse();
        }
    }

    /** Tells whether a header has the labels of an edge table. */
    private static boolean namesEnds(Row header) {
        return header.cell(0).isEmpty()
                || (header.cells().stream().anyMatch(ColumnLabels::isSource)
                        && header.cells().stream().anyMatch(ColumnLabels::isTarget));
    }

    /** Such a table is meant as a matrix, even if a flaw in it will have to be refused. */
    private static boolean isMostlyBits(List<Row> rows) {
        long bitRows = rows.stream()
                .filter(row -> row.size() > 3)
                .filter(row -> row.cells().stream()
                                .filter(cell -> !cell.equals("0") && !cell.equals("1"))
                                .count()
                        <= (row.size() > 6 ? 2 : 1))
                .count();
        return bitRows > 3
                && 2 * bitRows > rows.size()
                && rows.size() < 2 * rows.get(rows.size() / 2).size();
    }

    private static boolean isBinary(List<List<String>> body) {
        return body.stream().flatMap(List::stream).allMatch(Entries::isBit);
    }
}
