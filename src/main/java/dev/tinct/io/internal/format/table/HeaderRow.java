package dev.tinct.io.internal.format.table;

import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.ListCells;
import dev.tinct.io.internal.text.MissingValues;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Table.Row;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row that may hold the labels of the rows below it, and the signs that it does.
 *
 * @param margin the first column that is in use
 */
record HeaderRow(Row row, List<Row> body, int margin) {
    /** The cells of a long row that are looked at. */
    private static final int CELLS = 10;

    /** Fewer names have a style in common by chance too often. */
    private static final int FEWEST_NAMES = 6;

    /** Ways to write names: with a digit, with a capital or without, as a code, or as one letter. */
    private static final List<Predicate<String>> STYLES = Stream.of(
                    "\\d", "^\\p{Lu}", "^\\p{Ll}", "^[\\p{Lu}\\d]+$", "^.$")
            .map(style -> Pattern.compile(style).asPredicate())
            .toList();

    private static final Pattern DIGITS = Pattern.compile("\\d++");

    static boolean isText(Row row, int column) {
        String cell = row.cell(column);
        return !cell.isEmpty()
                && !Numbers.isDecimal(cell)
                && !TableSample.LINKS.contains(cell)
                && !MissingValues.isMark(cell);
    }

    /** Tells whether the row reads like labels, as "exam1, exam2" does, while the rows below it do not. */
    boolean hasUsualLabels() {
        List<String> cells = row.cells().stream()
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .limit(CELLS)
                .toList();
        for (int i = 0; i < cells.size(); i++) {
            for (String second : cells.subList(i + 1, cells.size())) {
                if (ColumnLabels.areEnds(cells.get(i), second) && below().noneMatch(like(cells.get(i)))) {
                    return true;
                }
            }
        }
        boolean neighbor = ColumnLabels.isNeighbor(row.cell(margin + 1)) && below().noneMatch(ColumnLabels::isNeighbor);
        return neighbor || (cells.stream().anyMatch(ColumnLabels::isUsual) && below().noneMatch(ColumnLabels::isUsual));
    }

    /** Tells whether the first two cells differ from names below only in their digits, as "n17" does from "n4". */
    boolean isLikeNamesBelow() {
        Set<String> stems = below().map(HeaderRow::stem).collect(Collectors.toSet());
        return stems.contains(stem(row.cell(margin))) && stems.contains(stem(row.cell(margin + 1)));
    }

    private static String stem(String name) {
        return DIGITS.matcher(name).replaceAll("0");
    }

    boolean namesEnds() {
        return ColumnLabels.areEnds(row.cell(margin), row.cell(margin + 1));
    }

    /** The row "i j weight" above weights is a header, even if i and j are vertices too. */
    boolean namesEndsAndNumbers() {
        return namesEnds() && isText(row, margin + 2) && column(margin + 2).isNumeric();
    }

    /** One usual word is not enough: "Kansas City" has one too. */
    boolean isSurelyLabels() {
        return row.cells().stream().filter(ColumnLabels::isUsual).count() > 1
                || row.cells().stream().anyMatch(ColumnLabels::isNeighbor);
    }

    /** Tells whether all names below are written in one way, and the row's are not. */
    boolean differsInStyle() {
        List<String> names = body.stream()
                .flatMap(edge -> Stream.of(edge.cell(margin), edge.cell(margin + 1)))
                .filter(name -> !name.isEmpty() && !MissingValues.isMark(name))
                .toList();
        return names.size() >= FEWEST_NAMES
                && startsWithWords()
                && STYLES.stream()
                        .filter(style -> !style.test(row.cell(margin)) && !style.test(row.cell(margin + 1)))
                        .anyMatch(style -> names.stream().allMatch(style));
    }

    /**
     * Tells whether no cell recurs, and in some column all names below have a digit that this one lacks, or all recur.
     */
    boolean differsInOneColumn() {
        boolean apart = body.size() >= FEWEST_NAMES / 2 && below().noneMatch(row.cells()::contains);
        return apart && IntStream.range(margin, Math.min(row.size(), CELLS)).anyMatch(this::differsInColumn);
    }

    private boolean differsInColumn(int index) {
        List<String> cells = column(index).cells;
        boolean codes = cells.stream().allMatch(STYLES.get(0)) && !STYLES.get(0).test(row.cell(index));
        boolean recur = cells.stream().allMatch(cell -> Collections.frequency(cells, cell) > 1);
        return isText(row, index) && (codes || (recur && cells.size() >= FEWEST_NAMES));
    }

    /** Tells whether the rows below list each other in one cell, while this one lists none of them. */
    boolean standsAboveLists() {
        int width = Math.min(row.size(), margin + 3);
        return IntStream.range(margin, width)
                .anyMatch(key -> IntStream.range(margin, width)
                        .anyMatch(cell -> cell != key && standsAboveLists(column(key).names, cell)));
    }

    private boolean standsAboveLists(Set<String> keys, int index) {
        for (char separator : (keys.size() == body.size() ? ListCells.SEPARATORS + "/" : "").toCharArray()) {
            List<List<String>> lists = column(index).cells.stream()
                    .map(cell -> ListCells.split(cell, separator))
                    .toList();
            boolean closed = 4 * lists.stream().filter(keys::containsAll).count() >= 3L * body.size();
            boolean several = lists.stream().anyMatch(list -> list.size() > 1 && keys.containsAll(list));
            if (closed && several && Collections.disjoint(keys, ListCells.split(row.cell(index), separator))) {
                return true;
            }
        }
        return false;
    }

    /** In the first two columns that says little, unless both cells are words and the rows below are several. */
    boolean hasWordAboveNumbers() {
        int from = startsWithWords() && body.size() > 2 ? margin : margin + 2;
        return IntStream.range(from, Math.min(row.size(), margin + CELLS))
                .anyMatch(index -> isText(row, index) && column(index).isNumeric());
    }

    /** Unless told otherwise, pandas labels the columns 0, 1, 2 and so on. */
    boolean hasDefaultLabels() {
        int first = !row.cell(0).isEmpty() && ColumnLabels.isRowNumber(row.cell(0)) ? 1 : 0;
        if (!counts(first) || row.size() < first + 2 || body.isEmpty()) {
            return false;
        }
        return first > 0
                || (isIndented() && lacksLabelOfRowNames())
                || body.stream().allMatch(this::isUnlikeNumbers);
    }

    /** Tells whether the cells from this one on are 0, 1, 2 and so on. */
    boolean counts(int first) {
        return IntStream.range(first, row.size())
                .allMatch(index -> row.cell(index).equals(Integer.toString(index - first)));
    }

    /** R's write.table, and a printed frame, have no label above the row names. But a weight may lack one too. */
    boolean lacksLabelOfRowNames() {
        if (row.size() < 2
                || row.cell(0).isEmpty()
                || body.isEmpty()
                || body.stream().anyMatch(edge -> edge.size() != row.size() + 1)) {
            return false;
        }
        SampledColumn first = column(0);
        SampledColumn second = column(1);
        SampledColumn third = column(2);
        Row top = body.get(0);
        boolean quoted = row.quotes(row.cell(0)) && top.quotes(top.cell(0));
        boolean numbers = second.isWhole() && third.isWhole();
        if (numbers && quoted && top.text().matches("\"[^\"]*+\"[^\"]*+")) {
            return true; // R quotes row names, and no numbers. Those of a matrix may repeat.
        }
        if (!first.isWhole()) {
            return !first.sharesWith(second)
                    && !first.sharesWith(third)
                    && (numbers ? hasUsualLabels() : first.isDistinct() && (quoted || isIndented()));
        }
        if (!first.isDistinct()) {
            return (isIndented() && row.indent() > top.indent() + top.cell(0).length())
                    || (numbers && first.renames(second) && hasUsualLabels());
        }
        if (quoted || isIndented() || second.isText()) {
            return quoted || isIndented() || third.isText();
        }
        // The rows of a part of a frame keep their numbers. Then it takes more rows, or more labels, to tell.
        return numbers
                && second.sharesWith(third)
                && hasUsualLabels()
                && (row.size() > 2
                        || (second.loops(third) == 0 && (first.isCounting() || body.size() >= FEWEST_NAMES)));
    }

    private boolean isUnlikeNumbers(Row edge) {
        return (isText(edge, 0) || edge.cell(0).endsWith(".0") || Numbers.isPadded(edge.cell(0)))
                && !edge.cell(1).matches("[01]")
                && edge.size() <= row.size();
    }

    private boolean startsWithWords() {
        return isText(row, margin) && isText(row, margin + 1);
    }

    private boolean isIndented() {
        boolean alone = row.text().startsWith(" ") && body.stream().allMatch(edge -> edge.indent() == 0);
        return (alone || row.text().startsWith("  ")) && !row.text().strip().contains("\t");
    }

    private SampledColumn column(int index) {
        return new SampledColumn(index, "", body);
    }

    private Stream<String> below() {
        return body.stream().flatMap(edge -> edge.cells().stream().limit(CELLS)).distinct();
    }

    /** Returns the test for a name of the label's own kind: "v3" for "v1", or a nearby letter for a letter. */
    private static Predicate<String> like(String label) {
        if (label.length() == 1) {
            return name -> name.length() == 1 && Math.abs(name.charAt(0) - label.charAt(0)) < CELLS;
        }
        String family = ColumnLabels.family(label);
        return name -> !family.isEmpty() && ColumnLabels.family(name).equals(family);
    }
}
