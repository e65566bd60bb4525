package dev.tinct.mwis.internal.cover;

import dev.tinct.control.internal.WorkMeter;
import java.util.Arrays;

/** The clique cover for any number of vertices. */
final class WideCover implements CliqueCover {
    private final long[] left;
    private final CliqueGrower clique;

    WideCover(int capacity) {
        left = new long[capacity];
        clique = new CliqueGrower(capacity);
    }

    @Override
    public long cover(Subgraph graph, long[] candidates, long room, long[] branches, WorkMeter meter) {
        int words = clique.start(graph, candidates);
        long[] open = clique.open;
        Arrays.fill(branches, 0, graph.words, 0);
        System.arraycopy(graph.weights, 0, left, 0, Math.min(graph.size, words * Long.SIZE));
        long free = room;
        for (int i = 0; i < words; i++) {
            while (open[i] != 0) {
                int seed = (i << 6) + Long.numberOfTrailingZeros(open[i]);
                if (left[seed] > free) {
                    branches[i] |= 1L << seed;
                    open[i] &= open[i] - 1;
                } else {
                    int size = clique.grow(graph, i);
                    free -= subtract(size, graph.quantum);
                    meter.spend(20 + (long) size * (7 + (words - i) / 4));
                }
            }
        }
        meter.spend(40 + graph.size);
        return room - free;
    }

    /** The first four members decide the share, as in {@link OneWordCover}. */
    private long subtract(int size, long quantum) {
        int[] members = clique.members;
        long seed = left[members[0]];
        long share = CliqueCover.min(seed, left[members[Math.min(1, size - 1)]]);
        share = CliqueCover.min(
                share, CliqueCover.min(left[members[Math.min(2, size - 1)]], left[members[Math.min(3, size - 1)]]));
        share = CliqueCover.max(share, CliqueCover.min(seed, quantum));
        for (int i = 0; i < size; i++) {
            int v = members[i];
            left[v] -= share;
            clique.open[v >>> 6] ^= CliqueCover.isSpent(left[v]) << v;
        }
        return share;
    }
}
