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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Multicoloring. The engine covers each vertex as often as it demands, by independent sets that may repeat, so its
 * size does not depend on the demands (Mehrotra and Trick, 2007). As plain coloring, each vertex is a clique of copies.
 */
public final class Multicoloring implements VariantRules {
    /** The most edges between copies. More allows more certificates, and fills the heap sooner. */
    private static final long MOST_EDGES = 20_000_000;

    /** From this many vertices the plain solver's presolve and local search are worth more than a small LP. */
    private static final int LARGE = 400;

    private final Graph graph;
    private final long[] demands;

    public Multicoloring(Graph graph, long[] demands) {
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
        if (run.needsReduction() || Arrays.stream(demands).allMatch(demand -> demand <= 1)) {
            run.solve(copies());
            return;
        }
        run.incumbent().offer(firstFit(), "first-fit");
        Effort effort = new Effort(run.settings().seed(), run.budget().withWorkLimit(VariantRun.FIRST_WORK));
        run.incumbent().raise(new CliqueSearch(graph, demands, effort).run().weight(), LowerBound.CLIQUE);
        if (run.isOpen() && graph.vertexCount() >= LARGE && copiesFit()) {
            run.solve(copies());
        } else if (run.isOpen() && EngineSearch.fits(graph, run)) {
            SetProblem problem = SetProblem.covering(demands.length, Costs.UNIT, () -> IndependentSetPricer.of(graph))
                    .withDemands(
                            Arrays.stream(demands).mapToInt(Math::toIntExact).toArray());
            new EngineSearch(run, problem, run.settings().threads()).minimize(run.budget());
        }
    }

    @Override
    public Optional<PlainReduction> reduction() {
        return copiesFit() ? Optional.of(copies()) : Optional.empty();
    }

    private boolean copiesFit() {
        long ends = IntStream.range(0, demands.length)
                .mapToLong(v -> demands[v] * (load(v) - 1))
                .sum();
        return ends <= 2 * Math.max(MOST_EDGES, graph.edgeCount());
    }

    /** Returns the demand of a vertex and its neighbors. */
    private long load(int v) {
        return demands[v]
                + Arrays.stream(graph.neighbors(v)).mapToLong(u -> demands[u]).sum();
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
                coloring -> ColorSets.of(IntStream.range(0, n)
                        .mapToObj(v -> IntStream.range(first[v], first[v + 1])
                                .map(coloring::color)
                                .toArray())
                        .toArray(int[][]::new)));
    }

    /** Gives each vertex the lowest colors that its neighbors leave, those with the busiest neighborhoods first. */
    private ColorSets firstFit() {
        int n = demands.length;
        long[] loads = IntStream.range(0, n).mapToLong(this::load).toArray();
        List<List<ColorSets.Block>> given = new ArrayList<>(Collections.nCopies(n, List.of()));
        for (int v : IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingLong(u -> -loads[u]))
                .toList()) {
            List<ColorSets.Block> taken = Arrays.stream(graph.neighbors(v))
                    .mapToObj(given::get)
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingInt(ColorSets.Block::first))
                    .toList();
            List<ColorSets.Block> own = new ArrayList<>();
            int free = 0;
            int missing = (int) demands[v];
            for (int i = 0; missing > 0; i++) {
                int count = i < taken.size() ? Math.min(missing, taken.get(i).first() - free) : missing;
                if (count > 0) {
                    own.add(new ColorSets.Block(free, count, new int[] {v}));
                    missing -= count;
                }
                free = i < taken.size()
                        ? Math.max(free, taken.get(i).first() + taken.get(i).count())
                        : free;
            }
            given.set(v, own);
        }
        return ColorSets.of(n, given.stream().flatMap(List::stream).toList());
    }
}
