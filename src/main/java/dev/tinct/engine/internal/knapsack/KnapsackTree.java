package dev.tinct.engine.internal.knapsack;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.internal.model.GainRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Depth-first branch-and-bound over the copies of each group that a knapsack takes, with the bounds of a
 * {@link KnapsackTable}. A group's <em>value</em> is its weight less its scaled cost. Each cost is rounded down, so no
 * sum of values understates a gain.
 */
final class KnapsackTree {
    private static final long STEP_WORK = 8;

    /** A search is too slow for a coarse table once it has taken this multiple of the work of filling the table. */
    private static final int PATIENCE = 3;

    /** Copies that lose more than this leave any column far below the lowest threshold. */
    private static final long HOPELESS_LOSS = 2 * GainRange.MAX_COST;

    final KnapsackItems items;
    final WorkMeter meter;
    final long[] values;
    final long threshold;
    final long emptyGain;

    /** The copies that a column may hold of each group, and the bounds. Both may be changed between searches. */
    final int[] limits;

    KnapsackTable table;

    /** The columns found, in the form that {@link KnapsackItems#column} takes. */
    final List<int[]> found = new ArrayList<>();

    /** By group: how many of the chosen groups it is separated from. */
    private final int[] conflicts;

    /** The groups that are taken, each followed by its copies. */
    private final int[] chosen;

    /** The longest list that is of use, or 0 to look for the best column. */
    private int maxColumns;

    /** The gain that a column must exceed: the threshold, or that of the best column of this search. */
    private long toBeat;

    private int depth;
    private long steps;
    private long lastStep;
    private long lastCoarseStep;
    private boolean stopped;
    private boolean fullOnly;

    /** Prepares to list columns, or to find the best ones. */
    KnapsackTree(PricingProblem problem, KnapsackItems items, KnapsackTable table, boolean lists) {
        this.items = items;
        this.table = table;
        meter = WorkMeter.fine(problem.budget());
        conflicts = new int[items.sizes.length];
        chosen = new int[2 * conflicts.length + 2];
        limits = items.limits.clone();
        // Gains below -MAX_GAIN are not exact. Pricing may raise a lower threshold, but a list must take every column.
        boolean takesAll = lists && problem.threshold() < -GainRange.MAX_GAIN;
        threshold = takesAll ? -1 : Math.max(problem.threshold(), -GainRange.MAX_GAIN);
        emptyGain = takesAll ? 0 : -problem.scaled(items.fixedCost);
        values = takesAll ? new long[conflicts.length] : problem.weights();
        for (int g = 0; g < values.length && !takesAll; g++) {
            values[g] -= items.costs[g] == 0 ? 0 : problem.scaled((double) items.costs[g]);
            limits[g] = values[g] >= 0 || limits[g] <= 1
                    ? limits[g]
                    : (int) Math.min(limits[g], HOPELESS_LOSS / -values[g]);
        }
    }

    /** Fills the table for the present limits, and forgets the columns found. Only pricing may prove too slow. */
    void restart(boolean prices) {
        long work = table.fill(values, items.sizes, limits, items.capacity, GainRange.MAX_COST);
        meter.spend(work);
        found.clear();
        steps = 0;
        lastCoarseStep = prices && table.isCoarse() ? PATIENCE * work / STEP_WORK : Long.MAX_VALUE;
    }

    /** Tells whether the searches since the last restart were stopped because a finer table would pay. */
    boolean isTooSlow() {
        return steps > lastCoarseStep;
    }

    /** Looks for the best column of groups with positive values, and returns a bound on the gain of any such. */
    long best(long maxSteps) {
        begin(0, maxSteps, false);
        extend(0, items.capacity, emptyGain, Long.MAX_VALUE);
        return stopped ? Math.max(toBeat, emptyGain + table.bound(0, items.capacity)) : toBeat;
    }

    /** Looks for the best column whose first group is this one, and returns a bound on the gain of any such. */
    long bestStartingWith(int first, long maxSteps) {
        begin(0, maxSteps, false);
        for (int copies = limits[first]; copies > 0; copies--) {
            take(first, copies, items.capacity, emptyGain, Long.MAX_VALUE);
        }
        return stopped ? emptyGain + table.bound(first, items.capacity) : toBeat;
    }

    /** Lists the columns above the threshold, or only the full ones, and tells whether the list is complete. */
    boolean list(int mostColumns, long maxSteps, boolean onlyFull) {
        found.clear();
        begin(mostColumns, maxSteps, onlyFull);
        extend(0, items.capacity, emptyGain, Long.MAX_VALUE);
        return !stopped;
    }

    /**
     * Lists up to two columns above the threshold that hold a group, which is separated from no other. Tells whether
     * it found one or has shown that there is none.
     */
    boolean listHolding(int g, long maxSteps) {
        found.clear();
        begin(1, maxSteps, false);
        limits[g]--;
        chosen[depth++] = g;
        chosen[depth++] = 1;
        extend(0, items.capacity - items.sizes[g], emptyGain + values[g], Long.MAX_VALUE);
        depth = 0;
        limits[g]++;
        return !stopped || !found.isEmpty();
    }

    private void begin(int mostColumns, long maxSteps, boolean onlyFull) {
        maxColumns = mostColumns;
        fullOnly = onlyFull;
        toBeat = threshold;
        lastStep = steps + maxSteps;
        stopped = meter.isStopped();
    }

    /**
     * Tries each later group as the next one, beginning where the table recommends. A column is <em>full</em> if it has
     * no room for the smallest free group that was passed over. The recursion has only one call site, or the JIT would
     * spend a second on inlining.
     */
    private void extend(int from, long room, long gain, long passedOver) {
        long smallest = passedOver;
        int start = maxColumns == 0 ? table.recommended(from, room) : from;
        long looks = 1;
        for (int begin = start, end = values.length; begin < end; end = begin, begin = from) {
            for (int g = begin; g < end && !stopped; g++, looks++) {
                int most = most(g, room);
                if (most > 0 && gain + table.bound(g, room) <= toBeat) {
                    break;
                }
                for (int copies = most; copies > 0; copies--) {
                    take(g, copies, room, gain, smallest);
                }
                smallest = fullOnly && isFree(g) ? Math.min(smallest, items.sizes[g]) : smallest;
            }
        }
        if (gain > toBeat && depth > 0 && (!fullOnly || room < smallest)) {
            keep(gain);
        }
        steps += looks;
        stopped |= !meter.spend(STEP_WORK * looks)
                || steps > lastCoarseStep
                || (steps > lastStep && (maxColumns > 0 || !found.isEmpty()));
    }

    /** Tells whether any column with room for one more of a group can take it at no cost. */
    private boolean isFree(int g) {
        return limits[g] > 0 && items.separated[g].length == 0 && items.costs[g] == 0;
    }

    /** A search for the best column keeps only the last one that starts with each group. */
    private void keep(long gain) {
        if (maxColumns == 0 && toBeat > threshold) {
            found.remove(found.size() - 1);
        }
        toBeat = maxColumns == 0 ? gain : toBeat;
        found.add(Arrays.copyOf(chosen, depth));
        stopped |= maxColumns > 0 && found.size() > maxColumns;
    }

    private int most(int g, long room) {
        if (items.sizes[g] > room || (maxColumns == 0 && values[g] <= 0) || conflicts[g] > 0) {
            return 0;
        }
        return limits[g] * items.sizes[g] <= room ? limits[g] : (int) (room / items.sizes[g]);
    }

    private void take(int g, int copies, long room, long gain, long passedOver) {
        long left = room - copies * items.sizes[g];
        long more = gain + copies * values[g];
        if (more + table.bound(g + 1, left) > toBeat) {
            count(g, 1);
            chosen[depth++] = g;
            chosen[depth++] = copies;
            extend(
                    g + 1,
                    left,
                    more,
                    copies < limits[g] && isFree(g) ? Math.min(passedOver, items.sizes[g]) : passedOver);
            depth -= 2;
            count(g, -1);
        }
    }

    private void count(int g, int change) {
        for (int other : items.separated[g]) {
            conflicts[other] += change;
        }
    }
}
