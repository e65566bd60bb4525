package dev.tinct.engine.internal.independent;

import dev.tinct.graph.Bits;
import dev.tinct.mwis.MwisSolver;
import org.jspecify.annotations.Nullable;

/**
 * Asks for non-empty sets of items that weigh more than a threshold. No array is changed.
 *
 * @param values the weight of each item; that of a usable one is above -2^60
 * @param usable the items that a set may have
 * @param required if not null, a set must have one of these items
 * @param threshold at most 2^61 in magnitude
 * @param ceiling a weight from 0 to 2^57 that no set exceeds, so a sum that bounds a set may stop there
 */
@SuppressWarnings("ArrayRecordComponent")
record SetQuestion(long[] values, long[] usable, long @Nullable [] required, long threshold, long ceiling) {
    /** The weight that makes an item absent for {@link SetSearches}. */
    private static final long ABSENT = -1;

    /** Returns the weights for {@link SetSearches}. */
    long[] weights() {
        long[] weights = new long[values.length];
        for (int item = 0; item < weights.length; item++) {
            weights[item] = Bits.get(usable, item) ? Math.max(ABSENT, values[item]) : ABSENT;
        }
        return weights;
    }

    /**
     * Tells whether {@link SetSearches} can take this. They leave out items of negative weight, so there must be
     * another; and they sum the weights of all items, though many may be alternatives.
     */
    boolean suitsSearches() {
        long total = values.length;
        boolean any = false;
        for (long weight : weights()) {
            any |= weight >= 0;
            total += Math.max(0, weight);
            if (total > MwisSolver.MAX_TOTAL_WEIGHT) {
                return false;
            }
        }
        return any;
    }
}
