package dev.tinct.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of colors for each vertex: the colors that it may take, or those that it was given. Colors count
 * from 0 and, unlike those of a {@link Coloring}, keep their numbers. A run of consecutive colors takes constant space.
 */
public final class ColorSets {
    /** For each vertex, the start and the exclusive end of each run, in ascending order. No two runs touch. */
    private final int[][] runs;

    private ColorSets(int[][] runs) {
        this.runs = runs;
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
        int[][] runs = new int[colorsByVertex.length][];
        Arrays.setAll(runs, v -> merged(Arrays.stream(colorsByVertex[v]).mapToLong(color -> run(color, 1))));
        return new ColorSets(runs);
    }

    /** Returns the one color of each vertex. */
    public static ColorSets of(Coloring coloring) {
        int[][] runs = new int[coloring.vertexCount()][];
        Arrays.setAll(runs, v -> new int[] {coloring.color(v), coloring.color(v) + 1});
        return new ColorSets(runs);
    }

    /**
     * Gives each vertex the colors of the blocks that hold it.
     *
     * @throws IllegalArgumentException if a block has no color, a color that is negative or the largest int, or a
     *     vertex that is not below the count
     */
    public static ColorSets of(int vertexCount, List<Block> blocks) {
        long[][] packed = new long[vertexCount][];
        int[] sizes = new int[vertexCount];
        for (Block block : blocks) {
            for (int v : block.vertices) {
                if (v < 0 || v >= vertexCount) {
                    throw new IllegalArgumentException(
                            "a block holds " + v + ", which is not a vertex below " + vertexCount);
                }
                sizes[v]++;
            }
        }
        Arrays.setAll(packed, v -> new long[sizes[v]]);
        for (Block block : blocks) {
            for (int v : block.vertices) {
                packed[v][--sizes[v]] = run(block.first, block.count);
            }
        }
        return new ColorSets(
                Arrays.stream(packed).map(own -> merged(Arrays.stream(own))).toArray(int[][]::new));
    }

    /** Packs a run so that runs sort by their starts. */
    private static long run(int first, int count) {
        if (first < 0 || count < 1 || first > Integer.MAX_VALUE - count) {
            throw new IllegalArgumentException(
                    "colors go from 0 to 2^31 - 2, so there are not " + count + " from " + first);
        }
        return (long) first << Integer.SIZE | (first + count);
    }

    private static int[] merged(LongStream packed) {
        long[] sorted = packed.sorted().toArray();
        int[] ends = new int[2 * sorted.length];
        int size = 0;
        for (long run : sorted) {
            int start = (int) (run >>> Integer.SIZE);
            if (size == 0 || start > ends[size - 1]) {
                ends[size] = start;
                size += 2;
            }
            ends[size - 1] = Math.max(ends[size - 1], (int) run);
        }
        return Arrays.copyOf(ends, size);
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return runs.length;
    }

    /** Returns the number of colors of v. */
    public int size(int v) {
        int size = 0;
        for (int i = 0; i < runs[v].length; i += 2) {
            size += runs[v][i + 1] - runs[v][i];
        }
        return size;
    }

    /** Returns the colors of v, in ascending order. */
    public IntStream colors(int v) {
        int[] own = runs[v];
        return IntStream.range(0, own.length / 2).flatMap(i -> IntStream.range(own[2 * i], own[2 * i + 1]));
    }

    /** Returns the lowest color of v, or -1 if it has none. */
    public int first(int v) {
        return runs[v].length == 0 ? -1 : runs[v][0];
    }

    /** Tells whether v has this color. */
    public boolean contains(int v, int color) {
        int at = Arrays.binarySearch(runs[v], color);
        return (at >= 0 ? at : at + 2) % 2 == 0;
    }

    /** Tells whether two vertices have a color in common. */
    public boolean overlap(int u, int v) {
        int i = 0;
        int j = 0;
        while (i < runs[u].length && j < runs[v].length) {
            if (runs[u][i + 1] <= runs[v][j]) {
                i += 2;
            } else if (runs[v][j + 1] <= runs[u][i]) {
                j += 2;
            } else {
                return true;
            }
        }
        return false;
    }

    /** Returns the highest color plus 1, or 0 if no vertex has a color. */
    public int span() {
        return Arrays.stream(runs)
                .mapToInt(own -> own.length == 0 ? 0 : own[own.length - 1])
                .max()
                .orElse(0);
    }

    /** Returns the color classes that are not empty, by ascending color. Consecutive equal classes share a block. */
    public List<Block> blocks() {
        int[] ends = Arrays.stream(runs)
                .flatMapToInt(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        List<IntStream.Builder> members =
                Stream.generate(IntStream::builder).limit(ends.length).toList();
        for (int v = 0; v < runs.length; v++) {
            for (int i = 0; i < runs[v].length; i += 2) {
                for (int at = Arrays.binarySearch(ends, runs[v][i]); ends[at] < runs[v][i + 1]; at++) {
                    members.get(at).add(v);
                }
            }
        }
        return IntStream.range(1, ends.length)
                .mapToObj(i -> new Block(
                        ends[i - 1],
                        ends[i] - ends[i - 1],
                        members.get(i - 1).build().toArray()))
                .filter(block -> block.vertices.length > 0)
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColorSets that && Arrays.deepEquals(runs, that.runs);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(runs);
    }

    @Override
    public String toString() {
        return "ColorSets[" + runs.length + " vertices, colors below " + span() + "]";
    }
}
