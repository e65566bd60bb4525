package dev.tinct.engine.internal.model;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.Quantity;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Columns in flat arrays, for scans. All nodes of a subtree share one, and any thread may read it. */
public final class ColumnTable {
    /** The entries of extra rows that are remembered. More saves measuring them again, and takes memory. */
    private static final long MAX_CACHED_ENTRIES = 8_000_000;

    public final Column[] columns;
    public final double[] costs;
    public final double leastCost;
    public final int[] subproblems;
    public final int[] starts;

    /** A column's rows; one that it holds several times stands here negated, followed by its coefficient. */
    public final int[] rows;

    private final Object2IntOpenHashMap<Column> indexes;
    private final Map<Quantity, int[]> entries = new ConcurrentHashMap<>();
    private final AtomicLong cached = new AtomicLong();

    /** Sorts the columns by size, which makes the loops over them predictable. */
    ColumnTable(Collection<Column> given) {
        indexes = new Object2IntOpenHashMap<>(given.size());
        indexes.defaultReturnValue(-1);
        List<Column> distinct = new ArrayList<>(given);
        distinct.sort(Comparator.comparingInt(Column::size));
        distinct.removeIf(column -> indexes.putIfAbsent(column, indexes.size()) >= 0);
        columns = distinct.toArray(Column[]::new);
        costs = distinct.stream().mapToDouble(Column::cost).toArray();
        leastCost = Arrays.stream(costs).min().orElse(0);
        subproblems = distinct.stream().mapToInt(Column::subproblem).toArray();
        starts = new int[columns.length + 1];
        IntArrayList flat = new IntArrayList();
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < columns[j].size(); i++) {
                if (columns[j].coefficient(i) == 1) {
                    flat.add(columns[j].row(i));
                } else {
                    flat.add(~columns[j].row(i));
                    flat.add(columns[j].coefficient(i));
                }
            }
            starts[j + 1] = flat.size();
        }
        rows = flat.toIntArray();
    }

    int indexOf(Column column) {
        return indexes.getInt(column);
    }

    /** Returns the columns with some of a quantity, each followed by its amount. */
    public int[] entries(Quantity quantity, Budget budget) {
        int[] known = entries.get(quantity);
        if (known == null) {
            IntArrayList found = new IntArrayList();
            for (int j = 0; j < columns.length; j++) {
                int amount =
                        quantity instanceof OddSet cut ? amount(cut, j) : EngineModel.measure(quantity, columns[j]);
                if (amount != 0) {
                    found.add(j);
                    found.add(amount);
                }
            }
            budget.spend(3L * rows.length);
            known = found.toIntArray();
            if (cached.addAndGet(known.length + 20L) > MAX_CACHED_ENTRIES) {
                entries.clear();
                cached.set(0);
            }
            entries.put(quantity, known);
        }
        return known;
    }

    /** Reads the flat arrays, since visiting each column of a long list for each cut misses the cache. */
    private int amount(OddSet cut, int index) {
        int sum = 0;
        for (int e = starts[index], end = starts[index + 1]; e < end; e++) {
            int row = rows[e];
            sum += row >= 0 ? cut.sign(row) : cut.sign(~row) * rows[++e];
        }
        return cut.of(sum, subproblems[index]);
    }
}
