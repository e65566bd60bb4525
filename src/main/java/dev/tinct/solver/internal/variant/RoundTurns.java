package dev.tinct.solver.internal.variant;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs rounds of heuristics with growing work. With only one thread they alternate with a tree search: whenever the
 * tree has spent its share, the meter of its budget runs the next round.
 */
final class RoundTurns {
    /** How much longer each round is than the one before. More repeats less work, and is less fair. */
    static final int GROWTH = 3;

    /**
     * The tree's work between two rounds, as a multiple of the work of one step of a round. More proves sooner, and
     * leaves less to the heuristics.
     */
    private static final int TREE_SHARE = 8;

    private final LongConsumer round;
    private final Budget budget;
    private long work;
    private long treeWork;
    private @Nullable Throwable failure;

    RoundTurns(LongConsumer round, long firstWork, Budget budget) {
        this.round = round;
        this.budget = budget;
        work = firstWork;
    }

    /** Runs rounds until the budget ends. */
    void runAlone() {
        while (!budget.isExhausted()) {
            next();
        }
    }

    /** Runs rounds in turn with a search, which spends on the calling thread, until that ends. */
    void runBeside(Consumer<Budget> tree) {
        next();
        if (!budget.isExhausted()) {
            tree.accept(budget.withMeter(this::spent));
        }
        Threads.rethrow(failure);
    }

    /** Runs a round when one is due. Its exception is kept for later, as the tree would blame it on its pricer. */
    private void spent(long amount) {
        treeWork -= amount;
        if (treeWork < 0 && !budget.isExhausted()) {
            try {
                next();
            } catch (RuntimeException | Error e) {
                failure = e;
                budget.cancel();
            }
        }
    }

    private void next() {
        round.accept(work);
        treeWork = TREE_SHARE * work;
        work = Math.min(work, Long.MAX_VALUE >> 8) * GROWTH;
    }
}
