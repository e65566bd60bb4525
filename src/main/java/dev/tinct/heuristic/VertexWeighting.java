package dev.tinct.heuristic;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Arrays;

/**
 * A proper partial coloring with vertex weights. A move gives a random uncolored vertex the color whose holders among
 * its neighbors weigh least, and uncolors those. If they weigh as much as the vertex or more, the vertex gains weight.
 * So the vertices that are hard to color come to stay, and the easy ones make room. A move takes O(degree + k) time.
 */
final class VertexWeighting {
    /** One move in this many may uncolor several vertices. More keeps fewer uncolored, and rejects more moves. */
    private static final int MOVES_PER_WIDE_MOVE = 3;

    private static final int WORK_PER_MOVE = 60;
    private static final int WORK_PER_COLOR = 4;
    private static final int WORK_PER_NEIGHBOR = 3;

    private final Graph graph;
    private final int k;
    private final FastRandom random;

    /** The color of each vertex, or k for none, so that the tally needs no branch. */
    private final int[] colors;

    private final long[] weight;
    private final int[] lostColor;
    private final VertexSet uncolored;

    /** By color: the weight of the neighbors of the moving vertex that hold it, and one of them. */
    private final long[] cost;

    private final int[] holder;

    VertexWeighting(Graph graph, int k, int[] start, FastRandom random) {
        int n = graph.vertexCount();
        this.graph = graph;
        this.k = k;
        this.random = random;
        colors = new int[n];
        weight = new long[n];
        lostColor = new int[n];
        uncolored = new VertexSet(n);
        cost = new long[k + 1];
        holder = new int[k + 1];
        Arrays.fill(weight, 1);
        Arrays.fill(lostColor, k);
        for (int v = 0; v < n; v++) {
            colors[v] = start[v] == PartialColoring.NONE ? k : start[v];
            if (colors[v] == k) {
                uncolored.add(v);
            }
        }
    }

    boolean isComplete() {
        return uncolored.size() == 0;
    }

    Coloring coloring() {
        return Coloring.of(colors);
    }

    /** Tries one move, and returns the work done. */
    long move() {
        int v = uncolored.get(random.below(uncolored.size()));
        tally(v);
        int c = cheapestColor(lostColor[v], random.below(MOVES_PER_WIDE_MOVE) > 0);
        if (c < k) {
            if (cost[c] >= weight[v]) {
                weight[v]++;
            }
            evictNeighbors(v, c);
            colors[v] = c;
            uncolored.remove(v);
        }
        return WORK_PER_MOVE + (long) WORK_PER_NEIGHBOR * graph.degree(v) + (long) WORK_PER_COLOR * k;
    }

    private void tally(int v) {
        Arrays.fill(cost, 0);
        for (int i = 0, degree = graph.degree(v); i < degree; i++) {
            int u = graph.neighbor(v, i);
            int c = colors[u];
            cost[c] += weight[u];
            holder[c] = u;
        }
    }

    /**
     * Returns a random one of the cheapest colors, or k if none is allowed. The color that the vertex just lost costs
     * half as much again: that damps cycles, where a strict ban would force bad moves. Weights are positive, so a color
     * has at most one holder just if it costs no more than that holder weighs.
     */
    private int cheapestColor(int lost, boolean singlesOnly) {
        int best = k;
        long least = Long.MAX_VALUE;
        int ties = 0;
        for (int c = 0; c < k; c++) {
            long price = cost[c];
            if (price <= least && (!singlesOnly || price <= weight[holder[c]])) {
                price += c == lost ? price / 2 : 0;
                if (price < least) {
                    least = price;
                    best = c;
                    ties = 1;
                } else if (price == least && random.below(++ties) == 0) {
                    best = c;
                }
            }
        }
        return best;
    }

    private void evictNeighbors(int v, int c) {
        if (cost[c] == weight[holder[c]]) {
            evict(holder[c]);
        } else if (cost[c] > 0) {
            for (int i = 0; i < graph.degree(v); i++) {
                if (colors[graph.neighbor(v, i)] == c) {
                    evict(graph.neighbor(v, i));
                }
            }
        }
    }

    private void evict(int u) {
        lostColor[u] = colors[u];
        colors[u] = k;
        uncolored.add(u);
    }
}
