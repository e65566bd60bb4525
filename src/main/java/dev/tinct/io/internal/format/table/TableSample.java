package dev.tinct.io.internal.format.table;

import dev.tinct.io.internal.parse.MutualLists;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.MissingValues;
import dev.tinct.io.internal.text.Source;
import dev.tinct.io.internal.text.Table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The first rows of a table below its heading, column by column. */
final class TableSample {
    /** What may stand between two vertices. */
    static final Set<String> LINKS = Set.of("-", "--", "->", "-->", "<->", "=>", "–", "—");

    /** The columns that are looked at. More costs time, as they are compared in pairs. */
    private static final int MOST_COLUMNS = 40;

    final Source source;
    final List<String> labels;
    final List<Row> rows;
    final boolean allRows;
    final int width;

    /** The columns that have a label or a value, and hold no {@link #LINKS}. */
    final List<SampledColumn> columns = new ArrayList<>();

    /** The rows that the columns show: not a first one that may be the size of the graph. */
    private final List<Row> profiled;

    /** The labels are empty if the table has none; {@code allRows} tells whether the file has no further rows. */
    TableSample(Source source, List<String> labels, List<Row> rows, boolean allRows) {
        this.source = source;
        this.labels = labels;
        this.rows = rows;
        this.allRows = allRows;
        width = rows.stream().mapToInt(Row::width).reduce(labels.size(), Math::max);
        boolean sized = labels.isEmpty()
                && rows.size() > 1
                && CountLine.of(rows.get(0), 0) != null
                && rows.stream()
                        .skip(1)
                        .allMatch(row -> row.size() > rows.get(0).size());
        profiled = rows.subList(sized ? 1 : 0, rows.size());
        for (int index = 0; index < Math.min(width, MOST_COLUMNS); index++) {
            SampledColumn column = column(index);
            if (!isLink(column) && (!column.label.isEmpty() || isUsed(index))) {
                columns.add(column);
            }
        }
    }

    SampledColumn column(int index) {
        return new SampledColumn(index, index < labels.size() ? labels.get(index) : "", profiled);
    }

    boolean isLabeled() {
        return !labels.isEmpty();
    }

    /** Tells whether spaces alone part the cells, and no quotes show where a name ends. */
    boolean isBareWords() {
        return rows.stream().allMatch(row -> row.text().matches("[^,;|\\t\"{]*+(\\{.*)?"));
    }

    Optional<SampledColumn> firstLabeled(Predicate<String> label) {
        return columns.stream().filter(column -> label.test(column.label)).findFirst();
    }

    /**
     * Returns the columns but for the empty ones, and those whose label says that they hold weights or other measures.
     */
    List<SampledColumn> withoutWeights() {
        List<SampledColumn> rest = columns.stream()
                .filter(column -> column.isText() || (column.isNumeric() && !ColumnLabels.isMeasure(column.label)))
                .toList();
        return rest.size() < 2 ? columns : rest;
    }

    /** Returns the first two columns in use. */
    EdgeColumns firstPair() {
        int first = columns.isEmpty() ? 0 : columns.get(0).index;
        return EdgeColumns.pair(first, columns.size() > 1 ? columns.get(1).index : first + 1);
    }

    /** Tells whether, in this reading, each row is a vertex with all its neighbors. */
    boolean hasMutualLists(EdgeColumns reading) {
        List<List<String>> lists = lists(reading);
        return !lists.isEmpty()
                && (MutualLists.fit(lists, allRows)
                        || MutualLists.wordForEmpty(lists)
                                .filter(MissingValues::saysEmpty)
                                .isPresent());
    }

    /** Returns each row as a vertex and its neighbors, or none if some row has no vertex. */
    List<List<String>> lists(EdgeColumns reading) {
        List<List<String>> lists = new ArrayList<>();
        for (Row row : profiled.size() < rows.size() && rows.get(0).size() == 1 ? profiled : rows) {
            if (SampledColumn.value(row, row.cell(reading.source())).isEmpty()) {
                return List.of();
            }
            lists.add(Stream.concat(Stream.of(row.cell(reading.source())), reading.targets(row).stream())
                    .map(cell -> SampledColumn.value(row, cell))
                    .filter(cell -> !cell.isEmpty() && !LINKS.contains(cell))
                    .toList());
        }
        return lists.stream().anyMatch(List::isEmpty) ? List.of() : lists;
    }

    private boolean isUsed(int index) {
        return rows.stream().anyMatch(row -> !row.cell(index).isEmpty());
    }

    private boolean isLink(SampledColumn column) {
        return columns.size() == 1
                && column.label.isEmpty()
                && rows.stream()
                        .anyMatch(row -> row.size() > column.index + 1 && LINKS.contains(row.cell(column.index)));
    }
}
