package dev.tinct.engine;

import dev.tinct.engine.internal.branching.StrongBranching;

/**
 * Chooses how a node branches. Any choice is sound, so a rule changes only the size of the tree. Each thread has its
 * own instance, which may learn from node to node.
 */
@FunctionalInterface
public interface BranchingRule {
    /** Returns a new instance of the default rule, which tries promising candidates on the LP. */
    static BranchingRule strong() {
        return new StrongBranching();
    }

    /** Returns one of the candidates. Anything else ends the solve with an {@link IllegalArgumentException}. */
    Branch choose(BranchingProblem problem);
}
