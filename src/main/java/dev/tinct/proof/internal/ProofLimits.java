package dev.tinct.proof.internal;

/**
 * The sizes that bound the checker's memory. The solver stays within them, so that it writes no step that is refused.
 */
public final class ProofLimits {
    /** The vertices of a tree's graph. The graph of each node is a bit matrix, in the solver and in the checker. */
    public static final int MAX_TREE_VERTICES = 20_000;

    /** The vertices times the colors of a search, which keeps a few bytes for each pair. */
    private static final int MAX_PAIRS = 1 << 25;

    private ProofLimits() {}

    /** Returns the most colors that a search may refute on a graph of this size. */
    public static int maxColors(int vertices) {
        return Math.min(vertices, MAX_PAIRS / Math.max(1, vertices));
    }
}
