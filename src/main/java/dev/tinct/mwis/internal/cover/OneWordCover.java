package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.CliqueCover.isSpent;
import static dev.tinct.mwis.internal.cover.CliqueCover.max;
import static dev.tinct.mwis.internal.cover.CliqueCover.min;

import dev.tinct.control.internal.WorkMeter;

/**
 * The clique cover for up to 64 vertices, with its sets in registers.
 *
 * <p>Mispredicted branches would cost more than the arithmetic, so the first four members of a clique are found without
 * any: an empty set yields vertex 64, a dummy whose weight never runs out. Those four decide the share, and any further
 * members take it as it is, which saves a second pass over them.
 */
final class OneWordCover implements CliqueCover {
    private static final int DUMMY = Long.SIZE;

    private final long[] residual = new long[DUMMY + 1];

    @Override
    public long cover(Subgraph graph, long[] candidates, long room, long[] branches, WorkMeter meter) {
        long[] rows = graph.rows;
        long[] left = residual;
        System.arraycopy(graph.weights, 0, left, 0, DUMMY);
        left[DUMMY] = Long.MAX_VALUE;
        long open = candidates[0];
        meter.spend(60 + 20L * Long.bitCount(open));
        long skipped = 0;
        long free = room;
        while (open != 0) {
            int a = Long.numberOfTrailingZeros(open);
            long leftA = left[a];
            if (leftA > free) { // it cannot be covered, so save the room for those that can
                skipped |= 1L << a;
                open &= open - 1;
                continue;
            }
            long common = open & rows[a];
            int b = Long.numberOfTrailingZeros(common);
            common &= rows[b];
            int c = Long.numberOfTrailingZeros(common);
            common &= rows[c];
            int d = Long.numberOfTrailingZeros(common);
            common &= rows[d];
            long leftB = left[b];
            long leftC = left[c];
            long leftD = left[d];
            long share = min(min(min(leftA, leftB), leftC), leftD);
            if (graph.quantum != 0) {
                share = max(share, min(leftA, graph.quantum));
            }
            free -= share;
            left[a] = leftA - share;
            left[b] = leftB - share;
            left[c] = leftC - share;
            left[d] = leftD - share;
            open ^= ((isSpent(leftA - share) << a) | (isSpent(leftB - share) << b))
                    | ((isSpent(leftC - share) << c) | (isSpent(leftD - share) << d));
            while (common != 0) {
                int v = Long.numberOfTrailingZeros(common);
                common &= rows[v];
                left[v] -= share;
                open ^= isSpent(left[v]) << v;
            }
        }
        branches[0] = skipped;
        return room - free;
    }
}
