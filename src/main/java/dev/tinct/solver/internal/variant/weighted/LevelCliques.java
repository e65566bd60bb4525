package dev.tinct.solver.internal.variant.weighted;

import dev.tinct.bound.MaximumClique;
import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A large clique among the vertices from each level up. Its size bounds the profile at that level.
 *
 * @param byLevel cliques that never get smaller; consecutive levels may share one array
 */
@SuppressWarnings("ArrayRecordComponent")
public record LevelCliques(int[][] byLevel) {
    /** Grows the clique vertex by vertex: a larger one holds the new vertex, and else only earlier neighbors of it. */
    public static LevelCliques find(RankedGraph ranked, Budget budget) {
        Graph graph = ranked.graph();
        int[][] byLevel = new int[ranked.levelCount()][];
        int[] best = {};
        for (int v = 0; v < ranked.size(); v++) {
            int last = v;
            int[] earlier =
                    Arrays.stream(graph.neighbors(v)).filter(u -> u < last).toArray();
            if (best.length == 0) {
                best = new int[] {v};
            } else if (earlier.length >= best.length
                    && budget.spend((long) earlier.length * earlier.length + ranked.size())) {
                Budget share = budget.withWorkLimit(4 * budget.remainingWork() / (ranked.size() - v + 4));
                int[] found = MaximumClique.find(graph.induced(earlier), new int[0], best.length, share)
                        .vertices();
                if (found.length >= best.length) {
                    best = IntStream.concat(Arrays.stream(found).map(i -> earlier[i]), IntStream.of(v))
                            .toArray();
                }
            }
            byLevel[ranked.level(v)] = best;
        }
        return new LevelCliques(byLevel);
    }

    /** Returns the least number of classes from each level up. */
    public int[] profile() {
        return Arrays.stream(byLevel).mapToInt(clique -> clique.length).toArray();
    }
}
