package dev.tinct.io.internal.format.table;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.format.numbered.KonectFormat;
import dev.tinct.io.internal.format.table.Heading.Header;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.parse.NamedVertices;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Table;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one edge list. Whether a first row of two numbers is an edge or {@code n m} shows only at the end. */
final class EdgeListParser {
    private static final String EDGE = "an edge (--format edges-plain)";
    private static final String HEADER = "a header (--format edges-header)";

    private final Lines lines;
    private final GraphDraft draft;
    private final Header header;
    private final Heading heading;
    private final Table rows;
    private final TableSample table;
    private final EdgeColumns columns;
    private final RowCheck check;
    private final boolean dynamic;

    /** Whether the user or the file has said that the first two columns hold the edges. */
    private final boolean firstTwo;

    private boolean terminated = true;

    EdgeListParser(Lines lines, GraphDraft draft, Header header) throws IOException {
        Sample sample = lines.sample();
        this.lines = lines;
        this.draft = draft;
        this.header = header;
        dynamic = KonectFormat.isDynamic(sample);
        rows = lines.table();
        heading = Heading.of(sample, header);
        List<Row> body =
                sample.rows().subList(heading.skippedRows(), sample.rows().size());
        table = new TableSample(lines.source(), heading.labels(), body, sample.hasAllRows());
        firstTwo = header == Header.NONE || header == Header.COUNTS || EdgeListFormat.declaresEdges(sample);
        columns = firstTwo && lines.options().columns().isEmpty() ? table.firstPair() : ColumnChoice.of(table);
        check = new RowCheck(lines, table, columns, header == Header.NONE, rows.delimiter() == Table.SPACES);
    }

    void read() throws IOException {
        EdgeRows edges = new EdgeRows(table, columns, header == Header.NONE, draft);
        NamedVertices vertices = draft.vertices().named();
        Row first = skipHeading();
        CountLine counts = draft.isMatrix() ? null : counts(first);
        if (counts == null) {
            add(first, edges);
        }
        boolean plainPairs = edges.takesPlainPairs();
        while (lines.next()) {
            Row row = plainPairs && check.hasTwoColumns() && addPlainPair() ? null : rows.current();
            if (row != null
                    && (counts == null
                            || vertices.vertexCount() > 0
                            || !mayCountEdges()
                            || !counts.takeEdgeCount(row))) {
                add(row, edges);
            }
        }
        if (counts != null && counts.settle(header == Header.COUNTS, draft, lines)) {
            draft.checkEdgeCount(counts.edges(), terminated);
        } else if (!draft.isMatrix()) {
            CountLine.applyStated(lines, heading.skippedRows(), vertices);
        }
        if (draft.listedEdges() == 0 && counts == null) {
            lines.warn("no row has two vertices, so the graph has no edge");
        }
        if (!firstTwo) {
            edges.warnOfTwoKinds();
        }
    }

    /** Returns the first row below the heading. */
    private @Nullable Row skipHeading() throws IOException {
        for (int i = 0; i < heading.skippedRows(); i++) {
            Row row = rows.next();
            if (row == null || !table.isLabeled() || i < heading.skippedRows() - 1) {
                lines.warnOfTitle();
            } else if (heading.doubtful()) {
                warnOfDoubt(row, HEADER, EDGE);
            }
        }
        Row first = rows.next();
        if (first != null
                && heading.doubtful()
                && !table.isLabeled()
                && (columns.equals(table.firstPair())
                        || (columns.shape() != EdgeColumns.Shape.EDGES
                                && Collections.disjoint(
                                        columns.targets(first), table.column(columns.source()).names)))) {
            warnOfDoubt(first, EDGE, HEADER);
        }
        return first;
    }

    private void warnOfDoubt(Row row, String chosen, String other) {
        lines.warn("read line " + row.line() + ", " + Lines.quoted(row.text()) + ", as " + chosen
                + "; it could also be " + other);
    }

    private @Nullable CountLine counts(@Nullable Row first) throws InputException {
        boolean allowed = header == Header.COUNTS
                || (header == Header.DETECT
                        && !table.isLabeled()
                        && first != null
                        && (columns.shape() == EdgeColumns.Shape.PAIR
                                || (first.size() == 1 && table.column(0).cells.size() < table.rows.size())));
        CountLine counts =
                allowed && first != null ? CountLine.of(first, table.firstPair().source()) : null;
        if (counts == null && header == Header.COUNTS) {
            throw lines.error("expected the numbers of vertices and edges", "add them, or give --format edges");
        }
        return counts;
    }

    private boolean mayCountEdges() {
        return table.columns.stream().limit(2).allMatch(SampledColumn::isWhole);
    }

    /** The bulk of a large file is rows of two plain numbers, which are read here without making a string. */
    private boolean addPlainPair() throws InputException {
        long u = lines.tryPlainNumber();
        long v = u >= 0 && lines.takeDelimiter(rows.delimiter()) ? lines.tryPlainNumber() : Lines.NO_NUMBER;
        if (v < 0 || lines.hasWord()) {
            return false;
        }
        draft.edge(draft.rows().named().vertex(u), draft.vertices().named().vertex(v));
        terminated = lines.isTerminated();
        return true;
    }

    private void add(@Nullable Row row, EdgeRows sink) throws InputException {
        terminated = lines.isTerminated();
        if (row == null || heading.isRepeatedBy(row)) { // as where files were joined
            return;
        }
        if (dynamic && row.cell(2).startsWith("-")) {
            throw KonectFormat.removal(lines);
        }
        check.check(row);
        String between = row.cell(columns.source() + 1);
        if (between.endsWith(">") && TableSample.LINKS.contains(between) && !between.startsWith("<")) {
            draft.ignore(Extra.DIRECTIONS);
        }
        sink.add(row);
    }
}
