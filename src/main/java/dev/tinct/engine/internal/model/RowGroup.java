package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row alone, or the merger of two earlier groups. This carries Ryan-Foster branching over to rows with demands.
 *
 * <p>A column is read as groups by replaying the mergers of its node in order: each pairs off as many free copies of
 * its two groups as it can. So the copies of a group in a column are a quantity, and a node branches on their total.
 * For rows that are held once, a total of 0 keeps them apart and a total of 1 joins them.
 */
public final class RowGroup {
    /** The row, or for a merger a number from the count of rows up, in the order of the path. */
    final int id;

    final @Nullable RowGroup first;
    final @Nullable RowGroup second;

    /** The merger before this one on its path. */
    final @Nullable RowGroup previous;

    /** In ascending order, each as often as the group holds it. */
    final int[] rows;

    RowGroup(int row) {
        id = row;
        first = null;
        second = null;
        previous = null;
        rows = new int[] {row};
    }

    RowGroup(int id, RowGroup first, RowGroup second, @Nullable RowGroup previous) {
        this.id = id;
        this.first = first;
        this.second = second;
        this.previous = previous;
        rows = IntStream.concat(Arrays.stream(first.rows), Arrays.stream(second.rows))
                .sorted()
                .toArray();
    }

    public int id() {
        return id;
    }

    public int leader() {
        return rows[0];
    }

    int copiesIn(Column column) {
        for (int row : rows) {
            if (column.count(row) == 0) {
                return 0;
            }
        }
        return first == null ? column.count(id) : freeCopies(column, id + 1, path())[id];
    }

    /** Returns the mergers up to this one, in order. */
    RowGroup[] path() {
        ArrayDeque<RowGroup> path = new ArrayDeque<>();
        for (RowGroup merger = this; merger != null; merger = merger.previous) {
            path.addFirst(merger);
        }
        return path.toArray(RowGroup[]::new);
    }

    /** Returns, by id, the copies of each group that none of these mergers takes. */
    static int[] freeCopies(Column column, int groupCount, RowGroup[] mergers) {
        int[] free = new int[groupCount];
        for (int i = 0; i < column.size(); i++) {
            free[column.row(i)] = column.coefficient(i);
        }
        for (RowGroup merger : mergers) {
            int a = merger.firstId();
            int b = merger.secondId();
            int copies = a == b ? free[a] / 2 : Math.min(free[a], free[b]);
            free[a] -= copies;
            free[b] -= copies;
            free[merger.id] = copies;
        }
        return free;
    }

    public int firstId() {
        return Objects.requireNonNull(first).id;
    }

    public int secondId() {
        return Objects.requireNonNull(second).id;
    }

    /** The nodes of a path each build their mergers anew. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RowGroup that && id == that.id && Arrays.equals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return 31 * id + Arrays.hashCode(rows);
    }
}
