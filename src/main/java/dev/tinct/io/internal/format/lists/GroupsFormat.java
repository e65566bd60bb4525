package dev.tinct.io.internal.format.lists;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ListCells;
import dev.tinct.io.internal.text.MissingValues;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Table;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Groups: each row lists vertices that must all differ. Nothing tells them from other lists, so they are never
 * detected.
 */
public final class GroupsFormat extends Format {
    /** The fewest rows that can show the first column to name the groups. With fewer, it often does by chance. */
    private static final int FEWEST_ROWS = 4;

    /** An open bracket, or a label. */
    private static final Pattern NO_NAME = Pattern.compile("[(\\[{][^)\\]}]*+|.*:");

    public GroupsFormat() {
        super("groups");
    }

    @Override
    public Fit fit(Sample sample) {
        return Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        List<Row> sample = lines.sample().rows();
        Table table = lines.table();
        boolean colons = !sample.isEmpty()
                && sample.stream()
                        .allMatch(row ->
                                LabeledLine.of(row.text()) != null && row.text().matches("[^:]*+:([\\s\\h].*)?"));
        boolean namesAbove = !colons && RowLists.hasNamesAbove(sample);
        if (namesAbove && !lines.options().wantsMatrix()) {
            throw lines.fileError(
                    "each list stands below a name of its own, so either the names or the members may be the vertices",
                    "add --derive rows to join the names that share a member, or --derive columns if all in a list must differ");
        }
        int group = 0;
        if (colons || namesAbove) {
            RowLists lists = new RowLists(lines, table, sample, colons, true);
            lists.describe(draft);
            for (RowLists.Listed list = lists.next(); list != null; list = lists.next()) {
                add(draft.byRows() ? list.name() : Integer.toString(++group), list.members(), list.row(), lines, draft);
            }
            return;
        }
        draft.sides("the rows", "the rows' members", true);
        Optional<RowLabels> header = RowLabels.find(sample);
        Function<Row, List<String>> members =
                header.isEmpty() ? withoutHeader(sample, lines) : below(header.get(), sample, table, lines);
        for (Row row = table.next(); row != null; row = table.next()) {
            boolean named = draft.byRows()
                    && header.isPresent()
                    && !header.get().countedColumns().contains(0);
            add(named ? row.cell(0) : Integer.toString(++group), members.apply(row), row, lines, draft);
        }
    }

    private static void add(String group, List<String> members, Row row, Lines lines, GraphDraft draft)
            throws InputException {
        draft.pair(group, null, null);
        for (String name : members) {
            if (NO_NAME.matcher(name).matches() && !row.quotes(name)) {
                throw lines.error(
                        Lines.quoted(name) + " is hardly the name of a vertex",
                        "write one group a line, with such names in double quotes");
            }
            if (MissingValues.isMark(name) && !row.quotes(name)) {
                lines.warn(
                        "read " + Lines.quoted(name) + " as a missing value; if it is a name, put it in double quotes");
            } else if (!name.isEmpty()) {
                draft.pair(group, name, null);
            }
        }
    }

    /** Under "student, exam 1, exam 2" the members are in the counted columns, and otherwise after the group's name. */
    private static Function<Row, List<String>> below(RowLabels header, List<Row> sample, Table table, Lines lines)
            throws IOException {
        for (int i = 0; i < header.skippedRows(); i++) {
            table.next();
        }
        List<Row> body = sample.subList(header.skippedRows(), sample.size());
        List<String> labels = header.labels();
        List<Integer> counted = header.countedColumns();
        boolean indexed = labels.get(0).isEmpty() && labels.size() == 3 && ColumnLabels.isUsual(labels.get(1));
        int first = indexed ? 2 : 1;
        if (counted.isEmpty() && body.stream().allMatch(row -> row.size() <= first + 1)) {
            return inOneCell(first, body, lines);
        }
        IntPredicate isMember =
                column -> column >= labels.size() || (counted.isEmpty() ? column >= first : counted.contains(column));
        List<String> others = IntStream.range(0, labels.size())
                .filter(isMember.negate())
                .mapToObj(column -> Lines.quoted(labels.get(column)))
                .toList();
        String skipped = others.isEmpty() ? "" : ", and no members from the column " + String.join(" or ", others);
        lines.warn("read line " + lines.number() + " as a header" + skipped);
        return row -> IntStream.range(0, row.size())
                .filter(isMember)
                .mapToObj(row::cell)
                .toList();
    }

    private static Function<Row, List<String>> inOneCell(int column, List<Row> body, Lines lines)
            throws InputException {
        if (body.stream().map(row -> row.cell(column - 1)).distinct().count() < body.size()) {
            throw lines.error(
                    "each row is a group's name and one member, not a whole group",
                    "give --derive columns in place of --format groups");
        }
        lines.warn("read line " + lines.number() + " as a header, and each row as the name of a group and its members");
        char separator = (char) ListCells.SEPARATORS
                .chars()
                .filter(candidate -> body.stream()
                        .anyMatch(row -> ListCells.split(row.cell(column), (char) candidate)
                                        .size()
                                > 1))
                .findFirst()
                .orElse(',');
        return row -> ListCells.split(row.cell(column), separator);
    }

    /**
     * Takes all cells for members, but objects if the first cells appear nowhere else. Those may be the names of the
     * groups, which as members would make each group one larger.
     */
    private static Function<Row, List<String>> withoutHeader(List<Row> rows, Lines lines) throws InputException {
        Set<String> firsts = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        boolean apart = rows.size() >= FEWEST_ROWS
                && rows.stream().flatMap(row -> row.cells().stream().skip(1)).noneMatch(firsts::contains);
        if (apart && firsts.size() == rows.size()) {
            lines.warn("each row starts with a name that no other has, which was read as a member; if it names the"
                    + " group, put a colon after it, or give --format adjacency --derive columns");
        } else if (apart && firsts.size() > 1 && rows.stream().allMatch(row -> row.size() == 2)) {
            throw lines.fileError(
                    "each row seems to be a group's name and one member, not a whole group",
                    "give --derive columns in place of --format groups; if each row is a group of two, give --format edges-plain");
        }
        return Row::cells;
    }
}
