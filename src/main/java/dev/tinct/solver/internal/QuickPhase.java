package dev.tinct.solver.internal;

import dev.tinct.bound.GreedyClique;
import dev.tinct.bound.OddCycle;
import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.heuristic.ColoringSearch;
import dev.tinct.heuristic.Dsatur;
import dev.tinct.heuristic.LargestFirstSets;
import dev.tinct.heuristic.TabuSearch;
import dev.tinct.heuristic.VertexWeightingSearch;
import dev.tinct.presolve.Chordal;
import dev.tinct.proof.internal.Proof;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.strategy.BacktrackingStrategy;
import dev.tinct.solver.internal.strategy.CliqueStrategy;
import dev.tinct.solver.internal.strategy.LocalSearchStrategy;
import dev.tinct.solver.internal.strategy.MycielskiStrategy;

/**
 * What comes before the portfolio: greedy steps and brief searches on the caller's thread, with no native library.
 * They settle easy graphs, and give the strategies a start on the others.
 */
final class QuickPhase {
    /** The work of backtracking. More settles more small graphs here, and delays all others. */
    private static final long BACKTRACKING_WORK = Budget.WORK_PER_MILLISECOND;

    /** The work of each other search, with the same trade. */
    private static final long SEARCH_WORK = 15 * Budget.WORK_PER_MILLISECOND;

    /** The work allowed to a greedy step; one that needs more finishes by first fit. */
    private static final long GREEDY_WORK = 100 * Budget.WORK_PER_MILLISECOND;

    private final Settings settings;

    QuickPhase(Settings settings) {
        this.settings = settings;
    }

    /** Finds a bound for presolve to start from. Any graph with a vertex gets one, even if no time is left. */
    void findFirstBound(Incumbent incumbent, Budget budget) {
        Graph graph = incumbent.graph();
        if (settings.heuristics() && incumbent.clique().length < Math.max(1, incumbent.goal())) {
            step(
                    CliqueStrategy.NAME,
                    incumbent,
                    budget,
                    b -> incumbent.raise(LowerBound.clique(GreedyClique.find(graph))));
        }
        if (incumbent.lowerBound() == 0 && graph.vertexCount() > 0) {
            incumbent.raise(LowerBound.clique(0));
        }
        if (settings.presolve() && incumbent.goal() == 2) {
            step(
                    Search.PRESOLVE,
                    incumbent,
                    budget,
                    b -> OddCycle.find(graph)
                            .ifPresentOrElse(
                                    cycle -> incumbent.raise(LowerBound.proved(new Proof.OddCycle(cycle), "odd-cycle")),
                                    () -> incumbent.offer(Dsatur.color(graph), "dsatur")));
        }
    }

    /** Gives a graph a greedy bound and a greedy coloring. */
    void sketch(Incumbent incumbent, Budget budget) {
        findFirstBound(incumbent, budget);
        if (settings.heuristics()) {
            step(
                    "dsatur",
                    incumbent,
                    budget,
                    b -> incumbent.offer(Dsatur.color(incumbent.graph(), incumbent.clique()), "dsatur"));
        }
    }

    /** Takes every step that the method allows, the cheapest first, until the budget ends. */
    void run(Incumbent core, Budget budget) {
        sketch(core, budget);
        if (settings.presolve()) {
            step(
                    Search.PRESOLVE,
                    core,
                    budget,
                    b -> Chordal.maximumClique(core.graph())
                            .ifPresent(clique -> core.raise(LowerBound.clique(clique))));
        }
        if (!settings.heuristics()) {
            return;
        }
        boolean auto = settings.method() == Method.AUTO;
        if (auto) {
            step(
                    BacktrackingStrategy.NAME,
                    core,
                    budget.withWorkLimit(BACKTRACKING_WORK),
                    new BacktrackingStrategy(core));
        }
        step(CliqueStrategy.NAME, core, budget.withWorkLimit(SEARCH_WORK), new CliqueStrategy(core, settings.seed()));
        if (auto) {
            step(
                    MycielskiStrategy.NAME,
                    core,
                    budget.withWorkLimit(SEARCH_WORK),
                    new MycielskiStrategy(core, settings.seed()));
        }
        color(core, budget);
    }

    /** Finds a clique and a fair coloring, whose classes are the first columns. */
    void prepareColumnGeneration(Incumbent incumbent, Budget budget) {
        Graph graph = incumbent.graph();
        incumbent.raise(LowerBound.clique(GreedyClique.find(graph)));
        step("dsatur", incumbent, budget, b -> incumbent.offer(Dsatur.color(graph), "dsatur"));
        color(incumbent, budget);
    }

    private void color(Incumbent core, Budget budget) {
        String sets = "independent-sets";
        step(
                sets,
                core,
                budget.withWorkLimit(GREEDY_WORK),
                b -> core.offer(LargestFirstSets.color(core.graph(), b), sets));
        descend(Portfolio.WEIGHTING, new VertexWeightingSearch(), core, budget);
        descend(Portfolio.TABU, new TabuSearch(), core, budget);
    }

    private void descend(String name, ColoringSearch search, Incumbent core, Budget budget) {
        Strategy descent = new LocalSearchStrategy(name, search, LocalSearchStrategy.Aim.STEP, core, settings.seed());
        step(name, core, budget.withWorkLimit(SEARCH_WORK), descent);
    }

    private static void step(String name, Incumbent incumbent, Budget budget, Strategy strategy) {
        if (!incumbent.isSettled() && !budget.isExhausted()) {
            long start = System.nanoTime();
            strategy.run(budget);
            incumbent.journal().charge(name, System.nanoTime() - start);
        }
    }
}
