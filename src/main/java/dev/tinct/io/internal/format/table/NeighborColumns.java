package dev.tinct.io.internal.format.table;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.Numbers;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Knows the tables in which a row has more than two vertices: neighbor lists, and groups. */
final class NeighborColumns {
    /** The fewest distinct values in a column of codes. With fewer, weights too often match vertices by chance. */
    private static final int FEWEST_CODES = 3;

    private static final int SMALLEST_CODE = 11;

    private NeighborColumns() {}

    /** Returns the reading of a table whose rows each hold a vertex and its neighbors, in one cell or in many. */
    static Optional<EdgeColumns> find(TableSample table) {
        List<SampledColumn> columns = table.columns;
        Optional<EdgeColumns> lists = IntStream.range(0, columns.size())
                .filter(place -> !columns.get(place).isWhole())
                .mapToObj(place -> NeighborCells.in(table, columns.get(place))
                        .filter(found -> mayHoldLists(columns, place) || table.hasMutualLists(found)))
                .flatMap(Optional::stream)
                .findFirst();
        if (lists.isPresent()) {
            return lists;
        }
        for (int key = 0; key < Math.min(2, columns.size() - 2); key++) {
            EdgeColumns wide = EdgeColumns.wide(columns.get(key).index, columns.get(key + 1).index);
            if (table.hasMutualLists(wide)
                    || areLabeledNeighbors(columns.get(key), columns.subList(key + 1, columns.size()))) {
                if (!table.isLabeled()) {
                    table.source.warn(
                            "read each row as a vertex and its neighbors (--format adjacency); it could also be an edge and further columns (--format edges-plain)");
                }
                return Optional.of(wide);
            }
        }
        return Optional.empty();
    }

    /** Behind two columns that hold edges, several names in a cell are a remark; and there 2,5 is a weight. */
    private static boolean mayHoldLists(List<SampledColumn> columns, int place) {
        SampledColumn column = columns.get(place);
        if (place == 1 || ColumnLabels.isNeighbor(column.label)) {
            return true;
        }
        boolean behindEdges = columns.get(0).joins(columns.get(1))
                || (place > 2 && columns.get(1).joins(columns.get(2)));
        return place > 0 && column.isText() && !behindEdges;
    }

    /** Tells whether the columns are "Neighbor 1", "Neighbor 2" and so on, or "Neighbors" and no further label. */
    private static boolean areLabeledNeighbors(SampledColumn key, List<SampledColumn> columns) {
        String family = ColumnLabels.family(columns.get(0).label);
        boolean counted = !family.isEmpty()
                && columns.stream()
                        .allMatch(column -> ColumnLabels.family(column.label).equals(family));
        boolean spilled = columns.get(0).label.matches("(?i).*s")
                && columns.stream().skip(1).allMatch(column -> column.label.isEmpty());
        boolean named = ColumnLabels.isNeighbor(columns.get(0).label);
        return key.isDistinct()
                && ((named && (counted || spilled))
                        || (counted && key.isText() && columns.stream().allMatch(key::sharesWith)));
    }

    /** Refuses a table that has vertices in more columns than the two that were chosen. */
    static void refuseFurtherVertices(TableSample table, List<SampledColumn> columns, ColumnPair ends)
            throws InputException {
        SampledColumn first = ends.first();
        SampledColumn second = ends.second();
        String family = ColumnLabels.family(second.label);
        boolean labeled = ends.isLabeled();
        for (SampledColumn column : columns) {
            if (column.equals(first) || column.equals(second)) {
                continue;
            }
            boolean sibling = !family.isEmpty()
                    && !family.matches("v|x|var|col(umn)?|field")
                    && ColumnLabels.family(column.label).equals(family);
            boolean byContent = (!labeled || !family.isEmpty())
                    && (column.isText() ? column.holdsVerticesOf(first, second) : holdsCodesOf(ends, column));
            if (sibling || byContent || (column.equals(columns.get(2)) && areNumberLists(columns, table))) {
                throw table.source.error(
                        "column " + column + " names vertices too, so a row is no single edge",
                        "give --format adjacency if a row is a vertex and its neighbors, --format groups if all in a row"
                                + " must differ, or "
                                + ends.option() + " to read two columns");
            }
        }
    }

    /** Weights are among the vertices' numbers by chance, unless those are as scattered as the codes of courses. */
    private static boolean holdsCodesOf(ColumnPair ends, SampledColumn column) {
        if (!column.isWhole()
                || column.names.size() < FEWEST_CODES
                || !column.holdsVerticesOf(ends.first(), ends.second())) {
            return false;
        }
        LongSummaryStatistics range =
                column.names.stream().mapToLong(Numbers::whole).summaryStatistics();
        long vertices = Stream.concat(ends.first().names.stream(), ends.second().names.stream())
                .distinct()
                .mapToLong(Numbers::whole)
                .filter(vertex -> vertex >= range.getMin() && vertex <= range.getMax())
                .count();
        long shared = column.names.stream()
                .filter(name ->
                        ends.first().names.contains(name) || ends.second().names.contains(name))
                .count();
        return range.getMin() >= SMALLEST_CODE
                && 4 * vertices <= range.getMax() - range.getMin()
                && 2 * shared > column.names.size();
    }

    /** Tells whether each row holds its own number and three or more others, as in a list of nearest neighbors. */
    private static boolean areNumberLists(List<SampledColumn> columns, TableSample table) {
        SampledColumn key = columns.get(0);
        return columns.size() > 3
                && key.isDistinct()
                && key.cells.size() > columns.size()
                && columns.stream()
                        .allMatch(column -> column.isWhole()
                                && column.names.size() > 2
                                && column.loops(key) % key.cells.size() == 0)
                && (!table.allRows
                        || columns.stream().allMatch(column -> column.equals(key) || column.holdsVerticesOf(key, key)));
    }
}
