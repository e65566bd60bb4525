package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.CliqueCover.isSpent;
import static dev.tinct.mwis.internal.cover.CliqueCover.min;
import static dev.tinct.mwis.internal.cover.TwoWords.NONE;
import static dev.tinct.mwis.internal.cover.TwoWords.first;
import static dev.tinct.mwis.internal.cover.TwoWords.inHigh;
import static dev.tinct.mwis.internal.cover.TwoWords.inLow;

import dev.tinct.control.internal.WorkMeter;

/**
 * The clique cover for sparse graphs of up to 128 vertices. Cliques are small there, so it looks for a triangle before
 * it settles for an edge, and then lets {@link Propagation} absorb vertices that did not fit.
 *
 * <p>It serves graphs of one word and of two. With one, the high sets are empty, so what masks them does not matter.
 */
final class PropagatingCover implements CliqueCover {
    private final long[] left = new long[NONE + 1];
    private final Cliques cliques = new Cliques();
    private final Propagation propagation = new Propagation(cliques);

    @Override
    public long cover(Subgraph graph, long[] candidates, long room, long[] branches, WorkMeter meter) {
        long[] rows = graph.rows;
        int upper = graph.words - 1;
        System.arraycopy(graph.weights, 0, left, 0, graph.words * Long.SIZE);
        left[NONE] = Long.MAX_VALUE;
        long low = candidates[0];
        long high = upper == 0 ? 0 : candidates[1];
        cliques.clear();
        long free = room;
        long work = 100;
        for (; (low | high) != 0 && free > 0; work += 45) {
            int a = low != 0 ? Long.numberOfTrailingZeros(low) : Long.SIZE + Long.numberOfTrailingZeros(high);
            long restLow = low & rows[a << upper];
            long restHigh = high & rows[(a << upper) + upper];
            int b = first(restLow, restHigh);
            int c = NONE;
            long share = min(free, left[a]);
            long furtherLow = 0;
            long furtherHigh = 0;
            while ((restLow | restHigh) != 0) {
                int u = first(restLow, restHigh);
                long commonLow = restLow & rows[u << upper];
                long commonHigh = restHigh & rows[(u << upper) + upper];
                if ((commonLow | commonHigh) != 0) {
                    b = u;
                    c = first(commonLow, commonHigh);
                    restLow = commonLow & rows[c << upper];
                    restHigh = commonHigh & rows[(c << upper) + upper];
                    break;
                }
                restLow ^= inLow(1, u);
                restHigh ^= inHigh(1, u);
            }
            share = min(share, min(left[b], left[c]));
            while ((restLow | restHigh) != 0) {
                int v = first(restLow, restHigh);
                restLow &= rows[v << upper];
                restHigh &= rows[(v << upper) + upper];
                furtherLow |= inLow(1, v);
                furtherHigh |= inHigh(1, v);
                share = min(share, left[v]);
            }
            cliques.add(a, b, c, furtherLow, furtherHigh, share);
            free -= share;
            long spentA = spend(a, share);
            long spentB = spend(b, share);
            long spentC = spend(c, share);
            low ^= inLow(spentA, a) | inLow(spentB, b) | inLow(spentC, c);
            high ^= inHigh(spentA, a) | inHigh(spentB, b) | inHigh(spentC, c);
            while ((furtherLow | furtherHigh) != 0) {
                int v = first(furtherLow, furtherHigh);
                furtherLow ^= inLow(1, v);
                furtherHigh ^= inHigh(1, v);
                long spent = spend(v, share);
                low ^= inLow(spent, v);
                high ^= inHigh(spent, v);
            }
        }
        branches[upper] = high;
        branches[0] = low;
        if ((low | high) != 0) {
            work += propagation.absorb(graph, candidates, left, branches);
        }
        meter.spend(work);
        return room - free;
    }

    private long spend(int v, long share) {
        left[v] -= share;
        return isSpent(left[v]);
    }
}
