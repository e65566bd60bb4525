package dev.tinct.engine.internal.knapsack;

import dev.tinct.engine.Column;
import dev.tinct.engine.Groups;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.internal.model.GainRange;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The groups of one node as the items of a knapsack. All arrays are by group. */
public final class KnapsackItems {
    final Groups groups;
    final long capacity;
    final double fixedCost;
    final long[] sizes;
    final long[] costs;
    final int[] limits;
    final int[][] separated;
    private int @Nullable [] bySize;

    /** Takes the size of each row, and what it adds to the fixed cost of a column. */
    public KnapsackItems(Groups groups, long[] rowSizes, long capacity, double fixedCost, long[] rowCosts) {
        this.groups = groups;
        this.capacity = capacity;
        this.fixedCost = fixedCost;
        sizes = new long[groups.count()];
        costs = new long[sizes.length];
        limits = new int[sizes.length];
        separated = new int[sizes.length][];
        for (int g = 0; g < sizes.length; g++) {
            for (int row : groups.rows(g)) {
                if (row >= rowSizes.length) {
                    throw new IllegalArgumentException("the knapsack has no size for row " + row);
                }
                sizes[g] += rowSizes[row];
                costs[g] += rowCosts[row];
            }
            limits[g] = (int) Math.min(groups.limit(g), sizes[g] == 0 ? Long.MAX_VALUE : capacity / sizes[g]);
            if (limits[g] > GainRange.MAX_ENTRY) {
                throw new IllegalArgumentException(
                        "a column could hold row " + groups.rows(g)[0] + " more than 2^20 times");
            }
            separated[g] = groups.separatedFrom(g);
        }
    }

    /** Tells whether these are the items of a problem's node. */
    @SuppressWarnings("ReferenceEquality") // The engine keeps one Groups object throughout a node.
    public boolean belongTo(PricingProblem problem) {
        return groups == problem.groups();
    }

    /** Returns the groups, the smallest first. */
    int[] bySize() {
        if (bySize == null) {
            bySize = IntStream.range(0, sizes.length).toArray();
            IntArrays.mergeSort(bySize, (a, b) -> Long.compare(sizes[a], sizes[b]));
        }
        return bySize;
    }

    boolean hasCosts() {
        return Arrays.stream(costs).anyMatch(cost -> cost > 0);
    }

    boolean mayMeet(int first, int second) {
        for (int other : separated[first]) {
            if (other == second) {
                return false;
            }
        }
        return true;
    }

    /** Returns the column of some groups, each of which is followed by its copies. */
    Column column(int[] choice) {
        IntArrayList held = new IntArrayList(choice.length);
        double added = 0;
        for (int i = 0; i < choice.length; i += 2) {
            added += (double) costs[choice[i]] * choice[i + 1];
            for (int copy = 0; copy < choice[i + 1]; copy++) {
                held.add(choice[i]);
            }
        }
        return groups.column(fixedCost + added, held.toIntArray());
    }
}
