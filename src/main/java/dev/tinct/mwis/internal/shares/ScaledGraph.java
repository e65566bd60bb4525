package dev.tinct.mwis.internal.shares;

import dev.tinct.mwis.internal.cover.Subgraph;
import java.util.Arrays;

/**
 * A graph with its weights rounded up to a scale on which a {@link CliqueLp} takes good steps, and its sums fit an int.
 */
final class ScaledGraph {
    /** The mean of the scaled weights. More takes longer steps, and they overshoot more. */
    static final int MEAN_WEIGHT = CliqueList.ONE * 10 / 7;

    /** Small weights are first multiplied by 2 to this power, so that little is lost to rounding. */
    private static final int SHIFT = 16;

    final Subgraph graph;
    final int[] weights;

    private final long total;
    private final int shift;
    private final long unit;

    ScaledGraph(Subgraph graph) {
        this.graph = graph;
        total = Arrays.stream(graph.weights, 0, graph.size).sum();
        shift = total < Integer.MAX_VALUE ? SHIFT : 0;
        unit = (total << shift) / ((long) graph.size * MEAN_WEIGHT) + 1;
        weights = new int[graph.size];
        Arrays.setAll(weights, v -> (int) -Math.floorDiv(-graph.weights[v] << shift, unit));
    }

    /** Converts a room: a set whose scaled weight is at most the result weighs at most the room. */
    long limit(long room) {
        return Math.floorDiv(((Math.min(room, total) + 1) << shift) - 1, unit);
    }
}
