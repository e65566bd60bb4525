package dev.tinct.jgrapht;

import dev.tinct.graph.GraphBuilder;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.ColoringSolver;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm;
import org.jspecify.annotations.Nullable;

/**
 * An exact coloring of a JGraphT graph, which can be given a time limit and then still reports both bounds.
 *
 * <pre>{@code
 * Map<Exam, Integer> slots = new TinctColoring<>(conflicts).getColoring().getColors();
 * }</pre>
 *
 * <p>The graph is read when this is constructed, and solved once, when first asked. Directions, weights and parallel
 * edges make no difference to a coloring. Tinct's vertex i is the i-th of the graph's vertex set.
 *
 * @param <V> the type of the vertices
 */
public final class TinctColoring<V> implements VertexColoringAlgorithm<V> {
    private final List<V> vertices;
    private final dev.tinct.graph.Graph numbered;
    private final ColoringSolver solver;
    private @Nullable ColoringResult result;

    /**
     * Prepares to color a graph with the default options, and so with no time limit.
     *
     * @throws IllegalArgumentException if the graph has a loop, which no coloring can satisfy
     */
    public TinctColoring(Graph<V, ?> graph) {
        this(graph, ColoringSolver.builder().build());
    }

    /**
     * Prepares to color a graph with this solver.
     *
     * @throws IllegalArgumentException if the graph has a loop, which no coloring can satisfy
     */
    public TinctColoring(Graph<V, ?> graph, ColoringSolver solver) {
        this.vertices = List.copyOf(graph.vertexSet());
        this.numbered = number(graph, vertices);
        this.solver = Objects.requireNonNull(solver);
    }

    /** Returns the best coloring found, with colors from 0. It is optimal unless the solve ended early. */
    @Override
    public Coloring<V> getColoring() {
        ColoringResult solved = getResult();
        Map<V, Integer> colors = new LinkedHashMap<>();
        for (int v = 0; v < vertices.size(); v++) {
            colors.put(vertices.get(v), solved.coloring().color(v));
        }
        return new ColoringImpl<>(Collections.unmodifiableMap(colors), solved.upperBound());
    }

    /** Returns the full result, which tells whether the coloring is optimal, and the lower bound if it is not. */
    public synchronized ColoringResult getResult() {
        if (result == null) {
            result = solver.solve(numbered);
        }
        return result;
    }

    private static <V, E> dev.tinct.graph.Graph number(Graph<V, E> graph, List<V> vertices) {
        Object2IntMap<V> numbers = new Object2IntOpenHashMap<>(vertices.size());
        vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
        GraphBuilder builder = dev.tinct.graph.Graph.builder(vertices.size());
        for (E edge : graph.edgeSet()) {
            int u = numbers.getInt(graph.getEdgeSource(edge));
            int v = numbers.getInt(graph.getEdgeTarget(edge));
            if (u == v) {
                throw new IllegalArgumentException("vertex " + vertices.get(u) + " has a loop, so no color suits it");
            }
            builder.addEdge(u, v);
        }
        return builder.build();
    }
}
