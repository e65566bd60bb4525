package dev.tinct.engine.internal.knapsack;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.model.GainRange;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shortens a list for plain bin packing by the dominance of Martello and Toth (1990). Let items g, a and b fill a bin
 * exactly. If g shares its bin with a, the rest of that bin can trade places with b, and the other way round. So if no
 * column within the gap holds g without a or b, some best solution has that bin. Its items are then gone, which may
 * settle further bins.
 */
public final class FullBins {
    /** A search for a column with one group is given up after this many steps for each group of the node. */
    private static final long STEPS_PER_GROUP = 30;

    private final KnapsackTree tree;
    private final KnapsackTable spare;
    private final KnapsackItems items;
    private final long[] needs;
    private final Long2IntOpenHashMap groupBySize = new Long2IntOpenHashMap();
    private final List<int[]> bins = new ArrayList<>();

    /** By group: columns that hold it. One that still fits the demands refutes a bin without a new search. */
    private final List<List<int[]>> witnesses;

    private FullBins(KnapsackTree tree, KnapsackItems items, long[] demands) {
        this.tree = tree;
        spare = tree.table.twin();
        this.items = items;
        needs = demands.clone();
        witnesses =
                Stream.<List<int[]>>generate(ArrayList::new).limit(needs.length).toList();
        groupBySize.defaultReturnValue(-1);
        IntStream.range(0, needs.length).forEach(g -> groupBySize.put(items.sizes[g], g));
    }

    /** Lists columns of which some best solution is made, if any solution has only columns above the threshold. */
    public static Optional<List<Column>> list(KnapsackSearch search, KnapsackItems items, long[] demands, int limit) {
        if (Arrays.stream(items.sizes).anyMatch(size -> size == 0) || items.hasCosts()) {
            return Optional.empty();
        }
        FullBins reduction = new FullBins(search.tree, items, demands);
        for (int known = -1; known < reduction.bins.size() && search.refresh(); ) {
            known = reduction.bins.size();
            IntStream.range(0, demands.length).forEach(reduction::examine);
        }
        List<Column> settled =
                reduction.bins.stream().map(items::column).distinct().toList();
        return settled.isEmpty() || settled.size() > limit
                ? Optional.empty()
                : search.list(limit - settled.size(), true)
                        .map(rest ->
                                Stream.concat(settled.stream(), rest.stream()).toList());
    }

    /** Tries the bins in which a group is the largest of three. */
    private void examine(int g) {
        witnesses.get(g).removeIf(column -> !fits(column));
        for (int a = 0; a < needs.length && needs[g] > 0; a++) {
            long rest = items.capacity - items.sizes[g] - items.sizes[a];
            int b = items.sizes[a] < items.sizes[g] && rest <= items.sizes[a] ? groupBySize.get(rest) : -1;
            if (b >= 0 && needs[a] > 0 && needs[b] > (a == b ? 1 : 0) && needsEither(g, a, b)) {
                settle(g, a, b);
            }
        }
    }

    /** Tells whether every column above the threshold that holds g is proved to hold a or b. */
    private boolean needsEither(int g, int a, int b) {
        if (witnesses.get(g).stream().anyMatch(column -> !holds(column, a) && !holds(column, b))) {
            return false;
        }
        int limitOfA = tree.limits[a];
        int limitOfB = tree.limits[b];
        tree.limits[a] = 0;
        tree.limits[b] = 0;
        boolean decided = tree.listHolding(g, STEPS_PER_GROUP * needs.length) || listOnOwnTable(g);
        tree.limits[a] = limitOfA;
        tree.limits[b] = limitOfB;
        witnesses.get(g).addAll(tree.found);
        return decided && tree.found.isEmpty();
    }

    /** Searches again with a table for the present limits, since the usual one counts on the two excluded groups. */
    private boolean listOnOwnTable(int g) {
        long room = items.capacity - items.sizes[g];
        int[] fitting = new int[needs.length];
        Arrays.setAll(fitting, other -> (int) Math.min(tree.limits[other], room / items.sizes[other]));
        tree.meter.spend(spare.fill(tree.values, items.sizes, fitting, room, GainRange.MAX_COST));
        KnapsackTable usual = tree.table;
        tree.table = spare;
        boolean decided = tree.listHolding(g, STEPS_PER_GROUP * needs.length);
        tree.table = usual;
        return decided;
    }

    private static boolean holds(int[] column, int g) {
        return IntStream.range(0, column.length / 2).anyMatch(i -> column[2 * i] == g);
    }

    private boolean fits(int[] column) {
        return IntStream.range(0, column.length / 2).allMatch(i -> column[2 * i + 1] <= needs[column[2 * i]]);
    }

    /** Takes the bin as often as its items last, since the argument holds again after each. */
    private void settle(int g, int a, int b) {
        long times = Math.min(needs[g], a == b ? needs[a] / 2 : Math.min(needs[a], needs[b]));
        bins.add(new int[] {g, 1, a, 1, b, 1});
        for (int each : new int[] {g, a, b}) {
            needs[each] -= times;
            tree.limits[each] = (int) Math.max(0, Math.min(tree.limits[each], needs[each]));
        }
    }
}
