package dev.tinct.engine.internal.bitset;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Weighting;
import dev.tinct.graph.Bits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of sets with this invariant: if the tree's question has a solution that no other node stands for,
 * then k of these sets cover all rows.
 *
 * <p>Either some set of such a cover holds both rows of a pair, or none does. In the first case a set that holds only
 * one of them can do without it, and is cut down. In the second, the sets that hold both are dropped. Unlike cutting
 * those in two, this never lengthens the list; and it loses nothing, as a cover that needs one is in the first case.
 */
final class SetList {
    private final int rowCount;
    private final int words;
    private final long[] bits;
    private final int[] origins;
    private final Restriction restriction;

    /** A set must reach this weight, now and after it is cut down, and likewise for all earlier restrictions. */
    private record Restriction(
            BitWeighting weighting,
            long minWeight,
            @Nullable Restriction earlier) {}

    /** A {@link Weighting} with its cuts as bitsets. */
    @SuppressWarnings("ArrayRecordComponent")
    private record BitWeighting(long[] rowWeights, long[][] cuts, long[] cutWeights) {
        static BitWeighting of(Weighting weighting) {
            long[][] cuts = new long[weighting.cuts().size()][];
            long[] cutWeights = new long[cuts.length];
            for (int i = 0; i < cuts.length; i++) {
                cuts[i] = Bits.of(
                        weighting.rowWeights().length, weighting.cuts().get(i).rows());
                cutWeights[i] = weighting.cuts().get(i).weight();
            }
            return new BitWeighting(weighting.rowWeights(), cuts, cutWeights);
        }
    }

    private SetList(int rowCount, long[] bits, int[] origins, Restriction restriction) {
        this.rowCount = rowCount;
        words = Bits.words(rowCount);
        this.bits = bits;
        this.origins = origins;
        this.restriction = restriction;
    }

    /** Takes the enumerated columns. They are sorted by size, which makes the loops over them predictable. */
    static SetList of(List<Column> columns, long[] rowWeights, long minWeight) {
        int words = Bits.words(rowWeights.length);
        long[] bits = new long[columns.size() * words];
        List<Column> sorted =
                columns.stream().sorted(Comparator.comparingInt(Column::size)).toList();
        for (int set = 0; set < sorted.size(); set++) {
            System.arraycopy(Bits.of(rowWeights.length, sorted.get(set).rows()), 0, bits, set * words, words);
        }
        Restriction restriction =
                new Restriction(BitWeighting.of(new Weighting(rowWeights, List.of())), minWeight, null);
        return new SetList(rowWeights.length, bits, new int[sorted.size()], restriction);
    }

    int size() {
        return origins.length;
    }

    int rowCount() {
        return rowCount;
    }

    /** Returns each set's number in the list from which this one was derived. */
    int[] origins() {
        return origins;
    }

    boolean holds(int set, int row) {
        return (bits[set * words + (row >>> 6)] & (1L << row)) != 0;
    }

    long[] bits(int set) {
        return Arrays.copyOfRange(bits, set * words, (set + 1) * words);
    }

    int[] rows(int set) {
        return Bits.toArray(bits(set));
    }

    /** Returns the set's coefficient in the cut on these rows, which are a bitset. */
    int coefficient(int set, long[] cut) {
        int count = 0;
        for (int i = 0; i < words; i++) {
            count += Long.bitCount(bits[set * words + i] & cut[i]);
        }
        return (count + 1) >> 1;
    }

    long[] weights(Weighting weighting) {
        BitWeighting onBits = BitWeighting.of(weighting);
        long[] weights = new long[size()];
        for (int set = 0; set < weights.length; set++) {
            weights[set] = weight(set, onBits);
        }
        return weights;
    }

    private long weight(int set, BitWeighting weighting) {
        long weight = 0;
        for (int i = 0; i < words; i++) {
            for (long word = bits[set * words + i]; word != 0; word &= word - 1) {
                weight += weighting.rowWeights()[(i << 6) + Long.numberOfTrailingZeros(word)];
            }
        }
        for (int i = 0; i < weighting.cuts().length; i++) {
            weight += weighting.cutWeights()[i] * coefficient(set, weighting.cuts()[i]);
        }
        return weight;
    }

    /** Reduced-cost fixing: keeps the sets that reach the least weight, given their weights. */
    SetList restrict(Weighting weighting, long[] weights, long minWeight) {
        return select(
                set -> weights[set] >= minWeight, new Restriction(BitWeighting.of(weighting), minWeight, restriction));
    }

    /** Applies a decision on the leaders of two of these groups. */
    SetList decide(PairDecision decision, Grouping before) {
        int first = decision.first();
        int second = decision.second();
        if (!decision.together()) {
            return select(set -> !(holds(set, first) && holds(set, second)));
        }
        SetList cut = new SetList(rowCount, bits.clone(), origins, restriction);
        long[] joined = Bits.of(rowCount, before.rows(before.groupOf(first)));
        Arrays.stream(before.rows(before.groupOf(second))).forEach(row -> Bits.set(joined, row));
        return cut.select(set -> holds(set, first) == holds(set, second) || cut.survivesWithout(set, joined));
    }

    private boolean survivesWithout(int set, long[] rows) {
        for (int i = 0; i < words; i++) {
            bits[set * words + i] &= ~rows[i];
        }
        for (Restriction rule = restriction; rule != null; rule = rule.earlier()) {
            if (weight(set, rule.weighting()) < rule.minWeight()) {
                return false;
            }
        }
        return true;
    }

    SetList select(IntPredicate keep) {
        return select(keep, restriction);
    }

    private SetList select(IntPredicate keep, Restriction rules) {
        int[] kept = new int[size()];
        int count = 0;
        for (int set = 0; set < kept.length; set++) {
            if (keep.test(set)) {
                kept[count++] = set;
            }
        }
        long[] keptBits = new long[count * words];
        for (int i = 0; i < count; i++) {
            for (int word = 0; word < words; word++) {
                keptBits[i * words + word] = bits[kept[i] * words + word];
            }
        }
        return new SetList(rowCount, keptBits, Arrays.copyOf(kept, count), rules);
    }
}
