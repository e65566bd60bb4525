package dev.tinct.engine.internal.tree;

import java.io.Serializable;

/**
 * One step in the proof that k columns of unit cost cannot cover the rows. A node's steps end in a {@link Branch},
 * whose children follow with the joined one first, or in a step that closes it. Weights are by row.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Step extends Serializable {
    record Branch(Pair pair) implements Step {}

    /** Closes the node: the weights sum to more than k times the heaviest column. */
    record Leaf(long[] weights) implements Step {}

    /** Lists the columns heavy enough to be among k that hold all the weight, given that none outweighs the maximum. */
    record Enumerate(long[] weights, long maxWeight) implements Step {}

    /** Drops the listed sets that are too light to be among k that hold all the weight. */
    record Restrict(Weighting weighting) implements Step {}

    /**
     * Closes the node: the weights sum to more than k times the heaviest listed set. Certificates call a list a pool.
     */
    record PoolLeaf(Weighting weighting) implements Step {}

    /** Closes the node: an exhaustive search of the list, pruned by these weights, finds no cover. */
    record Cover(long[] weights) implements Step {}
}
