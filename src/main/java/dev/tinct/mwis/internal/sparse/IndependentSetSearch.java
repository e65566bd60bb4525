package dev.tinct.mwis.internal.sparse;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.internal.MwisOutcome;
import dev.tinct.mwis.internal.problem.FoundSet;
import dev.tinct.mwis.internal.problem.Problem;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A heaviest independent set of a graph of any size. A sparse graph is first reduced on its adjacency lists. What is
 * left, the kernel, gets a set and a bound in near-linear time, and then each of its components that fits a matrix is
 * searched exactly, the smallest first. A larger one keeps its set and its bound.
 */
public final class IndependentSetSearch {
    /** A larger component would take gigabytes as a matrix, and is beyond any exact search. */
    private static final int LARGEST_MATRIX = 30_000;

    /** The search holds about this many matrices at once. */
    private static final int MATRICES = 6;

    private final Graph kernel;
    private final long[] weights;
    private final boolean[] set;
    private final Effort effort;
    private long nodes;

    private IndependentSetSearch(Graph kernel, long[] weights, boolean[] set, Effort effort) {
        this.kernel = kernel;
        this.weights = weights;
        this.set = set;
        this.effort = effort;
    }

    /** Takes weights as {@link dev.tinct.mwis.MwisSolver} does, and returns a set that is maximal in its sense. */
    public static HeavySet find(Graph graph, long[] weights, Effort effort) {
        Problem.requireNoOverflow(weights);
        if (Effort.suitsMatrix(graph.vertexCount(), graph.edgeCount())) {
            MwisOutcome outcome = effort.on(Effort.rows(BitGraph.of(graph))).maximum(weights, -1, effort.budget());
            FoundSet best = outcome.sets().get(0);
            return new HeavySet(Bits.toArray(best.bits()), best.weight(), outcome.upperBound(), outcome.nodes());
        }
        WorkMeter meter = WorkMeter.of(effort.budget());
        ListReducer reducer = new ListReducer(graph, weights);
        reducer.reduce(meter);
        long won = reducer.won();
        int[] kept = reducer.graph.vertices();
        IntArrays.stableSort(kept, (u, v) -> reducer.graph.degree(u) - reducer.graph.degree(v));
        Graph kernel = reducer.graph.snapshot(kept);
        long[] keptWeights =
                Arrays.stream(kept).mapToLong(v -> reducer.graph.weights[v]).toArray();

        boolean[] set = GreedyPeeling.find(reducer, kept, meter);
        boolean[] keptSet = new boolean[kept.length];
        IntStream.range(0, kept.length).forEach(i -> keptSet[i] = set[kept[i]]);
        new SwapSearch(kernel, keptWeights, keptSet).run(effort.seed(), meter);
        IndependentSetSearch search = new IndependentSetSearch(kernel, keptWeights, keptSet, effort);
        long bound = won + search.solveComponents();

        IntStream.range(0, kept.length).forEach(i -> set[kept[i]] = keptSet[i]);
        reducer.undo(0, set);
        int[] vertices = maximal(graph, weights, set);
        meter.flush();
        return new HeavySet(
                vertices, Arrays.stream(vertices).mapToLong(v -> weights[v]).sum(), bound, search.nodes);
    }

    /** Improves the set, and returns a bound for the kernel. */
    private long solveComponents() {
        long[] shares = ListCover.shares(kernel, weights);
        int[] place = new int[weights.length];
        long bound = 0;
        for (int[] component : components()) {
            long cover = Arrays.stream(component).mapToLong(v -> shares[v]).sum();
            long weight = Arrays.stream(component)
                    .mapToLong(v -> set[v] ? weights[v] : 0)
                    .sum();
            boolean searched =
                    weight < cover && fits(component.length) && !effort.budget().isExhausted();
            bound += searched ? Math.min(cover, solve(component, weight, place)) : cover;
        }
        return bound;
    }

    private static boolean fits(long size) {
        return size <= LARGEST_MATRIX
                && size * size / Byte.SIZE * MATRICES < Runtime.getRuntime().maxMemory();
    }

    private long solve(int[] component, long threshold, int[] place) {
        long[][] rows = new long[component.length][Bits.words(component.length)];
        IntStream.range(0, component.length).forEach(i -> place[component[i]] = i);
        for (int v : component) {
            for (int u : kernel.neighbors(v)) {
                Bits.set(rows[place[v]], place[u]);
            }
        }
        long[] local = Arrays.stream(component).mapToLong(v -> weights[v]).toArray();
        MwisOutcome outcome = effort.on(rows).maximum(local, threshold, effort.budget());
        for (FoundSet better : outcome.sets()) {
            IntStream.range(0, component.length).forEach(i -> set[component[i]] = Bits.get(better.bits(), i));
        }
        nodes += outcome.nodes();
        return outcome.upperBound();
    }

    private List<int[]> components() {
        List<int[]> components = new ArrayList<>();
        boolean[] seen = new boolean[weights.length];
        int[] queue = new int[weights.length];
        for (int start = 0; start < seen.length; start++) {
            if (!seen[start]) {
                seen[start] = true;
                queue[0] = start;
                int size = 1;
                for (int next = 0; next < size; next++) {
                    for (int u : kernel.neighbors(queue[next])) {
                        if (!seen[u]) {
                            seen[u] = true;
                            queue[size++] = u;
                        }
                    }
                }
                components.add(Arrays.copyOf(queue, size));
            }
        }
        components.sort(Comparator.comparingInt(component -> component.length));
        return components;
    }

    private static int[] maximal(Graph graph, long[] weights, boolean[] set) {
        for (int v = 0; v < set.length; v++) {
            boolean free = !set[v] && weights[v] >= 0;
            for (int e = 0; free && e < graph.degree(v); e++) {
                free = !set[graph.neighbor(v, e)];
            }
            set[v] |= free;
        }
        return IntStream.range(0, set.length).filter(v -> set[v]).toArray();
    }
}
