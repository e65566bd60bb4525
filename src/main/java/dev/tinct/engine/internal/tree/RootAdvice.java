package dev.tinct.engine.internal.tree;

import dev.tinct.engine.Column;
import java.util.List;
import java.util.Optional;

/** What a client knows that helps the root of a certified cover, and what it wants to hear of that root. */
public interface RootAdvice {
    /** Tells whether the question is only if some solution is below the upper bound. */
    boolean onlyDecides();

    /** Returns the columns that have turned up elsewhere since the last call. */
    List<Column> newColumns();

    /** Returns guesses at good duals by row that have turned up since the last call; some column must weigh 1. */
    List<double[]> newDuals();

    /** Returns the way to price exactly row by row, if that costs little more than at once. */
    Optional<Lifter> lifter();

    /** Takes the columns that the root has found so far, after each round. */
    void foundColumns(List<Column> columns);

    /** Is told when a pricing call begins that would end the whole search if it succeeded, and when that call ends. */
    void closingIn(boolean underWay);

    /** Begins to bring weights under a positive limit. */
    interface Lifter {
        Lifting lift(long[] weights, long limit);
    }
}
