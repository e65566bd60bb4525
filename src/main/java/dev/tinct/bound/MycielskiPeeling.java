package dev.tinct.bound;

import dev.tinct.bound.ApexLevels.Peeled;
import dev.tinct.bound.MycielskiWitness.Step;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.internal.sparse.Degeneracy;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds generalized Mycielskians from the outside: choose an apex and a number of layers, peel them off, and search the
 * base that remains. The search is depth-first, tries apexes of high degree first, and widens with each pass. A base
 * under r layers is about r times smaller than its graph, so it tries r times as many apexes. A base is dropped as soon
 * as a greedy coloring shows that it cannot beat the best bound.
 */
final class MycielskiPeeling {
    /** How many times wider each pass is than the one before. More repeats less, and overshoots more. */
    private static final int WIDENING = 3;

    /** The most steps in a witness. More only serves towers of cones, which the clique bounds find sooner. */
    private static final int MAX_STEPS = 24;

    private final BestWitness best;
    private final WorkMeter meter;
    private final SplittableRandom random;
    private final List<Step> steps = new ArrayList<>();

    MycielskiPeeling(BestWitness best, WorkMeter meter, SplittableRandom random) {
        this.best = best;
        this.meter = meter;
        this.random = random;
    }

    /** Witnesses name vertex v of this graph as {@code origin[v]}. */
    void search(Graph graph, int[] origin) {
        for (int width = 1; width < WIDENING * graph.vertexCount() && best.wantsMore(); width *= WIDENING) {
            explore(graph, width, origin);
        }
    }

    private void explore(Graph graph, int width, int[] origin) {
        meter.spend(2000 + 300L * graph.vertexCount() + 150L * graph.edgeCount());
        best.offer(new MycielskiWitness(List.copyOf(steps), GreedyClique.find(graph)).mappedBy(origin));
        int[] apexes = byFallingDegree(graph);
        for (int i = 0; i < Math.min(width, apexes.length) && steps.size() < MAX_STEPS && best.wantsMore(); i++) {
            ApexLevels levels = new ApexLevels(graph, apexes[i], meter);
            for (int radius = levels.depth(); radius >= 1 && best.wantsMore(); radius--) {
                int[] level = levels.level(radius);
                Graph whole = induced(graph, level);
                int[] core = promisingCore(whole);
                if (core.length > 0) {
                    int[] vertices = Arrays.stream(core).map(v -> level[v]).toArray();
                    descend(levels.peel(vertices, induced(whole, core)), Math.min(width * radius, core.length), origin);
                }
            }
        }
    }

    private void descend(Peeled peeled, int width, int[] origin) {
        int[] core = promisingCore(peeled.base());
        if (core.length > 0) {
            steps.add(peeled.step().restrictedTo(core));
            explore(induced(peeled.base(), core), width, origin);
            steps.remove(steps.size() - 1);
        }
    }

    /** Returns the part of a base that could beat the best bound after one more step; that may be no vertex. */
    private int[] promisingCore(Graph base) {
        int colorsToBeat = best.bound() - steps.size() - 1;
        meter.spend(500 + 60L * base.vertexCount() + 50L * base.edgeCount());
        int[] core = new Degeneracy(base).core(colorsToBeat);
        return firstFitExceeds(base, core, colorsToBeat) ? core : new int[0];
    }

    private static boolean firstFitExceeds(Graph graph, int[] order, int colors) {
        int[] color = new int[graph.vertexCount()];
        int[] takenAtTurn = new int[order.length + 2];
        for (int turn = 1; turn <= order.length; turn++) {
            int v = order[turn - 1];
            for (int e = 0; e < graph.degree(v); e++) {
                takenAtTurn[color[graph.neighbor(v, e)]] = turn;
            }
            do {
                color[v]++;
            } while (takenAtTurn[color[v]] == turn);
            if (color[v] > colors) {
                return true;
            }
        }
        return false;
    }

    private Graph induced(Graph graph, int[] vertices) {
        Graph subgraph = graph.induced(vertices);
        meter.spend(500 + graph.vertexCount() + 100L * vertices.length + 80L * subgraph.edgeCount());
        return subgraph;
    }

    /** Ties fall at random, so that the numbering of the vertices does not matter. */
    private int[] byFallingDegree(Graph graph) {
        int[] vertices = IntStream.range(0, graph.vertexCount()).toArray();
        int[] lot = random.ints(vertices.length).toArray();
        IntArrays.quickSort(
                vertices,
                (u, v) -> graph.degree(u) == graph.degree(v)
                        ? Integer.compare(lot[u], lot[v])
                        : graph.degree(v) - graph.degree(u));
        return vertices;
    }
}
