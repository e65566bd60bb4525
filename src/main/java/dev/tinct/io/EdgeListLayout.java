package dev.tinct.io;

import dev.tinct.io.Rows.Row;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the edges of an edge list stand, as judged from its first rows.
 *
 * @param skippedRows the rows of title and header
 * @param labeled whether the last of those names the columns
 * @param doubtful whether the first row, taken for an edge, might name the columns
 * @param source the column of the first vertex
 * @param target the column of the second
 */
record EdgeListLayout(int skippedRows, boolean labeled, boolean doubtful, int source, int target) {
    /** What the first row is. */
    enum Header {
        DETECT,
        NONE,
        LABELS,
        COUNTS
    }

    /** What may stand between two vertices. */
    static final Set<String> LINKS = Set.of("-", "--", "->", "<->", "=>");

    /** Words that name the two ends of an edge. They may be followed by others, as in "from_id". */
    private static final Pattern SOURCE =
            Pattern.compile("(source|src|from|start|origin|tail|first)([ _.]?(id|node|name|vertex|label))*");

    private static final Pattern TARGET =
            Pattern.compile("(target|tgt|dst|dest|destination|to|end|head|second)([ _.]?(id|node|name|vertex|label))*");

    /** A word with a counter, as in "exam1,exam2" or "Course A,Course B". */
    private static final Pattern TWINS = Pattern.compile("(\\p{L}.{0,60}?)(?:1\n\\1[2]|a\n\\1b|x\n\\1y)");

    static EdgeListLayout of(List<Row> rows, Header header) {
        int margin = margin(rows);
        if (header == Header.NONE || header == Header.COUNTS || rows.isEmpty()) {
            return plain(rows, 0, false, margin);
        }
        int top = Math.min(rows.size(), ProblemLine.MOST_TITLE_LINES + 1);
        for (int i = 0; i < top; i++) {
            int source = column(rows.get(i), SOURCE);
            int target = column(rows.get(i), TARGET);
            if (source >= 0 && target >= 0 && isUnique(rows, i, source, target)) {
                return new EdgeListLayout(i + 1, true, false, source, target);
            }
        }
        int titles = titles(rows, top, margin);
        boolean labeled = header == Header.LABELS || namesColumns(rows, titles, margin);
        if (labeled) {
            // A data frame writes its row numbers under an empty label.
            int source = margin + (rows.get(titles).cell(margin).isEmpty() ? 1 : 0);
            return new EdgeListLayout(titles + 1, true, false, source, source + 1);
        }
        Row first = rows.get(titles);
        boolean doubtful = rows.size() > titles + 1
                && isText(first, margin)
                && first.size() > margin + 1
                && isUnique(rows, titles, margin, margin + 1);
        return plain(rows, titles, doubtful, margin);
    }

    private static EdgeListLayout plain(List<Row> rows, int titles, boolean doubtful, int margin) {
        boolean linked = rows.stream().anyMatch(row -> row.size() > margin + 2 && LINKS.contains(row.cell(margin + 1)));
        return new EdgeListLayout(titles, false, doubtful, margin, margin + (linked ? 2 : 1));
    }

    /** The columns on the left that are empty throughout. */
    private static int margin(List<Row> rows) {
        int margin = Integer.MAX_VALUE;
        for (Row row : rows.subList(Math.min(rows.size() / 2, ProblemLine.MOST_TITLE_LINES), rows.size())) {
            int empty = 0;
            while (row.cell(empty).isEmpty() && empty < row.size()) {
                empty++;
            }
            margin = Math.min(margin, empty);
        }
        return rows.isEmpty() ? 0 : margin;
    }

    /**
     * Counts the rows of free text at the top: those above numbers, those above a row that names the columns, and
     * those of another width than the rest. A single word above named vertices is a vertex.
     */
    private static int titles(List<Row> rows, int top, int margin) {
        int width = rows.get(rows.size() - 1).size();
        for (int i = 0; i < top; i++) {
            if (rows.get(i).size() == width && namesColumns(rows, i, margin)) {
                return i;
            }
            if (!isText(rows.get(i), margin) && isNumeric(rows.subList(i, rows.size()), margin)) {
                return i;
            }
        }
        int titles = 0;
        while (titles < top - 1 && rows.get(titles).size() > Math.max(width, 2) && isText(rows.get(titles), margin)) {
            titles++;
        }
        boolean uniform = rows.stream().skip(titles).allMatch(row -> row.size() <= width);
        return uniform && width > 1 && rows.size() > 2 * titles + 1 ? titles : 0;
    }

    private static boolean namesColumns(List<Row> rows, int index, int margin) {
        Row row = rows.get(index);
        List<Row> below = rows.subList(index + 1, rows.size());
        if (row.size() < margin + 2 || below.isEmpty()) {
            return false;
        }
        int numbersFrom = margin + (row.cell(margin).isEmpty() ? 1 : 0);
        if (numbersFrom > margin && row.size() > numbersFrom + 1) {
            return true;
        }
        boolean bothText = isText(row, margin) && isText(row, margin + 1);
        boolean wordAboveWeights = row.size() > margin + 2
                && isText(row, margin + 2)
                && below.stream().allMatch(edge -> Numbers.isDecimal(edge.cell(margin + 2)));
        return bothText
                && (isNumeric(below, margin)
                        || wordAboveWeights
                        || (isTwins(row, below, margin) && isUnique(rows, index, margin, margin + 1)));
    }

    private static boolean isTwins(Row row, List<Row> below, int margin) {
        String pair = (row.cell(margin) + "\n" + row.cell(margin + 1)).toLowerCase(Locale.ROOT);
        Matcher twins = TWINS.matcher(pair);
        if (!twins.matches()) {
            return pair.equals("u\nv")
                    && below.stream().allMatch(edge -> edge.cell(margin).length() > 1);
        }
        return below.stream()
                .flatMap(edge -> edge.cells().stream())
                .noneMatch(cell -> cell.toLowerCase(Locale.ROOT).startsWith(twins.group(1)));
    }

    /** Tells whether neither of a row's two cells appears in another row. */
    private static boolean isUnique(List<Row> rows, int index, int source, int target) {
        Row row = rows.get(index);
        return rows.stream()
                .skip(index + 1L)
                .filter(other -> !other.cells().equals(row.cells()))
                .noneMatch(other -> other.cells().contains(row.cell(source))
                        || other.cells().contains(row.cell(target)));
    }

    private static boolean isNumeric(List<Row> rows, int margin) {
        return rows.stream().noneMatch(row -> isText(row, margin))
                && rows.stream().noneMatch(row -> isText(row, margin + 1) && !LINKS.contains(row.cell(margin + 1)));
    }

    private static boolean isText(Row row, int column) {
        return !row.cell(column).isEmpty() && !Numbers.isDecimal(row.cell(column));
    }

    private static int column(Row row, Pattern label) {
        for (int i = 0; i < row.size(); i++) {
            if (row.cell(i).length() < 40
                    && label.matcher(row.cell(i).toLowerCase(Locale.ROOT)).matches()) {
                return i;
            }
        }
        return -1;
    }
}
