package dev.tinct.heuristic;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.Optional;

/**
 * Local search on proper partial colorings with vertex weights. A move gives a random uncolored vertex the color whose
 * holders among its neighbors weigh least, and uncolors those. A vertex gains weight each time that it loses its color,
 * so the vertices that are hard to color come to stay, and the easy ones make room.
 *
 * <p>A move takes O(degree + k) time, and the memory is O(n + k), so the search fits any graph.
 */
public final class VertexWeightingSearch extends LocalSearch {
    @Override
    public boolean fits(Graph graph, int k) {
        return true;
    }

    @Override
    Optional<Coloring> search(Graph graph, int k, int[] start, int[] clique, FastRandom random, Meter meter) {
        int n = graph.vertexCount();
        int[] colors = start;
        long[] weight = new long[n];
        Arrays.fill(weight, 1);
        for (int v : clique) {
            weight[v] = 1L << 50;
        }
        VertexSet uncolored = new VertexSet(n);
        for (int v = 0; v < n; v++) {
            if (colors[v] == PartialColoring.NONE) {
                uncolored.add(v);
            }
        }
        long[] cost = new long[k + 1];
        while (uncolored.size() > 0) {
            int v = uncolored.get(random.below(uncolored.size()));
            int degree = graph.degree(v);
            if (!meter.charge(40 + 2L * degree + k)) {
                return Optional.empty();
            }
            Arrays.fill(cost, 0);
            for (int i = 0; i < degree; i++) {
                int u = graph.neighbor(v, i);
                cost[colors[u] + 1] += weight[u];
            }
            int best = 0;
            int ties = 1;
            for (int c = 1; c < k; c++) {
                if (cost[c + 1] < cost[best + 1]) {
                    best = c;
                    ties = 1;
                } else if (cost[c + 1] == cost[best + 1] && random.below(++ties) == 0) {
                    best = c;
                }
            }
            for (int i = 0; i < degree; i++) {
                int u = graph.neighbor(v, i);
                if (colors[u] == best) {
                    colors[u] = PartialColoring.NONE;
                    weight[u]++;
                    uncolored.add(u);
                }
            }
            colors[v] = best;
            uncolored.remove(v);
        }
        return Optional.of(Coloring.of(colors));
    }
}
