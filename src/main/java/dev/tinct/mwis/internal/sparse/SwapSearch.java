package dev.tinct.mwis.internal.sparse;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Graph;
import java.util.SplittableRandom;

/**
 * Local search on adjacency lists. It sweeps over the vertices, and takes in each that weighs more than its neighbors
 * in the set, or by chance one that weighs as much. A sweep is linear, so it suits millions of vertices.
 */
final class SwapSearch {
    /** The sweeps end after so many that gained less than one part in so many of the weight. */
    private static final int ROUND = 8;

    private static final int LEAST_GAIN = 3_000;

    private final Graph graph;
    private final long[] weights;
    private final boolean[] set;

    /** The weight of each vertex less that of its neighbors in the set. */
    private final long[] gains;

    private long weight;

    /** Takes positive weights, and an independent set that it will change. */
    SwapSearch(Graph graph, long[] weights, boolean[] set) {
        this.graph = graph;
        this.weights = weights;
        this.set = set;
        gains = weights.clone();
        for (int v = 0; v < set.length; v++) {
            if (set[v]) {
                place(v, true);
            }
        }
    }

    /** Makes one sweep whatever the meter says. The weight never falls. */
    void run(long seed, WorkMeter meter) {
        SplittableRandom random = new SplittableRandom(seed);
        long before;
        do {
            before = weight;
            int sweeps = 0;
            do {
                sweep(random);
            } while (meter.spend(2L * set.length + 4L * graph.edgeCount()) && ++sweeps < ROUND);
        } while (weight - before > weight / LEAST_GAIN && !meter.isStopped());
    }

    private void sweep(SplittableRandom random) {
        for (int v = 0; v < set.length; v++) {
            if (gains[v] >= 0 && !set[v] && (gains[v] > 0 || random.nextBoolean())) {
                for (int e = 0; e < graph.degree(v); e++) {
                    if (set[graph.neighbor(v, e)]) {
                        place(graph.neighbor(v, e), false);
                    }
                }
                place(v, true);
            }
        }
    }

    private void place(int v, boolean inside) {
        long change = inside ? weights[v] : -weights[v];
        set[v] = inside;
        weight += change;
        for (int e = 0; e < graph.degree(v); e++) {
            gains[graph.neighbor(v, e)] -= change;
        }
    }
}
