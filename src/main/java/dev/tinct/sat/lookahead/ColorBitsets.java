package dev.tinct.sat.lookahead;

import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import java.util.Arrays;

/**
 * Propagation and branching on a <i>state</i>: for each color, the uncolored vertices that may still take it. Word w of
 * color c is entry {@code w * colors + c}, so the colors left to 64 vertices are counted by a few logical operations.
 */
final class ColorBitsets {
    static final int ALL_COLORED = -1;

    /**
     * What it is worth to take a color from a neighbor that has two, three or more left, and to color the vertex at
     * all.
     */
    private static final int OF_TWO = 8;

    private static final int OF_THREE = 3;
    private static final int OF_MORE = 1;
    private static final int OF_ITSELF = 4;

    private static final int WORK_PER_WORD = 3;

    private final int colors;
    private final int words;

    /** Word w of the neighbors of v is entry {@code v * words + w}. */
    private final long[] adjacency;

    private final int[] queue;
    private final int[] colorOf;

    /** The vertices with two colors left, with three, and with the fewest. */
    private final long[] twos;

    private final long[] threes;
    private final long[] fewest;
    private long wordsSeen;

    ColorBitsets(Graph graph, int colors) {
        int n = graph.vertexCount();
        this.colors = colors;
        words = Bits.words(n);
        adjacency = new long[n * words];
        for (int v = 0; v < n; v++) {
            System.arraycopy(Bits.of(n, graph.neighbors(v)), 0, adjacency, v * words, words);
        }
        queue = new int[n];
        colorOf = new int[n];
        twos = new long[words];
        threes = new long[words];
        fewest = new long[words];
    }

    long[] firstState() {
        long[] state = new long[words * colors];
        for (int v = 0; v < colorOf.length; v++) {
            for (int color = 0; color < colors; color++) {
                state[(v >> 6) * colors + color] |= 1L << v;
            }
        }
        return state;
    }

    /** Returns the work since the last call. */
    long takeWork() {
        long work = WORK_PER_WORD * wordsSeen;
        wordsSeen = 0;
        return work;
    }

    /** Returns the color that each vertex got last. */
    int[] lastColors() {
        return colorOf;
    }

    boolean allows(long[] state, int v, int color) {
        return (state[(v >> 6) * colors + color] >>> v & 1) != 0;
    }

    /** Colors a vertex, and then each that has one color left. Returns false as soon as one has none. */
    boolean give(long[] state, int vertex, int color) {
        for (int other = 0; other < colors; other++) {
            state[(vertex >> 6) * colors + other] &= other == color ? -1 : ~(1L << vertex);
        }
        queue[0] = vertex;
        int end = 1;
        for (int i = 0; i < end; i++) {
            end = takeFromNeighbors(state, queue[i], end);
        }
        return end > 0;
    }

    /** Returns the new end of the queue, or 0 if a neighbor has lost its last color. */
    private int takeFromNeighbors(long[] state, int v, int queueEnd) {
        int color = 0;
        while (!allows(state, v, color)) {
            color++;
        }
        colorOf[v] = color;
        state[(v >> 6) * colors + color] ^= 1L << v;
        wordsSeen += (long) words * colors;
        int end = queueEnd;
        for (int w = 0; w < words; w++) {
            long hit = state[w * colors + color] & adjacency[v * words + w];
            state[w * colors + color] ^= hit;
            long one = 0;
            long two = 0;
            for (int i = w * colors; i < (w + 1) * colors; i++) {
                two |= one & state[i];
                one |= state[i];
            }
            if ((hit & ~one) != 0) {
                return 0;
            }
            for (long forced = hit & ~two; forced != 0; forced &= forced - 1) {
                queue[end++] = w << 6 | Long.numberOfTrailingZeros(forced);
            }
        }
        return end;
    }

    /**
     * Among the vertices with the fewest colors, returns the one whose branches all take the most from their neighbors.
     */
    int choose(long[] state) {
        long[] candidates = candidates(state);
        int best = ALL_COLORED;
        double bestScore = -1;
        for (int w = 0; w < words; w++) {
            for (long rest = candidates[w]; rest != 0; rest &= rest - 1) {
                int v = w << 6 | Long.numberOfTrailingZeros(rest);
                double score = score(state, v);
                best = score > bestScore ? v : best;
                bestScore = Math.max(score, bestScore);
            }
        }
        return best;
    }

    /** A product favors branches that are all good over one that is very good. */
    private double score(long[] state, int v) {
        double score = 1;
        for (int color = 0; color < colors; color++) {
            if (allows(state, v, color)) {
                int gain = OF_ITSELF;
                for (int w = 0; w < words; w++) {
                    long hit = state[w * colors + color] & adjacency[v * words + w];
                    gain += (OF_TWO - OF_MORE) * Long.bitCount(hit & twos[w])
                            + (OF_THREE - OF_MORE) * Long.bitCount(hit & threes[w])
                            + OF_MORE * Long.bitCount(hit);
                }
                score *= gain;
            }
        }
        wordsSeen += colors + 3L * words;
        return score;
    }

    private long[] candidates(long[] state) {
        long anyTwo = 0;
        long anyThree = 0;
        for (int w = 0; w < words; w++) {
            long one = 0;
            long two = 0;
            long three = 0;
            long four = 0;
            for (int i = w * colors; i < (w + 1) * colors; i++) {
                four |= three & state[i];
                three |= two & state[i];
                two |= one & state[i];
                one |= state[i];
            }
            twos[w] = two & ~three;
            threes[w] = three & ~four;
            anyTwo |= twos[w];
            anyThree |= threes[w];
        }
        return anyTwo != 0 ? twos : anyThree != 0 ? threes : withFewestColors(state);
    }

    private long[] withFewestColors(long[] state) {
        Arrays.fill(fewest, 0);
        int least = colors;
        for (int v = 0; v < colorOf.length; v++) {
            int left = 0;
            for (int color = 0; color < colors; color++) {
                left += allows(state, v, color) ? 1 : 0;
            }
            if (left > 0 && left < least) {
                least = left;
                Arrays.fill(fewest, 0);
            }
            fewest[v >> 6] |= left == least ? 1L << v : 0;
        }
        wordsSeen += (long) colorOf.length * colors / 2;
        return fewest;
    }
}
