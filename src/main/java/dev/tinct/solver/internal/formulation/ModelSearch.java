package dev.tinct.solver.internal.formulation;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.heuristic.Dsatur;
import dev.tinct.heuristic.TabuSearch;
import dev.tinct.model.ColoringModel;
import dev.tinct.model.ConflictProblem;
import dev.tinct.model.Formulation;
import dev.tinct.model.linear.LinearSolver.Aim;
import dev.tinct.model.linear.LinearSolver.Status;
import dev.tinct.presolve.Reduction;
import dev.tinct.solver.Decision.Relaxation;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import java.util.Arrays;
import java.util.Optional;

/**
 * Answers by one compact formulation. The model is solved even where a clique and a greedy coloring already meet: they
 * only say which numbers of colors to try, and stand in for the model's answer if it has none in time.
 */
public final class ModelSearch {
    /** The work of the tabu search before the fewest conflicts. More finds a proper coloring more often, and later. */
    private static final long TABU_WORK = 50 * Budget.WORK_PER_MILLISECOND;

    private final ColoringTask task;
    private final Graph graph;
    private final Settings settings;
    private final Formulation formulation;
    private final ModelRunner runner;

    /** Prepares a search of an input graph, by a method that this {@link #serves}. */
    public ModelSearch(ColoringTask task, Settings settings) {
        this.task = task;
        this.graph = task.graph();
        this.settings = settings;
        this.formulation = Formulation.valueOf(settings.method().name());
        this.runner = new ModelRunner(task.journal(), settings);
    }

    public static boolean serves(Method method) {
        return switch (method) {
            case ASSIGNMENT, BOOLEAN, RELAXED, INTEGER -> true;
            default -> false;
        };
    }

    /** Finds the chromatic number: by one assignment model, or by decision models with fewer and fewer colors. */
    public void minimize(Budget budget) {
        ModelCore core = presolve(start(budget), 0, budget);
        // Refuting fewer colors than a clique has takes no time with that clique fixed, and exponential time without.
        int least = Math.max(1, settings.presolve() ? core.cliqueSize() - 1 : core.cliqueSize());
        int k = task.incumbent().upperBound();
        if (formulation == Formulation.ASSIGNMENT && k > 0) {
            solve(core, k, Aim.OPTIMUM, budget);
            return;
        }
        Aim aim = formulation == Formulation.RELAXED ? Aim.ZERO_OR_NOT : Aim.SOLUTION;
        while (k >= least
                && solve(core, k, aim, budget) == Status.SOLVED
                && task.incumbent().upperBound() <= k) {
            k = task.incumbent().upperBound() - 1;
        }
    }

    /**
     * Decides whether k colors suffice. The relaxed model also returns the fewest conflicts that it found with them.
     */
    public Optional<Relaxation> decide(int k, Budget budget) {
        ModelCore whole = start(budget);
        if (k == 0) {
            return Optional.empty();
        }
        if (formulation != Formulation.RELAXED) {
            solve(presolve(whole, k, budget), k, Aim.SOLUTION, budget);
            return Optional.empty();
        }
        ModelCore core =
                settings.presolve() ? whole.reduced(colors -> Reduction.ofLowDegree(graph, colors), k, budget) : whole;
        return Optional.of(fewestConflicts(core, k, budget));
    }

    private Relaxation fewestConflicts(ModelCore core, int k, Budget budget) {
        int[] vertices = core.vertices();
        ConflictProblem whole = new ConflictProblem(graph, k, settings.conflictWeights());
        ConflictProblem problem =
                new ConflictProblem(core.graph(), k, (u, v) -> whole.weight(vertices[u], vertices[v]));
        ConflictSearch search = new ConflictSearch(
                problem,
                task.journal(),
                settings,
                (assignment, source) -> take(core, Coloring.of(assignment), source),
                () -> runner.prove(task.incumbent(), k + 1));
        Coloring greedy = task.incumbent().coloring();
        int[] start = Arrays.stream(vertices)
                .map(greedy::color)
                .map(c -> c < k ? c : -1)
                .toArray();
        search.offer(
                TabuSearch.fewestConflicts(core.graph(), k, start, settings.seed(), budget.withWorkLimit(TABU_WORK))
                        .toArray(),
                "tabu");
        if (!budget.isExhausted()) {
            search.anneal(budget);
        }
        search.run(core.clique(settings.presolve() ? k : 0), budget);
        Coloring best = core.lift(Coloring.of(search.best().orElseThrow()));
        return new Relaxation(best, whole.conflicts(best.toArray()), search.isSettled());
    }

    private ModelCore start(Budget budget) {
        ModelCore whole = ModelCore.whole(graph, budget);
        task.incumbent().raise(whole.cliqueBound());
        task.incumbent().offer(Dsatur.color(graph, whole.clique(whole.cliqueSize()), budget), "dsatur");
        return whole;
    }

    /** Reduces for one color less than the clique has, unless more are granted, so that the core needs them all. */
    private ModelCore presolve(ModelCore whole, int colors, Budget budget) {
        int granted = Math.max(colors, whole.cliqueSize() - 1);
        ModelCore core =
                settings.presolve() ? whole.reduced(k -> Reduction.of(graph, k, budget), granted, budget) : whole;
        task.incumbent().raise(core.cliqueBound());
        return core;
    }

    private Status solve(ModelCore core, int k, Aim aim, Budget budget) {
        if (budget.isExhausted() || !runner.admits(formulation.size(core.graph(), k))) {
            return Status.STOPPED;
        }
        ColoringModel model = formulation.build(core.graph(), k);
        if (settings.presolve()) {
            model.fixClique(core.clique(k));
        }
        Status status = runner.solve(
                model.linear(),
                aim,
                found -> take(core, model.coloring(found), formulation.toString()),
                bound -> runner.prove(task.incumbent(), colorsNeeded(bound, k)),
                budget);
        if (status == Status.INFEASIBLE) {
            runner.prove(task.incumbent(), k + 1);
        }
        return status;
    }

    private void take(ModelCore core, Coloring coloring, String source) {
        if (formulation != Formulation.RELAXED || coloring.isProper(core.graph())) {
            task.incumbent().adopt(core.lift(coloring), source);
        }
    }

    /** Turns a bound on the objective of the model with k colors into one on the chromatic number. */
    private int colorsNeeded(int bound, int k) {
        return switch (formulation) {
            case ASSIGNMENT -> Math.min(bound, k + 1);
            case RELAXED -> bound > 0 ? k + 1 : 0;
            case BOOLEAN, INTEGER -> 0;
        };
    }
}
