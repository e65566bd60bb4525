package dev.tinct.io.internal.text;

import dev.tinct.io.InputException;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;

/** The line {@code p KIND VERTICES EDGES} of the DIMACS formats. */
public record ProblemLine(long vertices, long edges) {
    /** Lines of free text that may stand above a header: more forgives more, and mistakes more files for others. */
    public static final int MOST_TITLE_LINES = 5;

    /** The kinds that state a plain graph: those of DIMACS, then those of the PACE challenges. */
    private static final Set<String> GRAPHS =
            Set.of("edge", "edges", "col", "clq", "graph", "tw", "td", "tdp", "tww", "cep", "ds", "vc");

    private static final Set<String> NO_GRAPHS = Set.of("cnf", "wcnf", "sat", "hs", "htd", "ocr", "min", "max", "asn");

    /** Tells whether the line is a problem line. It may consume words. */
    public static boolean isAt(Lines lines) {
        if (!lines.take('p')) {
            return false;
        }
        String kind = lines.word().toLowerCase(Locale.ROOT);
        // In an edge list of letters, "p t 3 17" is an edge with two numbers.
        return (GRAPHS.contains(kind) && kind.length() > 2)
                || ((kind.length() > 1 || kind.equals("e")) && lines.takeTwoNumbers());
    }

    /** Tells whether the line starts with a {@code c} that is no part of a longer name. */
    public static boolean isComment(Lines lines) {
        return (lines.peek() | 0x20) == 'c' && !Character.isLetterOrDigit(lines.peekSecond());
    }

    /** Reads past comments and titles to the problem line. */
    public static ProblemLine find(Lines lines) throws IOException {
        int titles = 0;
        while (lines.nextData()) {
            if (lines.take('p')) {
                return parse(lines);
            }
            if (isComment(lines)) {
                continue;
            }
            boolean data = lines.take('e') || lines.take('n') || lines.takeTwoNumbers();
            if (data || ++titles > MOST_TITLE_LINES) {
                break;
            }
            lines.warnOfTitle();
        }
        throw lines.error(
                "the line 'p edge VERTICES EDGES' is missing", "add it above the first edge, or check --format");
    }

    private static ProblemLine parse(Lines lines) throws InputException {
        String kind = lines.word().toLowerCase(Locale.ROOT);
        if (NO_GRAPHS.contains(kind)) {
            throw lines.error("'p " + kind + "' states another problem than a graph", "give a 'p edge' file");
        }
        long vertices = Limits.checkVertices(lines.number("the number of vertices"), lines);
        long edges = Limits.checkEdges(lines.number("the number of edges"), lines);
        if (!GRAPHS.contains(kind)) {
            String problem = kind.equals("band") ? "another problem, bandwidth coloring" : "another problem";
            lines.warn(Lines.quoted("p " + kind) + " states " + problem + "; only the plain graph is read");
        }
        return new ProblemLine(vertices, edges);
    }
}
