package dev.tinct.io.internal.format.matrix;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.MissingValues;
import dev.tinct.io.internal.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the entries of a matrix may be, and which of them are edges. */
final class Entries {
    private static final Set<String> NO = Set.of("", ".", "⋅", "·", "-", "false", "no", "n", "falsch", "faux", "falso");
    private static final Set<String> YES = Set.of("x", "true", "yes", "y", "wahr", "vrai", "verdadero", "✓", "✔");

    private Entries() {}

    static boolean isEntry(String cell) {
        return Numbers.isDecimal(cell)
                || isEdge(cell)
                || NO.contains(lower(cell))
                || cell.equals("F")
                || MissingValues.isMark(cell);
    }

    static boolean isEdge(String entry) {
        return Numbers.isDecimal(entry) ? !Numbers.isZero(entry) : YES.contains(lower(entry)) || entry.equals("T");
    }

    static boolean isWeight(String entry) {
        return Numbers.isDecimal(entry)
                && !entry.equals("1")
                && !Numbers.isZero(entry)
                && !entry.matches("1([.,]0*)?([eE][+]?0+)?");
    }

    /** Tells whether a cell says yes or no, and nothing more. */
    static boolean isBit(String cell) {
        return isEntry(cell) && !isWeight(cell);
    }

    /** Takes the place of an edge, and its weight unless that is 1. */
    interface Sink {
        void edge(int row, int column, @Nullable String weight) throws InputException;
    }

    /** Hands on an entry that is an edge, and refuses what is no entry. One without a value is no edge. */
    static void read(String entry, int row, int column, Lines lines, Sink sink) throws InputException {
        if (entry.equals("0")) {
            return;
        }
        if (!isEntry(entry)) {
            throw lines.error("the entry " + Lines.quoted(entry) + " is not a number", "write 0 for no edge");
        }
        if (row != column && MissingValues.isMark(entry) && entry.length() > 1) {
            lines.warn("read each " + Lines.quoted(entry) + " as no edge");
        }
        if (isEdge(entry)) {
            sink.edge(row, column, isWeight(entry) ? entry : null);
        }
    }

    /** Pivot tables end with a row and a column of sums, which would be a vertex beside all others. */
    static void refuseTotal(List<String> labels, Lines lines) throws InputException {
        String last = labels.isEmpty() ? "" : labels.get(labels.size() - 1);
        if (last.matches("(?i:(grand )?total)|All|Sum")) {
            throw lines.fileError(
                    "the last label is " + Lines.quoted(last) + ", so the matrix seems to have totals",
                    "remove them; if that is a vertex, move or rename it");
        }
    }

    /** Tells whether the cells are 0, 1, 2, ... or 1, 2, 3, ... */
    static boolean isCounting(List<String> cells) {
        long first = Numbers.whole(cells.get(0));
        return (first == 0 || first == 1)
                && IntStream.range(0, cells.size()).allMatch(i -> Numbers.whole(cells.get(i)) == first + i);
    }

    static boolean isSymmetricWithoutLoops(List<List<String>> square) {
        for (int u = 0; u < square.size(); u++) {
            for (int v = 0; v <= u; v++) {
                String entry = square.get(u).get(v);
                if (u == v ? isEdge(entry) : !entry.equals(square.get(v).get(u))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Tells whether all edges stand on one side of the diagonal. */
    static boolean isTriangleWithoutLoops(List<List<String>> square) {
        boolean above = false;
        boolean below = false;
        for (int u = 0; u < square.size(); u++) {
            for (int v = 0; v <= u; v++) {
                below |= isEdge(square.get(u).get(v));
                above |= isEdge(square.get(v).get(u));
            }
        }
        return !(above && below);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** An edge that waits until it is known which vertices its row and its column are. */
    record Edge(int row, int column, @Nullable String weight) {}

    static Sink into(List<Edge> edges) {
        return (row, column, weight) -> edges.add(new Edge(row, column, weight));
    }
}
