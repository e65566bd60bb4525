package dev.tinct.engine.internal.knapsack;

import dev.tinct.control.internal.WorkMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds for each group the best column that has it and at most two others. The columns of highest gain are often long
 * ones that add up many small errors of the duals, and are of no use once the duals have moved. Short ones stay useful,
 * and keep the LP sparse.
 */
final class Triples {
    private Triples() {}

    /** Returns the choices whose values sum to more than a threshold, in the form of {@link KnapsackItems#column}. */
    static List<int[]> above(KnapsackItems items, long[] values, long threshold, WorkMeter meter) {
        int[] order = Arrays.stream(items.bySize())
                .filter(g -> values[g] > 0 && items.limits[g] > 0)
                .toArray();
        long[] sizes = new long[order.length];
        long[] own = new long[order.length];
        int[] bestUpTo = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            sizes[i] = items.sizes[order[i]];
            own[i] = values[order[i]];
            bestUpTo[i] = i > 0 && own[bestUpTo[i - 1]] >= own[i] ? bestUpTo[i - 1] : i;
        }
        List<int[]> found = new ArrayList<>();
        for (int a = 0; a < order.length && meter.spend(2L * order.length); a++) {
            long room = items.capacity - sizes[a];
            long best = threshold - own[a];
            int[] choice = null;
            for (int b = 0, fits = order.length - 1; b < order.length && sizes[b] <= room; b++) {
                while (fits >= 0 && sizes[fits] > room - sizes[b]) {
                    fits--;
                }
                int c = Math.min(fits, b - 1) < 0 ? a : bestUpTo[Math.min(fits, b - 1)];
                long value = own[b] + (c == a ? 0 : own[c]);
                if (value > best
                        && b != a
                        && items.mayMeet(order[a], order[b])
                        && (c == a || (items.mayMeet(order[a], order[c]) && items.mayMeet(order[b], order[c])))) {
                    best = value;
                    choice = c == a
                            ? new int[] {order[a], 1, order[b], 1}
                            : new int[] {order[a], 1, order[b], 1, order[c], 1};
                }
            }
            if (choice != null) {
                found.add(choice);
            }
        }
        return found;
    }
}
