package dev.tinct.solver.internal.variant;

import dev.tinct.control.Budget;
import dev.tinct.engine.Costs;
import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.engine.SetProblem;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.variant.VariantTerms.Kind;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Equitable coloring. A solution with k colors implies none with k + 1, as the complete bipartite graph K(3,3) shows,
 * so the lower bound rises only past numbers that were each refuted. With k given, the sizes of the classes are too.
 */
final class EquitableColoring implements VariantRules {
    /** The work on balancing a first-fit coloring, per vertex and edge. More starts better, and delays the bounds. */
    private static final int FIRST_LOOK = 500;

    private final Graph graph;
    private final int n;

    EquitableColoring(Graph graph) {
        this.graph = graph;
        n = graph.vertexCount();
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Optional<String> ownFault(ColorSets colors) {
        IntSummaryStatistics sizes = colors.blocks().stream()
                .mapToInt(block -> block.vertices().length)
                .summaryStatistics();
        int least = sizes.getCount() < colors.span() ? 0 : sizes.getMin();
        return n > 0 && sizes.getMax() - least > 1
                ? Optional.of("one class has " + sizes.getMax() + " vertices, and another has " + least)
                : Optional.empty();
    }

    @Override
    public Optional<String> limitFault(ColorSets colors, int limit) {
        return colors.span() > limit || colors.span() < Math.min(limit, n)
                ? Optional.of("it has " + colors.span() + " classes, but " + limit + " are asked for")
                : Optional.empty();
    }

    @Override
    public void search(VariantRun run) {
        VariantIncumbent incumbent = run.incumbent();
        incumbent.raise(sizeBound(), "class size");
        Balancer balancer = new Balancer(run, VariantTerms.of(graph, Kind.EQUITABLE));
        balancer.begin();
        if (run.isOpen()) {
            balancer.improve(run.relax(graph, 0).coloring(), (long) FIRST_LOOK * (n + graph.edgeCount()));
        }
        run.sideBySide(
                work -> balancer.improve(run.relax(graph, work).coloring(), work),
                graph,
                (threads, budget) -> prove(threads, budget, run));
    }

    /** Asks about the number that was given, or else about the lower bound for as long as that rises. */
    private void prove(int threads, Budget budget, VariantRun run) {
        VariantIncumbent incumbent = run.incumbent();
        for (int last = -1; !budget.isExhausted(); ) {
            int k = run.limit().orElse((int) incumbent.lowerBound());
            if (k == last) {
                return;
            }
            last = k;
            Loads sizes = Loads.even(n, k);
            SetProblem problem = SetProblem.partitioning(
                            n, Costs.UNIT, () -> sizes.restrict(IndependentSetPricer.of(graph)))
                    .withSetCount(k, k);
            boolean refuted =
                    new EngineSearch(run, problem, threads).identifiedBy(k).refutes(k, budget);
            if (refuted && run.limit().isPresent()) {
                incumbent.refute(EngineSearch.NAME);
            } else if (refuted) {
                incumbent.raise(k + 1L, EngineSearch.NAME);
            }
        }
    }

    /** The class of a vertex has none of its neighbors, and has at least n / k vertices, rounded down. */
    private int sizeBound() {
        int room = n - IntStream.range(0, n).map(graph::degree).max().orElse(0);
        return n == 0 ? 0 : n / (room + 1) + 1;
    }
}
