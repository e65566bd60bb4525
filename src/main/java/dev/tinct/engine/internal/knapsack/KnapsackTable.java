package dev.tinct.engine.internal.knapsack;

import java.util.Arrays;

/**
 * Bounds on what the groups from some one on can add to a knapsack, by dynamic programming. Separations are ignored,
 * and where the capacity is large, sizes are rounded down. Its memory serves one search after another.
 */
public final class KnapsackTable {
    /** More cells make the bounds exact for larger capacities, and each table dearer. */
    private static final int MAX_CELLS = 1 << 21;

    private long[][] rows = {};
    private long unit = 1;

    /** The most weight for each unit of size from a group on, rounded up. It limits what rounding the sizes gives away. */
    private double[] densities = {};

    /** Returns the work done. */
    long fill(long[] weights, long[] sizes, int[] limits, long capacity) {
        int count = weights.length;
        long choices = 1; // No table pays that is much wider than trying them all is long.
        for (int g = 0; g < count && choices < MAX_CELLS; g++) {
            choices *= limits[g] + 1L;
        }
        unit = capacity / Math.max(1, Math.min(choices, MAX_CELLS / (count + 1))) + 1;
        int width = (int) (capacity / unit) + 1;
        if (rows.length <= count || rows[0].length < width) {
            rows = new long[count + count / 8 + 1][width];
        }
        Arrays.fill(rows[count], 0);
        densities = new double[count + 1];
        long work = 0;
        for (int g = count - 1; g >= 0; g--) {
            double density = sizes[g] == 0
                    ? Double.MAX_VALUE
                    : Math.nextUp(Math.nextUp((double) weights[g]) / (double) sizes[g]);
            densities[g] = Math.max(densities[g + 1], weights[g] > 0 && limits[g] > 0 ? density : 0);
            System.arraycopy(rows[g + 1], 0, rows[g], 0, width);
            // Lots of 1, 2, 4 and so on make up any number of copies.
            for (int left = weights[g] > 0 ? limits[g] : 0, lot = 1;
                    left > 0;
                    left -= lot, lot = Math.min(2 * lot, left)) {
                add(rows[g], width, (int) (lot * (sizes[g] / unit)), lot * weights[g]);
                work += width;
            }
        }
        return work;
    }

    private static void add(long[] row, int width, int size, long weight) {
        for (int room = width - 1; room >= size; room--) {
            row[room] = Math.max(row[room], row[room - size] + weight);
        }
    }

    long bound(int from, long room) {
        if (unit == 1) {
            return rows[from][(int) room];
        }
        long rounded = rows[from][(int) (room / unit)];
        return room == 0 ? rounded : Math.min(rounded, (long) Math.nextUp(densities[from] * (double) room));
    }

    /** Returns the next group of the table's best choice, or -1. Where the table is exact, no other is needed. */
    int recommended(int from, long room) {
        int cell = (int) (room / unit);
        if (rows[from][cell] == 0) {
            return -1;
        }
        int low = from;
        for (int high = densities.length - 1; high - low > 1; ) { // The entries fall as the groups go on.
            int middle = (low + high) >>> 1;
            if (rows[middle][cell] == rows[from][cell]) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
