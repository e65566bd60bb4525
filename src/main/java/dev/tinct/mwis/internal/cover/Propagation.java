package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.Cliques.SLOTS;
import static dev.tinct.mwis.internal.cover.TwoWords.inHigh;
import static dev.tinct.mwis.internal.cover.TwoWords.inLow;

/**
 * Moves vertices from the branches into the clique cover by unit propagation, the MaxSAT reasoning of Li and Quan
 * (2010).
 *
 * <p>Suppose that a set holds the uncovered vertex v and meets every clique. The neighbors of v are then out; a clique
 * with one member left forces that member in, whose neighbors are out; and so on. If a clique loses all its members,
 * every set with v misses one of the cliques involved. So the least of their weights can cover v as well, for free,
 * provided that this part of each is never used in such an argument again.
 *
 * <p>Only covered vertices are alive. The number of live members of all 64 cliques is kept in three bit-sliced words.
 */
final class Propagation {
    /** The vertices that may resist before the node gives up: trades nodes against time a node. */
    private static final int FAILURES = 3;

    // The trail holds the state after each step: these words, at STATE times the step.
    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int ONES = 2;
    private static final int TWOS = 3;
    private static final int FOURS = 4;
    private static final int UNMET = 5;
    private static final int STATE = 6;

    private final Cliques cliques;

    /** Step 0 is the state with no assumption, step 1 takes v, and each later one takes the last member of a clique. */
    private final long[] trail = new long[(SLOTS + 2) * STATE];

    private final int[] forcedBy = new int[SLOTS + 2];

    /** The weight of each clique that no conflict has used, and the cliques that have some. */
    private final long[] unused = new long[SLOTS];

    private long usable;
    private final long[] backup = new long[SLOTS];
    private long work;

    Propagation(Cliques cliques) {
        this.cliques = cliques;
    }

    /** Removes the branches that it can cover, given each one's uncovered weight, and returns the work done. */
    long absorb(Subgraph graph, long[] candidates, long[] uncovered, long[] branches) {
        begin(graph, candidates, branches);
        int failures = 0;
        for (int i = 0; i < graph.words; i++) {
            for (long word = branches[i]; word != 0 && failures < FAILURES; word &= word - 1) {
                int v = (i << 6) + Long.numberOfTrailingZeros(word);
                long usableBefore = usable;
                System.arraycopy(unused, 0, backup, 0, SLOTS);
                if (covers(graph, v, uncovered[v] + usedWeightOf(v))) {
                    branches[i] ^= 1L << v;
                    revive(v);
                } else {
                    failures++;
                    usable = usableBefore;
                    System.arraycopy(backup, 0, unused, 0, SLOTS);
                }
            }
        }
        return work;
    }

    private void begin(Subgraph graph, long[] candidates, long[] branches) {
        System.arraycopy(cliques.share, 0, unused, 0, SLOTS);
        usable = cliques.all();
        work = 60;
        trail[LOW] = candidates[0];
        trail[HIGH] = graph.words == 1 ? 0 : candidates[1];
        trail[ONES] = cliques.ones;
        trail[TWOS] = cliques.twos;
        trail[FOURS] = cliques.fours;
        trail[UNMET] = -1;
        kill(0, 0, branches[0], graph.words == 1 ? 0 : branches[1]);
    }

    /** Earlier conflicts took v to be absent, so the weight that they used no longer covers it. */
    private long usedWeightOf(int v) {
        long used = 0;
        for (long holding = cliques.holding[v]; holding != 0; holding &= holding - 1) {
            int clique = Long.numberOfTrailingZeros(holding);
            used += cliques.share[clique] - unused[clique];
        }
        return used;
    }

    private void revive(int v) {
        long holding = cliques.holding[v];
        trail[LOW] |= inLow(1, v);
        trail[HIGH] |= inHigh(1, v);
        trail[FOURS] ^= holding & trail[ONES] & trail[TWOS];
        trail[TWOS] ^= holding & trail[ONES];
        trail[ONES] ^= holding;
    }

    /** Tells whether conflicts with v add up to this weight. */
    private boolean covers(Subgraph graph, int v, long weight) {
        long needed = weight;
        int step = 1;
        take(graph, v, step);
        while (true) {
            int at = step * STATE;
            long scarce = trail[at + UNMET] & usable & ~(trail[at + TWOS] | trail[at + FOURS]);
            long empty = scarce & ~trail[at + ONES];
            if (empty != 0) {
                int clique = Long.numberOfTrailingZeros(empty);
                long involved = explain(clique, step);
                needed -= use(involved, needed);
                if (needed == 0) {
                    return true;
                }
                if ((involved & ~usable) != 1L << clique) {
                    step = lastValidStep();
                }
            } else if (scarce != 0) {
                int clique = Long.numberOfTrailingZeros(scarce);
                forcedBy[++step] = clique;
                int member =
                        TwoWords.first(cliques.low[clique] & trail[at + LOW], cliques.high[clique] & trail[at + HIGH]);
                take(graph, member, step);
            } else {
                return false;
            }
        }
    }

    /** Writes the state of a step that takes v. */
    private void take(Subgraph graph, int v, int step) {
        int before = (step - 1) * STATE;
        int upper = graph.words - 1;
        trail[before + STATE + UNMET] = trail[before + UNMET] & ~cliques.holding[v];
        kill(before, before + STATE, graph.rows[v << upper], graph.rows[(v << upper) + upper]);
        work += 45;
    }

    /** Copies a state without these vertices. */
    private void kill(int from, int to, long low, long high) {
        long[] holding = cliques.holding;
        long ones = trail[from + ONES];
        long twos = trail[from + TWOS];
        long fours = trail[from + FOURS];
        long deadLow = trail[from + LOW] & low;
        long deadHigh = trail[from + HIGH] & high;
        trail[to + LOW] = trail[from + LOW] ^ deadLow;
        trail[to + HIGH] = trail[from + HIGH] ^ deadHigh;
        while ((deadLow | deadHigh) != 0) {
            int v = TwoWords.first(deadLow, deadHigh);
            deadHigh &= deadHigh - (Long.numberOfTrailingZeros(deadLow) >>> 6);
            deadLow &= deadLow - 1;
            ones ^= holding[v];
            long borrow = holding[v] & ones;
            twos ^= borrow;
            fours ^= borrow & twos;
        }
        trail[to + ONES] = ones;
        trail[to + TWOS] = twos;
        trail[to + FOURS] = fours;
    }

    /** Returns an empty clique with the cliques whose steps emptied it, directly or through one another. */
    private long explain(int empty, int steps) {
        long involved = 1L << empty;
        long low = cliques.low[empty];
        long high = cliques.high[empty];
        for (int step = steps; step > 1; step--) {
            int at = step * STATE;
            long killed = ((trail[at - STATE + LOW] ^ trail[at + LOW]) & low)
                    | ((trail[at - STATE + HIGH] ^ trail[at + HIGH]) & high);
            long mask = (killed | -killed) >> 63;
            int clique = forcedBy[step];
            involved |= mask & (1L << clique);
            low |= mask & cliques.low[clique];
            high |= mask & cliques.high[clique];
        }
        work += 70;
        return involved;
    }

    /** Takes the same weight from each of these cliques, as much as possible up to a limit, and returns it. */
    private long use(long involved, long limit) {
        long gain = limit;
        for (long rest = involved; rest != 0; rest &= rest - 1) {
            gain = CliqueCover.min(gain, unused[Long.numberOfTrailingZeros(rest)]);
        }
        for (long rest = involved; rest != 0; rest &= rest - 1) {
            int clique = Long.numberOfTrailingZeros(rest);
            unused[clique] -= gain;
            usable ^= CliqueCover.isSpent(unused[clique]) << clique;
        }
        return gain;
    }

    /** Returns the step before the first one whose clique is used up; there is such a step. */
    private int lastValidStep() {
        int step = 1;
        while (((usable >>> forcedBy[step + 1]) & 1) != 0) {
            step++;
        }
        return step;
    }
}
