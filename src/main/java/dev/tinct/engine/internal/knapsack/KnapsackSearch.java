package dev.tinct.engine.internal.knapsack;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.internal.model.GainRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One depth-first search over the copies of each group that a knapsack takes, bounded by a {@link KnapsackTable}. A
 * group's <em>value</em> is its weight less its scaled cost. Each cost is rounded down, so no sum of values understates
 * a gain.
 */
public final class KnapsackSearch {
    private static final long STEP_WORK = 8;
    private static final long STEPS_PER_GROUP = 1_000;

    /** A list is given up after so many steps for each column that it may have. */
    private static final long STEPS_PER_COLUMN = 500;

    /** A search for the columns with one group is given up after so many steps for each group. */
    private static final long STEPS_PER_PROBE = 30;

    /** A search that takes so many times the work of a coarse table starts again with a finer one. */
    private static final int PATIENCE = 3;

    /** Copies that lose more than this leave any column far below the lowest threshold. */
    private static final long HOPELESS_LOSS = 2 * GainRange.MAX_COST;

    private final KnapsackItems items;
    private KnapsackTable table;
    private @Nullable KnapsackTable spare;
    private final WorkMeter meter;
    private final long[] values;
    private final int[] limits;
    private final long threshold;
    private final long emptyGain;

    /** The longest list that is of use, or 0 to look for the best column. */
    private int limit;

    /** By group: how many of the chosen groups it is separated from. */
    private final int[] conflicts;

    /** The groups that are taken, each followed by its copies. */
    private final int[] chosen;

    private final List<int[]> found = new ArrayList<>();
    private int depth;
    private long steps;
    private long lastStep;
    private long lastCoarseStep;
    private boolean stopped;
    private long floor;
    private boolean fullOnly;

    /** Prepares to list columns, or to find the best ones. */
    public KnapsackSearch(PricingProblem problem, KnapsackItems items, KnapsackTable table, boolean lists) {
        this.items = items;
        this.table = table;

        meter = WorkMeter.fine(problem.budget());
        conflicts = new int[items.sizes.length];
        chosen = new int[2 * conflicts.length + 2];
        limits = items.limits.clone();
        // Below this, gains may rest on costs that were cut off. A search may raise its threshold; a list takes every
        // column.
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

    /**
     * Returns the best column that starts with each group, which gives the master many different ones. Once it has any,
     * it leaves a group that takes long, and the table gives the bound there. Where items have costs, such columns
     * would differ from the best only by lacking its first groups, so it gives just that one.
     */
    public Pricing best(Controls controls) {
        boolean onlyOne = items.hasCosts();
        long bound;
        do {
            begin();
            bound = onlyOne ? bestOfAll() : threshold;
            boolean done = !found.isEmpty();
            for (int first = 0; first < values.length && !done && steps <= lastCoarseStep; first++) {
                bound = Math.max(bound, bestStartingWith(first));
            }
        } while (refines());
        if (!onlyOne && controls.use(Param.TRIPLES)) {
            found.addAll(Triples.above(items, values, threshold - emptyGain, meter));
        }
        meter.flush();
        return new Pricing(columns(), bound);
    }

    private long bestOfAll() {
        floor = threshold;
        lastStep = STEPS_PER_GROUP * values.length;
        stopped = meter.isStopped();
        extend(0, items.capacity, emptyGain, Long.MAX_VALUE);
        return stopped ? Math.max(floor, emptyGain + table.bound(0, items.capacity)) : floor;
    }

    private long bestStartingWith(int first) {
        floor = threshold;
        lastStep = steps + STEPS_PER_GROUP;
        stopped = meter.isStopped();
        for (int copies = limits[first]; copies > 0; copies--) {
            take(first, copies, items.capacity, emptyGain, Long.MAX_VALUE);
        }
        return stopped ? emptyGain + table.bound(first, items.capacity) : floor;
    }

    /** Lists the columns above the threshold: all, or only those to which no further group could be added freely. */
    public Optional<List<Column>> list(int maxColumns, boolean onlyFull) {
        refresh();
        beginList(Math.max(1, maxColumns), STEPS_PER_COLUMN * maxColumns + values.length, onlyFull);
        extend(0, items.capacity, emptyGain, Long.MAX_VALUE);
        meter.flush();
        return stopped || found.size() > maxColumns ? Optional.empty() : Optional.of(columns());
    }

    /** Returns a column or two above the threshold that hold a group, or nothing if that takes long. */
    private Optional<List<int[]>> holding(int g) {
        beginList(1, STEPS_PER_PROBE * values.length, false);
        limits[g]--;
        chosen[depth++] = g;
        chosen[depth++] = 1;
        extend(0, items.capacity - items.sizes[g], emptyGain + values[g], Long.MAX_VALUE);
        depth = 0;
        limits[g]++;
        return stopped && found.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(found));
    }

    /**
     * Does the same for the columns that lack two other groups. If the table misleads by counting on those, one without
     * them decides.
     */
    Optional<List<int[]>> holding(int g, int lacking, int alsoLacking) {
        int[] before = {limits[lacking], limits[alsoLacking]};
        limits[lacking] = 0;
        limits[alsoLacking] = 0;
        Optional<List<int[]>> columns = holding(g);
        if (columns.isEmpty()) {
            KnapsackTable usual = table;
            long room = items.capacity - items.sizes[g];
            spare = spare == null ? usual.twin() : spare;
            table = spare;
            int[] fitting = new int[limits.length];
            Arrays.setAll(fitting, other -> (int) Math.min(limits[other], room / items.sizes[other]));
            meter.spend(table.fill(values, items.sizes, fitting, room, GainRange.MAX_COST));
            columns = holding(g);
            table = usual;
        }
        limits[lacking] = before[0];
        limits[alsoLacking] = before[1];
        return columns;
    }

    /** Lets no column from now on hold a group more often than this. */
    void lowerLimit(int g, long copies) {
        limits[g] = (int) Math.max(0, Math.min(limits[g], copies));
    }

    /** Computes the table for the present limits. Tells whether the budget allows more. */
    boolean refresh() {
        begin();
        lastCoarseStep = Long.MAX_VALUE;
        return meter.flush();
    }

    private void beginList(int maxColumns, long maxSteps, boolean onlyFull) {
        limit = maxColumns;
        fullOnly = onlyFull;
        floor = threshold;
        lastStep = steps + maxSteps;
        stopped = meter.isStopped();
        found.clear();
    }

    private void begin() {
        long work = table.fill(values, items.sizes, limits, items.capacity, GainRange.MAX_COST);
        meter.spend(work);
        found.clear();
        steps = 0;
        lastCoarseStep = table.isCoarse() ? PATIENCE * work / STEP_WORK : Long.MAX_VALUE;
    }

    private boolean refines() {
        boolean tooSlow = steps > lastCoarseStep;
        if (tooSlow) {
            table.refine();
        }
        return tooSlow;
    }

    /**
     * Tries each later group as the next one, beginning where the table recommends. A full column has no room for the
     * smallest group that was passed over. It recurs in one place only, or the JIT spends a second on inlining.
     */
    private void extend(int from, long room, long gain, long passedOver) {
        long smallest = passedOver;
        int start = limit == 0 ? table.recommended(from, room) : from;
        long looks = 1;
        for (int begin = start, end = values.length; begin < end; end = begin, begin = from) {
            for (int g = begin; g < end && !stopped; g++, looks++) {
                int most = most(g, room);
                if (most > 0 && gain + table.bound(g, room) <= floor) {
                    break;
                }
                for (int copies = most; copies > 0; copies--) {
                    take(g, copies, room, gain, smallest);
                }
                smallest = fullOnly && isFree(g) ? Math.min(smallest, items.sizes[g]) : smallest;
            }
        }
        if (gain > floor && depth > 0 && (!fullOnly || room < smallest)) {
            keep(gain);
        }
        steps += looks;
        stopped |= !meter.spend(STEP_WORK * looks)
                || steps > lastCoarseStep
                || (steps > lastStep && (limit > 0 || !found.isEmpty()));
    }

    /** Tells whether any column with room for one more of a group can take it at no cost. */
    private boolean isFree(int g) {
        return limits[g] > 0 && items.separated[g].length == 0 && items.costs[g] == 0;
    }

    /** A search for the best column keeps only the last one that starts with each group. */
    private void keep(long gain) {
        if (limit == 0 && floor > threshold) {
            found.remove(found.size() - 1);
        }
        floor = limit == 0 ? gain : floor;
        found.add(Arrays.copyOf(chosen, depth));
        stopped |= limit > 0 && found.size() > limit;
    }

    private List<Column> columns() {
        return found.stream().map(items::column).toList();
    }

    private int most(int g, long room) {
        if (items.sizes[g] > room || (limit == 0 && values[g] <= 0) || conflicts[g] > 0) {
            return 0;
        }
        return limits[g] * items.sizes[g] <= room ? limits[g] : (int) (room / items.sizes[g]);
    }

    private void take(int g, int copies, long room, long gain, long passedOver) {
        long left = room - copies * items.sizes[g];
        long more = gain + copies * values[g];
        if (more + table.bound(g + 1, left) > floor) {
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
