package dev.tinct.solver;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.solver.internal.explain.CriticalSubgraph;
import dev.tinct.solver.internal.explain.Shrinker;
import dev.tinct.solver.internal.task.Settings;
import java.util.Arrays;

/** An induced subgraph that already needs as many colors as a lower bound says, from {@link ColoringSolver#explain}. */
public final class Explanation {
    private final int[] vertices;
    private final Graph subgraph;
    private final int colors;
    private final boolean minimal;

    private Explanation(Graph graph, int[] vertices, int colors, boolean minimal) {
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

    /**
     * Starts from the vertices that the proof of the result's bound uses, and shrinks them unless they are a clique.
     */
    static Explanation find(ColoringResult result, Settings settings, Budget budget) {
        CriticalSubgraph oracle = new CriticalSubgraph(result.graph, result.lowerBound(), settings);
        int[] vertices = oracle.start(result.bound, budget);
        if (vertices.length == result.lowerBound()) {
            return new Explanation(result.graph, vertices, vertices.length, true);
        }
        Shrinker shrinker = new Shrinker(result.graph, vertices, oracle);
        return new Explanation(result.graph, shrinker.shrink(budget), result.lowerBound(), shrinker.isMinimal());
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
