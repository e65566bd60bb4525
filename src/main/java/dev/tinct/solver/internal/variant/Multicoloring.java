package dev.tinct.solver.internal.variant;

import dev.tinct.engine.Costs;
import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.engine.SetProblem;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.mwis.internal.sparse.CliqueSearch;
import dev.tinct.mwis.internal.sparse.Effort;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.variant.VariantTerms.Kind;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Multicoloring. The engine covers each vertex as often as it demands, by independent sets that may repeat, so its
 * size does not depend on the demands (Mehrotra and Trick, 2007). As plain coloring, each vertex is a clique of copies.
 */
final class Multicoloring implements VariantRules {
    /** The most edges between copies. More allows more certificates, and fills the heap sooner. */
    private static final long MOST_EDGES = 20_000_000;

    /** From this many vertices the plain solver's presolve and local search are worth more than a small LP. */
    private static final int LARGE = 400;

    private final Graph graph;
    private final long[] demands;

    Multicoloring(Graph graph, long[] demands) {
        this.graph = graph;
        this.demands = demands;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public long demand(int v) {
        return demands[v];
    }

    @Override
    public Optional<String> ownFault(ColorSets colors) {
        return Optional.empty();
    }

    @Override
    public void search(VariantRun run) {
        if (run.needsReduction()) {
            run.solve(copies());
            return;
        }
        VariantTerms terms = VariantTerms.of(graph, Kind.MULTICOLORING, demands);
        run.incumbent().offer(GreedyFit.color(terms, this::neighborhoodDemand).orElseThrow(), GreedyFit.NAME);
        run.incumbent().raise(heaviestEdge(), LowerBound.CLIQUE);
        if (Arrays.stream(demands).allMatch(demand -> demand <= 1)) {
            run.solve(copies());
            return;
        }
        if (!run.isOpen()) {
            return;
        }
        Effort effort = new Effort(run.settings().seed(), run.budget().withWorkLimit(VariantRun.FIRST_WORK));
        run.incumbent().raise(new CliqueSearch(graph, demands, effort).run().weight(), LowerBound.CLIQUE);
        if (run.isOpen() && graph.vertexCount() >= LARGE && copiesFit() && VariantRun.hasRoomFor(copyEdges())) {
            run.solve(copies());
        } else if (run.isOpen() && EngineSearch.fits(graph, run)) {
            SetProblem problem = SetProblem.covering(demands.length, Costs.UNIT, () -> IndependentSetPricer.of(graph))
                    .withDemands(
                            Arrays.stream(demands).mapToInt(Math::toIntExact).toArray());
            new EngineSearch(run, problem, run.settings().threads()).minimize(new double[0], run.budget());
        }
    }

    @Override
    public Optional<PlainReduction> reduction() {
        return copiesFit() ? Optional.of(copies()) : Optional.empty();
    }

    private boolean copiesFit() {
        return copyEdges() <= Math.max(MOST_EDGES, graph.edgeCount());
    }

    private long copyEdges() {
        return IntStream.range(0, demands.length)
                        .mapToLong(v -> demands[v] * (neighborhoodDemand(v) - 1))
                        .sum()
                / 2;
    }

    /** Returns the demand of a vertex and its neighbors. */
    private long neighborhoodDemand(int v) {
        long total = demands[v];
        for (int i = 0; i < graph.degree(v); i++) {
            total += demands[graph.neighbor(v, i)];
        }
        return total;
    }

    private long heaviestEdge() {
        long heaviest = 0;
        for (int v = 0; v < demands.length; v++) {
            heaviest = Math.max(heaviest, demands[v]);
            for (int i = 0; i < graph.degree(v); i++) {
                heaviest = Math.max(heaviest, demands[v] + demands[graph.neighbor(v, i)]);
            }
        }
        return heaviest;
    }

    private PlainReduction copies() {
        int n = demands.length;
        int[] first = new int[n + 1];
        Arrays.setAll(first, v -> v == 0 ? 0 : first[v - 1] + (int) demands[v - 1]);
        GraphBuilder plain = Graph.builder(first[n]);
        for (int v = 0; v < n; v++) {
            for (int i = -1; i < graph.degree(v); i++) {
                int u = i < 0 ? v : graph.neighbor(v, i);
                for (int a = first[v]; a < first[v + 1]; a++) {
                    for (int b = first[u]; b < Math.min(a, first[u + 1]); b++) {
                        plain.addEdge(a, b);
                    }
                }
            }
        }
        return new PlainReduction(
                plain.build(),
                0,
                coloring -> ColorSets.ofRuns(n, v -> {
                    int[] runs = new int[2 * (first[v + 1] - first[v])];
                    Arrays.setAll(runs, i -> coloring.color(first[v] + i / 2) + i % 2);
                    return runs;
                }));
    }
}
