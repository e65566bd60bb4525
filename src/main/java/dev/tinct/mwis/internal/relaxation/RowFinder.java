package dev.tinct.mwis.internal.relaxation;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Grows large cliques and dense clusters, greedily and by degrees, which is slower than the clique covers of the tree.
 */
final class RowFinder {
    /**
     * Degrees are counted again once all but this share of the choice is ruled out. More finds larger cliques, more
     * slowly.
     */
    private static final double RECOUNT_SHARE = 0.85;

    /** In a longer row, degrees are estimated from a sample of at most so many words. */
    private static final int SAMPLED_WORDS = 32;

    /** From a larger choice, a violated clique takes the greatest x without a look at its neighbors. */
    private static final int WEIGHED_CHOICE = 60;

    /** A member of a cluster is adjacent to at least one in so many of the others. */
    private static final int ATTACHMENT = 3;

    /** A cluster that grows past this size has no border, and its rank would be dear. */
    private static final int LARGEST_CLUSTER = 40;

    private final Problem problem;
    private final long[][] matrix;
    private final WorkMeter meter;

    RowFinder(Problem problem, WorkMeter meter) {
        this.problem = problem;
        this.meter = meter;
        matrix = problem.matrix;
    }

    /** Extends a clique as far as these vertices allow, always by the one with the most neighbors in the choice. */
    long[] extend(long[] clique, long[] allowed) {
        long[] members = clique.clone();
        long[] common = allowed.clone();
        for (int v : Bits.toArray(clique)) {
            retain(common, v);
        }
        for (int[] choice = byDegree(common); choice.length > 0; choice = byDegree(common)) {
            int taken = 0;
            for (int v : choice) {
                if (Bits.get(common, v)) {
                    Bits.set(members, v);
                    retain(common, v);
                    meter.spend(10L + common.length);
                    if (++taken + Bits.count(common) <= RECOUNT_SHARE * choice.length) {
                        break;
                    }
                }
            }
        }
        return members;
    }

    /** Returns the vertices of a set, those with the most neighbors in it first. */
    private int[] byDegree(long[] set) {
        int[] vertices = Bits.toArray(set);
        int stride = 1 + set.length / SAMPLED_WORDS;
        long[] keys = new long[vertices.length];
        for (int k = 0; k < keys.length; k++) {
            long[] row = matrix[vertices[k]];
            long degree = 0;
            for (int i = 0; i < set.length; i += stride) {
                degree += Long.bitCount(row[i] & set[i]);
            }
            keys[k] = (-degree << Integer.SIZE) | vertices[k];
        }
        Arrays.sort(keys);
        for (int k = 0; k < keys.length; k++) {
            vertices[k] = (int) keys[k];
        }
        meter.spend(30 + keys.length * (20L + set.length / stride));
        return vertices;
    }

    /** Returns the row of a maximal clique that holds this one. */
    RankRow cliqueRow(long[] clique) {
        return new RankRow(Bits.toArray(extend(clique, problem.positive)), 1);
    }

    /** Returns the dense cluster around a clique, or null if there is none with a border. */
    long @Nullable [] cluster(int[] clique) {
        long[] members = Bits.of(matrix.length, clique);
        for (int size = clique.length; size <= LARGEST_CLUSTER; size++) {
            int best = mostAttachedOutsider(members);
            if (best < 0 || degreeIn(best, members) < Math.max(2, (size + ATTACHMENT - 1) / ATTACHMENT)) {
                dropLoose(members, size);
                return Bits.count(members) > clique.length ? members : null;
            }
            Bits.set(members, best);
        }
        return null;
    }

    private int mostAttachedOutsider(long[] members) {
        long[] around = new long[members.length];
        for (int v : Bits.toArray(members)) {
            for (int i = 0; i < around.length; i++) {
                around[i] |= matrix[v][i] & problem.positive[i] & ~members[i];
            }
        }
        int best = -1;
        int most = 0;
        for (int v : Bits.toArray(around)) {
            int degree = degreeIn(v, members);
            best = degree > most ? v : best;
            most = Math.max(most, degree);
        }
        meter.spend((Bits.count(around) + Bits.count(members)) * (5L + around.length));
        return best;
    }

    /** A vertex that came in early may be an outsider after all. */
    private void dropLoose(long[] members, int size) {
        for (int v : Bits.toArray(members)) {
            if (ATTACHMENT * degreeIn(v, members) < size - 1) {
                Bits.clear(members, v);
            }
        }
    }

    /** Returns a clique with the seed that has much of x, which is positive on the support. */
    long[] heavyClique(int seed, long[] support, double[] x) {
        long[] members = Bits.of(matrix.length);
        long[] common = support.clone();
        for (int v = seed; v >= 0; v = mostPromising(common, x)) {
            Bits.set(members, v);
            retain(common, v);
        }
        return members;
    }

    /** A vertex promises its own value, and some of what its neighbors in the choice have. */
    private int mostPromising(long[] choice, double[] x) {
        int best = -1;
        double most = 0;
        int size = Bits.count(choice);
        for (int v = Bits.next(choice, 0); v >= 0; v = Bits.next(choice, v + 1)) {
            double promise = 2 * x[v];
            for (int i = 0; i < choice.length && size <= WEIGHED_CHOICE; i++) {
                for (long word = matrix[v][i] & choice[i]; word != 0; word &= word - 1) {
                    promise += x[(i << 6) + Long.numberOfTrailingZeros(word)];
                }
            }
            best = promise > most ? v : best;
            most = Math.max(most, promise);
            meter.spend(size <= WEIGHED_CHOICE ? 20 + 3L * (choice.length + size) : 6);
        }
        return best;
    }

    int degreeIn(int v, long[] set) {
        long[] row = matrix[v];
        int degree = 0;
        for (int i = 0; i < set.length; i++) {
            degree += Long.bitCount(row[i] & set[i]);
        }
        return degree;
    }

    private void retain(long[] set, int v) {
        for (int i = 0; i < set.length; i++) {
            set[i] &= matrix[v][i];
        }
    }
}
