package dev.tinct.engine.internal.knapsack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Bounds, for each item and each room, the value that it and the later items can add to a knapsack, by dynamic
 * programming. Conflicts are ignored. The memory is reused from search to search.
 *
 * <p>Where an exact table would take too long, sizes are rounded down, until a search that was slow asks for a finer
 * one. Where it would take too much memory, a block of items shares the row of its first. Both only raise a bound.
 */
public final class KnapsackTable {
    /** The most cells that are kept, and the most in a row. */
    private static final int MAX_KEPT = 1 << 21;

    private static final int MAX_WIDTH = 1 << 18;

    /** The cells that are computed at first and at most, and the step between those. */
    private static final long FIRST_CELLS = 1 << 21;

    private static final long MAX_CELLS = 1 << 30;
    private static final int REFINEMENT = 8;

    /** The cells of a vectorized loop for one unit of work. */
    private static final int CELLS_PER_WORK = 3;

    private final List<long[]> memory = new ArrayList<>();
    private long cells = FIRST_CELLS;
    private long unit = 1;
    private int width;
    private int taken;

    /** By item: the row of its block, and that block's first item. */
    private long[][] rows = {};

    private int[] blocks = {};

    /**
     * The most value for each unit of size from an item on, rounded up. It limits what rounding the sizes gives away.
     */
    private double[] densities = {};

    /**
     * Computes the table, and returns the work done.
     *
     * @param limits by item: its copies, which must all fit
     * @param ceiling a value that no choice of interest exceeds, at most 2^60
     */
    public long fill(long[] values, long[] sizes, int[] limits, long capacity, long ceiling) {
        int count = values.length;
        int stride = layOut(values, limits, capacity);
        rows = new long[count + 1][];
        blocks = new int[count + 1];
        long[] kept = freshRow();
        Arrays.fill(kept, 0, width, 0);
        rows[count] = kept;
        blocks[count] = count;
        long[] current = kept;
        long[] spare = freshRow();
        long work = 10L * count;
        for (int item = count - 1, end = count, pending = 0; item >= 0; item--) {
            // Lots of 1, 2, 4 and so on make up any number of copies.
            for (int left = values[item] > 0 ? limits[item] : 0, lot = 1;
                    left > 0;
                    left -= lot, lot = Math.min(2 * lot, left)) {
                long[] next = spare;
                add(current, next, (int) (lot * (sizes[item] / unit)), lot * values[item], ceiling);
                spare = current == kept ? freshRow() : current;
                current = next;
                work += 20 + width / CELLS_PER_WORK;
            }
            if (current == kept || ++pending == stride || item == 0) {
                Arrays.fill(rows, item, end, current);
                Arrays.fill(blocks, item, end, item);
                kept = current;
                end = item;
                pending = 0;
            }
        }
        densities = unit == 1 ? densities : densities(values, sizes, limits);
        return work;
    }

    /** Chooses the unit of the sizes, and returns the items in a block. */
    private int layOut(long[] values, int[] limits, long capacity) {
        int useful = 1;
        long choices = 1; // A row need not have more cells than there are choices of items.
        for (int item = 0; item < values.length; item++) {
            useful += values[item] > 0 && limits[item] > 0 ? 1 : 0;
            choices = Math.min(MAX_WIDTH, choices * (limits[item] + 1L));
        }
        unit = capacity / Math.max(1, Math.min(choices, cells / useful)) + 1;
        width = (int) (capacity / unit) + 1;
        taken = 0;
        if (!memory.isEmpty()
                && (memory.get(0).length < width || (long) memory.size() * memory.get(0).length > 4L * MAX_KEPT)) {
            memory.clear();
        }
        return (long) useful * width <= MAX_KEPT ? 1 : (int) ((long) values.length * width / MAX_KEPT) + 1;
    }

    private long[] freshRow() {
        if (taken == memory.size()) {
            memory.add(new long[memory.isEmpty() ? width + width / 8 : memory.get(0).length]);
        }
        return memory.get(taken++);
    }

    /**
     * The JIT vectorizes a loop only if both arrays have the same index, and Java 17 has no vector maximum of longs.
     */
    private void add(long[] without, long[] with, int size, long value, long ceiling) {
        System.arraycopy(without, 0, with, 0, size);
        System.arraycopy(without, 0, with, size, width - size);
        for (int room = size, end = width; room < end; room++) {
            long gain = with[room] + value - without[room];
            with[room] = without[room] + gain - (gain & (gain >> 63));
        }
        for (int room = width - 1; room >= 0 && with[room] > ceiling; room--) {
            with[room] = ceiling;
        }
    }

    private static double[] densities(long[] values, long[] sizes, int[] limits) {
        double[] densities = new double[values.length + 1];
        for (int item = values.length - 1; item >= 0; item--) {
            double density = sizes[item] == 0
                    ? Double.MAX_VALUE
                    : Math.nextUp(Math.nextUp((double) values[item]) / (double) sizes[item]);
            densities[item] = Math.max(densities[item + 1], values[item] > 0 && limits[item] > 0 ? density : 0);
        }
        return densities;
    }

    /** Tells whether the last table rounded the sizes more than one has to. */
    boolean isCoarse() {
        return unit > 1 && cells < MAX_CELLS && width < MAX_WIDTH / 2;
    }

    /** Makes the tables from now on finer, and slower to fill. */
    void refine() {
        cells *= REFINEMENT;
    }

    /** Returns a table of the same fineness, with memory of its own. */
    KnapsackTable twin() {
        KnapsackTable twin = new KnapsackTable();
        twin.cells = cells;
        return twin;
    }

    public long bound(int from, long room) {
        if (unit == 1) {
            return rows[from][(int) room];
        }
        long rounded = rows[from][(int) (room / unit)];
        return room == 0 ? rounded : Math.min(rounded, (long) Math.nextUp(densities[from] * (double) room));
    }

    /** Returns where the table's best choice among the items from one on begins, as the first item of a block. */
    int recommended(int from, long room) {
        int cell = (int) (room / unit);
        int low = from;
        while (blocks[low] != low) {
            low++;
        }
        long best = rows[low][cell];
        for (int high = rows.length - 1; best > 0 && high - low > 1; ) { // The entries fall as the items go on.
            int middle = (low + high) >>> 1;
            if (rows[middle][cell] == best) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return best > 0 ? blocks[low] : from;
    }
}
