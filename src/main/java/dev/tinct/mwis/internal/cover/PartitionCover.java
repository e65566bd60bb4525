package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.CliqueCover.max;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;

/**
 * The clique cover for dense graphs or even weights, where splitting costs more than it saves: each vertex is in one
 * clique, and a clique weighs as much as its heaviest member. For unit weights this is the coloring bound of maximum
 * clique solvers. Each kernel ends at the first clique that does not fit.
 */
final class PartitionCover implements CliqueCover {
    private final CliqueGrower clique;

    PartitionCover(int capacity) {
        clique = new CliqueGrower(capacity);
    }

    @Override
    public long cover(Subgraph graph, long[] candidates, long room, long[] branches, WorkMeter meter) {
        meter.spend(50 + (6L + graph.words) * graph.count(candidates));
        long free =
                switch (graph.words) {
                    case 1 -> oneWord(graph.rows, graph.weights, candidates, branches, room);
                    case 2 -> twoWords(graph.rows, graph.weights, candidates, branches, room);
                    case 3, 4 -> fourWords(graph, candidates, branches, room);
                    default -> wide(graph, candidates, branches, room);
                };
        return room - free;
    }

    private static long oneWord(long[] rows, long[] weights, long[] candidates, long[] uncovered, long room) {
        long open = candidates[0];
        uncovered[0] = open;
        long free = room;
        while (open != 0) {
            long share = 0;
            for (long common = open; common != 0; ) {
                int v = Long.numberOfTrailingZeros(common);
                open ^= Long.lowestOneBit(common);
                common &= rows[v];
                share = max(share, weights[v]);
            }
            if (share > free) {
                break;
            }
            free -= share;
            uncovered[0] = open;
        }
        return free;
    }

    private static long twoWords(long[] rows, long[] weights, long[] candidates, long[] uncovered, long room) {
        long low = candidates[0];
        long high = candidates[1];
        uncovered[0] = low;
        uncovered[1] = high;
        long free = room;
        while ((low | high) != 0) {
            long share = 0;
            long commonHigh = high;
            for (long commonLow = low; commonLow != 0; ) {
                int v = Long.numberOfTrailingZeros(commonLow);
                low ^= Long.lowestOneBit(commonLow);
                commonLow &= rows[2 * v];
                commonHigh &= rows[2 * v + 1];
                share = max(share, weights[v]);
            }
            while (commonHigh != 0) {
                int v = Long.SIZE + Long.numberOfTrailingZeros(commonHigh);
                high ^= Long.lowestOneBit(commonHigh);
                commonHigh &= rows[2 * v + 1];
                share = max(share, weights[v]);
            }
            if (share > free) {
                break;
            }
            free -= share;
            uncovered[0] = low;
            uncovered[1] = high;
        }
        return free;
    }

    /** With three words, the fourth set is empty, so it does not matter that the third word of a row masks it. */
    private static long fourWords(Subgraph graph, long[] candidates, long[] open, long room) {
        long[] rows = graph.rows;
        long[] weights = graph.weights;
        int words = graph.words;
        int last = words - 1;
        long open0 = candidates[0];
        long open1 = candidates[1];
        long open2 = candidates[2];
        long open3 = words == 4 ? candidates[3] : 0;
        long free = room;
        while (true) {
            open[last] = open3;
            open[2] = open2;
            open[1] = open1;
            open[0] = open0;
            if ((open0 | open1 | open2 | open3) == 0) {
                return free;
            }
            long share = 0;
            long common1 = open1;
            long common2 = open2;
            long common3 = open3;
            for (long common0 = open0; common0 != 0; ) {
                int v = Long.numberOfTrailingZeros(common0);
                open0 ^= Long.lowestOneBit(common0);
                common0 &= rows[v * words];
                common1 &= rows[v * words + 1];
                common2 &= rows[v * words + 2];
                common3 &= rows[v * words + last];
                share = max(share, weights[v]);
            }
            while (common1 != 0) {
                int v = Long.SIZE + Long.numberOfTrailingZeros(common1);
                open1 ^= Long.lowestOneBit(common1);
                common1 &= rows[v * words + 1];
                common2 &= rows[v * words + 2];
                common3 &= rows[v * words + last];
                share = max(share, weights[v]);
            }
            while (common2 != 0) {
                int v = 2 * Long.SIZE + Long.numberOfTrailingZeros(common2);
                open2 ^= Long.lowestOneBit(common2);
                common2 &= rows[v * words + 2];
                common3 &= rows[v * words + last];
                share = max(share, weights[v]);
            }
            while (common3 != 0) {
                int v = 3 * Long.SIZE + Long.numberOfTrailingZeros(common3);
                open3 ^= Long.lowestOneBit(common3);
                common3 &= rows[v * words + last];
                share = max(share, weights[v]);
            }
            if (share > free) {
                return free;
            }
            free -= share;
        }
    }

    private long wide(Subgraph graph, long[] candidates, long[] uncovered, long room) {
        int end = clique.start(graph, candidates);
        System.arraycopy(candidates, 0, uncovered, 0, graph.words);
        long free = room;
        for (int first = 0; first < end; first++) {
            while (clique.open[first] != 0) {
                int size = clique.grow(graph, first);
                long share = 0;
                for (int i = 0; i < size; i++) {
                    share = max(share, graph.weights[clique.members[i]]);
                    Bits.clear(clique.open, clique.members[i]);
                }
                if (share > free) {
                    return free;
                }
                free -= share;
                System.arraycopy(clique.open, first, uncovered, first, end - first);
            }
        }
        return free;
    }
}
