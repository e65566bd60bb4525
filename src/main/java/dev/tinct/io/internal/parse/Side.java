package dev.tinct.io.internal.parse;

import dev.tinct.graph.GraphBuilder;
import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a draft, or the rows or the columns of its matrix. It maps the numbers by which the parser knows them
 * to their positions and names in the graph.
 */
public final class Side {
    private final Lines lines;
    private int count;
    private int first;
    private int @Nullable [] order;
    private int @Nullable [] positions;
    private @Nullable IntFunction<String> names;
    private @Nullable NamedVertices named;

    Side(Lines lines) {
        this.lines = lines;
    }

    public int count() {
        return count;
    }

    public void count(long vertices) throws InputException {
        count = Limits.checkVertices(vertices, lines);
    }

    /** Says that the parser numbers the vertices from here. */
    void startAt(int lowest) {
        first = lowest;
    }

    /** Gives the parser's numbers in the order in which the graph is to have them. */
    void order(int[] vertices) {
        order = vertices;
        positions = new int[count];
        for (int i = 0; i < count; i++) {
            positions[vertices[i]] = i;
        }
    }

    /** Names the vertices by their places in the graph, from 0. They are otherwise named 1 to n. */
    public void names(IntFunction<String> byPosition) {
        names = byPosition;
    }

    /** Returns the vertices of a file that only names them, which need no {@link #count}. */
    public NamedVertices named() {
        if (named == null) {
            named = new NamedVertices(lines);
        }
        return named;
    }

    /** Ends the reading, and returns the count. A side of a matrix may hold groups, and no vertices. */
    int settle(boolean vertices) {
        NamedVertices found = named;
        if (found != null) {
            found.warnOfTypos(vertices);
            count = found.vertexCount();
            int[] sorted = found.order();
            order(sorted);
            names = vertices ? position -> found.name(sorted[position]) : null;
            named = null; // The names of groups give their room to the graph.
        }
        return count;
    }

    /** Returns the place in the graph of a vertex as the parser numbers it. */
    public int position(int v) {
        return positions == null ? v - first : positions[v];
    }

    GraphBuilder name(GraphBuilder builder) {
        return names == null
                ? builder
                : builder.names(IntStream.range(0, count).mapToObj(names).toList());
    }

    VertexWeights inOrder(VertexWeights weights) {
        VertexWeights moved = new VertexWeights();
        for (int i = 0; i < count && !weights.isEmpty(); i++) {
            int v = order == null ? i + first : order[i];
            if (weights.has(v)) {
                moved.set(i, weights.get(v));
            }
        }
        return moved;
    }
}
