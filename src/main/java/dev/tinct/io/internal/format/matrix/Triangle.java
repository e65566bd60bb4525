package dev.tinct.io.internal.format.matrix;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Table;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One half of an adjacency matrix without labels: each row has one entry more than the last, or one fewer.
 *
 * @param size the number of vertices, from a first line that states it, or -1
 * @param first the entries of the first row
 */
record Triangle(long size, int first, boolean lower) {
    private static final int FEWEST_ROWS = 3;

    static Optional<Triangle> of(Sample sample) throws IOException {
        List<Row> rows = sample.rows();
        boolean sized = !rows.isEmpty()
                && rows.get(0).size() == 1
                && Numbers.whole(rows.get(0).cell(0)) > 1;
        List<Row> body = rows.subList(sized ? 1 : 0, rows.size());
        if (body.size() < FEWEST_ROWS) {
            return Optional.empty();
        }
        Triangle triangle = new Triangle(
                sized ? Numbers.whole(rows.get(0).cell(0)) : -1,
                body.get(0).size(),
                body.get(0).size() == 1);
        boolean shaped =
                IntStream.range(0, body.size()).allMatch(i -> body.get(i).size() == triangle.length(i))
                        && (triangle.lower || !sample.hasAllRows() || body.size() == triangle.first);
        boolean weights = body.size() > FEWEST_ROWS
                && body.stream().noneMatch(row -> Entries.isEdge(triangle.edgeCell(row)))
                && !Entries.isCounting(body.stream().map(row -> row.cell(0)).toList());
        return shaped
                        && body.stream()
                                .flatMap(row -> row.cells().stream())
                                .allMatch(weights ? Entries::isEntry : Entries::isBit)
                ? Optional.of(triangle)
                : Optional.empty();
    }

    void read(Lines lines, GraphDraft draft) throws IOException {
        Table rows = lines.table();
        if (size >= 0) {
            rows.next();
        }
        List<Entries.Edge> edges = new ArrayList<>();
        int count = 0;
        int filledEdgeCells = 0;
        for (Row row = rows.next(); row != null; row = rows.next(), count++) {
            if (row.size() != length(count)) {
                throw lines.error(
                        "the row has " + row.size() + " entries, not " + length(count), "complete the triangle");
            }
            filledEdgeCells += Entries.isEdge(edgeCell(row)) ? 1 : 0;
            for (int i = 0; i < row.size(); i++) {
                Entries.read(row.cell(i), lower ? count : count + i, lower ? i : count, lines, Entries.into(edges));
            }
        }
        // Without the diagonal, the larger end of each entry is one further on.
        int shift = hasDiagonal(count, filledEdgeCells, lines) ? 0 : 1;
        draft.vertices().count((long) count + shift);
        for (Entries.Edge edge : edges) {
            draft.edge(edge.row() + shift, edge.column(), edge.weight());
        }
    }

    /**
     * Tells whether the triangle includes the diagonal, by the stated size or else by the cells on its slanted edge.
     * All zeros there are a diagonal, and a mix is none. All ones may be either, and are refused.
     */
    private boolean hasDiagonal(int rows, int filledEdgeCells, Lines lines) throws InputException {
        if ((!lower && rows < first) || size > rows + 1) {
            throw lines.cutShort("after " + rows + " rows of a triangle");
        }
        if (size >= rows) {
            return size == rows;
        }
        if (size >= 0 || filledEdgeCells == rows) {
            throw lines.fileError(
                    "the triangle has " + rows + " vertices if it includes the diagonal, and " + (rows + 1) + " if not",
                    "state which in a first line with just that number");
        }
        if (filledEdgeCells > 0) {
            lines.warn("read the triangle as one without the diagonal; if it has one, put a first line '" + rows
                    + "' above it");
        }
        return filledEdgeCells == 0;
    }

    private int length(int row) {
        return lower ? row + 1 : first - row;
    }

    /** The cell on the triangle's slanted edge. */
    private String edgeCell(Row row) {
        return row.cell(lower ? row.size() - 1 : 0);
    }
}
