package dev.tinct.io.internal.format.table;

import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ListCells;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Sample;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds a column whose cells each list several neighbors, and tells that from names with commas or spaces in them. */
final class NeighborCells {
    private final TableSample table;
    private final SampledColumn key;
    private final SampledColumn column;

    private NeighborCells(TableSample table, SampledColumn key, SampledColumn column) {
        this.table = table;
        this.key = key;
        this.column = column;
    }

    /** Returns the reading of two columns, of which the second holds lists or single names. */
    static EdgeColumns orPair(TableSample table, ColumnPair ends) {
        return between(table, ends.first(), ends.second()).orElse(ends.columns());
    }

    /** Returns the reading in which the column lists the neighbors of the key, if the content bears that out. */
    private static Optional<EdgeColumns> between(TableSample table, SampledColumn key, SampledColumn column) {
        return new NeighborCells(table, key, column)
                .separator()
                .map(found -> EdgeColumns.list(key.index, column.index, found));
    }

    /** Returns that reading for a column that may hold lists, with the key that fits them best. */
    static Optional<EdgeColumns> in(TableSample table, SampledColumn column) {
        // Further to the right, a cell of several parts that name no key is a remark.
        boolean expected = table.columns.indexOf(column) < 2 || ColumnLabels.isNeighbor(column.label);
        return table.columns.stream()
                .filter(key -> key.index != column.index && key.isDistinct())
                .flatMap(key -> between(table, key, column).stream()
                        .filter(lists -> expected || agreement(key, column, lists.separator()) > 0))
                .max(Comparator.comparingLong(
                        lists -> agreement(table.column(lists.source()), column, lists.separator())));
    }

    /** Scores a key column: 1 for each listed name that is a key, and far more if its list names this row too. */
    private static long agreement(SampledColumn key, SampledColumn column, char separator) {
        Map<String, Set<String>> lists = new HashMap<>();
        for (int row = 0; row < key.cells.size(); row++) {
            lists.put(key.cells.get(row), new HashSet<>(ListCells.split(column.cells.get(row), separator)));
        }
        long score = 0;
        for (Map.Entry<String, Set<String>> list : lists.entrySet()) {
            for (String name : list.getValue()) {
                Set<String> answer = lists.get(name);
                score += answer == null ? 0 : answer.contains(list.getKey()) ? Sample.ROWS : 1;
            }
        }
        return score;
    }

    private static boolean areBracketed(SampledColumn column) {
        return !column.names.isEmpty()
                && 2 * column.names.stream().filter(ListCells::isBracketed).count() > column.names.size();
    }

    private Optional<Character> separator() {
        if (areBracketed(column) && !areBracketed(key)) {
            return Optional.of(column.names.stream().anyMatch(cell -> cell.contains(",")) ? ',' : ' ');
        }
        for (char separator : (ListCells.SEPARATORS + "/+&").toCharArray()) {
            List<String> lists = column.cells.stream()
                    .filter(cell -> cell.indexOf(separator) >= 0 && !key.names.contains(cell))
                    .toList();
            boolean inKeys = key.names.stream()
                    .anyMatch(name -> ListCells.split(name, separator).size() > 1);
            if (!lists.isEmpty() && !inKeys && areLists(lists, separator)) {
                return Optional.of(separator);
            }
        }
        return Optional.empty();
    }

    /** Names have spaces in them far more often than commas, and commas more often than semicolons or bars. */
    private boolean areLists(List<String> cells, char separator) {
        List<String> pieces = pieces(cells, separator).toList();
        long known = pieces.stream()
                .filter(piece -> key.names.contains(piece) || column.names.contains(piece))
                .count();
        boolean mostlyKnown = separator == ' ' ? 4 * known >= 3L * pieces.size() : 2 * known > pieces.size();
        if (ListCells.SEPARATORS.indexOf(separator) < 0) { // These stand in names far more often than between them.
            return key.isDistinct()
                    && pieces.size() > cells.size()
                    && (table.allRows ? key.names.containsAll(pieces) : mostlyKnown);
        }
        if (pieces.size() <= cells.size() || !(mostlyKnown || key.isDistinct())) {
            return false;
        }
        if (mostlyKnown || (key.isWhole() && pieces.stream().allMatch(piece -> Numbers.whole(piece) >= 0))) {
            return true;
        }
        boolean labeled = ColumnLabels.isNeighbor(column.label) && column.label.matches("(?i).*(s|list)");
        if (separator == ' ') {
            // The start of a long file has the rows of few neighbors.
            return !table.allRows && known > 0 && (labeled || pieces.size() > 3 * cells.size());
        }
        boolean matrix = table.source.options().wantsMatrix();
        boolean recurring = 4 * new HashSet<>(pieces).size() <= 3 * pieces.size();
        boolean lists = labeled || (separator == ',' ? matrix && recurring : matrix || known > 0);
        if (!lists && known > 0) {
            table.source.warnOnce(
                    "list",
                    "read " + Lines.quoted(cells.get(0))
                            + " as one name; if it is a list, label its column 'neighbors'");
        }
        return lists;
    }

    private static Stream<String> pieces(List<String> cells, char separator) {
        return cells.stream().flatMap(cell -> ListCells.split(cell, separator).stream());
    }
}
