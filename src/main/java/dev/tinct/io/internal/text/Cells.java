package dev.tinct.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits one row into cells. Quotes are as in CSV: doubled inside a cell, which may run over several lines. */
public final class Cells {
    private static final Pattern ATTRIBUTES = Pattern.compile("\\{('[^']*+':.*)?}\\s*+");
    private static final Pattern AS_IN_CSV = Pattern.compile("(?:[^\"]|\"(?:[^\"]|\"\")*+\"(?![^\\s,;|]))*+");
    private static final Pattern AS_IN_R = Pattern.compile("(?:[^\"]|\"(?:\\\\\"|[^\"])*+\"(?![^\\s,;|]))*+");
    private static final int LONGEST_TUPLE = 200;

    private final Lines lines;
    private final char delimiter;
    private String text;
    private int at;

    public Cells(Lines lines, String text, char delimiter) {
        this.lines = lines;
        this.text = text;
        this.delimiter = delimiter;
    }

    /**
     * R's write.table puts a backslash before a quote in a cell. That shows where its rule fits, and that of CSV fails.
     */
    static boolean escapesByBackslash(Sample sample) {
        String text = sample.wholeLines();
        return text.contains("\\\"")
                && !AS_IN_CSV.matcher(text).matches()
                && AS_IN_R.matcher(text).matches();
    }

    /** Tells whether the rest of a line is a comment, or the attributes that NetworkX writes behind an edge. */
    static boolean startsRemark(String text, int at) {
        if (at == 0 || (text.charAt(at) != '#' && text.charAt(at) != '{')) {
            return false;
        }
        boolean spaced = Character.isWhitespace(text.charAt(at - 1));
        return (spaced && (text.startsWith("# ", at) || text.startsWith("{'", at) || text.startsWith("{}", at)))
                || (",;|".indexOf(text.charAt(at - 1)) >= 0
                        && ATTRIBUTES.matcher(text).region(at, text.length()).matches());
    }

    /** Returns the end of a tuple such as {@code (0, 1)} that opens here, or else {@code at}. */
    static int skipTuple(String text, int at) {
        int depth = 0;
        for (int i = at; text.startsWith("(", at) && i < Math.min(text.length(), at + LONGEST_TUPLE); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0) {
                return i + 1 == text.length() || " \t,;|:".indexOf(text.charAt(i + 1)) >= 0 ? i + 1 : at;
            }
        }
        return at;
    }

    public List<String> split() throws IOException {
        List<String> cells = new ArrayList<>();
        while (true) {
            skipPadding();
            if (at < text.length() ? startsRemark(text, at) : delimiter == Table.SPACES) {
                return cells;
            }
            cells.add(isOpeningQuote() ? quoted() : bare());
            if (at == text.length()) {
                return cells;
            }
            at += text.charAt(at) == delimiter ? 1 : 0;
        }
    }

    private String bare() {
        int from = at;
        at = skipTuple(text, at);
        while (at < text.length() && !endsCell(at)) {
            at++;
        }
        int to = at;
        while (to > from && isPadding(text.charAt(to - 1))) {
            to--;
        }
        // Between spaces, a semicolon at the end of the line closes a statement.
        boolean closed = delimiter == Table.SPACES
                && text.charAt(to - 1) == ';'
                && text.substring(to).isBlank();
        return text.substring(from, closed ? to - 1 : to);
    }

    private String quoted() throws IOException {
        char quote = text.charAt(at++);
        long firstLine = lines.number();
        StringBuilder cell = new StringBuilder();
        while (true) {
            int close = text.indexOf(quote, at);
            if (close < 0) {
                cell.append(text, at, text.length()).append('\n');
                if (cell.length() > Limits.LINE_BYTES || !lines.next()) {
                    throw lines.source()
                            .error(firstLine, "a quote opens here and never closes", "add the closing quote");
                }
                text = lines.text();
                at = 0;
                continue;
            }
            cell.append(text, at, close);
            at = close + 1;
            if (at == text.length() || text.charAt(at) != quote) {
                break;
            }
            cell.append(text.charAt(at++));
        }
        if (at < text.length() && !endsCell(at) && !bare().isEmpty()) {
            throw lines.error("text follows a closing quote", "inside quotes, write a quote twice");
        }
        return cell.toString();
    }

    /** A single quote opens a cell only if another one ends it; otherwise it is an apostrophe. */
    private boolean isOpeningQuote() {
        if (!text.startsWith("'", at)) {
            return text.startsWith("\"", at);
        }
        int close = text.indexOf('\'', at + 1);
        return close > 0 && (close + 1 == text.length() || endsCell(close + 1));
    }

    private boolean endsCell(int index) {
        char c = text.charAt(index);
        return delimiter == Table.SPACES ? isPadding(c) : c == delimiter || startsRemark(text, index);
    }

    private void skipPadding() {
        while (at < text.length() && isPadding(text.charAt(at))) {
            at++;
        }
    }

    /** Besides white space: no-break spaces, a stray byte-order mark, and the Ctrl-Z that ends a DOS file. */
    private boolean isPadding(char c) {
        return (c != delimiter || c == Table.SPACES)
                && (c == ' ' || Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == 0x1A);
    }
}
