package dev.tinct.io.internal.coloring;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.output.EdgeNames;
import dev.tinct.io.internal.output.Escapes;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Table;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Rows of a vertex and its values, with any marks between them. There are no columns to go by, so the graph's own names
 * show where the vertex ends. It may also be an edge, given by its two ends.
 */
final class FreeRows {
    static final Pattern BETWEEN_VALUES = Pattern.compile("[\\s\\h,;|:=\"'\\[\\](){}]++");
    private static final Pattern VALUES_ALONE = Pattern.compile("[\\s\\d-]++");
    private static final String CELL = "(\"(?:[^\"]|\"\")*+\"|[^\",;]+?)";
    private static final Pattern TWO_CELLS = Pattern.compile(CELL + "(?:\\s*+[,;]\\s*+|\\s++)" + CELL);
    private static final Pattern OPEN_QUOTE =
            Pattern.compile("(?:[^\"]|(?<![^\\s,;])\"(?:[^\"]|\"\")*+\"|(?<=[^\\s,;])\")*+\"(?s).*");
    private static final String AFTER_NAME = " \t,;|:=";

    private final VertexValues values;

    /** The longest that a name can be in a file, where it may have quotes. */
    private final int longestName;

    /** Whether this is Tinct's own CSV, in which a leading apostrophe only keeps a name from being a formula. */
    private boolean guarded;

    /** Whether each name is one word, so that a row's first word is its vertex. */
    private final boolean wordNames;

    FreeRows(VertexValues values) {
        this.values = values;
        longestName = 2
                        * IntStream.range(0, values.graph.vertexCount())
                                .map(v -> values.graph.name(v).length())
                                .max()
                                .orElse(0)
                + 8;
        wordNames = IntStream.range(0, values.graph.vertexCount())
                .allMatch(v -> values.graph.name(v).chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c)));
    }

    void readAll(Lines lines) throws IOException {
        boolean first = true;
        while (lines.next()) {
            if (!first && wordNames && readPlain(lines)) {
                continue;
            }
            String row = lines.text();
            if (Table.isComment(row)
                    || (BETWEEN_VALUES.matcher(row + " ").matches()
                            && !OPEN_QUOTE.matcher(row).matches())) {
                continue;
            }
            while (row.length() < longestName && OPEN_QUOTE.matcher(row).matches() && lines.next()) {
                row += "\n" + lines.text();
            }
            if (first && isHeader(row.strip())) {
                guarded = row.matches("(vertex|source,target),color");
                if (words(row).stream().noneMatch(values::isLabel)) {
                    lines.warn("read line " + lines.number() + " as a header");
                }
            } else {
                read(row.strip(), lines.number());
            }
            first = false;
        }
    }

    /** The bulk of a large file is rows of a word and numbers, which need no search for the name. */
    private boolean readPlain(Lines lines) throws InputException {
        String vertex = lines.word();
        if (!values.isVertex(vertex)
                || !lines.text()
                        .chars()
                        .skip(vertex.length())
                        .allMatch(c -> c == ' ' || c == ',' || Character.isDigit(c))) {
            return false;
        }
        while (lines.hasWord()) {
            values.assign(vertex, lines.word(), lines.number());
        }
        return true;
    }

    void read(String row, long line) throws InputException {
        int length = shortestReading(row, nameLength(row));
        if (length == 0) {
            values.assign(row.split("[\\s,;|:=]", 2)[0], "", line);
            return;
        }
        List<String> name = name(row.substring(0, length));
        String vertex = name.size() == 1 ? name.get(0) : values.nextEdge(name.get(0), name.get(1));
        for (String value : words(row.substring(length))) {
            values.assign(vertex, value, line);
        }
    }

    /** A row of data ends with a number, unless it is a vertex alone. */
    private boolean isHeader(String row) {
        List<String> words = words(row);
        int named = nameLength(row);
        return !words.isEmpty()
                && !Numbers.isDecimal(words.get(words.size() - 1).replace("-", ""))
                && (named == 0 || words(row.substring(named)).stream().anyMatch(values::isLabel));
    }

    /**
     * Returns the length of the shortest name that leaves only colors in the row. With the vertices "Math" and "Math
     * 1", the row "Math 1 2" is about the first, since a writer would quote the second.
     */
    private int shortestReading(String row, int length) {
        String name = row.substring(0, length);
        int shorter = nameLength(name);
        if (shorter == length
                || values.kind != VertexValues.Kind.COLORS
                || !VALUES_ALONE.matcher(row).region(shorter, row.length()).matches()) {
            return length;
        }
        values.source.warnOnce(
                "name",
                "read " + Lines.quoted(name) + " as a vertex and a color; if it is one name, put it in double quotes");
        return shortestReading(row, shorter);
    }

    /** Returns the length of the longest name that starts a row and leaves it a value, or else of any; 0 if none. */
    private int nameLength(String row) {
        int alone = 0;
        for (int end = Math.min(row.length(), longestName); end > 0; end--) {
            if ((end == row.length() || AFTER_NAME.indexOf(row.charAt(end)) >= 0)
                    && !name(row.substring(0, end)).isEmpty()) {
                if (!BETWEEN_VALUES
                        .matcher(row + " ")
                        .region(end, row.length() + 1)
                        .matches()) {
                    return end;
                }
                alone = Math.max(alone, end);
            }
        }
        return alone;
    }

    /** Returns the vertex that a text names, or the two ends of the edge that it names, or nothing. */
    private List<String> name(String text) {
        Matcher cells = TWO_CELLS.matcher(text);
        boolean two = cells.matches();
        for (boolean unguard : new boolean[] {guarded, true}) {
            UnaryOperator<String> bare =
                    cell -> unguard ? Escapes.unguarded(EdgeNames.unquoted(cell)) : EdgeNames.unquoted(cell);
            List<String> ends = two
                    ? List.of(bare.apply(cells.group(1)), bare.apply(cells.group(2)))
                    : EdgeNames.ends(bare.apply(text));
            for (String name : List.of(bare.apply(text), text)) {
                if (values.isVertex(name)) {
                    return List.of(name);
                }
            }
            if (!ends.isEmpty() && values.lookup.edge(ends.get(0), ends.get(1), 1) != VertexLookup.NONE) {
                return ends;
            }
        }
        return List.of();
    }

    static List<String> words(String text) {
        return BETWEEN_VALUES
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
