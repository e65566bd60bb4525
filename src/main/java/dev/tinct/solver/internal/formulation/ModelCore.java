package dev.tinct.solver.internal.formulation;

import dev.tinct.bound.GreedyClique;
import dev.tinct.bound.MaximumClique;
import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.presolve.Reduction;
import dev.tinct.solver.internal.incumbent.LowerBound;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The graph that a model is written for, with a large clique of it. Presolve shrinks it, but never to nothing. */
final class ModelCore {
    /** The work of the search for a clique. More finds larger ones in dense graphs, and delays the model. */
    private static final long CLIQUE_WORK = 100 * Budget.WORK_PER_MILLISECOND;

    private final @Nullable Reduction reduction;
    private final Graph graph;
    private final int[] clique;

    private ModelCore(@Nullable Reduction reduction, Graph graph, Budget budget) {
        this.reduction = reduction;
        this.graph = graph;
        int[] found = MaximumClique.find(
                        graph, GreedyClique.find(graph), graph.vertexCount(), budget.withWorkLimit(CLIQUE_WORK))
                .vertices();
        this.clique = Arrays.stream(found)
                .boxed()
                .sorted(Comparator.comparingInt(graph::degree).reversed())
                .mapToInt(v -> v)
                .toArray();
    }

    static ModelCore whole(Graph graph, Budget budget) {
        return new ModelCore(null, graph, budget);
    }

    /**
     * Reduces a whole graph for the given number of colors. If that would leave no vertex, it reduces for one color
     * less than the clique has, which keeps a clique of that size.
     */
    ModelCore reduced(IntFunction<Reduction> reducer, int colors, Budget budget) {
        Reduction smaller = reducer.apply(colors);
        if (smaller.core().vertexCount() == 0) {
            smaller = reducer.apply(clique.length - 1);
        }
        return smaller.isIdentity() ? this : new ModelCore(smaller, smaller.core(), budget);
    }

    Graph graph() {
        return graph;
    }

    /** Returns the vertex of the input that each one is. */
    int[] vertices() {
        return reduction == null ? IntStream.range(0, graph.vertexCount()).toArray() : reduction.vertices();
    }

    int cliqueSize() {
        return clique.length;
    }

    /** Returns at most this many vertices of the clique, those of the highest degree first. */
    int[] clique(int most) {
        return Arrays.copyOf(clique, Math.min(most, clique.length));
    }

    /** Extends a coloring to the input graph, which adds no conflict. */
    Coloring lift(Coloring coloring) {
        return reduction == null ? coloring : reduction.lift(coloring);
    }

    /** Returns the clique's bound on the input graph. */
    LowerBound cliqueBound() {
        LowerBound bound = LowerBound.clique(clique.clone());
        return reduction == null ? bound : bound.lift(reduction.vertices());
    }
}
