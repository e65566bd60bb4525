package dev.tinct.io.internal.format.table;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Table.Row;
import java.util.List;

/** Tells a column that only numbers a table's rows from one that holds vertices. */
final class RowNumbers {
    /** Fewer rows count up by chance too often. */
    private static final int FEWEST_ROWS = 3;

    private RowNumbers() {}

    /** Returns the columns without those at the left that number the rows. Two always remain. */
    static List<SampledColumn> without(List<SampledColumn> columns, TableSample table) throws InputException {
        List<SampledColumn> rest = columns;
        while (rest.size() > 2 && (table.isLabeled() ? hasRowNumberLabel(rest) : startsWithRowNumbers(rest, table))) {
            rest = rest.subList(1, rest.size());
        }
        boolean vague = table.isLabeled()
                && rest.size() > 2
                && !isStacked(rest)
                && !ColumnLabels.areEnds(rest.get(0).label, rest.get(1).label);
        return vague && !rest.get(0).isText() && !hasLabeledEnds(rest) && startsWithRowNumbers(rest, table)
                ? rest.subList(1, rest.size())
                : rest;
    }

    private static boolean hasRowNumberLabel(List<SampledColumn> columns) {
        SampledColumn first = columns.get(0);
        SampledColumn second = columns.get(1);
        boolean vertices = ColumnLabels.areEnds(first.label, second.label)
                || (first.isText() && first.joins(second))
                || isStacked(columns);
        // Frames that were joined may repeat their row numbers, and a matrix its row names.
        boolean distinct =
                first.isDistinct() || (first.label.isEmpty() && (first.isWhole() || hasLabeledEnds(columns)));
        return distinct
                && ColumnLabels.isRowNumber(first.label)
                && !vertices
                && (first.isWhole() || !first.label.matches("(?i)names?"));
    }

    /** A stacked matrix has its rows and columns as an index of two levels, and neither has a label. */
    private static boolean isStacked(List<SampledColumn> columns) {
        SampledColumn first = columns.get(0);
        SampledColumn second = columns.get(1);
        return (first.label + second.label).isEmpty()
                && first.joins(second)
                && (columns.size() == 3 || first.loops(second) == 0);
    }

    private static boolean hasLabeledEnds(List<SampledColumn> columns) {
        return ColumnLabels.areEnds(columns.get(1).label, columns.get(2).label);
    }

    private static boolean startsWithRowNumbers(List<SampledColumn> columns, TableSample table) throws InputException {
        SampledColumn first = columns.get(0);
        SampledColumn second = columns.get(1);
        SampledColumn third = columns.get(2);
        if (first.cells.size() >= FEWEST_ROWS && first.cells.stream().allMatch(cell -> cell.equalsIgnoreCase("edge"))) {
            return true; // A keyword says as little as a row number.
        }
        ColumnPair next = new ColumnPair(second, third);
        if (first.names.size() == 1 && !second.isDistinct() && next.isSimpleGraph()) {
            return true; // So does a layer that all rows share.
        }
        if (first.renames(second) && next.isSimpleGraph() && next.hasLikeNumbers()) {
            return true; // R's which() puts the name of a matrix's row before its number.
        }
        if (!first.isWhole() || !first.isDistinct()) {
            return false;
        }
        Row row = table.rows.get(table.rows.size() - 1);
        if (second.isWhole() && third.isWhole() && row.text().stripLeading().matches("\"\\d+\"[^\"]*")) {
            return true; // R quotes row names, and no numbers.
        }
        if (!first.isCounting()) {
            return leadsOutOfOrder(first, second, third, table);
        }
        if (first.cells.size() < FEWEST_ROWS) {
            return false;
        }
        if (second.isText() || third.isText()) {
            return second.isText() && third.isText();
        }
        return second.isWhole() && third.isWhole() && leadsNumbers(first, second, third, table);
    }

    /** The rows {@code 1 5 7 / 2 5 8 / 3 7 8} are numbered edges, or edges with weights. Loops and repeats may tell. */
    private static boolean leadsNumbers(
            SampledColumn first, SampledColumn second, SampledColumn third, TableSample table) throws InputException {
        int rows = first.cells.size();
        boolean path =
                first.count(row -> Numbers.whole(second.cells.get(row)) == Numbers.whole(first.cells.get(row)) + 1)
                        >= rows - 1;
        boolean edges = third.names.size() > 1
                && 20 * second.loops(third) < rows
                && 5 * second.distinctPairs(third) >= 4 * rows;
        boolean loops = first.loops(second) > 0;
        if (path || !edges || !(loops || second.sharesWith(third))) {
            return false;
        }
        if (second.sharesWith(third) && (loops || !(first.sharesWith(second) || first.sharesWith(third)))) {
            return true;
        }
        throw doubt(first, "counts up", second, third, table);
    }

    /**
     * A frame that was sorted or filtered keeps its row numbers. But a tree has each child once too, beside its parent.
     */
    private static boolean leadsOutOfOrder(
            SampledColumn first, SampledColumn second, SampledColumn third, TableSample table) throws InputException {
        long unshared = second.names.stream()
                .filter(name -> !first.names.contains(name))
                .count();
        ColumnPair next = new ColumnPair(second, third);
        boolean edges = next.isSimpleGraph() || (first.isShuffledCount() && next.isSimple());
        if (edges && next.hasLikeNumbers() && (unshared > 1 || first.loops(second) > 0)) {
            throw doubt(first, "has each number once", second, third, table);
        }
        return false;
    }

    private static InputException doubt(
            SampledColumn first, String sign, SampledColumn second, SampledColumn third, TableSample table) {
        return table.source.error(
                "column " + first + " " + sign + ", so it may number the rows or hold vertices",
                "give " + EdgeColumns.pair(second.index, third.index).option()
                        + " in the first case, and in the second "
                        + EdgeColumns.pair(first.index, second.index).option() + " or --format edges-plain");
    }
}
