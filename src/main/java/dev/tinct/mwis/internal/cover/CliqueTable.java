package dev.tinct.mwis.internal.cover;

/**
 * The latest 64 cliques of a clique cover of up to 256 vertices, with unit propagation over them (Li and Quan, 2010).
 * Taking a vertex rules out its neighbors; a clique with one member left forces that member in; and so on, until a
 * clique has none left. The latest cliques are the smallest, and a set of them is one long.
 *
 * <p>Every vertex set here has four words, which lets the compiler unroll the loops. A row of a smaller graph then runs
 * into the next rows, but those bits meet only words that are empty.
 */
final class CliqueTable {
    static final int WORDS = 4;
    static final int SLOTS = Long.SIZE;

    /** The members of clique c start at {@code c * WORDS}. */
    private final long[] members = new long[SLOTS * WORDS];

    /** The vertices that are ruled out after each step, at WORDS times the step. */
    private final long[] trail = new long[(SLOTS + 1) * WORDS];

    private final int[] forcedBy = new int[SLOTS + 1];
    private int size;
    private boolean narrow;
    private int scans;

    void write(int slot, long a, long b, long c, long d) {
        members[slot * WORDS] = a;
        members[slot * WORDS + 1] = b;
        members[slot * WORDS + 2] = c;
        members[slot * WORDS + 3] = d;
    }

    /** Starts on so many cliques as were written, round and round, from a graph of so many words. */
    void use(int count, int words) {
        size = Math.min(SLOTS, count);
        narrow = words <= 2;
        scans = 0;
    }

    /** The work done since then. */
    long work() {
        return scans * (30L + (narrow ? size : 2 * size));
    }

    /** Returns the cliques that hold v. */
    long holding(int v) {
        long holding = 0;
        for (int slot = size - 1; slot >= 0; slot--) {
            holding = 2 * holding + ((members[slot * WORDS + (v >>> 6)] >>> v) & 1);
        }
        return holding;
    }

    /** Returns the cliques with at most one member outside the set that starts at this index. */
    private long scarce(long[] sets, int at) {
        long alive0 = ~sets[at];
        long alive1 = ~sets[at + 1];
        long scarce = 0;
        scans++;
        if (narrow) {
            for (int i = (size - 1) * WORDS; i >= 0; i -= WORDS) {
                int count = Long.bitCount(members[i] & alive0) + Long.bitCount(members[i + 1] & alive1);
                scarce = 2 * scarce + ((count - 2) >>> 31);
            }
            return scarce;
        }
        long alive2 = ~sets[at + 2];
        long alive3 = ~sets[at + 3];
        for (int i = (size - 1) * WORDS; i >= 0; i -= WORDS) {
            int count = Long.bitCount(members[i] & alive0)
                    + Long.bitCount(members[i + 1] & alive1)
                    + Long.bitCount(members[i + 2] & alive2)
                    + Long.bitCount(members[i + 3] & alive3);
            scarce = 2 * scarce + ((count - 2) >>> 31);
        }
        return scarce;
    }

    /** Returns the one member of a scarce clique outside the set that starts at this index, or -1 if it has none. */
    private int survivor(int clique, long[] sets, int at) {
        int first = clique * WORDS;
        long a = members[first] & ~sets[at];
        long b = members[first + 1] & ~sets[at + 1];
        if (narrow) {
            return (a | b) == 0 ? -1 : Long.numberOfTrailingZeros(a | b) + (Long.bitCount(b) << 6);
        }
        long c = members[first + 2] & ~sets[at + 2];
        long d = members[first + 3] & ~sets[at + 3];
        long any = a | b | c | d;
        return any == 0
                ? -1
                : Long.numberOfTrailingZeros(any) + ((Long.bitCount(b | d) + 2 * Long.bitCount(c | d)) << 6);
    }

    /** Puts v into a clique, or takes it out. */
    void toggle(int clique, int v) {
        members[clique * WORDS + (v >>> 6)] ^= 1L << v;
    }

    /**
     * Returns usable cliques that no set with v and without the absent vertices meets all of, or 0 if propagation finds
     * none.
     */
    long conflict(Subgraph graph, int v, long[] absent, long usable) {
        for (int i = 0; i < WORDS; i++) {
            trail[i] = graph.rows[v * graph.words + i] | absent[i];
        }
        int step = 0;
        long unmet = usable;
        for (long units = scarce(trail, 0) & unmet; units != 0; units = scarce(trail, step * WORDS) & unmet) {
            unmet ^= units;
            do {
                int clique = Long.SIZE - 1 - Long.numberOfLeadingZeros(units);
                units ^= 1L << clique;
                int at = step * WORDS;
                int forced = survivor(clique, trail, at);
                if (forced < 0) {
                    return explain(clique, step);
                }
                forcedBy[++step] = clique;
                for (int i = 0; i < WORDS; i++) {
                    trail[at + WORDS + i] = trail[at + i] | graph.rows[forced * graph.words + i];
                }
            } while (units != 0);
        }
        return 0;
    }

    /** Returns an empty clique with the cliques whose steps emptied it, directly or through one another. */
    private long explain(int empty, int steps) {
        long involved = 1L << empty;
        long a = members[empty * WORDS];
        long b = members[empty * WORDS + 1];
        long c = members[empty * WORDS + 2];
        long d = members[empty * WORDS + 3];
        for (int step = steps; step > 0; step--) {
            int at = (step - 1) * WORDS;
            long killed = ((trail[at] ^ trail[at + WORDS]) & a)
                    | ((trail[at + 1] ^ trail[at + WORDS + 1]) & b)
                    | ((trail[at + 2] ^ trail[at + WORDS + 2]) & c)
                    | ((trail[at + 3] ^ trail[at + WORDS + 3]) & d);
            long mask = (killed | -killed) >> 63;
            int first = forcedBy[step] * WORDS;
            involved |= mask & (1L << forcedBy[step]);
            a |= mask & members[first];
            b |= mask & members[first + 1];
            c |= mask & members[first + 2];
            d |= mask & members[first + 3];
        }
        return involved;
    }
}
