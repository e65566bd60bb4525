package dev.tinct.presolve;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Arrays;

/**
 * A graph without the vertices that can be colored last, when k colors are to be had anyway.
 *
 * <p>A vertex with fewer than k neighbors always finds one of k colors free. A vertex whose neighbors are all neighbors
 * of another vertex is dominated, and finds that vertex's color free. So first fit, in the reverse order of removal,
 * extends a coloring of the core with c colors to one of the graph with at most max(c, k).
 */
public final class Reduction {
    private final Graph graph;
    private final int[] removed;
    private final int[] kept;
    private final Graph core;

    private Reduction(Graph graph, int[] removed, int[] kept) {
        this.graph = graph;
        this.removed = removed;
        this.kept = kept;
        this.core = removed.length == 0 ? graph : graph.induced(kept);
    }

    /** Reduces a graph to a fixed point. Unless the budget ends first, the graph and k alone determine the core. */
    public static Reduction of(Graph graph, int k, Budget budget) {
        GraphReducer reducer = new GraphReducer(graph, k);
        reducer.removeLowDegrees();
        reducer.removeDominated(budget);
        return new Reduction(graph, reducer.removed(), reducer.kept());
    }

    /**
     * Removes vertices of low degree only. That also keeps the fewest conflicts with k colors, as domination does not.
     */
    public static Reduction ofLowDegree(Graph graph, int k) {
        GraphReducer reducer = new GraphReducer(graph, k);
        reducer.removeLowDegrees();
        return new Reduction(graph, reducer.removed(), reducer.kept());
    }

    /** Tells whether no vertex could be removed. */
    public boolean isIdentity() {
        return removed.length == 0;
    }

    /** Returns the subgraph that is left. */
    public Graph core() {
        return core;
    }

    /** Returns, in ascending order, the vertex of the graph that each vertex of the core is. */
    public int[] vertices() {
        return kept.clone();
    }

    /** Extends a proper coloring of the core to the graph. */
    public Coloring lift(Coloring ofCore) {
        int[] colors = new int[graph.vertexCount()];
        Arrays.fill(colors, -1);
        for (int i = 0; i < kept.length; i++) {
            colors[kept[i]] = ofCore.color(i);
        }
        // Entry c + 1 is the last vertex that saw color c; entry 0 takes the neighbors that have no color yet.
        int[] seenBy = new int[colors.length + 1];
        Arrays.fill(seenBy, -1);
        for (int i = removed.length - 1; i >= 0; i--) {
            int v = removed[i];
            for (int j = 0; j < graph.degree(v); j++) {
                seenBy[colors[graph.neighbor(v, j)] + 1] = v;
            }
            do {
                colors[v]++;
            } while (seenBy[colors[v] + 1] == v);
        }
        return Coloring.of(colors);
    }
}
