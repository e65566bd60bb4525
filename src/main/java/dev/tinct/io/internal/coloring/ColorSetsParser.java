package dev.tinct.io.internal.coloring;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.io.InputException;
import dev.tinct.io.internal.output.EdgeNames;
import dev.tinct.io.internal.text.Cells;
import dev.tinct.io.internal.text.JsonValue;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Source;
import dev.tinct.io.internal.text.TableRows;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads colors by vertex: rows of a vertex and its colors, the {@code f} lines of DIMACS, a listing, or JSON. */
public final class ColorSetsParser {
    private static final Pattern CLASS = Pattern.compile("(?i)\\s*+(?:colou?rs?|clique) (\\d++(?:-\\d++)?):");
    private static final Pattern RANGE = Pattern.compile("(\\d++)-(\\d++)");
    private static final Pattern BETWEEN_COLORS = Pattern.compile("[\\s\\h,;|:=\"'\\[\\](){}]++");
    private static final Pattern COLORS_ALONE = Pattern.compile("[\\s\\d-]++");
    private static final String CELL = "(\"(?:[^\"]|\"\")*+\"|[^\",;]+?)";
    private static final Pattern TWO_CELLS = Pattern.compile(CELL + "(?:\\s*+[,;]\\s*+|\\s++)" + CELL);
    private static final String AFTER_NAME = " \t,;|:=";

    private final Source source;
    private final Graph graph;
    private final Map<String, Integer> vertices = new HashMap<>();
    private final List<ColorSets.Block> blocks = new ArrayList<>();

    /** The longest that a name can be in a file, where it may have quotes. */
    private int longestName;

    public ColorSetsParser(Source source, Graph graph) {
        this.source = source;
        this.graph = graph;
        for (int v = 0; v < graph.vertexCount(); v++) {
            vertices.put(graph.name(v), v);
            vertices.putIfAbsent(Normalizer.normalize(graph.name(v), Normalizer.Form.NFC), v);
            longestName = Math.max(longestName, 2 * graph.name(v).length() + 8);
        }
    }

    public ColorSets read() throws IOException {
        Sample sample = source.sample();
        if (sample.firstLine().startsWith("{")) {
            readJson();
        } else if (anyLine(sample, lines -> CLASS.matcher(lines.text()).lookingAt())) {
            readListing(new Lines(source));
        } else if (isDimacs(sample)) {
            readDimacs(new Lines(source));
        } else {
            readRows(new Lines(source));
        }
        return ColorSets.of(graph.vertexCount(), blocks);
    }

    private boolean isDimacs(Sample sample) throws IOException {
        return anyLine(sample, lines -> lines.text().matches("\\s*p\\s+[a-zA-Z]+\\s+\\d+\\s+\\d+\\s*"))
                || (vertex("f") < 0 && anyLine(sample, lines -> lines.text().matches("\\s*f\\s+\\S+\\s+\\d.*")));
    }

    private static boolean anyLine(Sample sample, Predicate<Lines> test) throws IOException {
        Lines lines = sample.lines();
        while (lines.nextFilled()) {
            if (test.test(lines)) {
                return true;
            }
        }
        return false;
    }

    private void readJson() throws IOException {
        List<JsonValue> values = JsonValue.readAll(source);
        if (values.size() != 1) {
            throw source.error(0, "a second object follows", "keep one in the file");
        }
        JsonValue inner = values.get(0).get("coloring", "lists");
        JsonValue byVertex = inner != null && inner.isObject() ? inner : values.get(0);
        for (int i = 0; i < byVertex.fields().size(); i++) {
            int v = require(byVertex.fields().get(i), 0);
            JsonValue colors = byVertex.values().get(i);
            for (JsonValue color : colors.isScalar() ? List.of(colors) : colors.values()) {
                add(v, color.name(), 0);
            }
        }
    }

    private void readListing(Lines lines) throws IOException {
        while (lines.nextFilled()) {
            Matcher start = CLASS.matcher(lines.text());
            if (start.lookingAt()) {
                for (String name : new Cells(lines, lines.text().substring(start.end()), TableRows.SPACES).split()) {
                    add(require(name, lines.number()), start.group(1), lines.number());
                }
            }
        }
    }

    private void readDimacs(Lines lines) throws IOException {
        while (lines.nextFilled()) {
            if (lines.take('f')) {
                readRow(lines.text().strip().substring(1).strip(), lines.number());
            }
        }
    }

    private void readRows(Lines lines) throws IOException {
        boolean first = true;
        while (lines.nextFilled()) {
            String row = lines.text().strip();
            if (TableRows.isComment(row) || BETWEEN_COLORS.matcher(row).matches()) {
                continue;
            }
            if (first && isHeader(row)) {
                requireVertexFirst(row, lines);
            } else {
                readRow(row, lines.number());
            }
            first = false;
        }
    }

    /** A row of data ends with a number, unless it is a vertex alone. */
    private boolean isHeader(String row) {
        List<String> words = words(row);
        boolean named = nameLength(row) > 0;
        return Numbers.whole(words.get(words.size() - 1).replace("-", "")) < 0
                && (!named || words(row.substring(nameLength(row))).stream().anyMatch(ColoringColumns::isColorLabel));
    }

    private void requireVertexFirst(String header, Lines lines) throws InputException {
        List<String> labels = words(header);
        boolean indexed = AFTER_NAME.indexOf(header.charAt(0)) >= 0 || header.startsWith("\"\",");
        if ((indexed && labels.size() > 1) || labels.get(0).matches("(?i)colou?rs?")) {
            throw lines.error(
                    "the first column does not hold the vertices", "put the vertex first, and then its colors");
        }
        if (labels.stream().noneMatch(label -> label.matches("(?i)colou?rs?"))) {
            source.warn("read line " + lines.number() + " as a header");
        }
    }

    private void readRow(String row, long line) throws InputException {
        int length = shortestReading(row, nameLength(row));
        int v = require(length > 0 ? row.substring(0, length) : row.split("[\\s,;|:=]", 2)[0], line);
        for (String color : words(row.substring(length))) {
            add(v, color, line);
        }
    }

    /** With the vertices "Math" and "Math 1", the row "Math 1 2" is about the first: a writer quotes the second. */
    private int shortestReading(String row, int length) {
        String name = row.substring(0, length);
        int shorter = nameLength(name);
        if (shorter == length
                || !COLORS_ALONE.matcher(row).region(shorter, row.length()).matches()) {
            return length;
        }
        source.warnOnce(
                "name",
                "read " + Lines.quoted(name) + " as a vertex and a color; if it is one name, put it in double quotes");
        return shortestReading(row, shorter);
    }

    /** Returns the length of the longest name that starts a row and leaves it a color, or else of any; 0 if none. */
    private int nameLength(String row) {
        int alone = 0;
        for (int end = Math.min(row.length(), longestName); end > 0; end--) {
            if ((end == row.length() || AFTER_NAME.indexOf(row.charAt(end)) >= 0)
                    && vertex(row.substring(0, end)) >= 0) {
                if (!words(row.substring(end)).isEmpty()) {
                    return end;
                }
                alone = Math.max(alone, end);
            }
        }
        return alone;
    }

    private static List<String> words(String text) {
        return BETWEEN_COLORS
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Finds a name as it stands, without quotes, without a spreadsheet's guard, or as the ends of an edge. */
    private int vertex(String name) {
        String bare = EdgeNames.unquoted(name);
        Integer v = vertices.getOrDefault(name, vertices.get(bare));
        if (v != null) {
            return v;
        }
        List<String> ends = EdgeNames.ends(bare);
        Matcher cells = TWO_CELLS.matcher(name);
        if (cells.matches()) {
            ends = List.of(EdgeNames.unquoted(cells.group(1)), EdgeNames.unquoted(cells.group(2)));
        }
        int guarded = bare.startsWith("'") ? vertices.getOrDefault(bare.substring(1), -1) : -1;
        if (guarded >= 0 || ends.isEmpty()) {
            return guarded;
        }
        int edge = edge(ends.get(0), ends.get(1));
        return edge >= 0
                ? edge
                : edge(ends.get(0).replaceFirst("^'", ""), ends.get(1).replaceFirst("^'", ""));
    }

    private int edge(String a, String b) {
        return vertices.getOrDefault(EdgeNames.of(a, b), vertices.getOrDefault(EdgeNames.of(b, a), -1));
    }

    private int require(String name, long line) throws InputException {
        int v = vertex(name);
        if (v < 0) {
            throw source.error(line, "the graph has no vertex " + Lines.quoted(name), "use the graph file's names");
        }
        return v;
    }

    private void add(int v, String colors, long line) throws InputException {
        Matcher range = RANGE.matcher(colors);
        boolean several = range.matches();
        long first = Numbers.whole(several ? range.group(1) : colors);
        long last = several ? Numbers.whole(range.group(2)) : first;
        if (first < 1 || last < first || last > Integer.MAX_VALUE) {
            throw source.error(
                    line,
                    "the color " + Lines.quoted(colors) + " of vertex " + Lines.quoted(graph.name(v))
                            + " is not a number from 1 to " + Integer.MAX_VALUE + ", nor a range such as 2-5",
                    "number the colors 1, 2, 3 and so on");
        }
        blocks.add(new ColorSets.Block((int) first - 1, (int) (last - first + 1), new int[] {v}));
    }
}
