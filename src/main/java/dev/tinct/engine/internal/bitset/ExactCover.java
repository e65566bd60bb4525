package dev.tinct.engine.internal.bitset;

import dev.tinct.control.Budget;
import dev.tinct.graph.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The search at zero gap. When k times the heaviest set exceeds the total weight by less than any group weighs, no
 * group can be covered twice, and the LP, being exactly k, has nothing to say. What is left is exact cover: take the
 * group with the fewest sets, try each, and strike out the sets that overlap it (Knuth's Algorithm X).
 */
final class ExactCover {
    private static final long WORK_BATCH = Budget.WORK_PER_MILLISECOND / 4;

    enum Verdict {
        FOUND,
        NONE,
        STOPPED
    }

    private final SetList list;
    private final int k;
    private final int words;
    private final Budget budget;

    /** By depth: the sets that overlap none of those chosen, as their bits in a row. */
    private final long[][] live;

    private final long[] leaders;
    private final long[] uncovered;
    private final int[] counts;
    private final List<int[]> chosen = new ArrayList<>();
    private long work;

    ExactCover(SetList list, Grouping groups, int k, Budget budget) {
        this.list = list;
        this.k = k;
        this.budget = budget;
        words = Bits.words(list.rowCount());
        live = new long[k + 1][0];
        counts = new int[list.rowCount()];
        leaders = Bits.of(list.rowCount());
        for (int group = 0; group < groups.count(); group++) {
            Bits.set(leaders, groups.leader(group));
        }
        uncovered = leaders.clone();
    }

    /** Tells whether covering any group twice would waste more weight than k sets can spare. */
    static boolean applies(Grouping groups, long[] rowWeights, long maxWeight, int k) {
        long spare = k * maxWeight - Arrays.stream(rowWeights).sum();
        for (int group = 0; group < groups.count(); group++) {
            if (rowWeights[groups.leader(group)] <= spare) {
                return false;
            }
        }
        return true;
    }

    Verdict search() {
        live[0] = new long[list.size() * words];
        for (int set = 0; set < list.size(); set++) {
            System.arraycopy(list.bits(set), 0, live[0], set * words, words);
        }
        return search(0, live[0].length);
    }

    /** Returns the sets of the cover, after {@link Verdict#FOUND}. */
    List<int[]> cover() {
        return chosen;
    }

    private Verdict search(int depth, int length) {
        long[] sets = live[depth];
        int row = scarcestRow(sets, length);
        if (row < 0) {
            return Verdict.FOUND;
        }
        if (depth == k || counts[row] == 0) {
            return Verdict.NONE;
        }
        if (live[depth + 1].length < length) {
            live[depth + 1] = new long[length];
        }
        for (int at = 0; at < length; at += words) {
            if ((sets[at + (row >>> 6)] & (1L << row)) != 0) {
                if (!spend(length + 50)) {
                    return Verdict.STOPPED;
                }
                toggle(sets, at);
                Verdict verdict = search(depth + 1, copyDisjoint(sets, length, at, live[depth + 1]));
                toggle(sets, at);
                if (verdict == Verdict.FOUND) {
                    chosen.add(Bits.toArray(Arrays.copyOfRange(sets, at, at + words)));
                }
                if (verdict != Verdict.NONE) {
                    return verdict;
                }
            }
        }
        return Verdict.NONE;
    }

    /** Returns the uncovered row in the fewest sets, or -1 if all are covered. A row in none needs no counting. */
    private int scarcestRow(long[] sets, int length) {
        for (int i = 0; i < words; i++) {
            long missing = uncovered[i];
            for (int at = i; at < length && missing != 0; at += words) {
                missing &= ~sets[at];
            }
            if (missing != 0) {
                int row = (i << 6) + Long.numberOfTrailingZeros(missing);
                counts[row] = 0;
                return row;
            }
        }
        Arrays.fill(counts, 0);
        for (int at = 0; at < length; at += words) {
            for (int i = 0; i < words; i++) {
                for (long word = sets[at + i]; word != 0; word &= word - 1) {
                    counts[(i << 6) + Long.numberOfTrailingZeros(word)]++;
                }
            }
        }
        work += 8L * length + 2L * counts.length;
        int best = -1;
        for (int row = Bits.next(uncovered, 0); row >= 0; row = Bits.next(uncovered, row + 1)) {
            if (best < 0 || counts[row] < counts[best]) {
                best = row;
            }
        }
        return best;
    }

    private int copyDisjoint(long[] sets, int length, int chosenAt, long[] target) {
        int size = 0;
        for (int at = 0; at < length; at += words) {
            long overlap = 0;
            for (int i = 0; i < words; i++) {
                overlap |= sets[at + i] & sets[chosenAt + i];
                target[size + i] = sets[at + i];
            }
            size += overlap == 0 ? words : 0;
        }
        return size;
    }

    private void toggle(long[] sets, int at) {
        for (int i = 0; i < words; i++) {
            uncovered[i] ^= sets[at + i] & leaders[i];
        }
    }

    private boolean spend(long amount) {
        work += amount;
        if (work < WORK_BATCH) {
            return true;
        }
        long batch = work;
        work = 0;
        return budget.spend(batch);
    }
}
