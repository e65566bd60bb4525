package dev.tinct.heuristic;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;

/** Adds up small amounts of work and spends them in one go, so that a hot loop may report every move. */
final class Meter {
    /** The work of one plain visit to a vertex or to an end of an edge. */
    private static final int WORK_PER_VISIT = 3;

    private final Budget budget;
    private long unspent;
    private long batch;
    private boolean open;

    Meter(Budget budget) {
        this.budget = budget;
        this.open = !budget.isExhausted();
        this.batch = nextBatch();
    }

    /** Counts work that was done, and tells whether the search may go on. */
    boolean charge(long work) {
        unspent += work;
        return unspent < batch ? open : flush();
    }

    /** Counts one pass over the graph's adjacency lists. */
    boolean chargePass(Graph graph) {
        return charge(WORK_PER_VISIT * (graph.vertexCount() + 2L * graph.edgeCount()));
    }

    /** Spends all that was counted, and tells whether the search may go on. */
    boolean flush() {
        open = budget.spend(unspent);
        unspent = 0;
        batch = nextBatch();
        return open;
    }

    boolean isOpen() {
        return open;
    }

    Budget budget() {
        return budget;
    }

    private long nextBatch() {
        return Math.min(Budget.WORK_PER_MILLISECOND, budget.remainingWork());
    }
}
