package dev.tinct.engine.internal.knapsack;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.engine.Column;
import dev.tinct.engine.Groups;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.internal.model.GainRange;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One depth-first search over the copies of each group that a knapsack takes, bounded by a {@link KnapsackTable}. */
public final class KnapsackSearch {
    private static final long STEP_WORK = 15;
    private static final long STEPS_PER_GROUP = 1_000;

    /** A list is given up after so many steps for each column that it may have. */
    private static final long STEPS_PER_COLUMN = 500;

    private final PricingProblem problem;
    private final double cost;
    private final long capacity;
    private final KnapsackTable table;
    private final WorkMeter meter;
    private final long[] weights;
    private final long[] sizes;
    private final int[] limits;
    private final int[][] separated;

    /** By group: how many of the chosen groups it is separated from. */
    private final int[] conflicts;

    /** The groups that are taken, each followed by its copies. */
    private final int[] chosen;

    private final List<int[]> found = new ArrayList<>();
    private int depth;
    private long steps;
    private long lastStep;
    private boolean stopped;
    private long floor;

    /** The longest list that is of use, or 0 to look for the best column. */
    private int limit;

    private boolean fullOnly;

    public KnapsackSearch(PricingProblem problem, long[] rowSizes, long capacity, double cost, KnapsackTable table) {
        this.problem = problem;
        this.cost = cost;
        this.capacity = capacity;
        this.table = table;
        meter = WorkMeter.fine(problem.budget());
        Groups groups = problem.groups();
        weights = problem.weights();
        sizes = new long[weights.length];
        limits = new int[weights.length];
        separated = new int[weights.length][];
        conflicts = new int[weights.length];
        chosen = new int[2 * weights.length];
        for (int g = 0; g < weights.length; g++) {
            for (int row : groups.rows(g)) {
                if (row >= rowSizes.length) {
                    throw new IllegalArgumentException("the knapsack has no size for row " + row);
                }
                sizes[g] += rowSizes[row];
            }
            limits[g] = (int) Math.min(groups.limit(g), sizes[g] == 0 ? Long.MAX_VALUE : capacity / sizes[g]);
            if (limits[g] > GainRange.MAX_ENTRY) {
                throw new IllegalArgumentException(
                        "a column could hold row " + groups.rows(g)[0] + " more than 2^20 times");
            }
            separated[g] = groups.separatedFrom(g);
        }
        meter.spend(table.fill(weights, sizes, limits, capacity));
    }

    /**
     * Returns the best column that starts with each group, which gives the master many different ones. Once it has any,
     * it leaves a group that takes long, and the table gives the bound there.
     */
    public Pricing best() {
        long bound = problem.threshold();
        for (int first = 0; first < weights.length; first++) {
            floor = problem.threshold();
            lastStep = steps + STEPS_PER_GROUP;
            stopped = meter.isStopped();
            for (int copies = limits[first]; copies > 0; copies--) {
                take(first, copies, capacity, -problem.scaled(cost), Long.MAX_VALUE);
            }
            bound = Math.max(bound, stopped ? table.bound(first, capacity) - problem.scaled(cost) : floor);
        }
        meter.flush();
        return new Pricing(columns(), bound);
    }

    /** Lists the columns above the threshold: all, or only those to which no further group could be added freely. */
    public Optional<List<Column>> list(int maxColumns, boolean onlyFull) {
        limit = maxColumns;
        fullOnly = onlyFull;
        floor = problem.threshold();
        lastStep = STEPS_PER_COLUMN * limit;
        extend(0, capacity, -problem.scaled(cost), Long.MAX_VALUE);
        meter.flush();
        return stopped ? Optional.empty() : Optional.of(columns());
    }

    /**
     * Tries each later group as the next one, after a turn for the one that the table recommends. A full column has no
     * room for the smallest that was passed over. It recurs in one place only, or the JIT spends a second on inlining.
     */
    private void extend(int from, long room, long gain, long passedOver) {
        long smallest = passedOver;
        int first = limit == 0 ? table.recommended(from, room) : -1;
        int turn = first < 0 ? from : from - 1;
        for (; turn < weights.length && gain + table.bound(Math.max(turn, from), room) > floor && !stopped; turn++) {
            int g = turn < from ? first : turn;
            for (int copies = turn == first ? 0 : most(g, room); copies > 0; copies--) {
                take(g, copies, room, gain, smallest);
            }
            smallest = limits[g] > 0 && separated[g].length == 0 ? Math.min(smallest, sizes[g]) : smallest;
        }
        if (gain > floor && depth > 0 && (!fullOnly || room < smallest)) {
            keep(gain);
        }
        long taken = turn - from + 1L;
        steps += taken;
        stopped |= !meter.spend(STEP_WORK * taken) || (steps > lastStep && (limit > 0 || !found.isEmpty()));
    }

    /** A search for the best column keeps only the last one that starts with each group. */
    private void keep(long gain) {
        if (limit == 0 && floor > problem.threshold()) {
            found.remove(found.size() - 1);
        }
        floor = limit == 0 ? gain : floor;
        found.add(Arrays.copyOf(chosen, depth));
        stopped |= limit > 0 && found.size() > limit;
    }

    private List<Column> columns() {
        List<Column> columns = new ArrayList<>(found.size());
        for (int[] choice : found) {
            columns.add(column(choice));
        }
        return columns;
    }

    private Column column(int[] choice) {
        IntArrayList groups = new IntArrayList(choice.length);
        for (int i = 0; i < choice.length; i += 2) {
            for (int copy = 0; copy < choice[i + 1]; copy++) {
                groups.add(choice[i]);
            }
        }
        return problem.groups().column(cost, groups.toIntArray());
    }

    private int most(int g, long room) {
        if (conflicts[g] > 0 || sizes[g] > room || (limit == 0 && weights[g] <= 0)) {
            return 0;
        }
        return limits[g] * sizes[g] <= room ? limits[g] : (int) (room / sizes[g]);
    }

    private void take(int g, int copies, long room, long gain, long passedOver) {
        long left = room - copies * sizes[g];
        long more = gain + copies * weights[g];
        if (more + table.bound(g + 1, left) > floor) {
            count(g, 1);
            chosen[depth++] = g;
            chosen[depth++] = copies;
            extend(
                    g + 1,
                    left,
                    more,
                    copies < limits[g] && separated[g].length == 0 ? Math.min(passedOver, sizes[g]) : passedOver);
            depth -= 2;
            count(g, -1);
        }
    }

    private void count(int g, int change) {
        for (int other : separated[g]) {
            conflicts[other] += change;
        }
    }
}
