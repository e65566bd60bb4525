package dev.tinct.solver.internal.portfolio;

import dev.tinct.bound.GreedyClique;
import dev.tinct.bound.OddCycle;
import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.graph.Graph;
import dev.tinct.heuristic.ColoringSearch;
import dev.tinct.heuristic.Dsatur;
import dev.tinct.heuristic.TabuSearch;
import dev.tinct.heuristic.VertexWeightingSearch;
import dev.tinct.presolve.Chordal;
import dev.tinct.proof.internal.Proof;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.GraphSearch;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.strategy.BacktrackingStrategy;
import dev.tinct.solver.internal.strategy.CliqueStrategy;
import dev.tinct.solver.internal.strategy.LocalSearchStrategy;
import dev.tinct.solver.internal.strategy.LocalSearchStrategy.Aim;
import dev.tinct.solver.internal.strategy.MycielskiStrategy;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy;
import java.util.Optional;

/**
 * What comes before the portfolio: greedy steps and brief searches on the caller's thread, with no native library.
 * They settle easy graphs, and give the strategies a start on the others.
 */
public final class QuickPhase {
    /** The work of backtracking. More settles more small graphs here, and delays all others. */
    private static final long BACKTRACKING_WORK = Budget.WORK_PER_MILLISECOND;

    /** The work of each other search, with the same trade. */
    private static final long SEARCH_WORK = 15 * Budget.WORK_PER_MILLISECOND;

    /** Roughly what a search does for each edge before its first move. */
    private static final long SETUP_WORK_PER_EDGE = 30;

    private static final String DSATUR = "dsatur";

    private final ColoringTask task;
    private final Graph graph;
    private final Settings settings;
    private final Budget budget;

    public QuickPhase(ColoringTask task, Settings settings, Budget budget) {
        this.task = task;
        this.graph = task.graph();
        this.settings = settings;
        this.budget = budget;
    }

    /** Finds a bound for presolve to start from. Any graph with a vertex gets one, even if no time is left. */
    public void findFirstBound() {
        if (task.incumbent().clique().length < Math.max(1, task.incumbent().goal())) {
            step(CliqueStrategy.NAME, unused -> raiseTo(GreedyClique.find(graph)));
        }
        if (task.incumbent().lowerBound() == 0 && graph.vertexCount() > 0) {
            raiseTo(0);
        }
        if (settings.presolve() && task.incumbent().goal() == 2) {
            step(GraphSearch.PRESOLVE, this::colorWithTwo);
        }
    }

    /** Gives the graph a greedy bound and a greedy coloring. */
    public void runGreedy() {
        findFirstBound();
        step(DSATUR, this::colorBySaturation);
    }

    /** Takes every step that the method allows, the cheapest first, until the budget ends. */
    public void run() {
        runGreedy();
        if (settings.presolve()) {
            step(GraphSearch.PRESOLVE, unused -> Chordal.maximumClique(graph).ifPresent(this::raiseTo));
        }
        if (!task.incumbent().isSettled() && settings.controls().use(Param.QUICK_PHASE)) {
            boolean auto = settings.method() == Method.AUTO;
            if (auto) {
                step(BacktrackingStrategy.NAME, BACKTRACKING_WORK, new BacktrackingStrategy(task.incumbent()));
            }
            step(
                    CliqueStrategy.NAME,
                    SEARCH_WORK,
                    new CliqueStrategy(task.incumbent(), settings.seed(), settings.controls()));
            GraphFeatures features = GraphFeatures.of(task.incumbent(), settings.controls());
            if (auto && features.lpFirst() && !features.nearClique()) {
                search(Portfolio.TABU, new TabuSearch(), Aim.STEP);
                return;
            }
            if (auto) {
                step(MycielskiStrategy.NAME, SEARCH_WORK, new MycielskiStrategy(task.incumbent(), settings.seed()));
            }
            improveColoring();
        }
    }

    /**
     * Finds a fair coloring, whose classes are the first columns, and a clique, the one bound that holds for the LP.
     */
    public void prepareColumnGeneration() {
        if (graph.vertexCount() > 0) {
            raiseTo(settings.controls().use(Param.CLIQUE) ? GreedyClique.find(graph) : new int[] {0});
        }
        step(DSATUR, this::colorBySaturation);
        if (settings.controls().isOn(Param.QUICK_PHASE)) {
            improveColoring();
        }
    }

    private void raiseTo(int... clique) {
        task.incumbent().raise(LowerBound.clique(clique));
    }

    /** DSATUR needs only two colors for a graph with no odd cycle. */
    private void colorWithTwo(Budget limit) {
        Optional<int[]> cycle = OddCycle.find(graph);
        if (cycle.isPresent()) {
            task.incumbent().raise(LowerBound.proved(new Proof.OddCycle(cycle.get()), "odd-cycle"));
        } else {
            colorBySaturation(limit);
        }
    }

    private void colorBySaturation(Budget limit) {
        task.incumbent().offer(Dsatur.color(graph, task.incumbent().clique(), limit), DSATUR);
    }

    private void improveColoring() {

        search(Portfolio.WEIGHTING, new VertexWeightingSearch(), Aim.LEAP);
        search(Portfolio.WEIGHTING, new VertexWeightingSearch(), Aim.STEP);
        search(Portfolio.TABU, new TabuSearch(), Aim.STEP);
    }

    private void search(String name, ColoringSearch search, Aim aim) {
        step(name, SEARCH_WORK, new LocalSearchStrategy(name, search, aim, task.incumbent(), settings.seed()));
    }

    /** A step whose work would not pay for its setup is left to the portfolio. */
    private void step(String name, long work, Strategy strategy) {
        if (work >= SETUP_WORK_PER_EDGE * graph.edgeCount()) {
            step(name, whole -> strategy.run(whole.withWorkLimit(work)));
        }
    }

    private void step(String name, Strategy strategy) {
        StrategySwitches switches = new StrategySwitches(settings.controls());
        if (switches.isOn(name) && !task.incumbent().isSettled() && !budget.isExhausted()) {
            long start = System.nanoTime();
            switches.run(name, () -> strategy.run(budget));
            task.journal().charge(name, System.nanoTime() - start);
        }
    }
}
