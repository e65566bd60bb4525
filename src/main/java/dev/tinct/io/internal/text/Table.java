package dev.tinct.io.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first step in reading a table: from lines to rows of cells, as spreadsheets and people write them. Blank rows and
 * comments are skipped. A workbook's sheet comes here as lines too, and {@link JsonTable} gives the same rows.
 */
public final class Table {
    /**
     * One row.
     *
     * @param cells trimmed and unquoted, without the empty ones at the end
     * @param width the number of cells with those
     */
    public record Row(List<String> cells, int width, String text, long line) {
        public int size() {
            return cells.size();
        }

        /** Past the end, cells are empty. */
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        public int indent() {
            return text.length() - text.stripLeading().length();
        }

        /** Tells whether one of the row's cells stands in double quotes. */
        public boolean quotes(String cell) {
            return text.contains('"' + cell + '"');
        }

        /** Returns the weight among the attributes that NetworkX writes behind an edge, or null if there is none. */
        public @Nullable String weightAttribute() {
            if (text.indexOf('{') < 0) {
                return null;
            }
            Matcher attribute = WEIGHT_ATTRIBUTE.matcher(text);
            return attribute.find() ? attribute.group(1) : null;
        }
    }

    /** The delimiter that stands for any run of white space. */
    public static final char SPACES = ' ';

    /** The delimiter that stands for a {@link #LINK} without spaces around it. */
    static final char LINKS = '-';

    static final Pattern LINK = Pattern.compile("(?:<?-{1,2}>?|[–—])");

    /** R prints the columns and rows of a matrix as {@code [,1]} and {@code [1,]}. */
    private static final Pattern R_INDEX = Pattern.compile("(?<!\\S)\\[(,\\d++|\\d++,)](?!\\S)");

    /** The line under the labels of a table in Markdown, or from a database. */
    private static final Pattern RULE = Pattern.compile("[-=|+: ]++");

    /** A row whose names are tuples. In its file, a tuple alone is a vertex and no row. */
    private static final Pattern TWO_TUPLES = Pattern.compile("\\([^()]*+\\)[\\s,;]++\\(");

    /** A row as programs print a tuple or a list, perhaps as the first or last of a list of them. */
    private static final Pattern BRACKETED =
            Pattern.compile("\\s*+(?:[(\\[{][(\\[{ ]*+|(?=[)\\]}]))([^()\\[\\]{}]*+)[)\\]}][)\\]},; ]*+");

    private static final Pattern WEIGHT_ATTRIBUTE = Pattern.compile("[{ ]'weight': ([^,}]++)");

    private final Lines lines;
    private final char delimiter;
    private final boolean backslashes;
    private final boolean tupleNames;
    private int lastWidth = 2;

    Table(Lines lines, Sample sample) throws IOException {
        this.lines = lines;
        this.tupleNames = TWO_TUPLES.matcher(sample.firstRow()).lookingAt();
        boolean sheet = !lines.source().sheet().isEmpty()
                && sample.hasLine(line -> line.text().strip().contains("\t"));
        this.delimiter = sheet ? '\t' : Delimiters.choose(sample, tupleNames);
        this.backslashes = Cells.escapesByBackslash(sample);
    }

    public char delimiter() {
        return delimiter;
    }

    @Nullable
    public Row next() throws IOException {
        while (lines.next()) {
            Row row = current();
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    /** Splits the line at which the cursor stands; null if it is blank or a comment. */
    @Nullable
    public Row current() throws IOException {
        String text = backslashes ? lines.text().replace("\\\"", "\"\"") : lines.text();
        if (text.strip().equals("[")) {
            return null;
        }
        if (isComment(text)) {
            warnIfRow(text.strip());
            return null;
        }
        String bare = tupleNames ? text : plain(text);
        String plain = delimiter == LINKS ? LINK.matcher(bare).replaceFirst("-") : bare;
        long firstLine = lines.number();
        List<String> cells = new Cells(lines, plain, isSpacedNumbers(text) ? SPACES : delimiter).split();
        int width = cells.size();
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (cells.isEmpty()) {
            return null;
        }
        lastWidth = cells.size();
        return new Row(cells, width, lines.number() > firstLine ? text + "\n" + lines.text() : text, lines.number());
    }

    /** Numbers with spaces between them are split there, whatever stands between the cells of other rows. */
    private static boolean isSpacedNumbers(String text) {
        boolean spaced = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isDigit(c) && " \t.-".indexOf(c) < 0) {
                return false;
            }
            spaced |= c == ' '
                    && i > 0
                    && i + 1 < text.length()
                    && Character.isDigit(text.charAt(i - 1))
                    && text.charAt(i + 1) != '\t';
        }
        return spaced;
    }

    /** Returns a line without what programs print around the cells: brackets and rules. */
    static String plain(String text) {
        if ((text.contains("---") || text.contains("===")) && RULE.matcher(text).matches()) {
            return "";
        }
        if (text.length() > 2 && text.startsWith("| ") && text.stripTrailing().endsWith(" |")) {
            return text.substring(1, text.lastIndexOf('|'));
        }
        if (text.indexOf(')') < 0 && text.indexOf(']') < 0 && text.indexOf('}') < 0) {
            return text;
        }
        Matcher index = R_INDEX.matcher(text);
        if (index.find()) {
            return index.replaceAll(
                    found -> found.group(1).replaceFirst("^,", "V").replace(",", ""));
        }
        Matcher list = BRACKETED.matcher(text);
        return list.matches() ? list.group(1) : text;
    }

    private void warnIfRow(String comment) {
        boolean glued = comment.length() > 1 && Character.isLetterOrDigit(comment.charAt(1));
        if (glued
                && !comment.startsWith("sep=")
                && comment.split(delimiter == SPACES ? "\\s+" : "[" + delimiter + "]", -1).length == lastWidth) {
            lines.source()
                    .warnOnce(
                            "comment",
                            "skipped line " + lines.number() + " and any like it as comments; if "
                                    + Lines.quoted(comment) + " starts with a name, put that in double quotes");
        }
    }

    /** Excel's {@code sep=;} and Markdown's fences count as comments. */
    public static boolean isComment(String line) {
        String text = line.stripLeading();
        return text.startsWith("#")
                || text.startsWith("%")
                || text.startsWith("//")
                || text.startsWith("```")
                || (text.startsWith("sep=") && text.length() == 5);
    }
}
