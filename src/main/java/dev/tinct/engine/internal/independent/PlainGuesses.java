package dev.tinct.engine.internal.independent;

import dev.tinct.control.Budget;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenCustomHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;

/**
 * Chooses how long the local search runs in plain coloring, where exact pricing may cost far more than the LP. The
 * search runs longer as either of these takes more work.
 */
final class PlainGuesses {
    /** Moves for each item. More find better columns, and fewer leave more time for the LP. */
    private static final int MOVES_PER_ITEM = 20;

    /** The LP of a large graph is slower, so the moves for each item grow with the graph, up to a limit. */
    private static final int ITEMS_PER_MOVE = 10;

    private static final int MAX_MOVES_PER_ITEM = 60;

    /** Below the root, a search is cut down to about half the work of the last exact one, but not below this. */
    private static final int MIN_MOVES_PER_ITEM = 5;

    /** A call asks for one column for each item, and at least this many. The pool keeps those not yet needed. */
    private static final int MIN_COLUMNS = 40;

    /** A search that finds nothing is repeated with one move for this much of the last exact search's work. */
    private static final int EXACT_WORK_PER_MOVE = 1_500;

    private static final int MAX_PATIENCE = 100;

    /** The root searches longer if it has found less than one column for this many items. Less does so more often. */
    private static final int ITEMS_PER_SCARCE_COLUMN = 10;

    /** Roughly the work of a move. */
    private static final int WORK_PER_MOVE = 1_000;

    private long lastExactWork;
    private long workAtLastGuess;

    void exactSearchTook(long work) {
        lastExactWork = work;
    }

    List<int[]> guess(SetSearches searches, SetQuestion question, List<long[]> starts, boolean root, Budget budget) {
        long otherWork = budget.spent() - workAtLastGuess;
        long[] weights = question.weights();
        int n = weights.length;
        int count = Math.max(MIN_COLUMNS, n);
        long moves = (long) n * Math.max(MOVES_PER_ITEM, Math.min(n / ITEMS_PER_MOVE, MAX_MOVES_PER_ITEM));
        if (!root && lastExactWork > 0) {
            moves = Math.min(moves, Math.max((long) MIN_MOVES_PER_ITEM * n, lastExactWork / EXACT_WORK_PER_MOVE / 2));
        }
        List<int[]> found = searches.guess(weights, question.threshold(), count, starts, moves, budget);
        long patientMoves = Math.min(MAX_PATIENCE * moves, lastExactWork / EXACT_WORK_PER_MOVE);
        if (found.isEmpty() && patientMoves > moves) {
            found = searches.guess(weights, question.threshold(), count, starts, patientMoves, budget);
        }
        if (root && found.size() * ITEMS_PER_SCARCE_COLUMN < n) {
            found = searchLonger(
                    found,
                    length -> searches.guess(weights, question.threshold(), count, List.of(), length, budget),
                    moves,
                    otherWork);
        }
        workAtLastGuess = budget.spent();
        return found;
    }

    /**
     * Repeats the search from random starts, twice as long each time, while it finds new sets and takes less work than
     * the rest of the round did.
     */
    private static List<int[]> searchLonger(
            List<int[]> first, LongFunction<List<int[]>> search, long moves, long work) {
        Set<int[]> found = new ObjectLinkedOpenCustomHashSet<>(first, IntArrays.HASH_STRATEGY);
        boolean fruitful = true;
        for (long length = 2 * moves; fruitful && length * WORK_PER_MOVE < work; length *= 2) {
            fruitful = found.addAll(search.apply(length));
        }
        return List.copyOf(found);
    }
}
