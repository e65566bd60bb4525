package dev.tinct.io.internal.output;

import dev.tinct.io.internal.text.MissingValues;

/** Makes any name plain text in the language that it is written into. */
public final class Escapes {
    private Escapes() {}

    /** For XML and HTML, in content and in attributes. Characters that XML forbids become {@code \x01} and so on. */
    public static String markup(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"', '\'', '\t', '\n', '\r' ->
                    escaped.append("&#").append(c).append(';');
                default -> {
                    if (c < ' ' || c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE) {
                        escaped.append(String.format("\\x%02X", c));
                    } else {
                        escaped.appendCodePoint(c);
                    }
                }
            }
        });
        return escaped.toString();
    }

    /** A quoted DOT string. */
    public static String dot(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** A cell of a line split by white space or commas, quoted as in CSV unless it is a simple word. */
    public static String cell(String text) {
        boolean simple = !text.isEmpty() && !MissingValues.isMark(text);
        for (int i = 0; simple && i < text.length(); i++) {
            char c = text.charAt(i);
            simple = Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-';
        }
        return simple ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** Puts an apostrophe before what a spreadsheet would take for a formula, and before an apostrophe. */
    private static String spreadsheet(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@'".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Undoes {@link #spreadsheet}. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && spreadsheet(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
    }

    /** A name as a cell of CSV, which no spreadsheet runs. Every writer of CSV goes through here. */
    public static String csv(String text) {
        return cell(spreadsheet(text));
    }
}
