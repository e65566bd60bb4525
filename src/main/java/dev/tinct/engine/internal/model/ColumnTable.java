package dev.tinct.engine.internal.model;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.Quantity;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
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

    /** A chained hash table: the last column with each hash, and by column the previous one with the same hash. */
    private final Int2IntOpenHashMap lastByHash;

    private final int[] earlier;

    private final Map<Quantity, int[]> entries = new ConcurrentHashMap<>();
    private final AtomicLong cached = new AtomicLong();

    /** Sorts the columns by size, which makes the loops over them predictable, and drops repeated ones. */
    ColumnTable(Collection<Column> given) {
        Column[] distinct = bySize(given);
        lastByHash = new Int2IntOpenHashMap(distinct.length);
        lastByHash.defaultReturnValue(-1);
        earlier = new int[distinct.length];
        int count = 0;
        for (Column column : distinct) {
            if (indexOf(column, distinct) < 0) {
                earlier[count] = lastByHash.put(column.hashCode(), count);
                distinct[count++] = column;
            }
        }
        columns = Arrays.copyOf(distinct, count);
        costs = new double[count];
        subproblems = new int[count];
        starts = new int[count + 1];
        IntArrayList flat = new IntArrayList();
        for (int j = 0; j < count; j++) {
            costs[j] = columns[j].cost();
            subproblems[j] = columns[j].subproblem();
            addEntries(columns[j], flat);
            starts[j + 1] = flat.size();
        }
        rows = flat.toIntArray();
        leastCost = Arrays.stream(costs).min().orElse(0);
    }

    private static Column[] bySize(Collection<Column> given) {
        Int2ObjectAVLTreeMap<List<Column>> bySize = new Int2ObjectAVLTreeMap<>();
        for (Column column : given) {
            bySize.computeIfAbsent(column.size(), size -> new ArrayList<>()).add(column);
        }
        List<Column> all = new ArrayList<>(given.size());
        bySize.values().forEach(all::addAll);
        return all.toArray(Column[]::new);
    }

    private static void addEntries(Column column, IntArrayList flat) {
        for (int i = 0; i < column.size(); i++) {
            if (column.coefficient(i) == 1) {
                flat.add(column.row(i));
            } else {
                flat.add(~column.row(i));
                flat.add(column.coefficient(i));
            }
        }
    }

    int indexOf(Column column) {
        return indexOf(column, columns);
    }

    private int indexOf(Column column, Column[] among) {
        int index = lastByHash.get(column.hashCode());
        while (index >= 0 && !among[index].equals(column)) {
            index = earlier[index];
        }
        return index;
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
