package dev.tinct.io.internal.format.table;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.ColumnLabels;
import java.util.List;

/** Chooses the columns of a table that hold the entries of a matrix: a row's name, and the names of its columns. */
final class EntryColumns {
    private EntryColumns() {}

    static EdgeColumns of(TableSample table) throws InputException {
        List<SampledColumn> columns = table.withoutWeights();
        for (int key = 0; key < Math.min(2, columns.size() - 2); key++) {
            if (columns.get(key).isDistinct() && areOfOneKind(columns.subList(key + 1, columns.size()), table)) {
                return EdgeColumns.wide(columns.get(key).index, columns.get(key + 1).index);
            }
        }
        columns = RowNumbers.without(columns, table);
        ColumnPair leading = new ColumnPair(columns.get(0), columns.get(1));
        boolean justValues = columns.stream().skip(2).noneMatch(SampledColumn::isText);
        if (!leading.isLabeled() && (!justValues || (table.isLabeled() && columns.size() > 3))) {
            throw table.source.error(
                    "any two of the table's " + columns.size() + " columns may hold the entries of the matrix",
                    "give --columns A,B, where the names in B are joined when they share one in A");
        }
        return NeighborCells.orPair(table, leading);
    }

    /** Tells whether these are columns such as "exam1" and "exam2", hold the same names, or are lists of any length. */
    private static boolean areOfOneKind(List<SampledColumn> columns, TableSample table) {
        SampledColumn first = columns.get(0);
        String family = ColumnLabels.family(first.label);
        if (family.length() > 1) {
            return columns.stream()
                    .allMatch(column -> ColumnLabels.family(column.label).equals(family));
        }
        boolean ragged = table.rows.stream()
                .anyMatch(row -> row.size() != table.rows.get(0).size());
        if (columns.stream().allMatch(SampledColumn::isText)) {
            return first.sharesWith(columns.get(1)) || (ragged && !table.isLabeled());
        }
        return ragged && !table.isLabeled() && columns.stream().allMatch(SampledColumn::isWhole);
    }
}
