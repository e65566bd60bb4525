package dev.tinct.io.internal.format.lists;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ListCells;
import dev.tinct.io.internal.text.MissingValues;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Table;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads rows that each give a name and a list: behind a colon or an arrow, below the name, or in further cells. */
final class RowLists {
    /** With fewer rows, a pattern in them is chance too often. */
    private static final int FEWEST_ROWS = 3;

    /** A name and its list, with the row that holds the list. */
    record Listed(String name, List<String> members, Row row) {}

    private final Lines lines;
    private final Table table;
    private final boolean colons;
    private final boolean groups;
    private final boolean arrows;
    private final boolean namesAbove;

    /** Whether the second cell of each row is its count, or a sign such as "=". */
    private final boolean counted;

    private final boolean fullStops;
    private final char separator;
    private final Set<String> names = new HashSet<>();

    /**
     * Reads the rest of a table, of which the sample holds the first rows. With {@code colons}, each row has one behind
     * its name. With {@code groups}, the lists hold the members of groups, and not neighbors.
     */
    RowLists(Lines lines, Table table, List<Row> sample, boolean colons, boolean groups) throws InputException {
        this.groups = groups;
        this.lines = lines;
        this.table = table;
        arrows = !colons
                && sample.stream().anyMatch(RowLists::hasArrow)
                && sample.stream().allMatch(row -> row.size() == 1 || hasArrow(row));
        this.colons = colons || arrows;
        namesAbove = !this.colons && hasNamesAbove(sample) && (groups || isBracketed(sample.get(1)));
        boolean counts = sample.size() >= FEWEST_ROWS
                && sample.stream().anyMatch(row -> row.size() > 3)
                && sample.stream().allMatch(row -> Numbers.whole(row.cell(1)) == row.size() - 2);
        counted = counts
                || sample.stream()
                        .allMatch(row -> row.size() == 1 || row.cell(1).matches("[\\p{P}\\p{S}]++"));
        List<LabeledLine> labeled =
                sample.stream().map(this::labeled).filter(Objects::nonNull).toList();
        separator = LabeledLine.separator(labeled);
        fullStops = labeled.stream()
                .allMatch(line -> line.rest().isEmpty() || line.rest().endsWith("."));
        labeled.forEach(line -> names.add(line.name()));
        sample.forEach(row -> names.add(row.cell(0)));
        if (!this.colons && hasSpacedLists(sample)) {
            throw lines.fileError(
                    "spaces seem to part the names in the second cell of each row, and the comma to be part of the first",
                    "write each row as 'name: member member', without a count");
        }
        if (counts) {
            lines.warn("read the second cell of each row as the length of its list");
        }
    }

    /** Tells whether each name stands on a line of its own, above a list in brackets or one of other names. */
    static boolean hasNamesAbove(List<Row> rows) {
        List<Row> heads = IntStream.range(0, rows.size())
                .filter(i -> i % 2 == 0)
                .mapToObj(rows::get)
                .toList();
        List<Row> lists = IntStream.range(0, rows.size())
                .filter(i -> i % 2 == 1)
                .mapToObj(rows::get)
                .toList();
        Set<String> keys = heads.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        return lists.size() > 1
                && keys.size() == heads.size()
                && heads.stream().allMatch(row -> row.size() == 1 && !isBracketed(row))
                && (lists.stream().allMatch(RowLists::isBracketed)
                        || (lists.size() >= FEWEST_ROWS
                                && lists.stream()
                                        .allMatch(row -> row.size() > 1 && Collections.disjoint(keys, row.cells()))));
    }

    /** Says where the names and the lists stand. */
    void describe(GraphDraft draft) {
        draft.sides(
                namesAbove ? "the name above each list" : "the first name of each row",
                namesAbove ? "the lists" : "the rest of the row",
                groups);
    }

    /** Returns null at the end. */
    @Nullable
    Listed next() throws IOException {
        Row row = table.next();
        if (row == null) {
            return null;
        }
        if (namesAbove) {
            Row list = table.next();
            if (list == null || row.size() > 1) {
                throw lines.error(
                        "expected a name on one line, and its list on the next", "write each as 'name: a, b'");
            }
            return new Listed(row.cell(0), list.cells(), list);
        }
        LabeledLine line = colons || LabeledLine.isPlain(row.text()) ? labeled(row) : null;
        if (line == null && colons && row.size() > 1) {
            throw lines.error(
                    "this line has no colon, as the others do", "write each name, a colon and its list on one line");
        } else if (line == null) {
            return new Listed(row.cell(0), row.cells().subList(Math.min(counted ? 2 : 1, row.size()), row.size()), row);
        }
        List<String> members = new ArrayList<>(line.listed(separator));
        String last = members.isEmpty() ? "" : members.get(members.size() - 1);
        if (fullStops && last.endsWith(".") && !names.contains(last)) {
            members.set(members.size() - 1, last.substring(0, last.length() - 1));
        }
        if (separator == ' '
                && line.name().contains(" ")
                && members.size() > 1
                && !line.rest().matches("[\\d\\s]*+|.*[\"(].*")
                && !groups) {
            throw lines.error("spaces stand both in names and between them", "part the neighbors with commas");
        }
        return new Listed(line.name(), members, row);
    }

    /**
     * Tells whether a cell is only padding, such as NA, or "none" for an empty list. A name that has a row of its own,
     * as NA for Namibia would, is a vertex.
     */
    boolean isBlank(String cell, Listed listed) {
        boolean mark = MissingValues.isMark(cell) || (listed.members().size() == 1 && MissingValues.saysEmpty(cell));
        return cell.isEmpty() || (mark && !listed.row().quotes(cell) && !names.contains(cell));
    }

    private @Nullable LabeledLine labeled(Row row) {
        return LabeledLine.of(arrows ? LabeledLine.withColon(row.text()) : row.text());
    }

    private static boolean hasArrow(Row row) {
        return !LabeledLine.withColon(row.text()).equals(row.text());
    }

    private static boolean isBracketed(Row row) {
        return ListCells.isBracketed(row.text().strip());
    }

    /** Tells whether the rows are like "Vance,Ola BIO10 ART20": long second cells that all differ, yet share words. */
    private static boolean hasSpacedLists(List<Row> rows) {
        List<String> words = rows.stream()
                .flatMap(row -> ListCells.split(row.cell(1), ' ').stream())
                .toList();
        return rows.size() > 1
                && words.size() >= FEWEST_ROWS * rows.size()
                && new HashSet<>(words).size() < words.size()
                && rows.stream().allMatch(row -> row.size() == 2 && !row.quotes(row.cell(1)))
                && Stream.of(0, 1)
                        .allMatch(column -> rows.stream()
                                        .map(row -> row.cell(column))
                                        .distinct()
                                        .count()
                                == rows.size());
    }
}
