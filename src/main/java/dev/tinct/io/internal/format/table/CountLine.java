package dev.tinct.io.internal.format.table;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.format.numbered.KonectFormat;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.NamedVertices;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A first row {@code n m}, or {@code n} alone, which may count an edge list's vertices and edges or be part of it. */
final class CountLine {
    private static final long ABSENT = -1;

    /** Up to this many edges, a first edge may well happen to count the others. */
    private static final long FEW = 20;

    private static final Pattern STATED = Pattern.compile(
            "(?i)(?:(?<![a-z])(?:num|n)?(?:vertices|nodes)|(?<!\\w)n(?=\\s*+[=:]))[\\s=:,;]*+(\\d{1,9})\\b|(\\d{1,9}) (?:vertices|nodes)");

    private final Row row;
    private final int column;

    private final long n;
    private final long m;
    private long secondLine = ABSENT;

    private CountLine(Row row, int column) {
        this.row = row;
        this.column = column;

        this.n = Numbers.whole(row.cell(column));
        this.m = Numbers.whole(row.cell(column + 1));
    }

    /** Completes the vertices if a title, or KONECT's comment, states their number. */
    static void applyStated(Lines lines, int titles, NamedVertices vertices) throws IOException {
        long stated = EdgeListFormat.declaresEdges(lines.sample())
                ? KonectFormat.sizes(lines.sample()).left()
                : 0;
        for (Row title : lines.sample().rows().subList(0, titles)) {
            Matcher words = STATED.matcher(title.text());
            stated = words.find() ? Long.parseLong(Objects.requireNonNullElse(words.group(1), words.group(2))) : stated;
        }
        if (stated > vertices.vertexCount() && vertices.fitsIn(stated)) {
            vertices.complete(stated);
        }
    }

    /** Returns null unless the row is one or two whole numbers, from this column on. */
    static @Nullable CountLine of(Row row, int column) {
        CountLine counts = new CountLine(row, column);
        return counts.n >= 0 && !row.text().contains("{") && row.size() == column + (counts.m == ABSENT ? 1 : 2)
                ? counts
                : null;
    }

    /** Takes the row below {@code n} if that is one number too, which may be m. */
    boolean takeEdgeCount(Row next) {
        CountLine count = m == ABSENT && secondLine == ABSENT ? of(next, column) : null;
        if (count == null || count.m != ABSENT) {
            return false;
        }
        secondLine = count.n;
        return true;
    }

    /** The edges that the header promises. */
    long edges() {
        return Math.max(m, 0);
    }

    /** Decides what the row is, given all that followed it, and completes the graph. Tells whether it is a header. */
    boolean settle(boolean declared, GraphDraft draft, Lines lines) throws InputException {
        NamedVertices vertices = draft.vertices().named();
        long listed = draft.listedEdges();
        if (secondLine != ABSENT) {
            if (listed > 0 && (listed == secondLine || listed == 2 * secondLine) && vertices.fitsIn(n)) {
                vertices.complete(n);
                lines.warn(
                        "read the first two rows as the numbers of vertices and edges; they could also be vertices (--format edges-plain)");
                return true;
            }
            vertices.vertex(secondLine);
        }
        boolean code = Numbers.isPadded(row.cell(column)) || Numbers.isPadded(row.cell(column + 1));
        boolean fits = vertices.fitsIn(n) && (declared || !code);
        if (declared && !fits) {
            throw lines.source()
                    .error(row.line(), "the edges name vertices beyond these " + n, "correct the number of vertices");
        }
        if (!declared && m == ABSENT && listed == n && vertices.isNumeric() && vertices.fitsIn(n - 1)) {
            throw lines.source()
                    .error(
                            row.line(),
                            n + " may count the vertices or just the rows below",
                            "give --format edges-counted in the first case, and --format edges-header in the second");
        }
        boolean counted = listed == m || listed == 2 * m;
        boolean noEdge = listed > 0 && (m == ABSENT || !vertices.isNumeric() || (m > n && m <= (double) n * (n - 1)));
        boolean header = declared || (fits && (counted || noEdge));
        boolean couldBeEdge = vertices.isNumeric()
                && (listed == 0 || (m <= n + 1 && m <= FEW) || (vertices.has(n) && vertices.has(m)));
        boolean couldBeHeader = listed > 0 && ((fits && !vertices.has(n)) || (counted && !code && !vertices.has(m)));
        if (!declared && (header ? couldBeEdge || !counted : couldBeHeader)) {
            warn(header, lines);
        }
        if (header) {
            Limits.checkEdges(m, lines);
            vertices.complete(n);
        } else {
            draft.pair(row.cell(column), m == ABSENT ? null : row.cell(column + 1), null);
        }
        return header;
    }

    private void warn(boolean header, Lines lines) {
        String counts = "the size of the graph (--format edges-counted)";
        String data = (m == ABSENT ? "a vertex" : "an edge") + " (--format edges-plain)";
        lines.warn("read line " + row.line() + ", " + Lines.quoted(row.text().strip()) + ", as "
                + (header ? counts : data) + "; it could also be " + (header ? data : counts));
    }
}
