package dev.tinct.testing;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.solver.Variant;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * A small random problem with lists, a capacity or both, and its answers by trying everything.
 *
 * @param problem the value of {@code --problem}
 * @param weights the demands, the costs and the sizes alike
 * @param lists null if there are none
 * @param capacity -1 if there is none
 */
@SuppressWarnings("ArrayRecordComponent")
public record Combination(Graph graph, String problem, long[] weights, int[][] lists, long capacity) {
    public static final long NONE = Long.MAX_VALUE;

    private static final String[] PROBLEMS = {"coloring", "multicoloring", "max-coloring", "equitable"};
    private static final int LISTED_COLORS = 4;

    /** Twelve seeds in a row give every combination. */
    public static Combination of(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String problem = PROBLEMS[seed % 4];
        boolean multi = problem.equals("multicoloring");
        int n = random.nextInt(3, multi ? 6 : 8);
        Graph graph = TestGraphs.random(n, random.nextDouble(0.6), seed);
        long[] weights = random.longs(n, random.nextInt(2), multi ? 3 : 6).toArray();
        int[][] lists = new int[n][];
        Arrays.setAll(
                lists,
                v -> random.ints(random.nextInt(multi ? 6 : 4), 0, LISTED_COLORS)
                        .distinct()
                        .toArray());
        long capacity = multi ? random.nextInt(1, 5) : random.nextInt(4, 10);
        return new Combination(graph, problem, weights, seed % 3 == 0 ? null : lists, seed % 3 == 1 ? -1 : capacity);
    }

    public Variant variant() {
        Variant variant =
                switch (problem) {
                    case "multicoloring" -> Variant.multicoloring(graph, weights);
                    case "max-coloring" -> Variant.maxColoring(graph, weights);
                    case "equitable" -> Variant.equitable(graph);
                    default ->
                        lists == null
                                ? Variant.capacity(graph, weights, capacity)
                                : Variant.lists(graph, ColorSets.of(lists));
                };
        variant = lists == null ? variant : variant.withLists(ColorSets.of(lists));
        return capacity < 0 ? variant : variant.withCapacity(weights, capacity);
    }

    public boolean is(String kind) {
        return problem.equals(kind);
    }

    /** Returns the problem on some vertices, without the rule of equal sizes. */
    public Combination on(int[] vertices) {
        return new Combination(
                graph.induced(vertices),
                is("multicoloring") ? problem : "coloring",
                Arrays.stream(vertices).mapToLong(v -> weights[v]).toArray(),
                lists == null
                        ? null
                        : Arrays.stream(vertices).mapToObj(v -> lists[v]).toArray(int[][]::new),
                capacity);
    }

    /** Returns the least cost within a limit on the colors, which is -1 for none. */
    public long optimum(int limit) {
        long[] best = {NONE};
        forEach(new int[weights.length], 0, 0, lists == null ? 0 : LISTED_COLORS, true, sets -> {
            int span = span(sets);
            if (limit < 0 || (span <= limit && (!is("equitable") || span >= Math.min(limit, sets.length)))) {
                best[0] = Math.min(best[0], cost(sets));
            }
        });
        return best[0];
    }

    /** Returns the least weight of the conflicts with so many colors. */
    public long lightestConflicts(int colors, IntBinaryOperator edgeWeights) {
        long[] best = {NONE};
        forEach(new int[weights.length], 0, 0, lists == null ? 0 : LISTED_COLORS, false, sets -> {
            if (span(sets) <= colors && fitsListsAndCapacity(sets)) {
                best[0] = Math.min(best[0], conflicts(sets, edgeWeights));
            }
        });
        return best[0];
    }

    /** Gives each vertex a bitset of colors in every way, except that it takes unlisted colors in their order. */
    private void forEach(int[] sets, int v, int from, int opened, boolean proper, Consumer<int[]> visitor) {
        if (v == sets.length) {
            visitor.accept(sets);
        } else if (Integer.bitCount(sets[v]) == demand(v)) {
            forEach(sets, v + 1, 0, opened, proper, visitor);
        } else {
            for (int color = from; color <= opened; color++) {
                int bit = 1 << color;
                if ((allowed(v) & bit) != 0
                        && !(proper && Arrays.stream(graph.neighbors(v)).anyMatch(u -> (sets[u] & bit) != 0))) {
                    sets[v] ^= bit;
                    forEach(sets, v, color + 1, Math.max(opened, color + 1), proper, visitor);
                    sets[v] ^= bit;
                }
            }
        }
    }

    public int demand(int v) {
        return is("multicoloring") ? (int) weights[v] : 1;
    }

    private int allowed(int v) {
        return lists == null || lists[v].length == 0
                ? -1
                : Arrays.stream(lists[v]).map(c -> 1 << c).sum();
    }

    /** Returns the cost of a bitset of colors for each vertex, or {@link #NONE} if they break a rule. */
    public long cost(int[] sets) {
        if (!fitsListsAndCapacity(sets) || conflicts(sets, (u, v) -> 1) > 0) {
            return NONE;
        }
        LongSummaryStatistics sizes = IntStream.range(0, span(sets))
                .mapToLong(c -> members(sets, c).count())
                .summaryStatistics();
        if (is("equitable") && sizes.getMax() - sizes.getMin() > 1) {
            return NONE;
        }
        return !is("max-coloring")
                ? span(sets)
                : IntStream.range(0, span(sets))
                        .mapToLong(c -> members(sets, c)
                                .mapToLong(v -> weights[v])
                                .max()
                                .orElse(0))
                        .sum();
    }

    public boolean fitsListsAndCapacity(int[] sets) {
        for (int v = 0; v < sets.length; v++) {
            if (Integer.bitCount(sets[v]) != demand(v) || (sets[v] & ~allowed(v)) != 0) {
                return false;
            }
        }
        return capacity < 0
                || IntStream.range(0, span(sets))
                        .allMatch(
                                c -> members(sets, c).mapToLong(v -> weights[v]).sum() <= capacity);
    }

    public long conflicts(int[] sets, IntBinaryOperator edgeWeights) {
        long sum = 0;
        for (int v = 0; v < sets.length; v++) {
            for (int u : graph.neighbors(v)) {
                sum += u < v && (sets[u] & sets[v]) != 0 ? edgeWeights.applyAsInt(u, v) : 0;
            }
        }
        return sum;
    }

    public static int[] bitsets(ColorSets colors) {
        return IntStream.range(0, colors.vertexCount())
                .map(v -> colors.colors(v).map(c -> 1 << c).sum())
                .toArray();
    }

    private static IntStream members(int[] sets, int color) {
        return IntStream.range(0, sets.length).filter(v -> (sets[v] >> color & 1) != 0);
    }

    private static int span(int[] sets) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Arrays.stream(sets).reduce(0, (a, b) -> a | b));
    }
}
