package dev.tinct.solver.internal.variant.weighted;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Takes out vertices that can join a class of any coloring of the rest at no cost. One kind has fewer neighbors than
 * there are vertices in a clique that each weigh as much (Wang, Cai, Pan, Li and Yin, 2020). The other has only
 * neighbors of a vertex that weighs as much. The cliques stay, so they bound the core too.
 */
public final class WeightReduction {
    private final RankedGraph ranked;
    private final Graph graph;
    private final int[] degree;
    private final boolean[] removed;
    private final IntArrayList order = new IntArrayList();

    public WeightReduction(RankedGraph ranked, LevelCliques cliques, Budget budget) {
        this.ranked = ranked;
        graph = ranked.graph();
        degree = IntStream.range(0, ranked.size()).map(graph::degree).toArray();
        removed = new boolean[ranked.size()];
        BitSet kept = new BitSet();
        Arrays.stream(cliques.byLevel()).distinct().flatMapToInt(Arrays::stream).forEach(kept::set);
        int[] profile = cliques.profile();
        WorkMeter meter = WorkMeter.of(budget);
        for (int before = -1; before < order.size() && !meter.isStopped(); ) {
            before = order.size();
            for (int v = ranked.size() - 1; v >= 0 && meter.spend(10); v--) {
                if (!removed[v] && !kept.get(v) && (degree[v] < profile[ranked.level(v)] || isDominated(v, meter))) {
                    removed[v] = true;
                    order.add(v);
                    Arrays.stream(graph.neighbors(v)).forEach(u -> degree[u]--);
                }
            }
        }
    }

    private boolean isDominated(int v, WorkMeter meter) {
        int[] around =
                Arrays.stream(graph.neighbors(v)).filter(u -> !removed[u]).toArray();
        int rarest = Arrays.stream(around)
                .reduce((a, b) -> degree[a] <= degree[b] ? a : b)
                .orElseThrow();
        for (int u : graph.neighbors(rarest)) {
            if (u != v && !removed[u] && ranked.level(u) <= ranked.level(v) && degree[u] >= degree[v]) {
                int shared = 0;
                while (shared < around.length && graph.hasEdge(u, around[shared])) {
                    shared++;
                }
                if (shared == around.length) {
                    return true;
                }
                meter.spend(20L * (shared + 1));
            }
        }
        meter.spend(5L * (graph.degree(v) + graph.degree(rarest)));
        return false;
    }

    /** Returns the vertices that are left, in ascending order. */
    public IntStream core() {
        return IntStream.range(0, removed.length).filter(v -> !removed[v]);
    }

    /**
     * Orders the core's classes by falling cost, and gives each vertex that left, last first, the first that is free.
     */
    public int[] lift(RankedGraph core, Coloring coloring) {
        int[] colors = new int[removed.length];
        int[] rank = new int[coloring.colorCount()];
        Arrays.fill(colors, -1);
        Arrays.fill(rank, -1);
        for (int v = 0, next = 0; v < core.size(); v++) {
            if (rank[coloring.color(v)] < 0) {
                rank[coloring.color(v)] = next++;
            }
            colors[core.original(v)] = rank[coloring.color(v)];
        }
        for (int i = order.size() - 1; i >= 0; i--) {
            int v = order.getInt(i);
            BitSet taken = new BitSet();
            Arrays.stream(graph.neighbors(v)).filter(u -> colors[u] >= 0).forEach(u -> taken.set(colors[u]));
            colors[v] = taken.nextClearBit(0);
        }
        return colors;
    }
}
