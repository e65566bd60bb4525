package dev.tinct.sat.lookahead;

/**
 * A place in the tree of a {@link LookaheadSearch}: a node that is not yet begun. All before it in preorder are closed.
 *
 * @param vertices those on which its ancestors branch, from the root down
 * @param colors the color of each on the way to this node
 * @param work what the search has taken to get here
 */
@SuppressWarnings("ArrayRecordComponent")
public record CasePath(int[] vertices, int[] colors, long work) {
    public static CasePath root() {
        return new CasePath(new int[0], new int[0], 0);
    }
}
