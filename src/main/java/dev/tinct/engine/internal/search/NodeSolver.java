package dev.tinct.engine.internal.search;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Tree;

/** Closes one node or splits it. One thread uses an instance, for many nodes. */
@FunctionalInterface
interface NodeSolver {
    /** The budget should be the same for every node, since it also meters the thread's work. */
    NodeOutcome solve(Tree tree, Node node, Budget budget);
}
