package dev.tinct.engine.internal.tree;

/** What one side of a branch asks of a solution. */
public sealed interface NodeDecision permits PairDecision, TotalDecision {
    /** Tells whether it is the upper side, which is searched first. */
    boolean isUp();
}
