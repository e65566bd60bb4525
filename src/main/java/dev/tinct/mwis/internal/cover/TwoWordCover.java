package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.CliqueCover.isSpent;
import static dev.tinct.mwis.internal.cover.CliqueCover.max;
import static dev.tinct.mwis.internal.cover.CliqueCover.min;
import static dev.tinct.mwis.internal.cover.TwoWords.NONE;
import static dev.tinct.mwis.internal.cover.TwoWords.first;
import static dev.tinct.mwis.internal.cover.TwoWords.inHigh;
import static dev.tinct.mwis.internal.cover.TwoWords.inLow;

import dev.tinct.control.internal.WorkMeter;

/**
 * The clique cover for 65 to 128 vertices, shaped like {@link OneWordCover}, with three members found without a branch.
 */
final class TwoWordCover implements CliqueCover {
    private final long[] residual = new long[NONE + 1];

    @Override
    public long cover(Subgraph graph, long[] candidates, long room, long[] branches, WorkMeter meter) {
        long[] rows = graph.rows;
        long[] left = residual;
        System.arraycopy(graph.weights, 0, left, 0, NONE);
        left[NONE] = Long.MAX_VALUE;
        long low = candidates[0];
        long high = candidates[1];
        meter.spend(70 + 30L * (Long.bitCount(low) + Long.bitCount(high)));
        branches[0] = 0;
        branches[1] = 0;
        long free = room;
        while ((low | high) != 0) {
            int a = low != 0 ? Long.numberOfTrailingZeros(low) : Long.SIZE + Long.numberOfTrailingZeros(high);
            long leftA = left[a];
            if (leftA > free) {
                branches[a >>> 6] |= 1L << a;
                low ^= inLow(1, a);
                high ^= inHigh(1, a);
                continue;
            }
            long commonLow = low & rows[2 * a];
            long commonHigh = high & rows[2 * a + 1];
            int b = first(commonLow, commonHigh);
            commonLow &= rows[2 * b];
            commonHigh &= rows[2 * b + 1];
            int c = first(commonLow, commonHigh);
            commonLow &= rows[2 * c];
            commonHigh &= rows[2 * c + 1];
            long leftB = left[b];
            long leftC = left[c];
            long share = min(min(leftA, leftB), leftC);
            if (graph.quantum != 0) {
                share = max(share, min(leftA, graph.quantum));
            }
            free -= share;
            left[a] = leftA - share;
            left[b] = leftB - share;
            left[c] = leftC - share;
            long spentA = isSpent(leftA - share);
            long spentB = isSpent(leftB - share);
            long spentC = isSpent(leftC - share);
            low ^= inLow(spentA, a) | inLow(spentB, b) | inLow(spentC, c);
            high ^= inHigh(spentA, a) | inHigh(spentB, b) | inHigh(spentC, c);
            while ((commonLow | commonHigh) != 0) {
                int v = first(commonLow, commonHigh);
                commonLow &= rows[2 * v];
                commonHigh &= rows[2 * v + 1];
                left[v] -= share;
                low ^= inLow(isSpent(left[v]), v);
                high ^= inHigh(isSpent(left[v]), v);
            }
        }
        return room - free;
    }
}
