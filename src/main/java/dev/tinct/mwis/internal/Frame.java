package dev.tinct.mwis.internal;

import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.shares.CliqueLp;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node on the path of a search. Its sets are in the numbering of its graph, and their later words are stale. */
final class Frame {
    Subgraph graph;

    /** The weight taken on the way here. */
    long weight;

    /** The vertices that can still be taken. */
    final long[] candidates;

    /** The candidates whose subtrees are still to be searched. */
    final long[] branches;

    /** The vertex taken for the subtree that is being searched. */
    int vertex;

    /** The candidates as they were when that subtree began; no set still to be searched here has another vertex. */
    final long[] scope;

    /** For {@link SetEnumeration}: the vertices at level 0 that could extend the set, candidates or not. */
    final long[] extensions;

    /** The branches of the latest child, which predict those of the next. */
    int childBranches;

    /** The work done when the node moved to a graph of its own, or -1 if it did not. */
    long relabeledAt;

    /** The orbits of that graph, once they have been sought. */
    @Nullable
    List<int[]> orbits;

    /** The LP that bounds the node, if one does; and one that an earlier node has left, to be used again. */
    @Nullable
    CliqueLp lp;

    @Nullable
    CliqueLp oldLp;

    Frame(Subgraph graph, int words) {
        this.graph = graph;
        candidates = new long[words];
        scope = new long[words];
        branches = new long[words];
        extensions = new long[words];
    }

    /** Becomes the same node as another, with no branch left. */
    void mirror(Frame other) {
        graph = other.graph;
        weight = other.weight;
        vertex = other.vertex;
        System.arraycopy(other.candidates, 0, candidates, 0, candidates.length);
        System.arraycopy(other.scope, 0, scope, 0, scope.length);
        System.arraycopy(other.extensions, 0, extensions, 0, extensions.length);
        Arrays.fill(branches, 0);
    }
}
