package dev.tinct.solver.internal.explain;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks a set of vertices that cannot be colored, by taking away blocks that halve down to single vertices. A vertex
 * that one set needs is needed by each of its subsets, so it is never tried again. A question that proves too hard
 * waits for a round with more work.
 */
public final class Shrinker {
    /** The work of a question in the first round. More settles more of them at once, and wastes more on the others. */
    private static final long FIRST_WORK = 100 * Budget.WORK_PER_MILLISECOND;

    /** How much more work each round allows, with the same trade. */
    private static final int GROWTH = 4;

    /** The problem, which gets no harder when vertices leave. All arrays of vertices are in ascending order. */
    public interface Oracle {
        /** Asks about the vertices that are left when those of a block go. */
        Finding without(int[] rest, int[] block, Budget budget);
    }

    /**
     * What a question showed.
     *
     * @param core if the rest still cannot be colored, a part of it that cannot
     * @param needed vertices without any one of which the set can be colored
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Finding(int @Nullable [] core, int[] needed) {
        public static final Finding NOTHING = new Finding(null, new int[0]);

        public static Finding refuted(int[] core) {
            return new Finding(core, new int[0]);
        }

        /** Returns what follows if the rest is known to have no coloring, or to have one, or neither. */
        public static Finding of(boolean refuted, boolean colored, int[] rest, int[] block) {
            return refuted ? refuted(rest) : colored && block.length == 1 ? needs(block) : NOTHING;
        }

        public static Finding needs(int[] vertices) {
            return new Finding(null, vertices);
        }
    }

    private final Graph graph;
    private final Oracle oracle;
    private final BitSet needed = new BitSet();
    private int[] vertices;

    /** Starts from vertices that are known not to be colorable. */
    public Shrinker(Graph graph, int[] vertices, Oracle oracle) {
        this.graph = graph;
        this.vertices = vertices;
        this.oracle = oracle;
    }

    /** Shrinks until no vertex can go or the budget ends, and returns what is left. */
    public int[] shrink(Budget budget) {
        for (long work = FIRST_WORK; !isMinimal() && !budget.isExhausted(); work *= GROWTH) {
            int size = vertices.length;
            do {
                size = (Math.min(size, vertices.length) + 1) / 2;
                sweep(size, work, budget);
            } while (size > 1 && !budget.isExhausted());
        }
        return vertices;
    }

    public boolean isMinimal() {
        return Arrays.stream(vertices).allMatch(needed::get);
    }

    /** Tries each block once, those of low degree first, which tends to leave a small and dense set. */
    private void sweep(int size, long work, Budget budget) {
        Graph current = graph.induced(vertices);
        int[] order = IntStream.range(0, vertices.length)
                .mapToLong(i -> (long) current.degree(i) << Integer.SIZE | vertices[i])
                .sorted()
                .mapToInt(degreeAndVertex -> (int) degreeAndVertex)
                .toArray();
        for (int from = 0; from < order.length && !budget.isExhausted(); from += size) {
            int[] block = Arrays.stream(order, from, Math.min(order.length, from + size))
                    .filter(v -> !needed.get(v) && Arrays.binarySearch(vertices, v) >= 0)
                    .sorted()
                    .toArray();
            if (block.length > 0) {
                int[] rest = Arrays.stream(vertices)
                        .filter(v -> Arrays.binarySearch(block, v) < 0)
                        .toArray();
                Finding finding = oracle.without(rest, block, budget.withWorkLimit(work));
                vertices = Objects.requireNonNullElse(finding.core(), vertices);
                Arrays.stream(finding.needed()).forEach(needed::set);
            }
        }
    }
}
