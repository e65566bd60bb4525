package dev.tinct.io.internal.format.table;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.MissingValues;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Table.Row;
import java.util.regex.Pattern;

/** Refuses the rows that show a file to be no edge list: section marks, stray brackets, and a changing width. */
final class RowCheck {
    private static final String ONE_EDGE = "write one edge a line and nothing else, with such names in double quotes";

    private static final Pattern SECTION = Pattern.compile("(?i)[*\\[<@].+|.+[:={]|[)\\]}].*|\\.\\.\\.?"
            + "|(nodes|vertices|edges|arcs|links|eof)( ?(list|section))?|\\w+_section");
    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d+\\s*[\\s,;|]\\s*\\d+");

    private final Lines lines;
    private final TableSample table;
    private final EdgeColumns columns;
    private final boolean declared;
    private final boolean spaced;
    private int width;
    private long edges;
    private boolean hasLoneVertex;
    private boolean hasWords;

    /**
     * Checks the rows of one table.
     *
     * @param declared whether the user has said that each row is an edge
     * @param spaced whether white space parts the cells
     */
    RowCheck(Lines lines, TableSample table, EdgeColumns columns, boolean declared, boolean spaced) {
        this.lines = lines;
        this.table = table;
        this.columns = columns;
        this.declared = declared;
        this.spaced = spaced;
    }

    /** Tells whether the rows so far have had two cells. */
    boolean hasTwoColumns() {
        return width == 2;
    }

    void check(Row row) throws InputException {
        String source = row.cell(columns.source());
        String target = row.cell(columns.target());
        if (!declared) {
            checkName(row, source);
            checkTotal(row, source, target);
        }
        if (columns.shape() != EdgeColumns.Shape.PAIR) {
            checkList(row);
        } else if (source.isEmpty() || target.isEmpty()) {
            checkLoneVertex(row, source + target);
        } else if (!declared) {
            checkName(row, target);
            checkWords(source, target);
            checkWidth(row);
        } else {
            width = row.size();
        }
        edges += source.isEmpty() || target.isEmpty() ? 0 : 1;
    }

    private void checkName(Row row, String name) throws InputException {
        int depth = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
        }
        if (depth > 0 && !row.text().contains("\"")) {
            throw lines.error("the name " + Lines.quoted(name) + " opens a bracket and does not close it", ONE_EDGE);
        }
        if ((name.equals("...") || name.equals("=") || name.contains(" -> ") || name.contains(" -- "))
                && !row.quotes(name)) {
            throw lines.error(Lines.quoted(name) + " is hardly the name of a vertex", ONE_EDGE);
        }
    }

    private void checkWords(String source, String target) throws InputException {
        boolean labels = (source.equalsIgnoreCase("source") && target.equalsIgnoreCase("target"))
                || (table.isLabeled() && source.equalsIgnoreCase("from") && target.equalsIgnoreCase("to"));
        if (labels && edges > 0) {
            throw lines.error("a second table starts here", "keep just the table of edges in the file");
        }
        hasWords = hasWords || !Numbers.isDecimal(source) || !Numbers.isDecimal(target);
    }

    private void checkTotal(Row row, String source, String target) throws InputException {
        boolean total = source.length() <= "grand total:".length()
                && columns.shape() == EdgeColumns.Shape.PAIR
                && Numbers.isDecimal(target.isEmpty() ? row.cell(row.size() - 1) : target)
                && source.matches("(?i)(grand )?total:?");
        if (total
                && !row.quotes(source)
                && edges > 0
                && !table.column(columns.target()).names.contains(source)) {
            throw lines.error("this row is a total, not an edge", "remove it, or give --format edges-plain");
        }
    }

    private void checkList(Row row) throws InputException {
        boolean spilled = columns.shape() == EdgeColumns.Shape.LIST
                && row.size()
                        > (table.isLabeled()
                                ? table.labels.size()
                                : table.rows.stream()
                                        .limit(2)
                                        .mapToInt(Row::width)
                                        .reduce(columns.target() + 1, Math::max));
        if (spilled) {
            throw lines.error("this row has more cells than the others", "put each list in double quotes");
        }
    }

    private void checkLoneVertex(Row row, String name) throws InputException {
        if (!lines.isTerminated() && !hasLoneVertex && edges > 0 && row.width() <= columns.target()) {
            throw lines.error(
                    "the file ends after the first vertex of an edge, so it seems cut short",
                    "fetch it again; if this vertex has no edge, end the line");
        }
        int lastWanted = Math.max(columns.source(), columns.target());
        boolean linked = !table.isLabeled()
                && row.size() == lastWanted
                && row.size() > 1
                && TableSample.LINKS.contains(row.cell(row.size() - 1));
        if (name.isEmpty() || linked) {
            throw lines.error("the row has no edge where the others have one", "complete or remove it");
        }
        if (TWO_NUMBERS.matcher(name).matches()) {
            throw lines.error("this row has another delimiter than the others", "use one delimiter throughout");
        }
        hasLoneVertex = true;
        if (declared || Numbers.isDecimal(name) || MissingValues.isMark(name)) {
            return;
        }
        boolean amongNumbers =
                !hasWords && edges > 0 && !table.column(columns.target()).isText();
        if (amongNumbers || (SECTION.matcher(name).matches() && !row.quotes(name))) {
            throw lines.error(
                    Lines.quoted(name) + " looks like a note or the mark of a section, not like a vertex",
                    "keep just the edges in the file; if it is a vertex, give --format edges-plain");
        }
        hasWords = true;
        if (row.size() > lastWanted + 1 && !table.isLabeled()) {
            lines.source()
                    .warnOnce(
                            "lone",
                            "read line " + lines.number() + ", " + Lines.quoted(name) + ", as a vertex, not as a note");
        }
    }

    /** Rows of changing width are neighbor lists, or names with spaces: two columns of those would be a wrong graph. */
    private void checkWidth(Row row) throws InputException {
        width = width == 0 ? (table.isLabeled() ? table.labels.size() : row.size()) : width;
        boolean chosen = !lines.options().columns().isEmpty();
        boolean fits = (table.isLabeled() || chosen)
                ? row.size() <= width || !spaced
                : row.size() == width
                        || (!spaced && row.width() >= width && row.size() < width && columns.target() > 1);
        if (!fits) {
            throw lines.error(
                    "this row has " + row.size() + " columns, and an earlier one has " + width,
                    "put names with spaces in double quotes; give --format adjacency if a row is a vertex and its"
                            + " neighbors, --format groups if all in a row must differ, or --format edges-plain to read"
                            + " just two columns");
        }
    }
}
