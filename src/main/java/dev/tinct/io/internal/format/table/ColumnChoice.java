package dev.tinct.io.internal.format.table;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.ReadSettings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the columns of a table that hold its edges. The user's choice comes first, then labels such as "source" and
 * "target", then the content. Where the content allows two graphs, the table is refused.
 */
final class ColumnChoice {
    private final TableSample table;

    private ColumnChoice(TableSample table) {
        this.table = table;
    }

    static EdgeColumns of(TableSample table) throws InputException {
        ReadSettings options = table.source.options();
        if (!options.columns().isEmpty()) {
            int[] chosen = ColumnLabels.chosen(table.source, table.labels, table.width);
            return NeighborCells.orPair(table, new ColumnPair(table.column(chosen[0]), table.column(chosen[1])));
        }
        if (table.columns.size() < 2 || table.rows.isEmpty()) {
            return table.firstPair();
        }
        return options.wantsMatrix() ? EntryColumns.of(table) : new ColumnChoice(table).choose();
    }

    private EdgeColumns choose() throws InputException {
        Optional<ColumnPair> named = sourceAndTarget();
        if (named.isPresent()) {
            return DuplicateNames.resolve(table, named.get());
        }
        if (OtherTables.holdsWholeEdges(table.rows)) {
            return new EdgeColumns(0, 0, EdgeColumns.Shape.EDGES, ' ', List.of());
        }
        OtherTables.refuseMatrix(table);
        Optional<EdgeColumns> lists = NeighborColumns.find(table);
        if (lists.isPresent()) {
            return lists.get();
        }
        List<SampledColumn> columns = RowNumbers.without(table.withoutWeights(), table);
        OtherTables.refuseSplitNames(table, columns);
        OtherTables.refuseLongRows(table);
        OtherTables.refuseVertexSection(table);
        ColumnPair ends = among(columns);
        OtherTables.refusePrintedTable(table, ends);
        NeighborColumns.refuseFurtherVertices(table, columns, ends);
        OtherTables.refuseVertexTable(table, ends);
        boolean labelsTell = ends.isLabeled() || (table.isLabeled() && columns.size() == 2);
        if (!labelsTell && !ends.columns().equals(table.firstPair())) {
            table.source.warn("read the edges from " + ends
                    + "; --columns chooses others, and --format edges-plain the first two");
        }
        return DuplicateNames.resolve(table, ends);
    }

    /** The labels "start" and "end" may as well stand above times, so they give way to a pair before them. */
    private Optional<ColumnPair> sourceAndTarget() {
        for (String exact :
                List.of("source target", "from to")) { // These come before attributes that are named like ends.
            Optional<ColumnPair> ends = ColumnPair.all(table.columns).stream()
                    .filter(pair -> exact.equals(pair.first().label + " " + pair.second().label) && pair.joins())
                    .findFirst();
            if (ends.isPresent()) {
                return ends;
            }
        }
        Optional<SampledColumn> source = table.firstLabeled(ColumnLabels::isSource);
        Optional<SampledColumn> target = table.firstLabeled(ColumnLabels::isTarget);
        if (source.isEmpty() || target.isEmpty()) {
            return Optional.empty();
        }
        List<SampledColumn> before = table.columns.subList(0, table.columns.indexOf(source.get()));
        boolean times = source.get().label.equalsIgnoreCase("start")
                && ColumnPair.all(before).stream().anyMatch(ColumnPair::isTelling);
        if (times) {
            return Optional.empty();
        }
        // Beside "from_node" and "to_node", a column "source" says where the data came from.
        return table.columns.stream()
                .filter(column -> ColumnLabels.isSource(column.label))
                .map(column -> new ColumnPair(column, target.get()))
                .max(Comparator.comparing(ColumnPair::joins).thenComparing(ColumnPair::isLabeled));
    }

    private ColumnPair among(List<SampledColumn> columns) throws InputException {
        List<ColumnPair> pairs = ColumnPair.all(columns);
        ColumnPair leading = pairs.get(0);
        if (leading.isLabeled() || leading.isTelling()) {
            return leading;
        }
        List<ColumnPair> others = pairs.subList(1, pairs.size());
        List<ColumnPair> telling = others.stream().filter(ColumnPair::isTelling).toList();
        if (!leading.joins()) {
            return insteadOf(leading, others, telling);
        }
        return telling.stream()
                .filter(ends -> ends.joins() && (ends.overlaps(leading) || ends.vertexCount() > leading.vertexCount()))
                .findFirst()
                .orElse(leading);
    }

    /** The leading columns share no name. Of names and their codes the codes are taken, as names may repeat. */
    private ColumnPair insteadOf(ColumnPair leading, List<ColumnPair> others, List<ColumnPair> telling)
            throws InputException {
        Optional<ColumnPair> best = others.stream()
                .filter(ends -> telling.contains(ends)
                        || (ends.isCodes() && ends.joins() && telling.stream().anyMatch(ends::isBeside)))
                .max(Comparator.comparing(ColumnPair::isLabeled)
                        .thenComparingInt(ColumnPair::vertexCount)
                        .thenComparing(ColumnPair::isCodes));
        // A pair that repeats itself much is two columns of categories.
        if (best.isPresent() && (best.get().isLabeled() || 2 * best.get().edgeCount() > leading.edgeCount())) {
            return best.get();
        }
        // A vertex and its weight repeat as a pair, where the two ends of an edge do not.
        Optional<ColumnPair> rival = best.or(() -> others.stream()
                .filter(ends ->
                        ends.joins() && ends.hasLikeNumbers() && 10 * ends.edgeCount() > 9 * leading.edgeCount())
                .findFirst());
        if (rival.isPresent()) {
            throw table.source.error(
                    leading + " share no name, but " + rival.get() + " do, so either may hold the edges",
                    "choose with " + rival.get().option() + ", or with " + leading.option()
                            + " or --format edges-plain");
        }
        return leading;
    }
}
