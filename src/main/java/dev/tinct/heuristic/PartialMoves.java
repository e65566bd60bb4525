package dev.tinct.heuristic;

import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import java.util.Arrays;

/**
 * A proper partial coloring with its tabu list, which finds and makes the best move 64 vertices at a time.
 *
 * <p>The cost of a move (v, c) is the number of neighbors that v has in class c. Good moves cost little, so in place of
 * a table of costs there are three bitsets for each color: the vertices of cost 0, at most 1, and at most 2. A move
 * changes one class, and so one color's bitsets. Word w of color c is at index {@code w * k + c}, which lets the scan
 * skip the words that hold no uncolored vertex.
 */
final class PartialMoves {
    /** The number of slots in the ring of expiry times, a power of two. Longer tenures are cut to fit. */
    private static final int RING = 1 << 12;

    private static final int END = -1;
    private static final int WORK_PER_MOVE = 80;

    private final int n;
    private final int k;
    private final int words;
    private final FastRandom random;
    private final ColorClasses classes;

    /** Word w of the neighbors of v is {@code adjacency[w][v]}. */
    private final long[][] adjacency;

    /** For each cost from 0 to 2, the bitsets of all colors. */
    private final long[][] costAtMost;

    private final long[] uncolored;
    private final long[] tabu;
    private final int[] movesInWord;

    /** The tabu moves, as {@code v * k + c}, in one linked list for each time of expiry. */
    private final int[] firstExpiring = new int[RING];

    private final int[] nextExpiring;
    private int now;
    private int uncoloredCount;
    private long work;

    PartialMoves(Graph graph, int k, int[] start, FastRandom random) {
        this.n = graph.vertexCount();
        this.k = k;
        this.words = Bits.words(n);
        this.random = random;
        classes = new ColorClasses(n, k);
        adjacency = new long[words][n];
        costAtMost = new long[3][words * k];
        uncolored = new long[words];
        tabu = new long[words * k];
        movesInWord = new int[words];
        nextExpiring = new int[n * k];
        Arrays.fill(firstExpiring, END);
        for (int v = 0; v < n; v++) {
            for (int i = 0; i < graph.degree(v); i++) {
                int u = graph.neighbor(v, i);
                adjacency[v / Long.SIZE][u] |= 1L << v;
            }
            if (start[v] == PartialColoring.NONE) {
                Bits.set(uncolored, v);
                uncoloredCount++;
            } else {
                classes.add(v, start[v]);
            }
        }
        for (int c = 0; c < k; c++) {
            recount(c);
        }
    }

    /** Returns about the memory that the tables take. */
    static double bytes(double n, double k) {
        return n * (n / Byte.SIZE + k * (Integer.BYTES + 1));
    }

    int uncoloredCount() {
        return uncoloredCount;
    }

    int[] colors() {
        return classes.colors();
    }

    /**
     * Makes a random one of the cheapest moves that are not tabu, or any move if all cost over 2. Some vertex must be
     * uncolored. Returns the work done.
     */
    long makeBest(int tenure) {
        work = WORK_PER_MOVE;
        releaseExpired();
        for (long[] affordable : costAtMost) {
            int count = countMoves(affordable);
            if (count > 0) {
                makeNth(affordable, random.below(count), tenure);
                return work;
            }
        }
        int v = Bits.next(uncolored, random.below(n));
        make(v >= 0 ? v : Bits.next(uncolored, 0), random.below(k), tenure);
        return work;
    }

    private int countMoves(long[] affordable) {
        int total = 0;
        for (int w = 0; w < words; w++) {
            long vertices = uncolored[w];
            int count = 0;
            if (vertices != 0) {
                for (int i = w * k, end = i + k; i < end; i++) {
                    count += Long.bitCount(vertices & affordable[i] & ~tabu[i]);
                }
                work += k;
            }
            movesInWord[w] = count;
            total += count;
        }
        return total;
    }

    private void makeNth(long[] affordable, int rank, int tenure) {
        int w = 0;
        while (rank >= movesInWord[w]) {
            rank -= movesInWord[w++];
        }
        for (int c = 0; ; c++) {
            long vertices = uncolored[w] & affordable[w * k + c] & ~tabu[w * k + c];
            if (rank < Long.bitCount(vertices)) {
                for (; rank > 0; rank--) {
                    vertices &= vertices - 1;
                }
                make(w * Long.SIZE + Long.numberOfTrailingZeros(vertices), c, tenure);
                return;
            }
            rank -= Long.bitCount(vertices);
        }
    }

    private void make(int v, int c, int tenure) {
        int[] members = classes.members(c);
        long[] adjacentToV = adjacency[v / Long.SIZE];
        for (int i = classes.size(c) - 1; i >= 0; i--) {
            int u = members[i];
            if ((adjacentToV[u] & (1L << v)) != 0) {
                classes.remove(u);
                Bits.set(uncolored, u);
                uncoloredCount++;
                forbid(u, c, tenure);
            }
        }
        classes.add(v, c);
        Bits.clear(uncolored, v);
        uncoloredCount--;
        recount(c);
    }

    /** Adds up the rows of the members of a class in counters that stop at 3. */
    private void recount(int c) {
        int[] members = classes.members(c);
        int size = classes.size(c);
        for (int w = 0; w < words; w++) {
            long[] column = adjacency[w];
            long once = 0;
            long twice = 0;
            long thrice = 0;
            for (int i = 0; i < size; i++) {
                long neighbors = column[members[i]];
                thrice |= twice & neighbors;
                twice |= once & neighbors;
                once |= neighbors;
            }
            costAtMost[0][w * k + c] = ~once;
            costAtMost[1][w * k + c] = ~twice;
            costAtMost[2][w * k + c] = ~thrice;
        }
        work += (long) words * (size + 4);
    }

    private void forbid(int v, int c, int tenure) {
        int index = v / Long.SIZE * k + c;
        if ((tabu[index] & (1L << v)) == 0) {
            tabu[index] |= 1L << v;
            int slot = (now + Math.min(tenure + 1, RING - 1)) % RING;
            nextExpiring[v * k + c] = firstExpiring[slot];
            firstExpiring[slot] = v * k + c;
        }
    }

    private void releaseExpired() {
        now = (now + 1) % RING;
        for (int move = firstExpiring[now]; move != END; move = nextExpiring[move]) {
            int v = move / k;
            tabu[v / Long.SIZE * k + move % k] &= ~(1L << v);
        }
        firstExpiring[now] = END;
    }
}
