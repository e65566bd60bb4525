package dev.tinct.engine.internal.master;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.model.EngineModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the LP sparse where a subproblem gives one long column, and its candidates differ in few rows. The rows that
 * most of them hold are its <em>key</em>, and the LP has each column less that key. This subtracts the subproblem's
 * count row from those rows, so the count becomes an equation, and an <em>idle</em> column with no rows stands for
 * giving none.
 */
final class KeyRows {
    private static final int[] NONE = {};

    /** A shorter key saves too little. */
    private static final int MIN_LENGTH = 4;

    private final int[][] keys;

    /** By row: the keys that have it. */
    private final int[] shifts;

    /** Takes the keys from a sample of columns. Any keys give the same LP. */
    KeyRows(MasterRows rows, List<Column> sample, Controls controls) {
        EngineModel model = rows.model();
        keys = new int[model.subproblemCount()][];
        shifts = new int[model.rowCount()];
        int[] @Nullable [] holders = new int[keys.length][];
        int[] sizes = new int[keys.length];
        for (Column column : sample) {
            int k = column.subproblem();
            if (rows.maxCount(k) == 1) {
                int[] own = holders[k] == null ? new int[shifts.length] : holders[k];
                holders[k] = own;
                sizes[k]++;
                for (int i = 0; i < column.size(); i++) {
                    own[column.row(i)] += column.coefficient(i) == 1 ? 1 : 0;
                }
            }
        }
        for (int k = 0; k < keys.length; k++) {
            int[] own = holders[k];
            int half = sizes[k] / 2;
            int[] key = own == null
                    ? NONE
                    : IntStream.range(0, own.length)
                            .filter(row -> own[row] > half)
                            .toArray();
            keys[k] = key.length >= MIN_LENGTH && controls.use(Param.KEY_ROWS) ? key : NONE;
            Arrays.stream(keys[k]).forEach(row -> shifts[row]++);
        }
    }

    /** Tells whether a row of the master is the count of a subproblem with a key. */
    boolean isKeyedCount(int row) {
        return key(row).length > 0;
    }

    private int[] key(int countRow) {
        int k = countRow - shifts.length;
        return k >= 0 && k < keys.length ? keys[k] : NONE;
    }

    /** Returns how much lower a row's bounds are. */
    int shift(int row) {
        return row < shifts.length ? shifts[row] : 0;
    }

    /** Returns a visitor that subtracts the key from a column's entries, which must come in ascending order. */
    MasterRows.EntryVisitor lessKey(int countRow, MasterRows.EntryVisitor visitor) {
        int[] key = key(countRow);
        int[] next = {0};
        return key.length == 0
                ? visitor
                : (row, entry) -> {
                    while (next[0] < key.length && key[next[0]] < row) {
                        visitor.visit(key[next[0]++], -1);
                    }
                    int left = entry;
                    if (next[0] < key.length && key[next[0]] == row) {
                        next[0]++;
                        left--;
                    }
                    if (left != 0) {
                        visitor.visit(row, left);
                    }
                };
    }

    /** Turns the LP's dual of a row into the one that it would have without keys. */
    double dual(int row, IntToDoubleFunction lpDuals) {
        double dual = lpDuals.applyAsDouble(row);
        for (int member : key(row)) {
            dual -= lpDuals.applyAsDouble(member);
        }
        return dual;
    }
}
