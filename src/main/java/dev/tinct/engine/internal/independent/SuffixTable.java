package dev.tinct.engine.internal.independent;

import java.util.Arrays;

/**
 * The most that the items from some rank on can add to a knapsack if their conflicts are ignored, by dynamic
 * programming. Where conflicts are few, this leads a search straight to the best set. If the capacity is large, sizes
 * are rounded down. The memory serves one search after another.
 */
final class SuffixTable {
    /** More cells make the bounds exact for larger capacities, and each table dearer. */
    private static final int MOST_CELLS = 1 << 21;

    private long[][] best = {};
    private long unit = 1;

    /** Fills the table for items that each fit, and returns the cells filled. */
    long fill(long[] values, long[] sizes, long capacity, long ceiling) {
        // No table pays that is wider than there are sets.
        unit = capacity / Math.max(1, Math.min(1L << Math.min(values.length, 30), MOST_CELLS / (values.length + 1)))
                + 1;
        int width = (int) (capacity / unit) + 1;
        if (best.length <= values.length || best[0].length < width) {
            best = new long[values.length + values.length / 8 + 1][width];
        }
        Arrays.fill(best[values.length], 0);
        for (int rank = values.length - 1; rank >= 0; rank--) {
            long[] later = best[rank + 1];
            long[] row = best[rank];
            long value = values[rank];
            int size = value > 0 ? (int) (sizes[rank] / unit) : width;
            System.arraycopy(later, 0, row, 0, size);
            for (int room = size; room < width; room++) {
                row[room] = Math.max(later[room], Math.min(ceiling, later[room - size] + value));
            }
        }
        return (long) values.length * width;
    }

    long bound(int from, long room) {
        return best[from][(int) (unit == 1 ? room : room / unit)];
    }
}
