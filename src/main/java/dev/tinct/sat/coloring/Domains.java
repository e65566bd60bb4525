package dev.tinct.sat.coloring;

import dev.tinct.sat.clauses.Watches;
import java.util.Arrays;

/**
 * The colors that each vertex has left, and why it lost the others. A literal says that a vertex does <i>not</i> have a
 * color, so a nogood is a clause. It is true once the color is removed, and false once the vertex has no other.
 *
 * <p>The cause of a removal is a clause, {@code ~v} for the neighbor v that took the color or for the vertex v itself
 * at a decision, one of the {@link CliqueRule}, or {@link #NO_CAUSE}.
 */
final class Domains implements Watches.Assignment {
    /** The cause of what is removed for good. */
    static final int NO_CAUSE = 0;

    private static final int ONE_COLOR = 1 << 16;

    final int colors;

    /** A literal is its vertex, shifted left by this, plus its color. */
    final int shift;

    final byte[] values;
    final int[] causes;

    /** The true literals, in order. */
    final int[] removals;

    int removalCount;

    /** The false literals, in order: one for each vertex that has its color. */
    final int[] trail;

    int size;

    /** By vertex, while it has its color. */
    final int[] levels;

    final int[] positions;
    final int[] lastCauses;
    int level;

    /** By vertex, {@link #ONE_COLOR} for each color that is left, plus their exclusive or, which names the last one. */
    private final int[] tallies;

    /** Entry l holds what {@link #size} and {@link #removalCount} were when level l + 1 was opened. */
    private final int[] sizes;

    private final int[] removalCounts;

    Domains(int vertices, int colors) {
        this.colors = colors;
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(colors - 1);
        values = new byte[vertices << shift];
        causes = new int[vertices << shift];
        removals = new int[vertices * colors];
        trail = new int[vertices];
        levels = new int[vertices];
        positions = new int[vertices];
        lastCauses = new int[vertices];
        sizes = new int[vertices];
        removalCounts = new int[vertices];
        tallies = new int[vertices];
        int all = 0;
        for (int color = 0; color < colors; color++) {
            all = (all + ONE_COLOR) ^ color;
        }
        Arrays.fill(tallies, all);
        for (int v = 0; colors == 1 && v < vertices; v++) {
            takeLastColor(v);
        }
    }

    int literal(int v, int color) {
        return v << shift | color;
    }

    int vertexOf(int literal) {
        return literal >> shift;
    }

    int colorOf(int literal) {
        return literal & ((1 << shift) - 1);
    }

    boolean isColored(int v) {
        return tallies[v] < 2 * ONE_COLOR;
    }

    /** Returns the false literal of a vertex that has its color. */
    int taken(int v) {
        return literal(v, tallies[v] - ONE_COLOR);
    }

    boolean isDecision(int v) {
        return positions[v] == sizes[levels[v] - 1];
    }

    /** Returns the number of vertices that are colored on the levels up to this one. */
    int sizeAt(int ofLevel) {
        return ofLevel < level ? sizes[ofLevel] : size;
    }

    @Override
    public byte[] values() {
        return values;
    }

    /** Removes a color from a vertex that has another. */
    @Override
    public void assign(int literal, int cause) {
        int v = vertexOf(literal);
        values[literal] = 1;
        causes[literal] = cause;
        removals[removalCount++] = literal;
        tallies[v] = (tallies[v] - ONE_COLOR) ^ colorOf(literal);
        if (isColored(v)) {
            lastCauses[v] = cause;
            takeLastColor(v);
        }
    }

    /** Opens a level, and gives a vertex one of its several colors. */
    void decide(int v, int color) {
        sizes[level] = size;
        removalCounts[level++] = removalCount;
        give(v, color, ~v);
    }

    /** Removes all colors of a vertex but this one, which it must have. */
    void give(int v, int color, int cause) {
        for (int other = 0; other < colors; other++) {
            if (other != color && values[literal(v, other)] == 0) {
                assign(literal(v, other), cause);
            }
        }
    }

    /** Undoes the levels above one that is below the current one. */
    void backtrack(int toLevel) {
        while (size > sizes[toLevel]) {
            values[trail[--size]] = 0;
        }
        for (int i = removalCounts[toLevel]; i < removalCount; i++) {
            int literal = removals[i];
            values[literal] = 0;
            tallies[vertexOf(literal)] = (tallies[vertexOf(literal)] + ONE_COLOR) ^ colorOf(literal);
        }
        removalCount = removalCounts[toLevel];
        level = toLevel;
    }

    private void takeLastColor(int v) {
        values[taken(v)] = -1;
        levels[v] = level;
        positions[v] = size;
        trail[size++] = taken(v);
    }
}
