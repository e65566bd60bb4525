package dev.tinct.io.internal.format.table;

import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.MissingValues;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One column of a table's first rows, and what its content says. A cell without a value is empty here. */
final class SampledColumn {
    final int index;
    final String label;
    final List<String> cells = new ArrayList<>();
    final Set<String> names = new HashSet<>();
    private int filled;
    private boolean numeric = true;
    private boolean whole = true;

    SampledColumn(int index, String label, List<Row> rows) {
        this.index = index;
        this.label = label;
        for (Row row : rows) {
            String cell = value(row, row.cell(index));
            cells.add(cell);
            if (!cell.isEmpty()) {
                names.add(cell);
                filled++;
                numeric = numeric && Numbers.isDecimal(cell);
                whole = whole && Numbers.whole(cell) >= 0;
            }
        }
    }

    /** Returns a cell as it compares with others: 7.0 is 7, and NA is empty. */
    static String value(Row row, String cell) {
        long number = Numbers.isPadded(cell) ? -1 : Numbers.whole(cell);
        return number >= 0 ? Long.toString(number) : MissingValues.isMark(cell) && !row.quotes(cell) ? "" : cell;
    }

    boolean isText() {
        return !numeric;
    }

    boolean isNumeric() {
        return numeric && filled > 0;
    }

    boolean isWhole() {
        return whole && filled > 0;
    }

    /** Tells whether each row has a value of its own. */
    boolean isDistinct() {
        return names.size() == cells.size();
    }

    /** Tells whether the cells are 0, 1, 2, ... or 1, 2, 3, ... */
    boolean isCounting() {
        long first = cells.isEmpty() ? -1 : Numbers.whole(cells.get(0));
        return (first == 0 || first == 1) && count(row -> Numbers.whole(cells.get(row)) == first + row) == cells.size();
    }

    /** Tells whether the cells count from 0 or from 1, in any order. */
    boolean isShuffledCount() {
        int first = names.contains("0") ? 0 : 1;
        return count(row -> names.contains(Integer.toString(first + row))) == cells.size();
    }

    boolean sharesWith(SampledColumn other) {
        return !Collections.disjoint(names, other.names);
    }

    /** Tells whether the two could hold the ends of edges: they share names, but not row by row. */
    boolean joins(SampledColumn other) {
        return sharesWith(other) && 3 * loops(other) < 2 * cells.size();
    }

    /** Tells whether names repeat, and each always stands beside its own name in the other column. */
    boolean renames(SampledColumn other) {
        return !isDistinct() && names.size() == other.names.size() && distinctPairs(other) == names.size();
    }

    int loops(SampledColumn other) {
        return count(row -> !cells.get(row).isEmpty() && cells.get(row).equals(other.cells.get(row)));
    }

    int distinctPairs(SampledColumn other) {
        Set<List<String>> pairs = new HashSet<>();
        return count(row -> pairs.add(List.of(cells.get(row), other.cells.get(row))));
    }

    /** Tells whether at least half the cells name a vertex that the other two columns have in other rows only. */
    boolean holdsVerticesOf(SampledColumn first, SampledColumn second) {
        int held = count(row -> {
            String cell = cells.get(row);
            return (first.names.contains(cell) || second.names.contains(cell))
                    && !cell.equals(first.cells.get(row))
                    && !cell.equals(second.cells.get(row));
        });
        return held > 0 && 2 * held >= filled;
    }

    int count(IntPredicate rowTest) {
        return (int) IntStream.range(0, cells.size()).filter(rowTest).count();
    }

    /** Returns the column as a message names it. */
    @Override
    public String toString() {
        return label.isEmpty() ? Integer.toString(index + 1) : Lines.quoted(label);
    }
}
