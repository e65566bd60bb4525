package dev.tinct.mwis.internal.shares;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * The cliques of one size. Each has its members in ascending order packed into a long, and its <em>wanted</em> share:
 * the result of its last step before negative values are cut off. Its share is the greater of that and 0.
 */
final class CliqueList {
    static final int VERTEX_BITS = 10;
    static final int LARGEST = 4;

    /** The value 1, in the units of the scaled weights. */
    static final int ONE = 1 << 12;

    /** A clique is active if it wanted more than this. Less takes more steps a sweep, and fewer sweeps. */
    private static final int ACTIVE_SHARE = -ONE / 16;

    final int size;
    long[] cliques = LongArrays.EMPTY_ARRAY;
    int[] wanted = IntArrays.EMPTY_ARRAY;
    int count;

    /** So many of the first cliques take part in a sweep. */
    private int active;

    CliqueList(int size) {
        this.size = size;
    }

    static int member(long clique, int index) {
        return (int) (clique >>> (index * VERTEX_BITS)) & ((1 << VERTEX_BITS) - 1);
    }

    int share(int index) {
        return positive(wanted[index]);
    }

    /** The greater of a number and 0, without a branch. */
    static int positive(int value) {
        return value & ~(value >> 31);
    }

    void add(long clique, int share) {
        cliques = LongArrays.grow(cliques, count + 1);
        wanted = IntArrays.grow(wanted, count + 1);
        cliques[count] = clique;
        wanted[count++] = share;
    }

    void copy(CliqueList other) {
        cliques = LongArrays.grow(cliques, other.count, 0);
        System.arraycopy(other.cliques, 0, cliques, 0, other.count);
        wanted = IntArrays.grow(wanted, other.count, 0);
        System.arraycopy(other.wanted, 0, wanted, 0, other.count);
        count = other.count;
    }

    int active() {
        return active;
    }

    void activateAll() {
        active = count;
    }

    /** Leaves active only the cliques that have a share, or nearly. They move to the front. */
    void narrow() {
        int kept = 0;
        for (int i = 0; i < active; i++) {
            long clique = cliques[i];
            cliques[i] = cliques[kept];
            cliques[kept] = clique;
            int share = wanted[i];
            wanted[i] = wanted[kept];
            wanted[kept] = share;
            kept += (ACTIVE_SHARE - share) >>> 31;
        }
        active = kept;
    }

    /**
     * Gives each active clique the share at which its members' positive levels would sum to 1, and returns the sum of
     * the shares. What a clique gains comes off each member's level. This is the hot loop, so each size has its own.
     * The levels are a power of two in number, and masking by that spares the checks of the indices.
     */
    long sweep(int[] levels) {
        return switch (size) {
            case 2 -> sweepEdges(levels);
            case 3 -> sweepTriangles(levels);
            default -> sweepFours(levels);
        };
    }

    private long sweepEdges(int[] levels) {
        int mask = levels.length - 1;
        long sum = 0;
        for (int i = 0; i < active; i++) {
            long clique = cliques[i];
            int a = (int) clique & mask;
            int levelA = levels[a];
            int b = (int) (clique >>> VERTEX_BITS) & mask;
            int levelB = levels[b];
            int old = share(i);
            int next = old + ((positive(levelA) + positive(levelB) - ONE) >> 1);
            int gain = positive(next) - old;
            levels[a] = levelA - gain;
            levels[b] = levelB - gain;
            wanted[i] = next;
            sum += positive(next);
        }
        return sum;
    }

    /** Multiplying by 85 / 256 stands for a division by 3. */
    private long sweepTriangles(int[] levels) {
        int mask = levels.length - 1;
        long sum = 0;
        for (int i = 0; i < active; i++) {
            long clique = cliques[i];
            int a = (int) clique & mask;
            int levelA = levels[a];
            int b = (int) (clique >>> VERTEX_BITS) & mask;
            int levelB = levels[b];
            int c = (int) (clique >>> (2 * VERTEX_BITS)) & mask;
            int levelC = levels[c];
            int old = share(i);
            int next = old + (((positive(levelA) + positive(levelB) + positive(levelC) - ONE) * 85) >> 8);
            int gain = positive(next) - old;
            levels[a] = levelA - gain;
            levels[b] = levelB - gain;
            levels[c] = levelC - gain;
            wanted[i] = next;
            sum += positive(next);
        }
        return sum;
    }

    private long sweepFours(int[] levels) {
        int mask = levels.length - 1;
        long sum = 0;
        for (int i = 0; i < active; i++) {
            long clique = cliques[i];
            int a = (int) clique & mask;
            int levelA = levels[a];
            int b = (int) (clique >>> VERTEX_BITS) & mask;
            int levelB = levels[b];
            int c = (int) (clique >>> (2 * VERTEX_BITS)) & mask;
            int levelC = levels[c];
            int d = (int) (clique >>> (3 * VERTEX_BITS)) & mask;
            int levelD = levels[d];
            int old = share(i);
            int next = old + ((positive(levelA) + positive(levelB) + positive(levelC) + positive(levelD) - ONE) >> 2);
            int gain = positive(next) - old;
            levels[a] = levelA - gain;
            levels[b] = levelB - gain;
            levels[c] = levelC - gain;
            levels[d] = levelD - gain;
            wanted[i] = next;
            sum += positive(next);
        }
        return sum;
    }
}
