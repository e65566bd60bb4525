package dev.tinct.engine.internal.tree;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import java.util.List;
import java.util.Optional;

/** The world around a {@link dev.tinct.engine.internal.CoveringSearch}: it keeps the best solution and bound, which others may improve. Thread-safe. */
public interface Host {
    Controls controls();

    /** Only solutions that cost less than this are wanted. It never rises. */
    double cutoff();

    /** No solution costs less than this. It never falls. */
    double lowerBound();

    /** If the question is only whether some solution is below the cutoff, weaker bounds are not worth a tree. */
    default boolean onlyDecides() {
        return false;
    }

    /** Takes columns that partition the rows. */
    void foundSolution(List<Column> solution);

    /** Takes a bound that the root's duals prove. */
    void provedAtRoot(DualBound bound);

    /** Takes a bound that a tree proves; if the tree is finished, the bound is its cutoff. */
    void provedByTree(Tree tree, double bound);

    /** Returns the columns that have turned up elsewhere since the last call. */
    default List<Column> newColumns() {
        return List.of();
    }

    /** Returns guesses at good duals by row that have turned up since the last call; some column must weigh 1. */
    default List<double[]> newDuals() {
        return List.of();
    }

    /** Returns for each row the least row that a symmetry of the problem maps it to. It is advice, and proves nothing. */
    default Optional<int[]> orbits(Budget budget) {
        return Optional.empty();
    }

    /** Tells whether exact pricing can be done row by row at little more cost than at once. */
    default boolean lifts() {
        return false;
    }

    /** Begins to bring these weights under a positive limit. It is called only if {@link #lifts} holds. */
    default Lifting lift(long[] weights, long limit) {
        throw new UnsupportedOperationException("this host does not lift");
    }

    /** Returns the tree that looks for a solution below this cutoff: a new one, or one resumed from a checkpoint. */
    default Tree openTree(double treeCutoff, double bound) {
        return new Tree(treeCutoff, List.of(Node.root(bound)), Tree.Recorder.NONE);
    }

    /** Takes the columns of the root's LP after each solve, and when its column generation ends. */
    default void solvedRoot(List<Column> columns) {}

    /** Is told when a pricing call begins that would end the whole search if it succeeded, and when that call ends. */
    default void closingIn(boolean underWay) {}

    /** Is told how the search stands, after every LP of the root and every node. */
    default void progress(Statistics statistics) {}

    /** Counts for a log; the LP value is the root's, and NaN before its first solve. */
    record Statistics(long nodes, int openNodes, int columns, double lpValue) {}
}
