package dev.tinct.engine.internal.tree;

import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import java.util.Map;

/** Keeps the best solution and the best bound of a solve, which others than the engine may improve too. Thread-safe. */
public interface Host {
    Controls controls();

    /** Only solutions that cost less than this are wanted. It never rises. */
    double upperBound();

    /** No solution that is wanted costs less than this. It never falls. */
    double lowerBound();

    /** Returns what is proved. That is less than the lower bound if the cheapest solutions are not wanted. */
    default double provedBound() {
        return lowerBound();
    }

    /** Takes a solution that has been checked against the problem. */
    void foundSolution(Map<Column, Long> uses, double cost);

    /** Takes a bound that the root's duals prove. */
    void provedAtRoot(DualBound bound);

    /** Takes a bound that a tree proves; if the tree is finished, the bound is its cutoff. */
    void provedByTree(Tree tree, double bound);

    /** Is told how the search stands, after every LP of the root and every node. */
    default void progress(Statistics statistics) {}

    /** Counts for a log; the LP value is the root's, and NaN until that is feasible. */
    record Statistics(long nodes, int openNodes, int columns, double lpValue) {}
}
