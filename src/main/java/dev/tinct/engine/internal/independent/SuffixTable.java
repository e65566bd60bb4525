package dev.tinct.engine.internal.independent;

/**
 * The most that the items from some rank on can add to a knapsack if their conflicts are ignored, by dynamic
 * programming. Where conflicts are few, this leads a search straight to the best set. If the capacity is large, sizes
 * are rounded down.
 */
final class SuffixTable {
    /** More cells make the bounds exact for larger capacities, and each table dearer. */
    private static final int MOST_CELLS = 1 << 20;

    private final long[][] best;
    private final long unit;

    /** Takes items that each fit. */
    SuffixTable(long[] values, long[] sizes, long capacity, long ceiling) {
        // No table pays that is wider than there are sets.
        unit = capacity / Math.max(1, Math.min(1L << Math.min(values.length, 30), MOST_CELLS / (values.length + 1)))
                + 1;
        best = new long[values.length + 1][];
        best[values.length] = new long[(int) (capacity / unit) + 1];
        for (int rank = values.length - 1; rank >= 0; rank--) {
            long[] later = best[rank + 1];
            best[rank] = values[rank] > 0 ? with(later, values[rank], (int) (sizes[rank] / unit), ceiling) : later;
        }
    }

    private static long[] with(long[] later, long value, int size, long ceiling) {
        long[] row = later.clone();
        for (int room = size; room < row.length; room++) {
            row[room] = Math.max(row[room], Math.min(ceiling, later[room - size] + value));
        }
        return row;
    }

    long cellCount() {
        return (long) best.length * best[0].length;
    }

    long bound(int from, long room) {
        return best[from][(int) (unit == 1 ? room : room / unit)];
    }
}
