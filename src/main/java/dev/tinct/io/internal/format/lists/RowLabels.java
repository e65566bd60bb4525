package dev.tinct.io.internal.format.lists;

import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Table.Row;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A header above rows that list vertices. Mistaking a list for one would lose its edges, so the test is strict.
 *
 * @param skippedRows the rows of title and header
 */
record RowLabels(int skippedRows, List<String> labels) {
    /** Looks for a row that reads like labels, below nothing but titles. */
    static Optional<RowLabels> find(List<Row> rows) {
        for (int i = 0; i <= ProblemLine.MOST_TITLE_LINES && i < rows.size(); i++) {
            if (rows.get(i).size() > 1) {
                RowLabels header = new RowLabels(i + 1, rows.get(i).cells());
                return Optional.of(header).filter(found -> found.fits(rows.subList(found.skippedRows, rows.size())));
            }
        }
        return Optional.empty();
    }

    /** Returns the columns that are labeled like "exam 1", "exam 2" and so on. */
    List<Integer> countedColumns() {
        for (String first : labels) {
            String family = ColumnLabels.family(first);
            List<Integer> columns = IntStream.range(0, labels.size())
                    .filter(column -> ColumnLabels.family(labels.get(column)).equals(family))
                    .boxed()
                    .toList();
            if (!family.isEmpty()
                    && columns.stream().map(labels::get).anyMatch(second -> ColumnLabels.areEnds(first, second))) {
                return columns;
            }
        }
        return List.of();
    }

    private boolean fits(List<Row> body) {
        if (body.isEmpty()) {
            return labels.stream().allMatch(ColumnLabels::isUsual);
        }
        if (labels.get(0).isEmpty()) { // A data frame's index has no label.
            return !body.get(0).cell(0).isEmpty();
        }
        Set<String> below = body.stream().flatMap(row -> row.cells().stream()).collect(Collectors.toSet());
        Set<String> families = below.stream()
                .map(ColumnLabels::family)
                .filter(family -> !family.isEmpty())
                .collect(Collectors.toSet());
        if (labels.stream()
                .anyMatch(label ->
                        (!label.isEmpty() && below.contains(label)) || families.contains(ColumnLabels.family(label)))) {
            return false;
        }
        // "Math 1, Math 2" is a group, if names below have counters too.
        boolean counted = !countedColumns().isEmpty() && families.isEmpty();
        return counted
                || labels.stream().filter(ColumnLabels::isUsual).count() > 1
                || labels.stream().anyMatch(ColumnLabels::isNeighbor);
    }
}
