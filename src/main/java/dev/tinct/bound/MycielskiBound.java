package dev.tinct.bound;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.internal.sparse.Degeneracy;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A lower bound from embedded Mycielskians, which can lie far above both the clique number and the LP bound.
 *
 * <p>The generalized Mycielskian M_r(H) has r copies of H's vertices in layers. Layer 0 is H itself, each edge of H
 * also runs both ways between consecutive layers, and an apex is adjacent to the last layer. Applied to a clique t
 * times, with any r each time, it needs t more colors than the clique (Stiebitz's theorem), and so does every graph
 * that it maps into. Two heuristics look for such a map: {@link MycielskiPeeling} from the outermost apex inward, and
 * {@link MycielskiGrowth} from a clique outward.
 */
public final class MycielskiBound {
    /** The deepest vertices that the search keeps of a larger graph. More see more, in a quadratic matrix. */
    private static final int MAX_VERTICES = 10_000;

    /** Work that each heuristic may do without a gain, for each edge. More finds more, and delays other bounds. */
    private static final long PATIENCE_PER_EDGE = 100_000;

    /** The most work that each heuristic may do without a gain. */
    private static final long MAX_PATIENCE = 40 * Budget.WORK_PER_MILLISECOND;

    private MycielskiBound() {}

    /**
     * Returns the best witness found, at worst the known clique. The search ends by itself; another seed may do better.
     *
     * @param enough a bound at which to stop, such as the number of colors of a coloring
     */
    public static MycielskiWitness find(Graph graph, int[] knownClique, int enough, long seed, Budget budget) {
        MycielskiWitness known = new MycielskiWitness(List.of(), knownClique);
        if (known.bound() >= enough) {
            return known;
        }
        int[] core = new Degeneracy(graph).core(known.bound());
        int[] vertices = Arrays.copyOf(core, Math.min(core.length, MAX_VERTICES));
        Graph subgraph = graph.induced(vertices);
        int[] start = IntStream.range(0, vertices.length)
                .filter(i -> Arrays.stream(knownClique).anyMatch(v -> v == vertices[i]))
                .toArray();

        WorkMeter meter = WorkMeter.of(budget);
        meter.spend(60L * (graph.vertexCount() + (long) graph.edgeCount()));
        long patience = Math.min(MAX_PATIENCE, PATIENCE_PER_EDGE * subgraph.edgeCount());
        BestWitness best = new BestWitness(known, enough, patience, meter);
        SplittableRandom random = new SplittableRandom(seed);
        new MycielskiPeeling(best, meter, random).search(subgraph, vertices);
        best.renewPatience();
        new MycielskiGrowth(subgraph, vertices, meter, random).search(start, best);
        meter.flush();
        return best.witness();
    }
}
