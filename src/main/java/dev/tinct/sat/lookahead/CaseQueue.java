package dev.tinct.sat.lookahead;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.sat.Verdict;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One question for a {@link LookaheadSearch}, and the cases of its tree that wait for other threads. Thread-safe. */
public final class CaseQueue {
    /** The most work on a case before it is left to its owner. Its log stays in memory, about 10 MB for this much. */
    private static final long MAX_WORK = 2_000 * Budget.WORK_PER_MILLISECOND;

    private final Graph graph;
    private final int colors;
    private final int[] clique;
    private final int helpers;
    private final Queue<SharedCase> waiting = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Estimate estimate;

    /** The work spent on the tree so far, and an estimate of the work that is left. */
    public record Estimate(double done, double left) {}

    /**
     * Asks whether some number of colors, at least two, suffices.
     *
     * @param clique the vertices to branch on first
     * @param helpers the threads that will call {@link #help}
     */
    public CaseQueue(Graph graph, int colors, int[] clique, int helpers) {
        this.graph = graph;
        this.colors = colors;
        this.clique = clique;
        this.helpers = helpers;
    }

    /** Searches one waiting case, and passes on a coloring if it finds one. Tells whether any case waited. */
    public boolean help(Consumer<Coloring> found, Budget budget) {
        SharedCase shared = waiting.poll();
        if (shared == null) {
            return false;
        }
        Budget own = budget.withWorkLimit(MAX_WORK);
        shared.begin(own);
        LookaheadSearch search = new LookaheadSearch(this, shared, own);
        Verdict verdict = search.solve();
        if (verdict == Verdict.UNSATISFIABLE) {
            shared.close();
        } else if (verdict == Verdict.SATISFIABLE) {
            found.accept(search.coloring());
        }
        return true;
    }

    /** Returns the owner's latest estimate, or null before its first. */
    public @Nullable Estimate estimate() {
        return estimate;
    }

    void report(long work, double closedShare) {
        estimate = new Estimate((double) work, (double) work * (1 - closedShare) / closedShare);
    }

    /** Two cases for each helper keep it busy until the owner next looks. */
    boolean wantsMore() {
        return waiting.size() < 2 * helpers;
    }

    SharedCase offer(CasePath root) {
        SharedCase shared = new SharedCase(root);
        waiting.add(shared);
        return shared;
    }

    SharedCase.Progress recall(SharedCase shared) {
        waiting.remove(shared);
        return shared.recall();
    }

    Graph graph() {
        return graph;
    }

    int colors() {
        return colors;
    }

    int[] clique() {
        return clique;
    }
}
