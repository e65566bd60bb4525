package dev.tinct.solver.internal.variant;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.variant.weighted.VertexOrder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Greedy equitable coloring, in time O((n + m) log k) and with no table by vertex and color. By falling degree, each
 * vertex joins the smallest class that holds no neighbor. Vertices with lists come first, and under a capacity the
 * heavy ones do, for which the lightest of the smallest classes is taken.
 */
final class EvenFit {
    static final String NAME = "even-fit";

    /** The work of a try for each vertex and edge. */
    private static final long WORK = 30;

    private final VariantTerms terms;
    private final Graph graph;
    private final int n;
    private final int[] order;

    EvenFit(VariantTerms terms) {
        this.terms = terms;
        graph = terms.graph();
        n = graph.vertexCount();
        order = VertexOrder.falling(VertexOrder.all(n), graph::degree);
        if (terms.capacity() != null) {
            VertexOrder.falling(order, this::weight);
        }
        ColorSets lists = terms.lists();
        if (lists != null) {
            VertexOrder.falling(order, v -> terms.isListed(v) ? -lists.size(v) : Integer.MIN_VALUE);
        }
    }

    /**
     * Tries the run's limit, or else numbers that grow from a bound. Without lists that always ends in a solution, and
     * so goes on when the time is up.
     */
    Optional<ColorSets> first(long least, VariantRun run) {
        if (run.limit().isPresent()) {
            return color(Math.min(run.limit().getAsInt(), Math.max(n, terms.listSpan())), run);
        }
        int k = (int) Math.max(least, Math.min(n, 1));
        Optional<ColorSets> found = color(k, run);
        while (found.isEmpty() && k < n && (run.isOpen() || terms.lists() == null)) {
            k = Math.min(n, k + 1 + k / 2);
            found = color(k, run);
        }
        return found;
    }

    /** Returns an equitable coloring with k classes, unless some vertex finds no class or they are far too many. */
    Optional<ColorSets> color(int k, VariantRun run) {
        if (k == 0 || k > 2L * n) {
            return n == 0 ? Optional.of(ColorSets.of()) : Optional.empty();
        }
        run.budget().spend(WORK * (n + (long) graph.edgeCount()));
        int least = n / k;
        int spare = n % k;
        int[] size = new int[k];
        long[] load = new long[k];
        IntPriorityQueue smallest = new IntHeapPriorityQueue(
                k, (a, b) -> size[a] != size[b] ? Integer.compare(size[a], size[b]) : Long.compare(load[a], load[b]));
        IntStream.range(0, k).forEach(smallest::enqueue);
        int[] color = new int[n];
        int[] blockedFor = new int[k + 1];
        Arrays.fill(color, k);
        Arrays.fill(blockedFor, -1);
        IntArrayList passed = new IntArrayList();
        long passes = 0;
        for (int v : order) {
            for (int i = 0; i < graph.degree(v); i++) {
                blockedFor[color[graph.neighbor(v, i)]] = v;
            }
            while (!smallest.isEmpty()
                    && (blockedFor[smallest.firstInt()] == v || !takes(v, smallest.firstInt(), load))) {
                passed.add(smallest.dequeueInt());
            }
            // Neighbors pass over no more classes than there are edges, but short lists could take quadratic time.
            passes += passed.size();
            if (smallest.isEmpty()
                    || (size[smallest.firstInt()] == least && spare == 0)
                    || passes > graph.edgeCount() + 10L * n + 1_000_000) {
                return Optional.empty();
            }
            color[v] = smallest.dequeueInt();
            load[color[v]] += weight(v);
            if (++size[color[v]] > least) {
                spare--;
            } else {
                passed.add(color[v]);
            }
            while (!passed.isEmpty()) {
                smallest.enqueue(passed.popInt());
            }
        }
        return Optional.of(VariantRules.numbered(color));
    }

    private boolean takes(int v, int color, long[] load) {
        ColorSets lists = terms.lists();
        Loads capacity = terms.capacity();
        return (lists == null || !terms.isListed(v) || lists.contains(v, color))
                && (capacity == null || load[color] + weight(v) <= capacity.max());
    }

    private long weight(int v) {
        Loads capacity = terms.capacity();
        return capacity == null ? 0 : capacity.weights()[v];
    }
}
