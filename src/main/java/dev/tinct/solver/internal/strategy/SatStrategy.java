package dev.tinct.solver.internal.strategy;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.sat.coloring.ColoringQuestion;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy;

/** Asks clause learning whether the goal can be met: a yes settles the graph, and a no raises the bound by one. */
public record SatStrategy(ColoringTask task, Settings settings) implements Strategy {
    public static final String NAME = "sat";

    /** Tells whether both the search and its check have room. */
    public static boolean fits(Graph graph, int colors) {
        return LearningAttempt.fits(graph, colors);
    }

    /** A larger clique fixes more colors, which is worth starting again. */
    @Override
    public void run(Budget budget) {
        Incumbent incumbent = task.incumbent();
        while (!incumbent.isSettled() && !budget.isExhausted()) {
            int colors = Math.max(1, incumbent.goal());
            int[] clique = incumbent.clique();
            if (!fits(task.graph(), colors)) {
                return;
            }
            incumbent.searchUntil(
                    () -> incumbent.goal() > colors || incumbent.clique().length > clique.length,
                    budget,
                    watched -> decide(ColoringQuestion.of(task.graph(), colors, clique), watched));
        }
    }

    /** Asks once whether one color less than the cutoff suffices. */
    public void tryOneColorLess(Budget budget) {
        int colors = task.incumbent().cutoff() - 1;
        if (!task.incumbent().isSettled() && colors > 0 && fits(task.graph(), colors)) {
            decide(ColoringQuestion.of(task.graph(), colors, task.incumbent().clique()), budget);
        }
    }

    private void decide(ColoringQuestion question, Budget budget) {
        try (LearningAttempt attempt = new LearningAttempt(question, task, settings)) {
            attempt.advance(task.incumbent(), budget);
        }
    }
}
