package dev.tinct.solver.internal.strategy;

import dev.tinct.control.Budget;
import dev.tinct.sat.Verdict;
import dev.tinct.sat.coloring.Leaders;
import dev.tinct.sat.lookahead.CasePath;
import dev.tinct.sat.lookahead.CaseQueue;
import dev.tinct.sat.lookahead.LookaheadSearch;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.refutation.CaseRefutation;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Strategy;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Asks a lookahead search on a small graph whether the goal can be met. It ends when a tree looks hopeless. */
public final class LookaheadStrategy implements Strategy {
    public static final String NAME = "lookahead";

    private final ColoringTask task;
    private final boolean certify;
    private final int helpers;
    private volatile @Nullable CaseQueue running;

    /** Takes the number of further threads that will call {@link #help}. */
    public LookaheadStrategy(ColoringTask task, boolean certify, int helpers) {
        this.task = task;
        this.certify = certify;
        this.helpers = helpers;
    }

    @Override
    public void run(Budget budget) {
        Incumbent incumbent = task.incumbent();
        for (boolean news = true; news && !budget.isExhausted(); ) {
            int colors = Math.max(2, incumbent.goal());
            int[] clique = incumbent.clique();
            BooleanSupplier stale = () -> incumbent.goal() > colors || incumbent.clique().length > clique.length;
            incumbent.searchUntil(
                    stale, budget, watched -> decide(colors, Leaders.cliqueOf(task.graph(), clique), watched));
            news = stale.getAsBoolean();
        }
    }

    @Override
    public boolean help(Budget budget) {
        CaseQueue queue = running;
        return queue != null
                && prospect() == Prospect.GOOD
                && queue.help(coloring -> task.incumbent().offer(coloring, NAME), budget);
    }

    @Override
    public Prospect prospect() {
        CaseQueue queue = running;
        CaseQueue.Estimate estimate = queue == null ? null : queue.estimate();
        return estimate == null ? Prospect.UNKNOWN : Prospect.of(estimate.done(), estimate.left());
    }

    private void decide(int colors, int[] clique, Budget budget) {
        CaseRefutation cases = task.trees().openCases(colors, clique, certify, task.journal()::warn);
        try {
            Verdict verdict = cases.next()
                    .map(start -> search(colors, start, cases, budget))
                    .orElse(Verdict.UNSATISFIABLE);
            if (verdict == Verdict.UNSATISFIABLE) {
                task.incumbent().raise(cases.refuted(NAME));
            }
        } finally {
            running = null;
            task.trees().release(cases);
        }
    }

    private Verdict search(int colors, CasePath start, CaseRefutation cases, Budget budget) {
        CaseQueue queue = new CaseQueue(task.graph(), colors, cases.clique(), helpers);
        running = queue;
        LookaheadSearch search = new LookaheadSearch(queue, start, cases, budget);
        Verdict verdict = search.solve();
        if (verdict == Verdict.SATISFIABLE) {
            task.incumbent().offer(search.coloring(), NAME);
        }
        return verdict;
    }
}
