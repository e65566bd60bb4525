package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.CliqueTable.SLOTS;
import static dev.tinct.mwis.internal.cover.CliqueTable.WORDS;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;

/**
 * The clique cover for sparse graphs of up to 256 vertices. It does what {@link PropagatingCover} does for 128, with
 * the conflicts that a {@link CliqueTable} finds.
 */
final class FourWordCover implements CliqueCover {
    /** The vertices that may resist before the node gives up: trades nodes against time a node. */
    private static final int FAILURES = 2;

    private final CliqueTable table = new CliqueTable();
    private final long[] left = new long[WORDS * Long.SIZE];
    private final int[] clique = new int[WORDS * Long.SIZE];

    /** The vertices with weight left, which become the branches. */
    private final long[] open = new long[WORDS];

    private final long[] shares = new long[SLOTS];

    /** The weight of each clique that no conflict has used, and the cliques that have some. */
    private final long[] unused = new long[SLOTS];

    private long usable;
    private final long[] backup = new long[SLOTS];

    @Override
    public long cover(Subgraph graph, long[] candidates, long room, long[] branches, WorkMeter meter) {
        System.arraycopy(graph.weights, 0, left, 0, graph.size);
        for (int i = 0; i < WORDS; i++) {
            open[i] = i < graph.words ? candidates[i] : 0;
        }
        long free = room;
        int count = 0;
        for (int i = 0; i < WORDS; i++) {
            while (open[i] != 0 && free > 0) {
                int size = grow(graph, (i << 6) + Long.numberOfTrailingZeros(open[i]));
                free -= subtract(size, free, count++ & (SLOTS - 1));
            }
        }
        table.use(count, graph.words);
        absorb(graph);
        System.arraycopy(open, 0, branches, 0, graph.words);
        meter.spend(100 + 45L * count + table.work());
        return room - free;
    }

    /** Writes a clique of open vertices that starts at the seed, and is a triangle or more if there is one. */
    private int grow(Subgraph graph, int seed) {
        long[] rows = graph.rows;
        int words = graph.words;
        long a = open[0] & rows[seed * words];
        long b = open[1] & rows[seed * words + 1];
        long c = open[2] & rows[seed * words + 2];
        long d = open[3] & rows[seed * words + 3];
        clique[0] = seed;
        int size = 1;
        if ((a | b | c | d) != 0) {
            int v = partner(graph, a, b, c, d);
            clique[size++] = v;
            a &= rows[v * words];
            b &= rows[v * words + 1];
            c &= rows[v * words + 2];
            d &= rows[v * words + 3];
        }
        while ((a | b | c | d) != 0) {
            int v = first(a, b, c, d);
            clique[size++] = v;
            a &= rows[v * words];
            b &= rows[v * words + 1];
            c &= rows[v * words + 2];
            d &= rows[v * words + 3];
        }
        return size;
    }

    /** Returns the first vertex of a set that has a neighbor in it, or else its first. */
    private static int partner(Subgraph graph, long a, long b, long c, long d) {
        long[] rows = graph.rows;
        for (int i = 0; i < WORDS; i++) {
            for (long word = i == 0 ? a : i == 1 ? b : i == 2 ? c : d; word != 0; word &= word - 1) {
                int v = (i << 6) + Long.numberOfTrailingZeros(word);
                int row = v * graph.words;
                if (((a & rows[row]) | (b & rows[row + 1]) | (c & rows[row + 2]) | (d & rows[row + 3])) != 0) {
                    return v;
                }
            }
        }
        return first(a, b, c, d);
    }

    private static int first(long a, long b, long c, long d) {
        int low = TwoWords.first(a, b);
        return low + (TwoWords.first(c, d) & -(low >>> 7));
    }

    /** Gives the clique its share, and puts it in a slot of the table. */
    private long subtract(int size, long free, int slot) {
        long share = free;
        for (int i = 0; i < size; i++) {
            share = CliqueCover.min(share, left[clique[i]]);
        }
        table.write(slot, 0, 0, 0, 0);
        for (int i = 0; i < size; i++) {
            int v = clique[i];
            left[v] -= share;
            open[v >>> 6] ^= CliqueCover.isSpent(left[v]) << v;
            table.toggle(slot, v);
        }
        shares[slot] = share;
        return share;
    }

    private void absorb(Subgraph graph) {
        System.arraycopy(shares, 0, unused, 0, SLOTS);
        usable = -1;
        int failures = 0;
        for (int v = Bits.next(open, 0); v >= 0 && failures < FAILURES; v = Bits.next(open, v + 1)) {
            long usableBefore = usable;
            System.arraycopy(unused, 0, backup, 0, SLOTS);
            if (covers(graph, v)) {
                Bits.clear(open, v);
            } else {
                failures++;
                usable = usableBefore;
                System.arraycopy(backup, 0, unused, 0, SLOTS);
            }
        }
    }

    /**
     * Tells whether conflicts with v add up to its weight left. Earlier conflicts took v to be absent, so the weight
     * that they used of its own cliques is needed too.
     */
    private boolean covers(Subgraph graph, int v) {
        long own = table.holding(v);
        long needed = left[v];
        for (long rest = own; rest != 0; rest &= rest - 1) {
            needed += shares[Long.numberOfTrailingZeros(rest)] - unused[Long.numberOfTrailingZeros(rest)];
        }
        while (needed > 0) {
            long involved = table.conflict(graph, v, open, usable & ~own);
            if (involved == 0) {
                return false;
            }
            long gain = needed;
            for (long rest = involved; rest != 0; rest &= rest - 1) {
                gain = CliqueCover.min(gain, unused[Long.numberOfTrailingZeros(rest)]);
            }
            for (long rest = involved; rest != 0; rest &= rest - 1) {
                int slot = Long.numberOfTrailingZeros(rest);
                unused[slot] -= gain;
                usable ^= CliqueCover.isSpent(unused[slot]) << slot;
            }
            needed -= gain;
        }
        return true;
    }
}
