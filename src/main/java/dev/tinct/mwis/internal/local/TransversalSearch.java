package dev.tinct.mwis.internal.local;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.problem.Goal;
import dev.tinct.mwis.internal.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Local search for an independent set with one vertex from each clique of a partition, which no set can beat. That is a
 * constraint problem with a variable for each clique. A step picks a random edge inside the set, and moves one of its
 * ends to the best other vertex of its clique, after Rosin's unweighted search (2014).
 *
 * <p>Each vertex's number of neighbors in the set is a byte, and the bytes of a clique lie side by side.
 */
final class TransversalSearch implements UnitSearch {
    /** More cliques could overflow a byte. */
    static final int MOST_CLIQUES = 255;

    private final Problem problem;
    private final int[] vertices;
    private final int[] cliqueOf;

    /** Clique c has the vertices from {@code starts[c]} up to {@code starts[c + 1]}. */
    private final int[] starts;

    private final long[][] neighbors;
    private final long[] counts;
    private final LooseSet set;
    private final SplittableRandom random;
    private int latest = -1;

    TransversalSearch(Problem problem, List<int[]> cliques, long seed) {
        this.problem = problem;
        vertices = cliques.stream().flatMapToInt(Arrays::stream).toArray();
        int n = vertices.length;
        cliqueOf = new int[n];
        starts = new int[cliques.size() + 1];
        for (int c = 0; c < cliques.size(); c++) {
            starts[c + 1] = starts[c] + cliques.get(c).length;
            Arrays.fill(cliqueOf, starts[c], starts[c + 1], c);
        }
        long[][] rows = problem.matrixOf(vertices);
        counts = new long[(n + 7) / 8];
        neighbors = new long[n][counts.length];
        for (int u = 0; u < n; u++) {
            for (int v : Bits.toArray(rows[u])) {
                neighbors[u][v >>> 3] |= (cliqueOf[u] == cliqueOf[v] ? 0L : 1L) << (v * Byte.SIZE);
            }
        }
        set = new LooseSet(rows);
        random = new SplittableRandom(seed);
        for (int c = 0; c < cliques.size(); c++) {
            set.add(starts[c]);
            long[] row = neighbors[starts[c]];
            Arrays.setAll(counts, i -> counts[i] + row[i]);
        }
    }

    @Override
    public void run(long work, Goal goal, WorkMeter meter) {
        long stepWork = 60 + counts.length / 4 + 2L * vertices.length / (starts.length - 1);
        for (long left = work; left > 0 && set.edgeCount() > 0 && meter.spend(stepWork); left -= stepWork) {
            step();
        }
        if (set.edgeCount() == 0) {
            problem.offer(set.members, vertices, goal, meter);
        }
    }

    /**
     * Moves the end that has rested longer, unless that adds edges and the other end, if not the latest, does better.
     */
    private void step() {
        int edge = set.randomEdge(random);
        boolean headIsOlder = set.movedAt[set.head(edge)] < set.movedAt[set.tail(edge)];
        int leaving = headIsOlder ? set.head(edge) : set.tail(edge);
        int younger = headIsOlder ? set.tail(edge) : set.head(edge);
        int entering = bestRival(leaving);
        if (entering == leaving || (loss(leaving, entering) > 0 && younger != latest)) {
            int other = bestRival(younger);
            int advantage = loss(leaving, entering) - loss(younger, other);
            if (other != younger
                    && (entering == leaving || advantage > 0 || (advantage == 0 && random.nextBoolean()))) {
                leaving = younger;
                entering = other;
            }
        }
        set.remove(leaving);
        set.add(entering);
        latest = entering;
        long[] gone = neighbors[leaving];
        long[] come = neighbors[entering];
        for (int i = 0; i < counts.length; i++) {
            counts[i] += come[i] - gone[i];
        }
    }

    /**
     * Returns a random one of the other vertices of v's clique with the fewest neighbors in the set, or v if it is
     * alone.
     */
    private int bestRival(int v) {
        int salt = random.nextInt() | 1;
        int least = Integer.MAX_VALUE;
        for (int u = starts[cliqueOf[v]], end = starts[cliqueOf[v] + 1]; u < end; u++) {
            int key = (count(u) << 22) | (((u + 1) * salt) >>> 24 << 14) | u;
            least = Math.min(least, key | ((((u ^ v) - 1) >>> 31) << 30));
        }
        return least & ((1 << 14) - 1);
    }

    private int loss(int leaving, int entering) {
        return count(entering) - count(leaving);
    }

    private int count(int v) {
        return (int) (counts[v >>> 3] >>> (v * Byte.SIZE)) & 0xFF;
    }
}
