package dev.tinct.testing;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Small instances of bin packing, and their optima. */
public final class TestPackings {
    private TestPackings() {}

    /** Returns up to 15 items, most of them cut from full bins, so that the bound is tight or nearly so. */
    public static long[] nearlyFull(long capacity, SplittableRandom random) {
        LongArrayList items = new LongArrayList();
        for (int bins = random.nextInt(3, 6); bins > 0; bins--) {
            long large = random.nextLong(capacity / 3, 2 * capacity / 3);
            long small = random.nextLong(1, capacity - large);
            items.addAll(LongArrayList.of(large, small, capacity - large - small));
        }
        if (random.nextBoolean() && items.getLong(1) > 1) {
            items.set(1, items.getLong(1) - 1);
            items.set(3, items.getLong(3) + 1);
        }
        return items.toLongArray();
    }

    public static int[] demands(long[] sizes, long[] items) {
        return Arrays.stream(sizes)
                .mapToInt(size ->
                        (int) Arrays.stream(items).filter(item -> item == size).count())
                .toArray();
    }

    public static int fewestBins(long[] items, long capacity) {
        // By set of items: the least room that it takes, with the bins filled one after another.
        long[] used = new long[1 << items.length];
        for (int set = 1; set < used.length; set++) {
            used[set] = Long.MAX_VALUE;
            for (int rest = set; rest != 0; rest &= rest - 1) {
                long before = used[set ^ Integer.lowestOneBit(rest)];
                long size = items[Integer.numberOfTrailingZeros(rest)];
                long room = capacity - before % capacity;
                used[set] = Math.min(used[set], before + size + (size > room ? room : 0));
            }
        }
        return (int) ((used[used.length - 1] + capacity - 1) / capacity);
    }
}
