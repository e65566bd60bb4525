package dev.tinct.io.internal.format.table;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.Table.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses the tables that hold no edges, though two of their columns could be read as such. */
final class OtherTables {
    /** With fewer rows or columns, these signs appear by chance too often. */
    private static final int FEWEST = 3;

    private static final Predicate<String> ZERO =
            Pattern.compile("(?i)0|false|").asMatchPredicate();
    private static final Predicate<String> BIT =
            Pattern.compile("(?i)[01xyntf]|true|false|yes|no").asMatchPredicate();
    private static final Predicate<String> PAIR =
            Pattern.compile("\\(\\w+, ?\\w+\\)|\\w+-+\\w+|\\d+,\\d+").asMatchPredicate();

    private OtherTables() {}

    /** A matrix that was not recognized must not pass for edges between the vertices 0 and 1. */
    static void refuseMatrix(TableSample table) throws InputException {
        List<SampledColumn> columns = table.columns;
        int rows = columns.get(0).cells.size();
        // One column may hold the labels, and one more a remark. But edges may have flags behind them.
        long others = columns.stream().filter(column -> !holdsBits(column)).count();
        boolean bits = others <= Math.max(2, columns.size() / 4)
                && columns.size() - others >= FEWEST
                && columns.stream().limit(2).anyMatch(OtherTables::holdsBits);
        boolean square = rows == columns.size()
                && IntStream.range(0, rows)
                        .allMatch(v -> ZERO.test(columns.get(v).cells.get(v)));
        if (columns.size() > FEWEST && rows > FEWEST && (bits || square)) {
            throw table.source.error(
                    "this looks like a matrix, but not like one that is read as it stands",
                    "write it as a square table with the same labels on rows and columns; if it holds edges, give "
                            + table.firstPair().option());
        }
    }

    /** The first row may be labels that were not known as such. */
    private static boolean holdsBits(SampledColumn column) {
        return column.cells.stream().skip(1).allMatch(cell -> cell.isEmpty() || BIT.test(cell));
    }

    /**
     * Tells whether each cell is an edge, such as (1,2). In neighbor lists whose names are tuples, those would recur.
     */
    static boolean holdsWholeEdges(List<Row> rows) {
        List<String> cells = rows.stream().flatMap(row -> row.cells().stream()).toList();
        return rows.stream().anyMatch(row -> row.size() > 2)
                && cells.stream().allMatch(PAIR)
                && new HashSet<>(cells).size() == cells.size();
    }

    /** All edges in one row, or their ends in two, would give just the first. */
    static void refuseLongRows(TableSample table) throws InputException {
        boolean pairs = table.columns.size() > 2
                && table.columns.stream()
                        .flatMap(column -> column.names.stream())
                        .allMatch(PAIR);
        // R's write() fills each row with five numbers.
        boolean wrapped = table.columns.size() > FEWEST + 1
                && ColumnPair.all(table.columns).stream().allMatch(ColumnPair::hasLikeNumbers);
        // Two edges with two attributes each are as long, but their attributes are seldom vertices too.
        boolean across = table.rows.size() < FEWEST
                && table.columns.size() > FEWEST
                && (table.columns.size() > FEWEST + 1
                        || table.columns.stream().allMatch(SampledColumn::isText)
                        || table.column(2).sharesWith(table.column(0))
                        || table.column(2).sharesWith(table.column(1)));
        if (!table.isLabeled() && (pairs || wrapped || across)) {
            throw table.source.error(
                    "a row seems to hold several edges",
                    "write one edge a row; if the first two columns hold the edges, give --format edges-plain");
        }
    }

    /** Rows such as "1 Ash", "2 Birch" above rows of numbers name the vertices, and are no edges. */
    static void refuseVertexSection(TableSample table) throws InputException {
        int first = table.columns.get(0).index;
        List<Row> rows =
                table.rows.stream().filter(row -> row.size() > first + 1).toList();
        List<Row> named =
                rows.stream().takeWhile(row -> HeaderRow.isText(row, first + 1)).toList();
        List<Row> rest = rows.subList(named.size(), rows.size());
        if (named.size() >= FEWEST
                && !rest.isEmpty()
                && new SampledColumn(first, "", named).isCounting()
                && new SampledColumn(first + 1, "", rest).isWhole()) {
            throw table.source.error(
                    rest.get(0).line(),
                    "the rows above this one seem to name the vertices, and only the rest to be edges",
                    "put a line '#' between them and give --format tgf, or keep just the edges");
        }
    }

    /** Between spaces, "Ann Lee Bob Ray" is four columns, of which none holds a vertex. */
    static void refuseSplitNames(TableSample table, List<SampledColumn> columns) throws InputException {
        boolean words = columns.stream().filter(SampledColumn::isText).count() > FEWEST;
        if (words
                && !table.isLabeled()
                && table.isBareWords()
                && !new ColumnPair(columns.get(0), columns.get(1)).isTelling()) {
            throw table.source.error(
                    "each row has four words or more, which may be two names with spaces or a list of names",
                    "put such names in double quotes, or give --format adjacency, --format groups or --format edges-plain");
        }
    }

    /** In a printed table spaces align the columns, so a comma is part of a name, as in "Kent, DE". */
    static void refusePrintedTable(TableSample table, ColumnPair ends) throws InputException {
        long aligned = table.rows.stream()
                .filter(row -> row.text().contains(", ") && !row.text().contains("\t"))
                .filter(row -> Stream.of(ends.first(), ends.second())
                        .map(column -> row.cell(column.index))
                        .anyMatch(cell -> cell.contains("  ") && !row.quotes(cell)))
                .count();
        boolean edges = ends.joins() && (table.width == 2 || ends.isLabeled());
        if (2 * aligned > table.rows.size() && !edges) {
            throw table.source.error(
                    "spaces seem to align the columns, and the commas to be parts of names",
                    "save the table as CSV; if commas do part the columns, give " + ends.option());
        }
    }

    /** Two columns without a common name are a bipartite graph, or more often no graph at all. */
    static void refuseVertexTable(TableSample table, ColumnPair ends) throws InputException {
        SampledColumn first = ends.first();
        SampledColumn second = ends.second();
        if (first.cells.size() < FEWEST || ends.isLabeled() || second.names.isEmpty()) {
            return;
        }
        boolean disjoint = !first.sharesWith(second);
        String anyway = "if they do hold the edges, give " + ends.option() + " or --format edges-plain";
        if (disjoint
                && first.isDistinct()
                && first.names.stream().allMatch(PAIR)
                && (second.isDistinct() || !second.isText())) {
            throw table.source.error(
                    "the cells of column " + first + " look like edges themselves",
                    "write one edge a row, with its ends in two columns; " + anyway);
        }
        if (disjoint && 2 * first.count(row -> holdsAny(first.cells.get(row), second.names)) >= first.cells.size()) {
            throw table.source.error(
                    "the cells of column " + first + " hold several names, so the rows seem to be neighbor lists",
                    "write each as 'vertex: neighbor, neighbor'; " + anyway);
        }
        boolean described = ends.isCoordinates()
                ? table.columns.size() > 2 && !table.columns.get(0).label.isEmpty()
                : first.isDistinct() && (first.cells.equals(second.cells) || (disjoint && describes(second, first)));
        if (described || (first.label + "," + second.label).matches("(?i)id,(label|name)")) {
            throw table.source.error(
                    "this looks like a table of vertices, and not of edges in " + ends,
                    "give the table of edges; " + anyway);
        }
    }

    private static boolean holdsAny(String cell, Set<String> names) {
        return Pattern.compile("[,;| ]").splitAsStream(cell).anyMatch(names::contains);
    }

    /** Tells whether a column says something of the keys, such as a name or a size, and holds no vertices itself. */
    private static boolean describes(SampledColumn column, SampledColumn keys) {
        boolean otherKind = keys.isText() != column.isText() || (!column.isText() && !column.isWhole());
        boolean named = column.label.matches("(?i)name|label") || keys.label.matches("(?i)name|label|node|vertex");
        return (otherKind || named) && !ColumnLabels.isNeighbor(column.label);
    }
}
