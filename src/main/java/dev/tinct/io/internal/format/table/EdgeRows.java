package dev.tinct.io.internal.format.table;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.output.Escapes;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.parse.MutualLists;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.JsonTable;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.MissingValues;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ReadSettings.Setting;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Table.Row;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The second step in reading a table: from rows of cells to a graph, once the columns have a meaning. */
public final class EdgeRows {

    private static final Pattern WHOLE_EDGE = Pattern.compile("\\(?(\\w++)(?:, ?|-++)(\\w++)\\)?");

    private final TableSample table;
    private final EdgeColumns columns;

    private final GraphDraft draft;
    private final boolean literal;
    private final int weight;

    /** Whether this is a table as Tinct writes it, with an apostrophe before names that look like formulas. */
    private final boolean guarded;

    private final boolean fillsDown;
    private final Set<String> keys;
    private final String wordForEmpty;
    private final Map<String, Boolean> marksAreMissing = new HashMap<>();
    private final Map<List<Object>, String> aliasByName = new HashMap<>();
    private @Nullable String above;

    /** If {@code literal}, each cell that is not empty is a name, even NA. */
    EdgeRows(TableSample table, EdgeColumns columns, boolean literal, GraphDraft draft) {
        this.table = table;
        this.columns = columns;
        this.literal = literal;

        this.draft = draft;
        weight = weightColumn();
        fillsDown = !literal && leavesOutRepeats();
        keys = table.column(columns.source()).names;
        wordForEmpty =
                table.allRows ? MutualLists.wordForEmpty(table.lists(columns)).orElse("") : "";
        guarded = !literal && table.labels.equals(List.of("source", "target"));
        String second = "column " + table.column(columns.target());
        switch (columns.shape()) {
            case PAIR -> draft.sides("column " + table.column(columns.source()), second);
            case LIST -> draft.sides("column " + table.column(columns.source()), "the lists in " + second);
            case WIDE -> draft.sides("column " + table.column(columns.source()), "all from " + second + " on");
            case EDGES -> draft.describe("each cell for an edge");
        }
        if (columns.shape() == EdgeColumns.Shape.LIST || columns.shape() == EdgeColumns.Shape.WIDE) {
            draft.mirrored();
        }
    }

    /** Warns, after the last row, of a table that seems to pair two kinds of things, such as students and exams. */
    void warnOfTwoKinds() {
        ColumnPair ends = new ColumnPair(table.column(columns.source()), table.column(columns.target()));
        SampledColumn vertices = draft.byRows() ? ends.first() : ends.second();
        SampledColumn others = draft.byRows() ? ends.second() : ends.first();
        if (columns.shape() == EdgeColumns.Shape.EDGES || ends.isLabeled() || ColumnLabels.isSource(others.label)) {
            return;
        }
        if (!draft.isMatrix()) {
            boolean numbered = columns.shape() == EdgeColumns.Shape.PAIR
                    && vertices.isWhole()
                    && others.isWhole()
                    && Stream.of(vertices, others).allMatch(column -> column.label.matches(".*\\p{L}{3}.*"));
            draft.warnOfTwoKinds(numbered && !ColumnLabels.isNeighbor(vertices.label));
        } else if (ColumnLabels.isPerson(vertices.label)
                && !ColumnLabels.isPerson(others.label)
                && table.source.options().columns().isEmpty()) {
            table.source.warn("the vertices are the names in column " + vertices + "; for those in " + others
                    + ", give --derive " + (draft.byRows() ? "columns" : "rows"));
        }
    }

    /** Reads a table that another format holds, such as JSON's records. */
    public static void read(Lines lines, JsonTable records, GraphDraft draft) throws InputException {
        List<Row> first = records.rows().subList(0, Math.min(records.rows().size(), Sample.ROWS));
        TableSample table = new TableSample(
                lines.source(),
                records.labels(),
                first,
                first.size() == records.rows().size());
        EdgeRows edges = new EdgeRows(table, ColumnChoice.of(table), true, draft);
        for (Row row : records.rows()) {
            edges.add(row);
        }
        edges.warnOfTwoKinds();
    }

    /** Tells whether a row of just two numbers is an edge, with nothing more to it. */
    boolean takesPlainPairs() {
        return columns.equals(EdgeColumns.pair(0, 1)) && !fillsDown;
    }

    void add(Row row) throws InputException {
        if (columns.shape() == EdgeColumns.Shape.EDGES) {
            addWholeEdges(row);
            return;
        }
        String source =
                fillsDown && row.cell(columns.source()).isEmpty() ? above : name(row, row.cell(columns.source()));
        above = source;
        List<String> targets = columns.targets(row);
        boolean pair = columns.shape() == EdgeColumns.Shape.PAIR;
        if (!pair) {
            draft.pair(source, null, null);
        }
        String only = !pair && targets.size() == 1 ? targets.get(0) : "-";
        if (!MissingValues.isMark(only)
                && !keys.contains(only)
                && (only.equals(wordForEmpty) || MissingValues.saysEmpty(only))) {
            table.source.warn("read " + Lines.quoted(only) + " as an empty list; if it is a vertex, give it a row");
            return;
        }
        for (String cell : targets) {
            draft.pair(source, name(row, cell), weight(row));
        }
        if (pair && !targets.get(0).isEmpty() && hasOtherCells(row)) {
            draft.ignore(Extra.COLUMNS);
        } else if (!pair && columns.source() > 0 && !table.isLabeled() && HeaderRow.isText(row, 0)) {
            table.source.warnOnce(
                    "first",
                    "ignored column 1, with " + Lines.quoted(row.cell(0))
                            + "; if it fixes colors, number them in a file for --lists");
        }
        for (EdgeColumns alias : columns.aliases()) {
            checkAlias(row, alias, row.cell(columns.source()), row.cell(alias.source()));
            checkAlias(row, alias, row.cell(columns.target()), row.cell(alias.target()));
        }
    }

    private void addWholeEdges(Row row) throws InputException {
        for (String cell : row.cells()) {
            Matcher ends = WHOLE_EDGE.matcher(cell);
            if (!ends.matches()) {
                throw table.source.error(
                        row.line(), Lines.quoted(cell) + " is no edge, as the cells above it are", "correct it");
            }
            draft.pair(ends.group(1), ends.group(2), null);
        }
    }

    /** Returns null for a cell without a value. */
    private @Nullable String name(Row row, String cell) {
        if (cell.isEmpty() || literal || !MissingValues.isMark(cell)) {
            return cell.isEmpty() ? null : guarded ? Escapes.unguarded(cell) : cell;
        }
        boolean missing = !row.quotes(cell) && marksAreMissing.computeIfAbsent(cell, this::isMissing);
        table.source.warn(
                missing
                        ? "read " + Lines.quoted(cell) + " as a missing value; if it is a name, put it in double quotes"
                        : "read " + Lines.quoted(cell) + " as a name; if it is a missing value, leave its cells empty");
        return missing ? null : cell;
    }

    /**
     * Tells whether a mark such as NA is a missing value. It is a name, such as Namibia's code, where the other names
     * look like it, or where it stands at both ends of edges.
     */
    private boolean isMissing(String mark) {
        SampledColumn sources = table.column(columns.source());
        SampledColumn targets = table.column(columns.target());
        boolean quoting = table.rows.stream()
                .allMatch(row -> row.quotes(row.cell(columns.source())) || row.quotes(row.cell(columns.target())));
        if (quoting || !sources.isText() || !mark.chars().allMatch(Character::isLetter)) {
            return true;
        }
        boolean asSource = table.rows.stream()
                .anyMatch(row -> row.cell(columns.source()).equals(mark)
                        && !row.cell(columns.target()).equals(mark));
        List<String> partners = table.rows.stream()
                .filter(row -> columns.targets(row).contains(mark))
                .map(row -> row.cell(columns.source()))
                .toList();
        boolean connected = partners.stream()
                .anyMatch(name -> targets.names.contains(name) || Collections.frequency(sources.cells, name) > 1);
        boolean alike = mark.equals("NA") && sources.names.stream().allMatch(name -> name.matches("[A-Z]{2}"));
        if (columns.shape() != EdgeColumns.Shape.PAIR) {
            return !asSource;
        }
        return !(alike && (asSource || connected || partners.isEmpty())) && !(asSource && connected);
    }

    private @Nullable String weight(Row row) {
        if (weight < 0) {
            return row.weightAttribute();
        }
        return MissingValues.isMark(row.cell(weight)) ? null : row.cell(weight);
    }

    /** Returns the column that is labeled as the weight, or else the only one of numbers after the ends, or -1. */
    private int weightColumn() {
        List<SampledColumn> others = table.columns.stream()
                .filter(column -> columns.shape() == EdgeColumns.Shape.PAIR
                        && column.index != columns.source()
                        && column.index != columns.target())
                .filter(column ->
                        !column.isText() || column.names.stream().allMatch(name -> name.matches("(?i)true|false")))
                .toList();
        List<SampledColumn> after = others.stream()
                .filter(column -> column.index > columns.target() && !column.label.matches("(?i)id|key"))
                .toList();
        return others.stream()
                .filter(column -> ColumnLabels.isWeight(column.label))
                .findFirst()
                .map(column -> column.index)
                .orElse(after.size() == 1 || (!after.isEmpty() && !table.isLabeled()) ? after.get(0).index : -1);
    }

    /**
     * Tells whether a blank first cell repeats the one above, as under merged cells. It may also leave the second
     * vertex without an edge, but then that vertex has none elsewhere.
     */
    private boolean leavesOutRepeats() {
        List<String> seconds = table.rows.stream()
                .filter(row -> row.cell(columns.source()).isEmpty())
                .map(row -> row.cell(columns.target()))
                .filter(name -> !name.isEmpty())
                .toList();
        if (seconds.isEmpty() || table.rows.get(0).cell(columns.source()).isEmpty()) {
            return false;
        }
        Set<String> joined = new HashSet<>();
        table.rows.stream()
                .filter(row -> !row.cell(columns.source()).isEmpty()
                        && !row.cell(columns.target()).isEmpty())
                .forEach(row -> joined.addAll(List.of(row.cell(columns.source()), row.cell(columns.target()))));
        boolean repeats = !Collections.disjoint(joined, seconds)
                || new HashSet<>(seconds).size() < seconds.size()
                || table.source.options().wantsMatrix();
        table.source.warn(
                repeats
                        ? "read each blank cell of column " + (columns.source() + 1) + " as the name above it"
                        : "read " + Lines.quoted(seconds.get(0))
                                + " as a vertex without edges, as the cell before it is blank");
        return repeats;
    }

    /** Tells whether a row has cells that are ignored: any but its two ends, and its weight if that is kept. */
    private boolean hasOtherCells(Row row) {
        int filled = row.text().contains("{'") ? 1 : 0;
        for (String cell : row.cells()) {
            filled += cell.isEmpty() || TableSample.LINKS.contains(cell) ? 0 : 1;
        }
        return filled > (table.source.options().has(Setting.EDGE_WEIGHTS) && weight(row) != null ? 3 : 2);
    }

    private void checkAlias(Row row, EdgeColumns alias, String name, String value) throws InputException {
        String earlier = name.isEmpty() || value.isEmpty() || MissingValues.isMark(name)
                ? null
                : aliasByName.putIfAbsent(List.of(alias, name), value);
        if (earlier != null
                && !earlier.equals(value)
                && (Numbers.whole(value) < 0 || Numbers.whole(value) != Numbers.whole(earlier))) {
            throw table.source.error(
                    row.line(),
                    Lines.quoted(name) + " stands beside both " + Lines.quoted(earlier) + " and " + Lines.quoted(value)
                            + ", so it may be two vertices",
                    "choose the columns that tell vertices apart, such as " + alias.option() + " or "
                            + columns.option());
        }
    }
}
