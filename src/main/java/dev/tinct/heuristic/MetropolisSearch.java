package dev.tinct.heuristic;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A random walk on proper partial colorings at one temperature, after Morgenstern (1996). A step gives an uncolored
 * vertex a color, and uncolors its neighbors of that color. An uncolored vertex costs about its degree, so those left
 * over are the ones that are easiest to place. That suits graphs whose degrees vary widely, where the searches that
 * count vertices or edges alike stall.
 *
 * <p>Metropolis's rule would refuse nearly every step that is proposed at random. So each step is drawn by its chance
 * of being taken, as in the n-fold way of Bortz, Kalos and Lebowitz (1975).
 */
public final class MetropolisSearch extends LocalSearch {
    /** In units of cost. Less freezes the walk, and more leaves too many vertices uncolored. */
    private static final double TEMPERATURE = 0.168 * EvictionCosts.MEAN_COST;

    /** By rise in cost: the chance of a step, in parts of 2^20. Higher rises have the last, which is not zero. */
    private static final int[] CHANCE = IntStream.range(0, 4 * EvictionCosts.MEAN_COST)
            .map(rise -> 1 + (int) ((1 << 20) * Math.exp(-rise / TEMPERATURE)))
            .toArray();

    @Override
    double tableBytes(Graph graph, int k) {
        double n = graph.vertexCount();
        return EvictionCosts.bytes(n, k) + n * (n / Byte.SIZE + Integer.BYTES * k);
    }

    @Override
    Optional<Coloring> search(Graph graph, int k, int[] start, FastRandom random, WorkMeter meter) {
        Walk walk = new Walk(graph, k, start);
        long workPerStep = 2L * k + graph.vertexCount() / 16;
        while (walk.count > 0 && meter.spend(workPerStep + 5L * walk.count)) {
            walk.step(random);
        }
        return walk.count == 0 ? Optional.of(Coloring.of(start)) : Optional.empty();
    }

    private static final class Walk {
        private final BitGraph graph;
        private final int[] colors;
        private final long[][] classes;
        private final EvictionCosts costs;

        // The uncolored vertices, and for each the chances of its steps by color, and their sum.
        private final int[] uncolored;
        private final int[][] chances;
        private final long[] sums;
        private int count;
        private long total;

        Walk(Graph graph, int k, int[] start) {
            int n = graph.vertexCount();
            this.graph = BitGraph.of(graph);
            colors = start;
            classes = new long[k][Bits.words(n)];
            costs = new EvictionCosts(graph, k);
            uncolored = new int[n];
            chances = new int[n][k];
            sums = new long[n];
            for (int v = 0; v < n; v++) {
                if (colors[v] == PartialColoring.NONE) {
                    uncolored[count++] = v;
                } else {
                    Bits.set(classes[colors[v]], v);
                    costs.add(v, colors[v]);
                }
            }
            IntStream.range(0, count).forEach(this::rate);
        }

        void step(FastRandom random) {
            long rest = Math.multiplyHigh(random.nextSeed() >>> 1, 2 * total);
            int slot = 0;
            while (rest >= sums[slot]) {
                rest -= sums[slot++];
            }
            int c = 0;
            while (rest >= chances[slot][c]) {
                rest -= chances[slot][c++];
            }
            color(remove(slot), c);
        }

        private int remove(int slot) {
            int v = uncolored[slot];
            total -= sums[slot];
            uncolored[slot] = uncolored[--count];
            sums[slot] = sums[count];
            ObjectArrays.swap(chances, slot, count);
            return v;
        }

        private void color(int v, int c) {
            int others = count;
            long[] members = classes[c];
            long[] neighbors = graph.row(v);
            for (int i = 0; i < members.length; i++) {
                for (long word = members[i] & neighbors[i]; word != 0; word &= word - 1) {
                    int u = (i << 6) + Long.numberOfTrailingZeros(word);
                    uncolored[count++] = u;
                    colors[u] = PartialColoring.NONE;
                    members[i] ^= 1L << u;
                }
            }
            Bits.set(members, v);
            colors[v] = c;
            costs.replace(c, v, uncolored, others, count);
            for (int slot = 0; slot < others; slot++) {
                int change = chance(uncolored[slot], c) - chances[slot][c];
                chances[slot][c] += change;
                sums[slot] += change;
                total += change;
            }
            for (int slot = others; slot < count; slot++) {
                rate(slot);
            }
        }

        private void rate(int slot) {
            int[] row = chances[slot];
            long sum = 0;
            for (int c = 0; c < row.length; c++) {
                row[c] = chance(uncolored[slot], c);
                sum += row[c];
            }
            sums[slot] = sum;
            total += sum;
        }

        private int chance(int v, int c) {
            return CHANCE[Math.max(0, Math.min(costs.rise(v, c), CHANCE.length - 1))];
        }
    }
}
