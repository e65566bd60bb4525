package dev.tinct.engine.internal.bitset;

import dev.tinct.graph.Bits;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds violated cuts on odd sets of groups, the {0, 1/2}-cuts of Caprara and Fischetti (1996). The cut on R is
 * violated by half of what is left of 1 after its <em>cost</em>: the values of the sets that meet R oddly, and the
 * surplus coverage of R's groups. Gaussian elimination modulo 2, on the sets of highest value first, combines groups
 * so that those sets cancel.
 */
final class OddCuts {
    /** Weaker cuts cost more pivots than they save. */
    private static final double MAX_COST = 0.8;

    /** A cut takes one in so many groups at most, or {@link #SMALL_CUT}; larger ones make the matrix too dense. */
    private static final int GROUPS_PER_MEMBER = 28;

    private static final int SMALL_CUT = 13;

    /** A round adds one cut for so many groups, or {@link #FEW_CUTS}; more would be slack after the next solve. */
    private static final int GROUPS_PER_CUT = 10;

    private static final int FEW_CUTS = 20;

    /** In the choice of a pivot, one unit of surplus coverage is as bad as this many more groups in the cut. */
    private static final int SURPLUS_PENALTY = 20;

    private final Grouping groups;
    private final double[] values;
    private final double[] surplus;

    /** Each combination of groups, and the sets of the support that meet it oddly. */
    private final long[][] members;

    private final long[][] oddSets;

    /**
     * By combination: a penalty for its size and surplus. The least is the pivot. Infinite once it is far too large.
     */
    private final double[] penalties;

    private final int maxSize;
    private final List<Found> found = new ArrayList<>();
    private final Set<LongArrayList> seen = new HashSet<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Found(int[] rows, double efficacy) {}

    private OddCuts(Grouping groups, ListLp.Support support) {
        this.groups = groups;
        int[] order = IntStream.range(0, support.values().length).toArray();
        IntArrays.stableSort(order, (a, b) -> Double.compare(support.values()[b], support.values()[a]));
        values = Arrays.stream(order).mapToDouble(set -> support.values()[set]).toArray();
        surplus = new double[groups.count()];
        Arrays.fill(surplus, -1);
        members = new long[groups.count()][];
        Arrays.setAll(members, group -> Bits.of(groups.count(), group));
        oddSets = new long[groups.count()][Bits.words(order.length)];
        for (int set = 0; set < order.length; set++) {
            for (int row : support.sets().get(order[set])) {
                if (groups.isLeader(row)) {
                    Bits.set(oddSets[groups.groupOf(row)], set);
                    surplus[groups.groupOf(row)] += values[set];
                }
            }
        }
        penalties = new double[groups.count()];
        Arrays.setAll(penalties, group -> 1 + SURPLUS_PENALTY * surplus[group]);
        maxSize = Math.max(SMALL_CUT, groups.count() / GROUPS_PER_MEMBER);
    }

    /** Returns one round of violated cuts, as their groups' leaders, the most promising first. */
    static List<int[]> separate(Grouping groups, ListLp.Support support) {
        OddCuts cuts = new OddCuts(groups, support);
        cuts.eliminate();
        return cuts.found.stream()
                .sorted(Comparator.comparingDouble(cut -> -cut.efficacy()))
                .limit(Math.max(FEW_CUTS, groups.count() / GROUPS_PER_CUT))
                .map(Found::rows)
                .toList();
    }

    private void eliminate() {
        boolean[] used = new boolean[members.length];
        int[] meeting = new int[members.length];
        for (int set = 0; set < values.length; set++) {
            int count = 0;
            for (int i = 0; i < members.length; i++) {
                meeting[count] = i;
                count += (int) (oddSets[i][set >>> 6] >>> set) & 1;
            }
            int pivot = -1;
            for (int at = 0; at < count; at++) {
                int i = meeting[at];
                pivot = !used[i] && (pivot < 0 || penalties[i] < penalties[pivot]) ? i : pivot;
            }
            if (pivot >= 0 && penalties[pivot] < Double.POSITIVE_INFINITY) {
                used[pivot] = true;
                for (int at = 0; at < count; at++) {
                    if (meeting[at] != pivot) {
                        combine(meeting[at], pivot);
                    }
                }
            }
        }
    }

    private void combine(int target, int source) {
        xor(oddSets[target], oddSets[source]);
        xor(members[target], members[source]);
        int size = Bits.count(members[target]);
        if (size > 2 * maxSize) {
            penalties[target] = Double.POSITIVE_INFINITY;
            return;
        }
        double cost = sum(members[target], surplus, 0);
        penalties[target] = size + SURPLUS_PENALTY * cost;
        if (size % 2 == 1 && size <= maxSize) {
            cost = sum(oddSets[target], values, cost);
            if (cost < MAX_COST && seen.add(LongArrayList.wrap(members[target].clone()))) {
                int[] rows = Bits.toArray(members[target]);
                for (int i = 0; i < rows.length; i++) {
                    rows[i] = groups.leader(rows[i]);
                }
                found.add(new Found(rows, (1 - cost) / Math.sqrt(size)));
            }
        }
    }

    /** Adds the amounts of a set's elements to a cost, until that rules out a cut. */
    private static double sum(long[] set, double[] amounts, double cost) {
        for (int i = 0; i < set.length; i++) {
            for (long word = set[i]; word != 0 && cost < 1; word &= word - 1) {
                cost += amounts[(i << 6) + Long.numberOfTrailingZeros(word)];
            }
        }
        return cost;
    }

    private static void xor(long[] target, long[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] ^= source[i];
        }
    }
}
