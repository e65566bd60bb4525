package dev.tinct.io.internal.format.table;

import dev.tinct.io.internal.text.ColumnLabels;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Handles two vertices that have the same name, by the columns beside the names, which most often hold codes. */
final class DuplicateNames {
    private DuplicateNames() {}

    /**
     * Returns the columns to read: the given ends, or another pair that tells more vertices apart. Pairs that name the
     * same ends come along, so that later rows can be checked against them.
     */
    static EdgeColumns resolve(TableSample table, ColumnPair ends) {
        EdgeColumns columns = NeighborCells.orPair(table, ends);
        if (columns.shape() != EdgeColumns.Shape.PAIR) {
            return columns;
        }
        List<ColumnPair> beside = ColumnPair.all(table.columns).stream()
                .filter(other -> other.isBeside(ends) && other.joins())
                .toList();
        Optional<ColumnPair> finer = beside.stream()
                .filter(other -> isFiner(other, ends))
                .max(Comparator.comparingInt(ColumnPair::vertexCount));
        if (finer.isPresent()) {
            table.source.warn("read the edges from " + finer.get() + ", which tell more vertices apart than " + ends
                    + "; --columns chooses others");
            return finer.get().columns();
        }
        return columns.checkedAgainst(beside.stream()
                .filter(other -> identifiesEnds(other, ends, table))
                .map(ColumnPair::columns)
                .toList());
    }

    /** Tells whether the other pair is finer than the ends: as codes are than names, or counties than states. */
    private static boolean isFiner(ColumnPair other, ColumnPair ends) {
        boolean finer = other.isLabeled()
                && other.namesWithSeveral(ends) == 0
                && ends.namesWithSeveral(other) > 0
                && !ends.isCodes();
        // Neighbors often share their state, while a table of edges has few loops.
        return finer
                && (other.isCodes()
                        || 5 * (ends.loops() - other.loops())
                                >= ends.first().cells.size());
    }

    /**
     * Tells whether the other pair identifies the same vertices as the ends. Codes do. Other columns may describe the
     * edge instead, so they count only if the ends were a guess.
     */
    private static boolean identifiesEnds(ColumnPair other, ColumnPair ends, TableSample table) {
        boolean guessed = !ends.columns().equals(table.firstPair()) && !ColumnLabels.isSource(ends.first().label);
        if (!other.isLabeled()) {
            return guessed && other.isText() && !table.isLabeled();
        }
        // Numbers that change from row to row, as a team's score does, are not the vertex's own.
        boolean own = other.isText() || other.namesWithSeveral(ends) == 0 || ends.loops() > other.loops();
        return !ends.isCodes() && (other.isCodes() || (guessed && own));
    }
}
