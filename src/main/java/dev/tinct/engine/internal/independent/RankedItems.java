package dev.tinct.engine.internal.independent;

import dev.tinct.graph.Bits;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The items of one knapsack search, by falling value per size. All arrays and bitsets are by that rank. */
final class RankedItems {
    final int[] items;
    final long[] values;
    final long[] sizes;

    private final NodeItems node;
    private final int[] rankOf;

    /** Made on first need, as a search that its bounds lead well looks at few. */
    private final long[] @Nullable [] conflicts;

    /** The sizes in ascending order, and for each number of them the items that have those sizes. */
    private final long[] ascending;

    private final long[][] smallest;

    RankedItems(NodeItems node, long[] valueByItem, int[] items) {
        this.node = node;
        this.items = items;
        IntArrays.mergeSort(
                items,
                (a, b) -> compareRatios(
                        valueByItem[a],
                        node.item(a).size(),
                        valueByItem[b],
                        node.item(b).size()));
        int count = items.length;
        values = new long[count];
        sizes = new long[count];
        rankOf = new int[node.count()];
        Arrays.fill(rankOf, -1);
        for (int rank = 0; rank < count; rank++) {
            values[rank] = valueByItem[items[rank]];
            sizes[rank] = node.item(items[rank]).size();
            rankOf[items[rank]] = rank;
        }
        conflicts = new long[count][];
        int[] bySize = new int[count];
        Arrays.setAll(bySize, rank -> rank);
        IntArrays.mergeSort(bySize, (a, b) -> Long.compare(sizes[a], sizes[b]));
        ascending = new long[count];
        smallest = new long[count + 1][];
        smallest[0] = Bits.of(count);
        for (int i = 0; i < count; i++) {
            ascending[i] = sizes[bySize[i]];
            smallest[i + 1] = smallest[i].clone();
            Bits.set(smallest[i + 1], bySize[i]);
        }
    }

    /** Orders by falling value per size, exactly. Items without size come first, by falling value. */
    private static int compareRatios(long valueA, long sizeA, long valueB, long sizeB) {
        if (sizeA == 0 || sizeB == 0) {
            return sizeA == sizeB ? Long.compare(valueB, valueA) : Long.compare(sizeA, sizeB);
        }
        int high = Long.compare(Math.multiplyHigh(valueB, sizeA), Math.multiplyHigh(valueA, sizeB));
        return high != 0 ? high : Long.compareUnsigned(valueB * sizeA, valueA * sizeB);
    }

    int count() {
        return items.length;
    }

    /** Returns the rank of an item, or -1 if it takes no part. */
    int rankOf(int item) {
        return rankOf[item];
    }

    /** Returns the ranks of those items of a bitset that take part. */
    long[] ranksOf(long[] set) {
        long[] ranks = Bits.of(count());
        for (int word = 0; word < set.length; word++) {
            for (long bits = set[word]; bits != 0; bits &= bits - 1) {
                int rank = rankOf[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
                if (rank >= 0) {
                    Bits.set(ranks, rank);
                }
            }
        }
        return ranks;
    }

    long[] conflicts(int rank) {
        long[] known = conflicts[rank];
        if (known == null) {
            known = ranksOf(node.conflicts()[items[rank]]);
            conflicts[rank] = known;
        }
        return known;
    }

    /** Returns the items that fit into so much room. Nobody changes the array. */
    long[] fitting(long room) {
        int low = 0;
        for (int high = ascending.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] <= room) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return smallest[low];
    }
}
