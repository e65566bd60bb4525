package dev.tinct.io.internal.format.numbered;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.parse.Numbering;
import dev.tinct.io.internal.parse.SymmetryCheck;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Matrix Market: a square matrix, in which each stored entry (each nonzero one, in array form) is an edge. */
public final class MatrixMarketFormat extends Format {
    public MatrixMarketFormat() {
        super("matrix-market", "mtx", "mm");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        return banner(sample.lines()).isEmpty() ? Fit.NO : Fit.CERTAIN;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        if (lines.options().wantsMatrix()) {
            draft.sides("the matrix's rows", "the matrix's columns");
        }
        draft.mirrored();
        new Parser(lines, draft).read();
    }

    /** Returns the banner in lower case, or "" if the first lines have none. */
    private static String banner(Lines lines) throws IOException {
        for (int i = 0; i <= ProblemLine.MOST_TITLE_LINES && lines.nextFilled(); i++) {
            String text = lines.isComment() ? lines.text().toLowerCase(Locale.ROOT) : "";
            if (text.contains("%matrixmarket")) {
                return text;
            }
        }
        return "";
    }

    /** One matrix. Making it reads the banner and the size. */
    private static final class Parser {
        private final Lines lines;
        private final GraphDraft draft;
        private final String banner;
        private final int values;
        private final int rows;
        private final int columns;
        private final long entries;
        private final boolean triangle;
        private final SymmetryCheck symmetry = new SymmetryCheck();

        Parser(Lines lines, GraphDraft draft) throws IOException {
            this.lines = lines;
            this.draft = draft;
            banner = banner(lines);
            if (banner.isEmpty()) {
                throw lines.source()
                        .error(1, "the line '%%MatrixMarket matrix ...' is missing", "add it, or give --format edges");
            }
            values = banner.contains("pattern") ? 0 : banner.contains("complex") ? 2 : 1;
            Lines size = sizeLine();
            rows = Limits.checkVertices(size.number("the number of rows"), lines);
            columns = Limits.checkVertices(size.number("the number of columns"), lines);
            entries = is("array") ? 0 : Limits.checkEdges(size.number("the number of entries"), lines);
            triangle = is("symmetric") || is("hermitian");
            draft.rows().count(rows);
            draft.vertices().count(columns);
        }

        void read() throws IOException {
            if (rows != columns && (triangle || !draft.isMatrix())) {
                throw lines.error(
                        "the matrix has " + rows + " rows and " + columns + " columns, so it is "
                                + (triangle ? "not symmetric" : "no adjacency matrix"),
                        "give a square matrix, or a general one with --derive columns to join the columns that share a row");
            }
            if (is("array")) {
                readArray();
            } else {
                readCoordinates();
            }
            if (is("general") && symmetry.isDirected() && !draft.isMatrix()) {
                draft.ignore(Extra.DIRECTIONS);
            }
        }

        private void add(int row, int column, @Nullable String value) throws InputException {
            draft.edge(row, column, value);
            symmetry.add(row, column);
            if (triangle && draft.isMatrix()) {
                draft.edge(column, row, value);
            }
        }

        private int index(String what, int count) throws InputException {
            long number = lines.number("the number of a " + what);
            if (number < 1 || number > count) {
                throw lines.error(
                        what + " " + number + " is not among the " + count + ", numbered from 1",
                        "correct the entry or the size");
            }
            return (int) number - 1;
        }

        boolean is(String word) {
            return banner.contains(word);
        }

        /** The Network Repository has files with the size in the last comment, above entries of two numbers. */
        private Lines sizeLine() throws IOException {
            String comment = "";
            while (lines.nextFilled()) {
                if (lines.isComment()) {
                    comment = lines.text().strip().substring(1);
                    continue;
                }
                if (is("array")
                        || !comment.matches("\\s*+(\\d++)\\s++\\1\\s++\\d++")
                        || !lines.text().matches("\\s*+\\d++\\s++\\d++\\s*+")) {
                    return lines;
                }
                lines.unread();
                Lines size = new Lines(lines.source(), comment.getBytes(StandardCharsets.UTF_8));
                size.next();
                return size;
            }
            throw lines.cutShort("before the size of the matrix");
        }

        private void readCoordinates() throws IOException {
            Numbering numbering = new Numbering(lines, draft);
            boolean terminated = lines.isTerminated();
            long listed = 0;
            for (; lines.nextData(); listed++) {
                int row = draft.isMatrix() ? index("row", rows) : numbering.vertex();
                int column = draft.isMatrix() ? index("column", columns) : numbering.vertex();
                add(row, column, values > 0 ? value(false) : lines.hasWord() ? "1" : null);
                terminated = lines.isTerminated();
            }
            if (!draft.isMatrix()) {
                numbering.finish(1);
            }
            draft.checkEdgeCount(listed, entries, terminated);
        }

        /**
         * Values come column by column; a symmetric matrix lists its lower triangle, a skew one without the diagonal.
         */
        private void readArray() throws IOException {
            for (int column = 0; column < columns; column++) {
                for (int row = is("general") ? 0 : is("skew") ? column + 1 : column; row < rows; row++) {
                    String value = value(true);
                    if (!Numbers.isZero(value)) {
                        add(row, column, value);
                    }
                }
            }
            if (lines.hasWord() || lines.nextData()) {
                throw lines.error("the matrix has more values than its size allows", "correct the size");
            }
        }

        /**
         * Takes a value, which in an array may stand on a further line. Of a complex one it returns a part that is not
         * 0.
         */
        private String value(boolean inArray) throws IOException {
            String value = "0";
            for (int part = 0; part < Math.max(values, 1); part++) {
                if (!lines.hasWord() && !(inArray && lines.nextData())) {
                    throw inArray ? lines.cutShort("before the last value of the matrix") : lines.expected("a value");
                }
                String word = lines.word();
                if (inArray && !Numbers.isDecimal(word)) {
                    throw lines.error("expected a number, found " + Lines.quoted(word), "correct the line");
                }
                value = Numbers.isZero(value) ? word : value;
            }
            return value;
        }
    }
}
