package dev.tinct.mwis.internal.relaxation;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.problem.Problem;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * A slow clique cover of the whole problem, which finds structure that the fixed order of the tree's clique covers
 * misses. It gathers a large clique and a dense cluster around most vertices, and uses the rows with the most vertices
 * for their rank first. What they leave is covered by fresh cliques. It works in small steps, so that it can take
 * turns.
 */
final class ThoroughCover {
    /** A vertex in so many rows seeds no more. More finds rows that a wrong turn missed, in more time. */
    private static final int ROWS_PER_VERTEX = 2;

    /** Clusters are sought around vertices that are adjacent to less than one in so many. */
    private static final int SPARSITY = 5;

    /** The search for clusters ends when it has failed so many more times than it has succeeded. */
    private static final int CLUSTER_TRIES = 6;

    /** A gathered row is used while it has so many open vertices for each unit of its rank. */
    private static final int LEAST_REACH = 3;

    /** A row with its reach: its open vertices for each unit of its rank. */
    private record Offer(RankRow row, double reach) {}

    /** All rows that were found. Each vertex is in one when the cover is done. */
    final Set<RankRow> rows = new LinkedHashSet<>();

    /** The open part of each row, when it was used. */
    final List<RankRow> used = new ArrayList<>();

    private final RowFinder finder;
    private final ToIntFunction<long[]> rank;
    private final WorkMeter meter;
    private final PriorityQueue<Offer> offers =
            new PriorityQueue<>(Comparator.comparingDouble(Offer::reach).reversed());
    private final int[] seeds;
    private final int[] degrees;
    private final int[] inCliques;
    private final int[] inClusters;
    private final long[] left;
    private final long[] open;
    private int gathered;
    private int covered;
    private final long totalWeight;
    private double reachSum;
    private int rowCount;
    private int clusterTries = CLUSTER_TRIES;
    private long bound;

    ThoroughCover(Problem problem, RowFinder finder, ToIntFunction<long[]> rank, WorkMeter meter) {
        this.finder = finder;
        this.rank = rank;
        this.meter = meter;
        left = problem.weights.clone();
        open = problem.positive.clone();
        seeds = Bits.toArray(open);
        degrees = new int[left.length];
        inCliques = new int[left.length];
        inClusters = new int[left.length];
        Arrays.setAll(degrees, v -> finder.degreeIn(v, open));
        IntArrays.stableSort(seeds, (u, v) -> degrees[u] - degrees[v]);
        meter.spend(left.length * (50L + open.length));
        totalWeight = problem.totalWeight;
        bound = totalWeight;
    }

    boolean isDone() {
        return covered == seeds.length;
    }

    /** A weight that no independent set exceeds, after any step. */
    long bound() {
        return bound;
    }

    /** What the bound would be if rows like those gathered so far shared no vertex. */
    double estimate() {
        return (double) totalWeight * Math.max(1, rowCount) / Math.max(1, reachSum);
    }

    void step() {
        if (gathered < seeds.length) {
            gather(seeds[seeds.length - ++gathered]);
        } else if (!offers.isEmpty()) {
            consider(offers.remove());
        } else if (Bits.get(open, seeds[covered])) {
            long[] clique = finder.extend(Bits.of(left.length, seeds[covered]), open);
            use(new RankRow(Bits.toArray(clique), 1));
        } else {
            covered++;
        }
    }

    private void gather(int seed) {
        boolean wantsCluster =
                clusterTries > 0 && inClusters[seed] < ROWS_PER_VERTEX && SPARSITY * degrees[seed] < seeds.length;
        if (inCliques[seed] < ROWS_PER_VERTEX || wantsCluster) {
            RankRow clique = finder.cliqueRow(Bits.of(left.length, seed));
            add(clique, inCliques);
            long[] cluster = wantsCluster ? finder.cluster(clique.members()) : null;
            if (cluster != null) {
                clusterTries++;
                add(new RankRow(Bits.toArray(cluster), rank.applyAsInt(cluster)), inClusters);
            } else if (wantsCluster) {
                clusterTries--;
                Arrays.stream(clique.members()).forEach(v -> inClusters[v]++);
            }
        }
    }

    private void add(RankRow row, int[] counts) {
        for (int v : row.members()) {
            counts[v]++;
        }
        if (rows.add(row)) {
            double reach = (double) row.members().length / row.rank();
            offers.add(new Offer(row, reach));
            reachSum += reach;
            rowCount++;
        }
    }

    /** A reach only falls, so an offer whose reach is up to date is the best. */
    private void consider(Offer offer) {
        int count = 0;
        for (int v : offer.row().members()) {
            count += Bits.get(open, v) ? 1 : 0;
        }
        double reach = (double) count / offer.row().rank();
        meter.spend(60L + offer.row().members().length);
        if (reach >= LEAST_REACH) {
            if (reach >= offer.reach()) {
                use(offer.row());
            }
            offers.add(new Offer(offer.row(), reach));
        }
    }

    /** Takes the same share from each open member. A set loses it at most as often as the rank says. */
    private void use(RankRow row) {
        long share = Long.MAX_VALUE;
        for (int v : row.members()) {
            share = left[v] > 0 ? Math.min(share, left[v]) : share;
        }
        int[] members = Arrays.stream(row.members()).filter(v -> left[v] > 0).toArray();
        for (int v : members) {
            left[v] -= share;
            if (left[v] == 0) {
                Bits.clear(open, v);
            }
        }
        used.add(new RankRow(members, row.rank()));
        bound -= share * (members.length - row.rank());
        meter.spend(20 + 4L * row.members().length);
    }
}
