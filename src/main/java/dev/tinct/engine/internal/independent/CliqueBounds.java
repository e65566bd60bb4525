package dev.tinct.engine.internal.independent;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;

/** Bounds on what some candidates can add to a knapsack, from a greedy partition of them into cliques of conflicts. */
final class CliqueBounds {
    /** The work of putting an item into a clique, beyond one unit for each word. */
    private static final int ITEM_WORK = 6;

    private final RankedItems ranked;
    private final long ceiling;
    private final WorkMeter meter;
    private final long[] left;
    private final long[] common;

    /** The greatest value and the greatest size in the last clique. */
    private long heaviest;

    private long largest;

    CliqueBounds(RankedItems ranked, long ceiling, WorkMeter meter) {
        this.ranked = ranked;
        this.ceiling = ceiling;
        this.meter = meter;
        left = Bits.of(ranked.count());
        common = Bits.of(ranked.count());
    }

    /**
     * Returns a value that no set of the candidates exceeds within so much room, by a fractional knapsack whose items
     * are cliques. A set has at most one item of each clique, and none has more value per size than the clique's first.
     * So a clique counts with the value of its heaviest item and the size of its first. The clique that no longer fits
     * fills the rest at its first item's value per size.
     */
    long mostValue(long[] candidates, long room) {
        System.arraycopy(candidates, 0, left, 0, left.length);
        long bound = 0;
        long free = room;
        for (int first = Bits.next(left, 0); first >= 0 && bound < ceiling; first = Bits.next(left, first + 1)) {
            long value = ranked.values[first];
            long size = ranked.sizes[first];
            if (value > 0 && size > free) {
                return Math.min(ceiling, bound + share(value, size, free));
            } else if (value > 0) {
                removeClique(first);
                bound += heaviest;
                free -= size;
            } else if (size > 0) {
                break;
            }
        }
        return Math.min(ceiling, bound);
    }

    /** Tells whether a set of the candidates might have at least a size, and yet more than a value. */
    boolean mayFill(long[] candidates, long size, long value) {
        System.arraycopy(candidates, 0, left, 0, left.length);
        long reach = 0;
        for (int first = Bits.next(left, 0); first >= 0 && reach < size; first = Bits.next(left, first + 1)) {
            removeClique(first);
            reach += largest;
        }
        return reach >= size && paysToFill(candidates, size, value);
    }

    /** Takes the items that gain, and then fills up fractionally with those that lose least. */
    private boolean paysToFill(long[] candidates, long size, long value) {
        long bound = 0;
        long missing = size;
        for (int rank = Bits.next(candidates, 0); rank >= 0 && missing > 0; rank = Bits.next(candidates, rank + 1)) {
            long own = ranked.values[rank];
            if (own > 0) {
                bound += own;
            } else if (ranked.sizes[rank] > 0) {
                bound += ranked.sizes[rank] > missing ? share(own, ranked.sizes[rank], missing) : own;
                if (bound <= value) {
                    return false;
                }
            }
            missing = bound > ceiling ? 0 : missing - ranked.sizes[rank];
        }
        return true;
    }

    /** Returns at least the value of a part of an item, without a product that could overflow. */
    private static long share(long value, long size, long part) {
        long rest = Math.floorMod(value, size);
        long ofRest = Math.multiplyHigh(rest, part) == 0 && rest * part >= 0
                ? -Math.floorDiv(-rest * part, size)
                : Math.min(rest, part);
        return Math.floorDiv(value, size) * part + ofRest;
    }

    private void removeClique(int first) {
        System.arraycopy(left, 0, common, 0, left.length);
        heaviest = 0;
        largest = 0;
        for (int rank = first; rank >= 0; rank = Bits.next(common, rank + 1)) {
            heaviest = Math.max(heaviest, ranked.values[rank]);
            largest = Math.max(largest, ranked.sizes[rank]);
            Bits.clear(left, rank);
            long[] conflicts = ranked.conflicts(rank);
            for (int word = rank >>> 6; word < common.length; word++) {
                common[word] &= conflicts[word];
            }
            meter.spend(ITEM_WORK + common.length);
        }
    }
}
