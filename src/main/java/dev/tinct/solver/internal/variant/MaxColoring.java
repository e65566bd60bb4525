package dev.tinct.solver.internal.variant;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.variant.VariantTerms.Kind;
import dev.tinct.solver.internal.variant.weighted.LevelCliques;
import dev.tinct.solver.internal.variant.weighted.RankedGraph;
import dev.tinct.solver.internal.variant.weighted.WeightReduction;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Max-coloring, where a class costs its heaviest vertex. Cliques bound the cost and reduce the graph, and a {@link
 * ProfileSearch} takes the core that is left.
 */
final class MaxColoring implements VariantRules {
    /** The engine's greatest cost. */
    private static final long HEAVIEST = 1_000_000_000_000L;

    /** The work for cliques and for the reduction. More finds better ones in a large graph, and delays the search. */
    private static final int CLIQUE_WORK_PER_EDGE = 1_000;

    private final Graph graph;
    private final long[] weights;

    MaxColoring(Graph graph, long[] weights) {
        this.graph = graph;
        this.weights = weights;
        for (int v = 0; v < weights.length; v++) {
            if (weights[v] > HEAVIEST) {
                throw new IllegalArgumentException("vertex " + graph.name(v) + " weighs more than " + HEAVIEST);
            }
        }
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Optional<String> ownFault(ColorSets colors) {
        return Optional.empty();
    }

    @Override
    public long cost(ColorSets colors) {
        return colors.blocks().stream()
                .mapToLong(block -> Arrays.stream(block.vertices())
                        .mapToLong(v -> weights[v])
                        .max()
                        .orElseThrow())
                .sum();
    }

    @Override
    public void search(VariantRun run) {
        VariantTerms terms = VariantTerms.of(graph, Kind.MAX_COLORING, weights);
        run.incumbent().offer(GreedyFit.color(terms, v -> weights[v]).orElseThrow(), GreedyFit.NAME);
        run.incumbent().raise(Arrays.stream(weights).max().orElse(0), LowerBound.CLIQUE);
        if (!run.isOpen()) {
            return;
        }
        RankedGraph all = new RankedGraph(graph, weights, IntStream.range(0, weights.length));
        long work = VariantRun.FIRST_WORK + (long) CLIQUE_WORK_PER_EDGE * graph.edgeCount();
        LevelCliques cliques = LevelCliques.find(all, run.budget().withWorkLimit(work));
        run.incumbent().raise(all.cost(cliques.profile()), LowerBound.CLIQUE);
        if (!run.isOpen()) {
            return;
        }
        WeightReduction reduction = new WeightReduction(
                all, cliques, run.budget().withWorkLimit(run.settings().presolve() ? work : 0));
        RankedGraph core = all.part(reduction.core());
        int[] wholeProfile = cliques.profile();
        int[] profile = IntStream.range(0, core.levelCount())
                .map(level -> wholeProfile[all.level(core.original(core.end(level) - 1))])
                .toArray();
        new ProfileSearch(
                        run,
                        core,
                        profile,
                        v -> all.original(core.original(v)),
                        coloring -> unranked(all, reduction.lift(core, coloring)))
                .run();
    }

    private static ColorSets unranked(RankedGraph all, int[] ranked) {
        int[] colors = new int[ranked.length];
        for (int v = 0; v < ranked.length; v++) {
            colors[all.original(v)] = ranked[v];
        }
        return ColorSets.of(Coloring.of(colors));
    }
}
