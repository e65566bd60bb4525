package dev.tinct.symmetry;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * Lists the color classes that have a given stabilizer in a coloring that a group maps to itself, when each vertex is
 * in a clique with one vertex for every color. Such a class is independent and meets each of those cliques. It is made
 * of orbits of its stabilizer, its <em>blocks</em>; and as it is disjoint from its other images, it has at most one
 * block in any orbit of the group.
 */
final class Transversals {
    private static final int WORK_PER_NODE = 30;

    private final SmallGroup group;

    /** The elements that map a class with this stabilizer to another such, which need not be listed too. */
    private final int[] normalizer;

    private final int words;
    private final int cliqueCount;

    /** The cliques, one after the other. */
    private final long[] cliques;

    /** The vertices whose block may be part of a class. */
    private final long[] usable;

    /** By vertex: its block, and the vertices that may share a class with that. */
    private final long[][] blocks;

    private final long[][] compatible;

    Transversals(BitGraph graph, List<long[]> tightCliques, SmallGroup group, long stabilizer) {
        int n = graph.vertexCount();
        this.group = group;
        normalizer = group.members(group.whole())
                .filter(g -> group.conjugate(stabilizer, g) == stabilizer)
                .toArray();
        words = Bits.words(n);
        cliqueCount = tightCliques.size();
        cliques = tightCliques.stream().flatMapToLong(Arrays::stream).toArray();
        usable = new long[words];
        blocks = new long[n][];
        compatible = new long[n][];
        for (int v = 0; v < n; v++) {
            int[] block = group.orbit(v, stabilizer);
            blocks[v] = Bits.of(n, block);
            if ((group.stabilizer(v) & ~stabilizer) == 0 && !Bits.intersects(blocks[v], graph.row(v))) {
                Bits.set(usable, v);
            }
            long[] excluded = Bits.of(n, group.orbit(v, group.whole()));
            for (int u : block) {
                Arrays.setAll(excluded, i -> excluded[i] | graph.row(u)[i]);
            }
            Arrays.setAll(excluded, i -> ~excluded[i]);
            compatible[v] = excluded;
        }
    }

    /**
     * Shows a visitor the classes within some vertices, in an order that depends on chance, until it returns false.
     *
     * @param open a union of orbits of the group
     * @param orbit an orbit that the classes must meet
     * @return whether it saw all of them, up to the action of the group
     */
    boolean forEach(long[] open, int[] orbit, SplittableRandom random, WorkMeter meter, Predicate<long[]> visitor) {
        Listing listing = new Listing(random, meter, visitor);
        Arrays.setAll(listing.candidates[0], i -> open[i] & usable[i]);
        Arrays.setAll(listing.unmet[0], clique -> clique * words);
        for (int v : orbit) {
            if (Bits.get(listing.candidates[0], v) && !listing.add(v, 0, cliqueCount)) {
                return false;
            }
            Arrays.stream(normalizer).forEach(g -> Bits.clear(listing.candidates[0], group.image(g, v)));
        }
        return true;
    }

    /** A depth-first search that branches on the clique with the fewest candidates. */
    private final class Listing {
        private final SplittableRandom random;
        private final WorkMeter meter;
        private final Predicate<long[]> visitor;
        private final long[] members = new long[words];

        /** By depth: the vertices that may join the class, and the offsets of the cliques that it does not meet. */
        private final long[][] candidates = new long[cliqueCount + 1][words];

        private final int[][] unmet = new int[cliqueCount + 1][cliqueCount];

        Listing(SplittableRandom random, WorkMeter meter, Predicate<long[]> visitor) {
            this.random = random;
            this.meter = meter;
            this.visitor = visitor;
        }

        boolean add(int v, int depth, int unmetCount) {
            long[] block = blocks[v];
            long[] left = candidates[depth + 1];
            for (int i = 0; i < words; i++) {
                left[i] = candidates[depth][i] & compatible[v][i];
            }
            int[] before = unmet[depth];
            int[] after = unmet[depth + 1];
            int count = 0;
            int scarcest = 0;
            int fewest = Integer.MAX_VALUE;
            for (int j = 0; j < unmetCount && fewest > 0; j++) {
                int clique = before[j];
                long met = 0;
                int size = 0;
                for (int i = 0; i < words; i++) {
                    met |= cliques[clique + i] & block[i];
                    size += Long.bitCount(cliques[clique + i] & left[i]);
                }
                if (met == 0) {
                    after[count++] = clique;
                    scarcest = size < fewest ? clique : scarcest;
                    fewest = Math.min(fewest, size);
                }
            }
            if (!meter.spend(WORK_PER_NODE + 3L * words * count) || fewest == 0) {
                return !meter.isStopped();
            }
            toggle(block);
            boolean goesOn = count == 0 ? visitor.test(members) : branch(scarcest, depth + 1, count);
            toggle(block);
            return goesOn;
        }

        private boolean branch(int clique, int depth, int unmetCount) {
            int turn = random.nextInt(words * Long.SIZE);
            for (int step = 0; step < words; step++) {
                int i = (step + (turn >>> 6)) % words;
                long choices = Long.rotateRight(cliques[clique + i] & candidates[depth][i], turn);
                for (; choices != 0; choices &= choices - 1) {
                    if (!add(i * Long.SIZE + ((Long.numberOfTrailingZeros(choices) + turn) & 63), depth, unmetCount)) {
                        return false;
                    }
                }
            }
            return true;
        }

        private void toggle(long[] block) {
            for (int i = 0; i < words; i++) {
                members[i] ^= block[i];
            }
        }
    }
}
