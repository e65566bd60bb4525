package dev.tinct.io.internal.output;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names of a line graph's vertices: {@code a-b}, with an end in quotes if it holds a hyphen or a quote. A second
 * edge from a to b is {@code a-b-2}.
 */
public final class EdgeNames {
    private static final String END = "(\"(?:[^\"]|\"\")*+\"|[^\"-]*+)";
    private static final Pattern EDGE = Pattern.compile(END + "-" + END + "(?:-\\d++)?");

    private EdgeNames() {}

    /** Names the edge that is the given copy, from 1, of those between two ends. */
    public static String of(String first, String second, int copy) {
        return quoted(first) + "-" + quoted(second) + (copy > 1 ? "-" + copy : "");
    }

    /** Returns the two ends, or none if this is not the name of an edge. */
    public static List<String> ends(String name) {
        Matcher edge = EDGE.matcher(name);
        return edge.matches() ? List.of(unquoted(edge.group(1)), unquoted(edge.group(2))) : List.of();
    }

    private static String quoted(String end) {
        return end.contains("-") || end.contains("\"") ? '"' + end.replace("\"", "\"\"") + '"' : end;
    }

    /** Takes the quotes of CSV from a name, if it has them. */
    public static String unquoted(String name) {
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
        return quoted ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
    }
}
