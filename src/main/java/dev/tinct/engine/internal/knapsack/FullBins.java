package dev.tinct.engine.internal.knapsack;

import dev.tinct.engine.Column;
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
    private final KnapsackSearch search;
    private final KnapsackItems items;
    private final long[] needs;
    private final Long2IntOpenHashMap groupBySize = new Long2IntOpenHashMap();
    private final List<int[]> bins = new ArrayList<>();

    /** By group: columns that were found to hold it. While one fits, it spares the searches that it would answer. */
    private final List<List<int[]>> witnesses;

    private FullBins(KnapsackSearch search, KnapsackItems items, long[] demands) {
        this.search = search;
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
        FullBins reduction = new FullBins(search, items, demands);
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

    private boolean needsEither(int g, int a, int b) {
        if (witnesses.get(g).stream().anyMatch(column -> !holds(column, a) && !holds(column, b))) {
            return false;
        }
        Optional<List<int[]>> others = search.holding(g, a, b);
        others.ifPresent(witnesses.get(g)::addAll);
        return others.isPresent() && others.get().isEmpty();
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
            search.lowerLimit(each, needs[each]);
        }
    }
}
