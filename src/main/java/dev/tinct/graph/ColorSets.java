package dev.tinct.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterators;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of colors for each vertex: the colors that it may take, or those that it was given. Colors count
 * from 0 and, unlike those of a {@link Coloring}, keep their numbers. A run of consecutive colors takes constant space.
 */
public final class ColorSets {
    /** The start and the exclusive end of each run, by vertex and then in ascending order. No two of a vertex touch. */
    private final int[] ends;

    /** The runs of v are {@code ends[offsets[v]]} up to {@code ends[offsets[v + 1]]}, exclusive. */
    private final int[] offsets;

    private final int span;

    /** Takes each vertex's packed runs, which may overlap and stand in any order. It sorts those arrays. */
    private ColorSets(int vertexCount, IntFunction<long[]> runsByVertex) {
        offsets = new int[vertexCount + 1];
        IntArrayList all = new IntArrayList(2 * vertexCount);
        int highest = 0;
        for (int v = 0; v < vertexCount; v++) {
            long[] runs = runsByVertex.apply(v);
            Arrays.sort(runs);
            for (long run : runs) {
                int start = (int) (run >>> Integer.SIZE);
                int end = (int) run;
                if (all.size() == offsets[v] || start > all.topInt()) {
                    all.add(start);
                    all.add(end);
                } else {
                    all.add(Math.max(end, all.popInt()));
                }
                highest = Math.max(highest, end);
            }
            offsets[v + 1] = all.size();
        }
        all.trim();
        ends = all.elements();
        span = highest;
    }

    /**
     * Consecutive colors that the same vertices have.
     *
     * @param first the lowest of the colors
     * @param count how many there are
     * @param vertices those that have them; the array is not copied
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Block(int first, int count, int[] vertices) {}

    /**
     * Returns these colors by vertex, which may repeat and stand in any order.
     *
     * @throws IllegalArgumentException if a color is negative or the largest int
     */
    public static ColorSets of(int[]... colorsByVertex) {
        return new ColorSets(colorsByVertex.length, v -> {
            long[] runs = new long[colorsByVertex[v].length];
            Arrays.setAll(runs, i -> run(colorsByVertex[v][i], 1));
            return runs;
        });
    }

    /** Returns the one color of each vertex. */
    public static ColorSets of(Coloring coloring) {
        return new ColorSets(coloring.vertexCount(), v -> new long[] {run(coloring.color(v), 1)});
    }

    /**
     * Gives each vertex runs of consecutive colors. The function returns the first color and the exclusive end of each
     * run, so {@code {0, 2, 5, 6}} stands for the colors 0, 1 and 5. Runs may overlap and stand in any order.
     *
     * @throws IllegalArgumentException if a run has no end, no color or a negative one
     */
    public static ColorSets ofRuns(int vertexCount, IntFunction<int[]> runsByVertex) {
        return new ColorSets(vertexCount, v -> {
            int[] ends = runsByVertex.apply(v);
            if (ends.length % 2 != 0) {
                throw new IllegalArgumentException("the last run of vertex " + v + " has no end");
            }
            long[] runs = new long[ends.length / 2];
            Arrays.setAll(runs, i -> run(ends[2 * i], ends[2 * i + 1] - ends[2 * i]));
            return runs;
        });
    }

    /**
     * Gives each vertex the colors of the blocks that hold it.
     *
     * @throws IllegalArgumentException if a block has no color, a color that is negative or the largest int, or a
     *     vertex that is not below the count
     */
    public static ColorSets of(int vertexCount, List<Block> blocks) {
        int[] starts = new int[vertexCount + 1];
        for (Block block : blocks) {
            for (int v : block.vertices) {
                if (v < 0 || v >= vertexCount) {
                    throw new IllegalArgumentException(
                            "a block holds " + v + ", which is not a vertex below " + vertexCount);
                }
                starts[v]++;
            }
        }
        for (int v = 0; v < vertexCount; v++) {
            starts[v + 1] += starts[v];
        }
        long[] packed = new long[starts[vertexCount]];
        for (Block block : blocks) {
            for (int v : block.vertices) {
                packed[--starts[v]] = run(block.first, block.count);
            }
        }
        return new ColorSets(vertexCount, v -> Arrays.copyOfRange(packed, starts[v], starts[v + 1]));
    }

    /** Packs a run so that runs sort by their starts. */
    private static long run(int first, int count) {
        if (first < 0 || count < 1 || first > Integer.MAX_VALUE - count) {
            throw new IllegalArgumentException(
                    "colors go from 0 to 2^31 - 2, so there are not " + count + " from " + first);
        }
        return (long) first << Integer.SIZE | (first + count);
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return offsets.length - 1;
    }

    /** Returns the number of colors of v. */
    public int size(int v) {
        int size = 0;
        for (int i = offsets[v]; i < offsets[v + 1]; i += 2) {
            size += ends[i + 1] - ends[i];
        }
        return size;
    }

    /** Returns the colors of v, in ascending order. */
    public IntStream colors(int v) {
        return IntStream.range(offsets[v] / 2, offsets[v + 1] / 2)
                .flatMap(i -> IntStream.range(ends[2 * i], ends[2 * i + 1]));
    }

    /** Returns a new array with the first color and the exclusive end of each run of v, in ascending order. */
    public int[] runs(int v) {
        return Arrays.copyOfRange(ends, offsets[v], offsets[v + 1]);
    }

    /** Returns the lowest color of v, or -1 if it has none. */
    public int first(int v) {
        return offsets[v] == offsets[v + 1] ? -1 : ends[offsets[v]];
    }

    /** Tells whether v has this color. */
    public boolean contains(int v, int color) {
        int at = Arrays.binarySearch(ends, offsets[v], offsets[v + 1], color);
        return at % 2 == 0;
    }

    /** Tells whether two vertices have a color in common. */
    public boolean overlap(int u, int v) {
        int i = offsets[u];
        int j = offsets[v];
        while (i < offsets[u + 1] && j < offsets[v + 1]) {
            if (ends[i + 1] <= ends[j]) {
                i += 2;
            } else if (ends[j + 1] <= ends[i]) {
                j += 2;
            } else {
                return true;
            }
        }
        return false;
    }

    /** Returns the highest color plus 1, or 0 if no vertex has a color. */
    public int span() {
        return span;
    }

    /** Returns the color classes that are not empty, by ascending color. Consecutive equal classes share a block. */
    public List<Block> blocks() {
        int[] cuts = new IntOpenHashSet(IntIterators.wrap(ends)).toIntArray();
        Arrays.sort(cuts);
        int[] sizes = new int[cuts.length];
        forEachBlock(cuts, (v, at) -> sizes[at]++);
        int[][] members = new int[cuts.length][];
        Arrays.setAll(members, at -> new int[sizes[at]]);
        forEachBlock(cuts, (v, at) -> members[at][members[at].length - sizes[at]--] = v);
        return IntStream.range(0, cuts.length)
                .filter(at -> members[at].length > 0)
                .mapToObj(at -> new Block(cuts[at], cuts[at + 1] - cuts[at], members[at]))
                .toList();
    }

    private interface Membership {
        void visit(int vertex, int cut);
    }

    /** Visits each vertex in ascending order, with each cut at which a block of its colors starts. */
    private void forEachBlock(int[] cuts, Membership membership) {
        for (int v = 0; v < vertexCount(); v++) {
            for (int i = offsets[v]; i < offsets[v + 1]; i += 2) {
                for (int at = Arrays.binarySearch(cuts, ends[i]); cuts[at] < ends[i + 1]; at++) {
                    membership.visit(v, at);
                }
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColorSets that
                && Arrays.equals(offsets, that.offsets)
                && Arrays.equals(ends, that.ends);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(offsets) + Arrays.hashCode(ends);
    }

    @Override
    public String toString() {
        return "ColorSets[" + vertexCount() + " vertices, colors below " + span + "]";
    }
}
