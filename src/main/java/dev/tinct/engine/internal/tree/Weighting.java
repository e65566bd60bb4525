package dev.tinct.engine.internal.tree;

import java.io.Serializable;
import java.util.List;

/**
 * Non-negative integer weights on rows and on cuts, such that the sets of any cover together weigh at least
 * {@link #total}. A cut is an odd set R of rows: a set S counts ceil(|S n R| / 2) in it, and any cover at least
 * (|R| + 1) / 2, since rounding up half of the rows' constraints is a Chvatal-Gomory cut.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Weighting(long[] rowWeights, List<Cut> cuts) implements Serializable {
    public record Cut(int[] rows, long weight) implements Serializable {}

    public long total() {
        long total = 0;
        for (long weight : rowWeights) {
            total = Math.addExact(total, weight);
        }
        for (Cut cut : cuts) {
            total = Math.addExact(total, Math.multiplyExact(cut.weight(), (cut.rows().length + 1) / 2));
        }
        return total;
    }

    /** Returns the least weight of a set among k that hold the total, if none outweighs {@code maxWeight}. */
    public long minWeight(int k, long maxWeight) {
        return total() - Math.multiplyExact(maxWeight, k - 1);
    }
}
