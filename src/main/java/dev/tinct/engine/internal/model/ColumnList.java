package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The columns that are left at a node: every solution that the node stands for can be made of them. Immutable. */
public final class ColumnList {
    /** A list moves to a table of its own once it has lost all but one in so many columns. */
    private static final int SHRINKAGE = 3;

    public final ColumnTable table;
    public final BitSet members;
    private final CostGrid grid;

    private ColumnList(ColumnTable table, BitSet members, CostGrid grid) {
        this.table = table;
        this.members = members;
        this.grid = grid;
    }

    public static ColumnList of(Collection<Column> columns, CostGrid grid) {
        ColumnTable table = new ColumnTable(columns);
        BitSet all = new BitSet();
        all.set(0, table.columns.length);
        return new ColumnList(table, all, grid.of(columns));
    }

    public int size() {
        return members.cardinality();
    }

    public CostGrid grid() {
        return grid;
    }

    public boolean contains(Column column) {
        int index = table.indexOf(column);
        return index >= 0 && members.get(index);
    }

    public List<Column> columns() {
        return members.stream().mapToObj(j -> table.columns[j]).toList();
    }

    public ColumnList filter(Predicate<Column> keep) {
        return select(j -> keep.test(table.columns[j]));
    }

    public ColumnList select(IntPredicate keep) {
        BitSet kept = new BitSet(table.columns.length);
        for (int j = members.nextSetBit(0); j >= 0; j = members.nextSetBit(j + 1)) {
            if (keep.test(j)) {
                kept.set(j);
            }
        }
        return new ColumnList(table, kept, grid);
    }

    /** Returns the same list, in a smaller table if that pays. */
    public ColumnList compact() {
        return SHRINKAGE * size() < table.columns.length && table.columns.length > 1_000 ? of(columns(), grid) : this;
    }
}
