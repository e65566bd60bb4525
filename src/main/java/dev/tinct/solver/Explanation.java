package dev.tinct.solver;

import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import java.util.Arrays;

/** An induced subgraph that already needs as many colors as a lower bound says, from {@link ColoringSolver#explain}. */
public final class Explanation {
    private final int[] vertices;
    private final Graph subgraph;
    private final int colors;
    private final boolean minimal;

    Explanation(Graph graph, int[] vertices, int colors, boolean minimal) {
        this.vertices = vertices;
        this.colors = colors;
        this.minimal = minimal;
        Graph unnamed = graph.induced(vertices);
        GraphBuilder named = Graph.builder(vertices.length)
                .names(Arrays.stream(vertices).mapToObj(graph::name).toList());
        for (int u = 0; u < vertices.length; u++) {
            for (int v : unnamed.neighbors(u)) {
                named.addEdge(u, v);
            }
        }
        subgraph = named.build();
    }

    /** Returns a new array of its vertices in the input graph, in ascending order. */
    public int[] vertices() {
        return vertices.clone();
    }

    /** Returns the subgraph, whose vertices are in that order and keep their names. */
    public Graph subgraph() {
        return subgraph;
    }

    /** Returns the number of colors that it is proved to need. */
    public int colors() {
        return colors;
    }

    /** Tells whether its vertices are all adjacent to each other. */
    public boolean isClique() {
        return vertices.length == colors;
    }

    /**
     * Tells whether it is proved that fewer colors suffice without any one vertex. Smaller subgraphs may still exist.
     */
    public boolean isMinimal() {
        return minimal;
    }

    @Override
    public String toString() {
        return vertices.length + " vertices that need " + colors + " colors";
    }
}
