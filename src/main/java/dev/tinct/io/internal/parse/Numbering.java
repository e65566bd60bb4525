package dev.tinct.io.internal.parse;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.Lines;

/**
 * The vertices of a file that states their number n, and counts them from 1 or else from 0: a vertex 0 or n shows
 * which.
 */
public final class Numbering {
    private static final int UNKNOWN = -1;

    private final Lines lines;
    private final Side vertices;
    private int first = UNKNOWN;

    public Numbering(Lines lines, GraphDraft draft) {
        this.lines = lines;
        this.vertices = draft.vertices();
    }

    /** Takes a vertex from the line, as the file numbers it. */
    public int vertex() throws InputException {
        long vertex = lines.number("a vertex number");
        int n = vertices.count();
        if (first == UNKNOWN && n > 0 && (vertex == 0 || vertex == n)) {
            first = vertex == 0 ? 0 : 1;
        }
        int lowest = first == UNKNOWN ? 1 : first;
        if (vertex < lowest || vertex >= lowest + n) {
            throw lines.error(
                    "vertex " + vertex + " is not among the header's " + n + " vertices, numbered from " + lowest,
                    "correct the vertex or the header");
        }
        return (int) vertex;
    }

    /** Ends a file, and returns its first vertex: the usual one of its format, if neither 0 nor n has appeared. */
    public int finish(int usualFirst) {
        first = first == UNKNOWN ? usualFirst : first;
        vertices.startAt(first);
        if (first == 0) {
            vertices.names(Integer::toString);
        }
        return first;
    }
}
