package dev.tinct.engine.internal.knapsack;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Map;

/** First-fit decreasing, a bin at a time, so that its work does not grow with the demands. */
public final class FirstFitDecreasing {
    private FirstFitDecreasing() {}

    /** Returns uses of columns that meet the demand of each group, if each fits a bin. */
    public static Map<Column, Long> pack(KnapsackItems items, long[] demands, Budget budget) {
        long[] needs = demands.clone();
        Map<Column, Long> uses = new LinkedHashMap<>();
        for (int[] bin = fill(items, needs);
                bin.length > 0 && budget.spend(3L * needs.length);
                bin = fill(items, needs)) {
            long times = Long.MAX_VALUE;
            for (int i = 0; i < bin.length; i += 2) {
                times = Math.min(times, needs[bin[i]] / bin[i + 1]);
            }
            for (int i = 0; i < bin.length; i += 2) {
                needs[bin[i]] -= times * bin[i + 1];
            }
            uses.merge(items.column(bin), times, Long::sum);
        }
        return uses;
    }

    private static int[] fill(KnapsackItems items, long[] needs) {
        IntArrayList bin = new IntArrayList();
        int[] order = items.bySize();
        long room = items.capacity;
        for (int i = order.length - 1; i >= 0; i--) {
            int g = order[i];
            if (needs[g] > 0 && items.limits[g] > 0 && items.sizes[g] <= room) {
                long copies = Math.min(
                        Math.min(needs[g], items.limits[g]), items.sizes[g] == 0 ? needs[g] : room / items.sizes[g]);
                bin.add(g);
                bin.add((int) copies);
                room -= copies * items.sizes[g];
            }
        }
        return bin.toIntArray();
    }
}
