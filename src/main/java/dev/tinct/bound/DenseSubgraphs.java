package dev.tinct.bound;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.internal.sparse.Degeneracy;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds induced subgraphs of a given size with many edges. It starts from the vertices that last longest when one of
 * least degree is removed again and again, and swaps vertices in and out by tabu search.
 */
public final class DenseSubgraphs {
    /** The swaps for each vertex of a subgraph. More finds a few more edges. */
    private static final int SWAPS_PER_VERTEX = 40;

    /** A vertex that moved stays for at least so many swaps, and at most twice as many. */
    private static final int TENURE = 5;

    /** The vertices that may come in, as a multiple of the size. */
    private static final int CHOICE = 6;

    private final Graph graph;
    private final int[] deepestFirst;
    private final SplittableRandom random;

    public DenseSubgraphs(Graph graph, long seed) {
        this.graph = graph;
        deepestFirst = deepest(graph, graph.vertexCount());
        random = new SplittableRandom(seed);
    }

    /** Returns so many of the vertices that last longest, the last one first. */
    public static int[] deepest(Graph graph, int count) {
        return Arrays.copyOf(new Degeneracy(graph).core(0), count);
    }

    /** Returns so many vertices, in ascending order. */
    public int[] find(int size, Budget budget) {
        int[] choice = Arrays.copyOf(deepestFirst, (int) Math.min(deepestFirst.length, (long) CHOICE * size));
        Swaps swaps = new Swaps(graph.induced(choice), size);
        int[] best = swaps.run(size == choice.length ? 0 : SWAPS_PER_VERTEX * size, WorkMeter.of(budget));
        return Arrays.stream(best).map(v -> choice[v]).sorted().toArray();
    }

    private final class Swaps {
        private final Graph choice;
        private final int size;

        /** Those of the subgraph come first. */
        private final int[] vertices;

        private final int[] neighborsInside;
        private final int[] frozenUntil;

        Swaps(Graph choice, int size) {
            this.choice = choice;
            this.size = size;
            vertices = IntStream.range(0, choice.vertexCount()).toArray();
            neighborsInside = new int[vertices.length];
            frozenUntil = new int[vertices.length];
            IntStream.range(0, size).forEach(v -> count(v, 1));
        }

        int[] run(int swaps, WorkMeter meter) {
            int[] best = Arrays.copyOf(vertices, size);
            long gain = 0;
            for (int now = 0; now < swaps && meter.spend(3L * vertices.length); now++) {
                int out = choose(0, size, -1, now);
                gain -= neighborsInside[vertices[out]];
                count(vertices[out], -1);
                int in = choose(size, vertices.length, 1, now);
                gain += neighborsInside[vertices[in]];
                count(vertices[in], 1);
                IntArrays.swap(vertices, in, out);
                if (gain > 0) {
                    gain = 0;
                    best = Arrays.copyOf(vertices, size);
                }
            }
            meter.flush();
            return best;
        }

        /** Returns the position in a range whose vertex has the most or the fewest neighbors inside, and freezes it. */
        private int choose(int from, int to, int sign, int now) {
            int chosen = from;
            int most = Integer.MIN_VALUE;
            int ties = 0;
            for (int i = from; i < to; i++) {
                int score = sign * neighborsInside[vertices[i]];
                if (score >= most && frozenUntil[vertices[i]] <= now) {
                    ties = score > most ? 1 : ties + 1;
                    most = score;
                    chosen = random.nextInt(ties) == 0 ? i : chosen;
                }
            }
            frozenUntil[vertices[chosen]] = now + TENURE + random.nextInt(TENURE + 1);
            return chosen;
        }

        private void count(int v, int change) {
            for (int e = 0; e < choice.degree(v); e++) {
                neighborsInside[choice.neighbor(v, e)] += change;
            }
        }
    }
}
