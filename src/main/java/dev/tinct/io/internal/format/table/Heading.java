package dev.tinct.io.internal.format.table;

import static dev.tinct.io.internal.format.table.HeaderRow.isText;

import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.ReadSettings;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The titles and labels above an edge list, as judged from its first rows. A row whose names recur below is taken for
 * an edge, not for a title or a header.
 *
 * @param skippedRows the rows of title and header
 * @param labels those of the columns, from the last of these rows; empty if it has none
 * @param doubtful whether that is a guess which the user should hear of
 */
public record Heading(int skippedRows, List<String> labels, boolean doubtful) {
    /** A title that states a count, such as "Nodes: 4". */
    private static final Pattern COUNT =
            Pattern.compile("(?i)([\\w ]*(vertices|nodes|edges)\\s*+[=:]|[nm]\\s*+=)\\s*+\\d++\\s*+");

    /** What the first row is. */
    public enum Header {
        DETECT,
        NONE,
        LABELS,
        COUNTS
    }

    static Heading of(Sample sample, Header header) throws IOException {
        List<Row> all = sample.rows();
        int counts = (int) all.stream()
                .takeWhile(row -> COUNT.matcher(row.text()).matches())
                .count();
        List<Row> rows = all.subList(counts, all.size());
        if (header == Header.NONE || header == Header.COUNTS || rows.isEmpty() || OtherTables.holdsWholeEdges(rows)) {
            return new Heading(0, List.of(), false);
        }
        Heading below = new FirstRows(rows, sample.source().options()).heading(header == Header.LABELS);
        return new Heading(counts + below.skippedRows, below.labels, below.doubtful);
    }

    boolean isRepeatedBy(Row row) {
        return row.cells().equals(labels);
    }

    /** The first rows of a table, with the tests that tell titles and labels from edges. */
    private static final class FirstRows {
        /** The words of a long row that are looked up in the others. */
        private static final int WORDS = 10;

        private final List<Row> rows;
        private final List<String> chosen;
        private final boolean matrix;

        /** The rows that may be title or header. */
        private final int top;

        /** The first column that is in use. */
        private final int margin;

        FirstRows(List<Row> rows, ReadSettings options) {
            this.chosen = options.columns();
            this.matrix = options.wantsMatrix();
            this.rows = rows;
            this.top = Math.min(rows.size(), ProblemLine.MOST_TITLE_LINES + 1);
            this.margin = rows.stream()
                    .skip(Math.min(rows.size(), 2 * ProblemLine.MOST_TITLE_LINES) / 2)
                    .mapToInt(row -> (int)
                            row.cells().stream().takeWhile(String::isEmpty).count())
                    .min()
                    .orElse(0);
        }

        Heading heading(boolean declaredLabels) {
            for (int i = 0; i < top; i++) {
                if (hasChosenLabels(rows.get(i))) {
                    return labeled(i, false);
                }
            }
            for (int i = 0; i < top; i++) {
                int source = column(rows.get(i), ColumnLabels::isSource);
                int target = column(rows.get(i), ColumnLabels::isTarget);
                if (source >= 0 && target >= 0 && (isApart(i, source) || isApart(i, target))) {
                    return labeled(i, !isApart(i, source) || !isApart(i, target));
                }
                if (header(i).hasDefaultLabels()) {
                    return labeled(i, rows.size() < i + 4);
                }
                if (!mayBeHeading(i)) {
                    break;
                }
            }
            int first = titles();
            Row row = rows.get(first);
            if (declaredLabels && row.size() == 1) {
                return new Heading(first + 1, List.of(), false);
            }
            boolean alone = first + 1 == rows.size()
                    && row.size() > 1
                    && row.cells().stream().allMatch(ColumnLabels::isUsual);
            if (declaredLabels || alone || namesColumns(first)) {
                return labeled(first, !declaredLabels && (alone || !isSure(first)));
            }
            boolean words = isText(row, margin + 1);
            return new Heading(
                    first,
                    List.of(),
                    words ? mayBeHeading(first) && !header(first).isLikeNamesBelow() : mayBeDefaultLabels(first));
        }

        /** Above other numbers, pandas's default labels look like an edge. That is no matter if the edge recurs. */
        private boolean mayBeDefaultLabels(int index) {
            Row row = rows.get(index);
            List<Row> below = rows.subList(index + 1, rows.size());
            return row.text().matches("0[,;\\t]1.*")
                    && row.line() == 1
                    && header(index).counts(0)
                    && below.stream().noneMatch(edge -> (edge.cell(0) + "," + edge.cell(1)).matches("0,1|1,0"));
        }

        /** R writes no label above its row names, so that each label stands one column early. */
        private Heading labeled(int index, boolean doubtful) {
            List<String> labels = new ArrayList<>(rows.get(index).cells());
            if (header(index).lacksLabelOfRowNames()) {
                labels.add(0, "");
            }
            return new Heading(index + 1, labels, doubtful);
        }

        private HeaderRow header(int index) {
            return new HeaderRow(rows.get(index), rows.subList(index + 1, rows.size()), margin);
        }

        private boolean hasChosenLabels(Row row) {
            return chosen.stream().anyMatch(column -> Numbers.whole(column) <= 0)
                    && chosen.stream()
                            .allMatch(column ->
                                    ColumnLabels.find(column, row.cells(), chosen.contains("0") ? 0 : row.size()) >= 0);
        }

        /** Counts the rows of free text: those above a header, those above numbers, or those shaped like prose. */
        private int titles() {
            int width = rows.get(rows.size() - 1).size();
            for (int i = 0; i < top; i++) {
                boolean wide = rows.get(i).size() >= width || header(i).lacksLabelOfRowNames() || hasNeighborLabel(i);
                // Below rows that may be edges, one word like "ID" is not enough: that is Idaho too.
                boolean belowEdges = i > 0 && rows.get(i - 1).size() == width;
                if ((wide
                                && namesColumns(i)
                                && (!belowEdges || isSure(i) || header(i).namesEnds()))
                        || isNumeric(i)) {
                    return i;
                }
                if (!mayBeHeading(i)) {
                    break;
                }
            }
            int titles = 0;
            while (titles < top - 1 && mayBeHeading(titles) && isProse(titles, width)) {
                titles++;
            }
            return width > 1 && rows.stream().skip(titles).allMatch(row -> row.size() <= width) ? titles : 0;
        }

        /** Prose has more cells than an edge, or is one cell with many words or with a blank line to set it off. */
        private boolean isProse(int index, int width) {
            Row row = rows.get(index);
            if (row.size() > 1 || index + 2 >= rows.size()) {
                return row.size() > Math.max(width, 2);
            }
            int longestName = rows.stream()
                    .filter(edge -> edge.size() > 1)
                    .mapToInt(edge -> words(edge.cell(margin)))
                    .reduce(2, Math::max);
            long below = rows.get(index + 1).line();
            boolean setOff = below - row.line() > rows.get(index + 2).line() - below;
            return setOff || words(row.cell(0)) > longestName;
        }

        private boolean namesColumns(int index) {
            boolean room = rows.get(index).size() >= margin + 2
                    && !rows.get(index).cells().contains("=")
                    && index + 1 < rows.size();
            return room
                    && (hasRowNumbers(index)
                            || header(index).namesEndsAndNumbers()
                            || (mayBeHeading(index)
                                    && (differsInKind(index)
                                            || header(index).hasUsualLabels()
                                            || header(index).differsInStyle()
                                            || header(index).standsAboveLists()
                                            || (matrix && header(index).differsInOneColumn()))));
        }

        private boolean isSure(int index) {
            return differsInKind(index)
                    || header(index).isSurelyLabels()
                    || header(index).standsAboveLists();
        }

        /** A data frame writes its row numbers under an empty label. */
        private boolean hasRowNumbers(int index) {
            return rows.get(index).cell(margin).isEmpty()
                    && !rows.get(index + 1).cell(margin).isEmpty()
                    && (rows.get(index).size() > margin + 2
                            || isApart(index, margin + 1)
                            || rows.get(index).cell(margin + 1).equals("0"));
        }

        /** Tells whether the row has a word where the rows below it have numbers. */
        private boolean differsInKind(int index) {
            Row row = rows.get(index);
            return index + 1 < rows.size()
                    && (hasRowNumbers(index)
                            || (row.quotes(row.cell(0)) && header(index).lacksLabelOfRowNames())
                            || header(index).hasWordAboveNumbers()
                            || (isText(row, margin + 1) && isNumeric(index + 1)));
        }

        private boolean hasNeighborLabel(int index) {
            return rows.get(index).size() == margin + 2
                    && ColumnLabels.isNeighbor(rows.get(index).cell(margin + 1));
        }

        /** A row of two names, one of which another row has too, is an edge; so is a row of numbers. */
        private boolean mayBeHeading(int index) {
            Row row = rows.get(index);
            boolean text = IntStream.range(0, row.size()).anyMatch(column -> isText(row, column));
            if (row.size() <= Math.max(margin + 2, rows.get(rows.size() - 1).size())) {
                return text && isApart(index, margin) && isApart(index, margin + 1);
            }
            // A sentence may hold a name or two; a list of neighbors holds little else.
            long shared = IntStream.range(0, Math.min(row.size(), WORDS))
                    .filter(column -> !isApart(index, column))
                    .count();
            return text && 2 * shared < Math.min(row.size(), WORDS);
        }

        /** Tells whether a cell appears in no later row, but for repeats of its own row. */
        private boolean isApart(int index, int column) {
            Row row = rows.get(index);
            return row.cell(column).isEmpty()
                    || rows.stream()
                            .skip(index + 1L)
                            .noneMatch(other -> other.cells().contains(row.cell(column))
                                    && !other.cells().equals(row.cells()));
        }

        /** Tells whether the vertices are numbers from this row on. */
        private boolean isNumeric(int from) {
            return rows.stream().skip(from).noneMatch(row -> isText(row, margin) || isText(row, margin + 1));
        }

        private static int column(Row row, Predicate<String> label) {
            return IntStream.range(0, row.size())
                    .filter(column -> label.test(row.cell(column)))
                    .findFirst()
                    .orElse(-1);
        }

        private static int words(String text) {
            return text.split(" ", -1).length;
        }
    }
}
