package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Half of a signed sum of rows, rounded up. With plus on rows that have a minimum and minus on rows that have a
 * maximum, its total is at least half of the same sum of their bounds, rounded up: a Chvatal-Gomory cut. On three rows
 * that are held exactly once, that is the subset-row cut of Jepsen, Petersen, Spoorendonk and Pisinger (2008).
 */
public final class OddSet implements EngineQuantity {
    /** By row of the master, up to its counts. */
    private final byte[] signs;

    private final int firstCount;
    private final int hash;

    public OddSet(byte[] signs, int firstCount) {
        this.signs = signs;
        this.firstCount = firstCount;
        hash = Arrays.hashCode(signs);
    }

    @Override
    public long largest(long[] mostCopies) {
        long sum = 2;
        for (int row = 0; row < firstCount; row++) {
            sum += signs[row] == 0 ? 0 : mostCopies[row];
        }
        return sum / 2;
    }

    @Override
    public int of(Column column) {
        int sum = 0;
        for (int i = 0; i < column.size(); i++) {
            sum += signs[column.row(i)] * column.coefficient(i);
        }
        return of(sum, column.subproblem());
    }

    /** Returns the quantity of a column of a subproblem, from the signed sum of its coefficients. */
    public int of(int signedSum, int subproblem) {
        return (signedSum + signs[firstCount + subproblem] + 1) >> 1;
    }

    public int sign(int row) {
        return signs[row];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OddSet that && Arrays.equals(signs, that.signs);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
