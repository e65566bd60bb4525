package dev.tinct.solver.internal.explain;

import dev.tinct.bound.MaximumClique;
import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.internal.sparse.Degeneracy;
import dev.tinct.proof.internal.Proof;
import dev.tinct.solver.internal.GraphSearch;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The search for a vertex-critical subgraph: one that needs a number of colors, and fewer without any one vertex. */
public final class CriticalSubgraph implements Shrinker.Oracle {
    /** The work spent on a clique, which is the best explanation. More delays the others. */
    private static final long CLIQUE_WORK = 200 * Budget.WORK_PER_MILLISECOND;

    private final Graph graph;
    private final int colors;
    private final Settings settings;

    public CriticalSubgraph(Graph graph, int colors, Settings settings) {
        this.graph = graph;
        this.colors = colors;
        this.settings = settings.forAuxiliarySearch(settings.threads());
    }

    /** Returns the vertices to start from, given the bound that the whole graph has. */
    public int[] start(LowerBound bound, Budget budget) {
        int[] core = core(IntStream.range(0, graph.vertexCount()).toArray(), bound);
        if (core.length == colors || budget.isExhausted()) {
            return core;
        }
        int[] clique = MaximumClique.find(graph, new int[0], colors, budget.withWorkLimit(CLIQUE_WORK))
                .vertices();
        return clique.length < colors
                ? core
                : Arrays.stream(clique).sorted().limit(colors).toArray();
    }

    @Override
    public Shrinker.Finding without(int[] rest, int[] block, Budget budget) {
        ColoringTask task = ColoringTask.of(graph.induced(rest), new Journal(progress -> {}));
        new GraphSearch(settings).decide(task, Math.min(colors - 1, rest.length), budget);
        if (task.incumbent().lowerBound() >= colors) {
            return Shrinker.Finding.refuted(core(rest, task.incumbent().bound()));
        }
        return task.incumbent().upperBound() < colors && block.length == 1
                ? Shrinker.Finding.needs(
                        rotations(block[0], rest, task.incumbent().coloring()))
                : Shrinker.Finding.NOTHING;
    }

    /** Returns the vertices that a bound of their subgraph rests on, less those with too few neighbors to matter. */
    private int[] core(int[] vertices, LowerBound bound) {
        int[] used = support(bound.proof(), vertices).sorted().toArray();
        int[] kept = new Degeneracy(graph.induced(used)).core(colors - 1);
        return Arrays.stream(kept).sorted().map(v -> used[v]).toArray();
    }

    private static IntStream support(@Nullable Proof proof, int[] vertices) {
        IntUnaryOperator outer = v -> vertices[v];
        if (proof instanceof Proof.Clique clique) {
            return Arrays.stream(clique.vertices()).map(outer);
        } else if (proof instanceof Proof.OddCycle cycle) {
            return Arrays.stream(cycle.vertices()).map(outer).distinct();
        } else if (proof instanceof Proof.Subgraph part) {
            return support(
                    part.inner(), Arrays.stream(part.vertices()).map(outer).toArray());
        } else if (proof instanceof Proof.Join join) {
            return join.parts().stream().flatMapToInt(part -> support(part, vertices));
        } else if (proof instanceof Proof.Mycielski step) {
            IntStream layers = Arrays.stream(step.layers()).flatMapToInt(Arrays::stream);
            return IntStream.concat(IntStream.of(step.apex()), layers)
                    .map(outer)
                    .distinct();
        }
        return Arrays.stream(vertices);
    }

    /**
     * Returns vertices that a coloring of all but one shows to be needed. If that one has a single neighbor of some
     * color, it can take the color from it, which leaves a coloring of all but the neighbor; and so on from there.
     * This is the model rotation of Belov and Marques-Silva (2011).
     */
    private int[] rotations(int start, int[] rest, Coloring coloring) {
        int[] color = new int[graph.vertexCount()];
        Arrays.fill(color, -1);
        for (int i = 0; i < rest.length; i++) {
            color[rest[i]] = coloring.color(i);
        }
        BitSet reached = new BitSet();
        reached.set(start);
        Deque<Integer> path = new ArrayDeque<>(List.of(start));
        while (!path.isEmpty()) {
            int v = path.pop();
            int next = loneNeighbor(v, color, reached);
            if (next >= 0) {
                reached.set(next);
                path.push(v);
                path.push(next);
            } else {
                next = path.isEmpty() ? v : path.element();
            }
            color[v] = color[next];
            color[next] = -1;
        }
        return reached.stream().toArray();
    }

    private int loneNeighbor(int v, int[] color, BitSet reached) {
        int[] counts = new int[colors];
        int[] neighbors =
                Arrays.stream(graph.neighbors(v)).filter(u -> color[u] >= 0).toArray();
        Arrays.stream(neighbors).forEach(u -> counts[color[u]]++);
        return Arrays.stream(neighbors)
                .filter(u -> counts[color[u]] == 1 && !reached.get(u))
                .findFirst()
                .orElse(-1);
    }
}
