package dev.tinct.model.sat;

import dev.tinct.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.LongConsumer;

/**
 * Maximal cliques that together hold every edge. Each grows from an edge that is not covered yet, by the common
 * neighbor that covers the most further edges.
 */
final class EdgeCover implements Iterator<int[]> {
    private static final int WORK_PER_LOOKUP = 25;

    private final Graph graph;
    private final LongConsumer meter;
    private final int[][] neighbors;

    /** Parallel to {@link #neighbors}. */
    private final boolean[][] covered;

    /** For each candidate, its edges to the growing clique that are not covered. */
    private final int[] gain;

    private int vertex;
    private int index;

    EdgeCover(Graph graph, LongConsumer meter) {
        this.graph = graph;
        this.meter = meter;
        neighbors = new int[graph.vertexCount()][];
        covered = new boolean[graph.vertexCount()][];
        gain = new int[graph.vertexCount()];
        Arrays.setAll(neighbors, graph::neighbors);
        Arrays.setAll(covered, v -> new boolean[graph.degree(v)]);
    }

    @Override
    public boolean hasNext() {
        for (; vertex < graph.vertexCount(); vertex++, index = 0) {
            for (; index < graph.degree(vertex); index++) {
                if (!covered[vertex][index]) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public int[] next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        int other = neighbors[vertex][index];
        int low = graph.degree(vertex) <= graph.degree(other) ? vertex : other;
        IntArrayList clique = new IntArrayList();
        IntArrayList candidates = new IntArrayList(neighbors[low]);
        candidates.forEach(v -> gain[v] = 0);
        add(low, clique, candidates);
        add(low == vertex ? other : vertex, clique, candidates);
        while (!candidates.isEmpty()) {
            add(best(candidates), clique, candidates);
        }
        return clique.toIntArray();
    }

    private void add(int v, IntArrayList clique, IntArrayList candidates) {
        meter.accept((long) WORK_PER_LOOKUP * (candidates.size() + 2 * clique.size()));
        for (int u : clique) {
            covered[u][Arrays.binarySearch(neighbors[u], v)] = true;
            covered[v][Arrays.binarySearch(neighbors[v], u)] = true;
        }
        clique.add(v);
        int kept = 0;
        for (int i = 0; i < candidates.size(); i++) {
            int u = candidates.getInt(i);
            int position = Arrays.binarySearch(neighbors[v], u);
            if (position >= 0) {
                gain[u] += covered[v][position] ? 0 : 1;
                candidates.set(kept++, u);
            }
        }
        candidates.size(kept);
    }

    private int best(IntArrayList candidates) {
        int best = candidates.getInt(0);
        for (int u : candidates) {
            best = gain[u] > gain[best] ? u : best;
        }
        return best;
    }
}
