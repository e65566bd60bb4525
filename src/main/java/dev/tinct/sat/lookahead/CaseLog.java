package dev.tinct.sat.lookahead;

/** Follows a {@link LookaheadSearch}, for its proof and for a later search that goes on from where this one got. */
public interface CaseLog {
    /** Takes the vertex of each node that branches, in preorder. */
    void branched(int vertex);

    /** Takes the place after the nodes that were logged: every few milliseconds, and when the budget ends. */
    void reached(CasePath place);

    /** Is told that the tree looks hopeless, so that the search has ended without a verdict. */
    void gaveUp();
}
