package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.TwoWords.NONE;
import static dev.tinct.mwis.internal.cover.TwoWords.first;
import static dev.tinct.mwis.internal.cover.TwoWords.inHigh;
import static dev.tinct.mwis.internal.cover.TwoWords.inLow;

import java.util.Arrays;

/**
 * The latest 64 cliques of a clique cover of up to 128 vertices, so that a set of cliques is one long. The latest are
 * the smallest, and so the ones that propagate.
 */
final class Cliques {
    static final int SLOTS = Long.SIZE;

    /** The most members that a three-bit counter can count. */
    private static final int LARGEST = 7;

    // Each clique's members and weight.
    final long[] low = new long[SLOTS];
    final long[] high = new long[SLOTS];
    final long[] share = new long[SLOTS];

    /** For each vertex, the cliques that hold it. */
    final long[] holding = new long[NONE + 1];

    // The cliques whose size has this binary digit.
    long ones;
    long twos;
    long fours;

    private int added;

    void clear() {
        Arrays.fill(holding, 0);
        ones = 0;
        twos = 0;
        fours = 0;
        added = 0;
    }

    long all() {
        return ones | twos | fours;
    }

    /** Adds the clique of a, b, c and further members; b and c may be NONE. */
    void add(int a, int b, int c, long furtherLow, long furtherHigh, long weight) {
        long membersLow = furtherLow | inLow(1, a) | inLow(1 - (b >>> 7), b) | inLow(1 - (c >>> 7), c);
        long membersHigh = furtherHigh | inHigh(1, a) | inHigh(1, b) | inHigh(1, c);
        long size = Long.bitCount(membersLow) + (long) Long.bitCount(membersHigh);
        if (size > LARGEST) {
            return;
        }
        int slot = added++ & (SLOTS - 1);
        long bit = 1L << slot;
        if (added > SLOTS) {
            toggle(low[slot], high[slot], bit);
        }
        low[slot] = membersLow;
        high[slot] = membersHigh;
        share[slot] = weight;
        ones = (ones & ~bit) | ((size & 1) << slot);
        twos = (twos & ~bit) | (((size >> 1) & 1) << slot);
        fours = (fours & ~bit) | ((size >> 2) << slot);
        holding[a] |= bit;
        holding[b] |= bit;
        holding[c] |= bit;
        toggle(furtherLow, furtherHigh, bit);
    }

    private void toggle(long membersLow, long membersHigh, long bit) {
        for (long l = membersLow, h = membersHigh; (l | h) != 0; ) {
            int v = first(l, h);
            holding[v] ^= bit;
            l ^= inLow(1, v);
            h ^= inHigh(1, v);
        }
    }
}
