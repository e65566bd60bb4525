package dev.tinct.mwis.internal.cover;

import dev.tinct.control.internal.WorkMeter;

/**
 * The bound: a greedy cover by weighted cliques, in which a vertex may split its weight over several cliques.
 *
 * <p>An independent set meets each clique at most once. So among the vertices whose cliques weigh as much as they do,
 * no independent set outweighs the cliques. A kernel starts a clique at the first vertex with weight left, grows it by
 * the first common neighbor, gives it a share of weight that finishes at least one member, and repeats while there is
 * room. The share is the least weight left in the clique, raised to the graph's {@link Subgraph#quantum}.
 */
public interface CliqueCover {
    /** More room than any clique cover takes. */
    long ENDLESS = 1L << 62;

    /**
     * Covers the candidates with cliques, and writes those that did not fit to {@code branches}: every independent set
     * of candidates that is heavier than the room holds one of them.
     *
     * @param room at least 0
     * @return the weight of the cliques, at most the room
     */
    long cover(Subgraph graph, long[] candidates, long room, long[] branches, WorkMeter meter);

    /** The lesser of two non-negative numbers, without the branch that {@link Math#min} may compile to. */
    static long min(long a, long b) {
        long difference = a - b;
        return b + (difference & (difference >> 63));
    }

    static long max(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }

    /** Returns 1 if no weight is left, and 0 if some is. */
    static long isSpent(long weight) {
        return (weight - 1) >>> 63;
    }
}
