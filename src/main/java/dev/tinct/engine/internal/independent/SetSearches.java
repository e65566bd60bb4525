package dev.tinct.engine.internal.independent;

import dev.tinct.control.Budget;
import dev.tinct.engine.Groups;
import java.util.List;
import java.util.Optional;

/**
 * The three searches for heavy independent sets among the items of one node. An item of negative weight is in no set.
 * Coloring wraps the usual searches, to record calls and to share long ones between threads.
 */
public interface SetSearches {
    /** Runs a local search for sets that weigh more than a threshold. */
    List<int[]> guess(long[] weights, long threshold, int count, List<long[]> starts, long moves, Budget budget);

    /** Searches until it has so many sets above a threshold, or has shown that there are no more. */
    SetAnswer above(long[] weights, long threshold, int count, Budget budget);

    /** Lists the maximal sets above a threshold, or nothing if there are more than a limit or the budget ends. */
    Optional<List<int[]>> maximal(long[] weights, long threshold, int limit, Budget budget);

    /** Makes the searches of each node. */
    interface Source {
        /**
         * Returns the searches of a node.
         *
         * @param firstVertices a vertex of each item
         * @param undecided whether no decision has changed the graph, so that the items are its vertices
         * @param usual makes the searches to wrap
         */
        SetSearches at(Groups groups, int[] firstVertices, boolean undecided, Usual usual);
    }

    /** Makes the searches of {@code mwis}. */
    interface Usual {
        SetSearches with(long seed, int threads);
    }
}
