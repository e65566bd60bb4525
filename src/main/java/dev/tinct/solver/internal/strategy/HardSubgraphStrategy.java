package dev.tinct.solver.internal.strategy;

import dev.tinct.bound.MaximumClique;
import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.presolve.GrowingSubgraph;
import dev.tinct.presolve.Reduction;
import dev.tinct.sat.Verdict;
import dev.tinct.sat.coloring.ColoringQuestion;
import dev.tinct.sat.coloring.NogoodSearch;
import dev.tinct.solver.internal.bp.BranchAndPriceStrategy;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy;

/**
 * Looks for a small subgraph that needs more colors than the goal. A brief search of the whole graph shows where the
 * conflicts are. Those vertices and their closest neighbors go to the exact methods, and grow while they can be colored.
 *
 * <p>The subgraph propagates faster than the graph, may be small enough for the LP, and has a clique of its own: the
 * graph's largest may lie far away, where fixing its colors breaks no symmetry that matters.
 */
public final class HardSubgraphStrategy implements Strategy {
    public static final String NAME = "hard-subgraph";

    /** The conflicts of a probe. More sees more of the hard part, and delays the work on it. */
    private static final int PROBE_CONFLICTS = 1_000;

    /** By how much the vertices grow in each round. More takes fewer rounds, and more that is not needed. */
    private static final double GROWTH = 1.5;

    /** The work of the search for a clique, and of the first turn of clause learning; each later turn is twice as long. */
    private static final long FIRST_TURN = 50 * Budget.WORK_PER_MILLISECOND;

    /** The first turn that branch-and-price takes. Later spares more graphs its native library. */
    private static final long LP_TURN = 4 * FIRST_TURN;

    /** Branch-and-price is tried from this density and up to this size. Beyond either, its pricing is too slow. */
    private static final double LP_DENSITY = 0.25;

    private static final int LP_VERTICES = 300;

    private final ColoringTask task;
    private final Incumbent incumbent;
    private final Settings settings;

    public HardSubgraphStrategy(ColoringTask task, Settings settings) {
        this.task = task;
        this.incumbent = task.incumbent();
        this.settings = settings;
    }

    @Override
    public void run(Budget budget) {
        for (int tried = 0; tried < incumbent.goal() && !budget.isExhausted(); ) {
            int colors = incumbent.goal();
            incumbent.searchUntil(() -> incumbent.goal() > colors, budget, watched -> refute(colors, watched));
            tried = colors;
        }
    }

    /** Gives up at half of the graph, from where the search of the whole is as good. */
    private void refute(int colors, Budget budget) {
        GrowingSubgraph subgraph = new GrowingSubgraph(task.graph());
        int[] known = incumbent.coloring().toArray();
        while (!budget.isExhausted()) {
            subgraph.addAll(troubled(colors, known, budget));
            subgraph.growTo((int) Math.ceil(GROWTH * Math.max(colors, subgraph.size())), budget);
            if (subgraph.size() > known.length / 2
                    || budget.isExhausted()
                    || !color(subgraph.vertices(), colors, known, budget)) {
                return;
            }
        }
    }

    /** Returns the vertices whose conflicts keep the known colors from being extended to the graph. */
    private int[] troubled(int colors, int[] known, Budget budget) {
        if (!LearningAttempt.fits(task.graph(), colors)) {
            return incumbent.clique();
        }
        NogoodSearch probe = new NogoodSearch(
                new ColoringQuestion(task.graph(), colors, new int[0], new int[0][]), settings.seed(), null);
        for (int v = 0; v < known.length; v++) {
            probe.prefer(v, known[v]);
        }
        Verdict verdict = Verdict.UNKNOWN;
        while (verdict == Verdict.UNKNOWN && probe.conflicts() < PROBE_CONFLICTS && !budget.isExhausted()) {
            verdict = probe.solve(budget.withWorkLimit(Budget.WORK_PER_MILLISECOND));
        }
        if (verdict == Verdict.SATISFIABLE) {
            incumbent.offer(probe.coloring(), NAME);
        }
        return probe.troubledVertices();
    }

    /** Decides a subgraph, and tells whether it was colored. Its colors are then known. */
    private boolean color(int[] chosen, int colors, int[] known, Budget budget) {
        Reduction reduction = Reduction.of(task.graph().induced(chosen), colors, budget);
        ColoringTask part = ColoringTask.of(reduction.core(), new Journal(progress -> {}));
        Incumbent answer = part.incumbent();
        answer.narrow(colors, colors + 1);
        if (LearningAttempt.fits(part.graph(), colors)) {
            answer.searchUntil(() -> false, budget, watched -> decide(part, colors, watched));
        }
        if (answer.lowerBound() > colors) {
            LowerBound bound = answer.bound().lift(reduction.vertices()).lift(chosen);
            incumbent.raise(new LowerBound(bound.value(), NAME, bound.floatingPoint(), bound.proof()));
        } else if (answer.upperBound() <= colors) {
            Coloring coloring = reduction.lift(answer.coloring());
            for (int i = 0; i < chosen.length; i++) {
                known[chosen[i]] = coloring.color(i);
            }
        }
        return answer.upperBound() <= colors;
    }

    /** Clause learning goes on from turn to turn, and branch-and-price starts afresh. The budget ends with an answer. */
    private void decide(ColoringTask part, int colors, Budget budget) {
        Graph graph = part.graph();
        int[] clique = MaximumClique.find(graph, new int[0], colors + 1, budget.withWorkLimit(FIRST_TURN))
                .vertices();
        part.incumbent().raise(LowerBound.clique(clique));
        boolean pricingIsQuick = graph.density() >= LP_DENSITY && graph.vertexCount() <= LP_VERTICES;
        try (LearningAttempt attempt =
                new LearningAttempt(ColoringQuestion.of(graph, colors, clique), task, settings)) {
            for (long work = FIRST_TURN; !budget.isExhausted(); work *= 2) {
                attempt.advance(part.incumbent(), budget.withWorkLimit(work));
                if (pricingIsQuick
                        && settings.controls().isOn(Param.BRANCH_AND_PRICE)
                        && work >= LP_TURN
                        && !budget.isExhausted()) {
                    new BranchAndPriceStrategy(
                                    part,
                                    settings.withControls(settings.controls().forSubproblem()))
                            .run(budget.withWorkLimit(work));
                }
            }
        }
    }
}
