package dev.tinct.io.internal.format.table;

import dev.tinct.io.internal.text.ListCells;
import dev.tinct.io.internal.text.Table.Row;
import java.util.List;

/**
 * The columns of a table that hold its edges, counted from 0.
 *
 * @param shape what the target column holds
 * @param separator what parts the names of a {@link Shape#LIST}
 * @param aliases further columns that name the same two ends, as codes do beside names
 */
record EdgeColumns(int source, int target, Shape shape, char separator, List<EdgeColumns> aliases) {
    enum Shape {
        /** The other end of one edge. */
        PAIR,
        /** A list of neighbors. */
        LIST,
        /** A neighbor, as does each column after it. */
        WIDE,
        /** A whole edge, as does each other cell. */
        EDGES
    }

    static EdgeColumns pair(int source, int target) {
        return new EdgeColumns(source, target, Shape.PAIR, ' ', List.of());
    }

    static EdgeColumns list(int source, int target, char separator) {
        return new EdgeColumns(source, target, Shape.LIST, separator, List.of());
    }

    static EdgeColumns wide(int source, int firstTarget) {
        return new EdgeColumns(source, firstTarget, Shape.WIDE, ' ', List.of());
    }

    EdgeColumns checkedAgainst(List<EdgeColumns> others) {
        return new EdgeColumns(source, target, shape, separator, others);
    }

    /** Returns the cells of a row that name the other ends of its edges. */
    List<String> targets(Row row) {
        return switch (shape) {
            case PAIR -> List.of(row.cell(target));
            case LIST -> ListCells.split(row.cell(target), separator);
            case WIDE, EDGES -> row.cells().subList(Math.min(target, row.size()), row.size());
        };
    }

    /** Returns the option that chooses these columns. */
    String option() {
        return "--columns " + (source + 1) + "," + (target + 1);
    }
}
