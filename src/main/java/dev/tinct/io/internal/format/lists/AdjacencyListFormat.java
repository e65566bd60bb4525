package dev.tinct.io.internal.format.lists;

import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Table;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Adjacency lists: a vertex, perhaps a colon, and its neighbors on each line; or as NetworkX writes them, on several.
 */
public final class AdjacencyListFormat extends Format {
    public AdjacencyListFormat() {
        super("adjacency", "adj", "adjlist");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        List<Row> rows = sample.rows();
        if (hasColons(rows) || isMultiline(rows) || isByNetworkX(sample)) {
            return Fit.CERTAIN;
        }
        boolean eachOnce = rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
        return eachOnce && !rows.isEmpty() && extensions.contains(sample.extension()) ? Fit.PLAUSIBLE : Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        Sample sample = lines.sample();
        draft.mirrored();
        if (isMultiline(sample.rows())
                || (isByNetworkX(sample)
                        && sample.rows().stream().anyMatch(row -> row.text().endsWith("}")))) {
            readMultiline(lines, draft);
        } else if (readLists(lines, draft) < draft.rows().named().vertexCount() && isByNetworkX(sample)) {
            throw lines.fileError(
                    "NetworkX gives each vertex a line, but here some have none, so names have spaces or the file is cut short",
                    "write it again with delimiter=','");
        }
    }

    /** Returns the number of lists. */
    private static long readLists(Lines lines, GraphDraft draft) throws IOException {
        List<Row> sample = lines.sample().rows();
        Table table = lines.table();
        boolean colons = hasColons(sample);
        int heading = colons
                ? titles(sample)
                : RowLabels.find(sample).map(RowLabels::skippedRows).orElse(0);
        for (int i = 0; i < heading && table.next() != null; i++) {
            lines.warnOfTitle();
        }
        RowLists lists = new RowLists(
                lines,
                table,
                sample.subList(heading, sample.size()),
                colons,
                lines.options().wantsMatrix());
        lists.describe(draft);
        ListEnds ends = new ListEnds(lines);
        for (RowLists.Listed list = lists.next(); list != null; list = lists.next()) {
            if (list.name().isEmpty()) {
                throw lines.error("the row starts with no vertex", "complete or remove it");
            }
            ends.check(list.name(), list.members());
            draft.pair(list.name(), null, null);
            for (String neighbor : list.members()) {
                draft.pair(list.name(), lists.isBlank(neighbor, list) ? null : neighbor, null);
            }
        }
        draft.warnOfTwoKinds(false);
        return ends.count();
    }

    private static void readMultiline(Lines lines, GraphDraft draft) throws IOException {
        Table rows = lines.table();
        draft.describe("the edges between the name before each count and those below it");
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (!isMultilineHead(row)) {
                throw lines.error(
                        "expected a vertex and the number of its neighbors", "correct the line, or check --format");
            }
            draft.pair(row.cell(0), null, null);
            for (long left = Numbers.whole(row.cell(1)); left > 0; left--) {
                Row neighbor = rows.next();
                if (neighbor == null) {
                    throw lines.cutShort("in the middle of a list of neighbors");
                }
                if (neighbor.size() != 1) {
                    throw lines.error(
                            "expected one neighbor and its attributes", "correct the line, or the number above it");
                }
                draft.pair(row.cell(0), neighbor.cell(0), neighbor.weightAttribute());
            }
        }
    }

    /**
     * A name with spaces, or one right before its neighbors, may be part of an edge: then the lists must name it too.
     */
    private static boolean hasColons(List<Row> allRows) {
        List<Row> rows = allRows.subList(titles(allRows), allRows.size());
        if (rows.size() < 2 || rows.stream().anyMatch(row -> LabeledLine.of(row.text()) == null)) {
            return false;
        }
        if (rows.size() == allRows.size() && rows.stream().allMatch(row -> LabeledLine.isPlain(row.text()))) {
            return true;
        }
        List<LabeledLine> lines = rows.stream()
                .map(row -> LabeledLine.of(row.text()))
                .filter(Objects::nonNull)
                .toList();
        char separator = LabeledLine.separator(lines);
        Set<String> names = lines.stream().map(LabeledLine::name).collect(Collectors.toSet());
        List<String> listed =
                lines.stream().flatMap(line -> line.listed(separator).stream()).toList();
        boolean spaced = rows.stream().allMatch(row -> row.text().matches("[^:]*+:(\\s[^:]*+)?"));
        return 3 * listed.stream().filter(names::contains).count() > listed.size()
                || (spaced && names.size() == lines.size());
    }

    /** Counts the first rows that have no colon, if they are few. */
    private static int titles(List<Row> rows) {
        long titles = rows.stream().takeWhile(row -> !row.text().contains(":")).count();
        return titles <= ProblemLine.MOST_TITLE_LINES && 2 * titles < rows.size() ? (int) titles : 0;
    }

    private static boolean isMultiline(List<Row> rows) {
        List<Row> neighbors = rows.stream().filter(row -> !isMultilineHead(row)).toList();
        return !neighbors.isEmpty()
                && isMultilineHead(rows.get(0))
                && neighbors.stream()
                        .allMatch(row -> row.size() == 1 && row.text().strip().endsWith("}"));
    }

    private static boolean isMultilineHead(Row row) {
        return row.size() == 2 && Numbers.whole(row.cell(1)) >= 0 && !row.text().contains("{");
    }

    /** NetworkX starts its lists, and no other file, with the command and the time. */
    private static boolean isByNetworkX(Sample sample) throws IOException {
        Lines lines = sample.lines();
        return lines.nextFilled()
                && lines.isComment()
                && lines.nextFilled()
                && lines.text().startsWith("# GMT ");
    }
}
