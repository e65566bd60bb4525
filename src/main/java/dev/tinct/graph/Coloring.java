package dev.tinct.graph;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable assignment of the colors 0 to k - 1 to vertices, with every color in use. It knows no graph, so it may
 * have conflicts; {@link #isProper} checks it against one.
 */
public final class Coloring {
    private final int[] colors;
    private final int colorCount;

    private Coloring(int[] colors, int colorCount) {
        this.colors = colors;
        this.colorCount = colorCount;
    }

    /**
     * An edge with one color at both ends.
     *
     * @param u the lower end
     * @param v the higher end
     */
    public record Conflict(int u, int v) {}

    /** Returns the coloring with these labels by vertex, renumbered from 0 without gaps and in the same order. */
    public static Coloring of(int... labels) {
        int[] used = labels.clone();
        Arrays.sort(used);
        int count = 0;
        for (int i = 0; i < used.length; i++) {
            if (count == 0 || used[count - 1] != used[i]) {
                used[count++] = used[i];
            }
        }
        int[] colors = new int[labels.length];
        for (int v = 0; v < colors.length; v++) {
            colors[v] = Arrays.binarySearch(used, 0, count, labels[v]);
        }
        return new Coloring(colors, count);
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return colors.length;
    }

    /** Returns the number of colors. */
    public int colorCount() {
        return colorCount;
    }

    /** Returns the color of v, counted from 0. */
    public int color(int v) {
        return colors[v];
    }

    /** Returns a new array of the colors by vertex. */
    public int[] toArray() {
        return colors.clone();
    }

    /** Returns the vertices of each color, in ascending order. */
    public int[][] classes() {
        int[] sizes = new int[colorCount];
        for (int color : colors) {
            sizes[color]++;
        }
        int[][] classes = new int[colorCount][];
        Arrays.setAll(classes, color -> new int[sizes[color]]);
        for (int v = colors.length - 1; v >= 0; v--) {
            classes[colors[v]][--sizes[colors[v]]] = v;
        }
        return classes;
    }

    /** Tells whether this colors exactly the graph's vertices, with different colors at the ends of each edge. */
    public boolean isProper(Graph graph) {
        return graph.vertexCount() == colors.length && firstConflict(graph).isEmpty();
    }

    /** Returns the first edge of the graph with one color at both ends, if there is one. */
    public Optional<Conflict> firstConflict(Graph graph) {
        for (int u = 0; u < graph.vertexCount(); u++) {
            for (int i = 0; i < graph.degree(u); i++) {
                if (colors[u] == colors[graph.neighbor(u, i)]) {
                    return Optional.of(new Conflict(u, graph.neighbor(u, i)));
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coloring that && Arrays.equals(colors, that.colors);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(colors);
    }

    @Override
    public String toString() {
        return "Coloring[" + colors.length + " vertices, " + colorCount + " colors]";
    }
}
