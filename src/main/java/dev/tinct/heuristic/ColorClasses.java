package dev.tinct.heuristic;

import java.util.Arrays;

/** A changing partial coloring that can list the members of each color. */
final class ColorClasses {
    private final int[] color;
    private final int[] position;
    private final int[][] members;
    private final int[] size;

    /** Starts with no vertex colored. */
    ColorClasses(int vertexCount, int k) {
        color = new int[vertexCount];
        Arrays.fill(color, PartialColoring.NONE);
        position = new int[vertexCount];
        members = new int[k][vertexCount / k + 1];
        size = new int[k];
    }

    int colorOf(int v) {
        return color[v];
    }

    /** Returns the colors by vertex: the live array, to be read only. */
    int[] colors() {
        return color;
    }

    int size(int c) {
        return size[c];
    }

    /** Returns the live array whose first {@code size(c)} entries have color c. */
    int[] members(int c) {
        return members[c];
    }

    void add(int v, int c) {
        if (size[c] == members[c].length) {
            members[c] = Arrays.copyOf(members[c], 2 * size[c]);
        }
        color[v] = c;
        position[v] = size[c];
        members[c][size[c]++] = v;
    }

    /** Uncolors v; the last member of its class takes its place. */
    void remove(int v) {
        int c = color[v];
        int last = members[c][--size[c]];
        members[c][position[v]] = last;
        position[last] = position[v];
        color[v] = PartialColoring.NONE;
    }
}
