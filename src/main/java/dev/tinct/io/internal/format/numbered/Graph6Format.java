package dev.tinct.io.internal.format.numbered;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;

/**
 * The formats of nauty (McKay), one graph a line in characters of six bits: graph6 lists the upper triangle, digraph6
 * (after {@code &}) the whole matrix, and sparse6 (after {@code :}) the edges. Vertices are named from 0.
 */
public final class Graph6Format extends Format {
    private static final int BIAS = 63;

    /** A longer word of these characters is taken for a graph even if its length is wrong. */
    private static final int LONGEST_NAME = 100;

    public Graph6Format() {
        super("graph6", "g6", "s6", "d6", "sparse6", "digraph6");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        Lines lines = sample.lines();
        if (!hasAnother(lines) || !lines.next()) {
            return Fit.NO;
        }
        String first = lines.text().strip();
        if (first.startsWith(">>")) {
            return Fit.CERTAIN;
        }
        Code code = new Code(first);
        // A short first line might be a vertex of an edge list, so the second has a say.
        boolean more = hasAnother(lines) && lines.next() && (lines.isTerminated() || sample.isWholeFile());
        if (!code.isValid() || (more && !new Code(lines.text().strip()).isValid())) {
            return Fit.NO;
        }
        return code.isGraph() || first.length() > LONGEST_NAME ? Fit.CERTAIN : Fit.NO;
    }

    /** Each whole line so far is a graph, of just the right length. */
    @Override
    public boolean startsStream(Sample sample) throws IOException {
        Lines lines = sample.lines();
        int graphs = 0;
        for (; hasAnother(lines) && lines.next() && lines.isTerminated(); graphs++) {
            if (!new Code(lines.text()).isGraph()) {
                return false;
            }
        }
        return graphs > 0;
    }

    /** Skips the status lines of nauty's generators, such as {@code >Z 11 graphs generated}. */
    @Override
    public boolean hasAnother(Lines lines) throws IOException {
        while (lines.nextData()) {
            if (lines.peek() != '>' || lines.text().contains(">>")) {
                lines.unread();
                return true;
            }
        }
        return false;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        if (!hasAnother(lines) || !lines.next()) {
            throw lines.error("the file holds no graph", "check --format");
        }
        Code code = new Code(lines.text().strip());
        if (!code.isValid()) {
            throw lines.error(
                    "a graph6 or sparse6 line has only the characters from '?' to '~'",
                    "correct the line; convert incremental sparse6 with nauty's copyg");
        }
        long n = code.size();
        if (n < 0) {
            throw lines.cutShort("inside the number of vertices");
        }
        draft.vertices().count(n);
        draft.mirrored();
        if (code.kind == ':') {
            readEdges(code, draft);
        } else if (code.missingCharacters(n) == 0) {
            readMatrix(code, draft);
        } else {

            throw lines.error(
                    "the line is too " + (code.missingCharacters(n) > 0 ? "short" : "long") + " for its " + n
                            + " vertices",
                    "write the file again, one graph a line");
        }
        draft.vertices().names(Integer::toString);
    }

    private static void readMatrix(Code code, GraphDraft draft) throws InputException {
        boolean directed = code.kind == '&';
        if (directed) {
            draft.ignore(Extra.DIRECTIONS);
        }
        for (int v = 0; v < draft.vertices().count(); v++) {
            for (int u = 0; u < (directed ? draft.vertices().count() : v); u++) {
                if (code.bits(1) == 1) {
                    draft.edge(u, v);
                }
            }
        }
    }

    /** Each record is a bit that advances v, and a vertex: one above v becomes v, any other is joined to v. */
    private static void readEdges(Code code, GraphDraft draft) throws InputException {
        int n = draft.vertices().count();
        int width = n <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(n - 1);
        long v = 0;
        while (v < n && code.bitsLeft() > width) {
            v += code.bits(1);
            long u = code.bits(width);
            if (u > v) {
                v = u;
            } else if (v < n) {
                draft.edge((int) u, (int) v);
            }
        }
    }

    /** A cursor over the bits of a line. */
    private static final class Code {
        final char kind;
        private final String text;
        private long position;

        Code(String line) {
            String body = line.startsWith(">>") && line.contains("<<") ? line.substring(line.indexOf("<<") + 2) : line;
            kind = body.startsWith(":") || body.startsWith("&") ? body.charAt(0) : 'g';
            text = kind == 'g' ? body : body.substring(1);
        }

        boolean isValid() {
            for (int i = 0; i < text.length(); i++) {
                if (text.charAt(i) < BIAS || text.charAt(i) > '~') {
                    return false;
                }
            }
            return !text.isEmpty();
        }

        /** Tells whether characters and length are right. */
        boolean isGraph() {
            long n = isValid() ? size() : -1;
            return n >= 0 && (kind == ':' || (n <= Limits.VERTICES && missingCharacters(n) == 0));
        }

        /** Takes the number of vertices; -1 if the line ends in it. */
        long size() {
            int marks = text.startsWith("~~") ? 2 : text.startsWith("~") ? 1 : 0;
            int width = marks == 0 ? 6 : 18 * marks;
            position = 6L * marks;
            return bitsLeft() < width ? -1 : bits(width);
        }

        /** How many characters the matrix lacks; negative if there are too many. */
        long missingCharacters(long n) {
            long needed = kind == '&' ? n * n : n * (n - 1) / 2;
            return (needed + 5) / 6 - bitsLeft() / 6;
        }

        long bitsLeft() {
            return 6L * text.length() - position;
        }

        long bits(int count) {
            long value = 0;
            for (int i = 0; i < count; i++, position++) {
                value = value << 1 | ((text.charAt((int) (position / 6)) - BIAS) >> (5 - position % 6) & 1);
            }
            return value;
        }
    }
}
