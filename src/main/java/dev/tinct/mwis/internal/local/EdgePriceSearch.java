package dev.tinct.mwis.internal.local;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.problem.Goal;
import dev.tinct.mwis.internal.problem.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Local search for a larger set when all weights are equal, after NuMVC (Cai, Su, Luo and Sattar, 2013). It holds one
 * vertex more than the best set, and so some edges. A step takes in the vertex whose edges into the set cost least,
 * drops an end of a random edge inside, and makes each edge that stays inside dearer. That finds sets which are hidden
 * from a search among independent sets alone.
 *
 * <p>Prices and costs are packed four to a long, so a step adds and compares whole words.
 */
final class EdgePriceSearch implements UnitSearch {
    private static final long LOW_BITS = 0x0001000100010001L;
    private static final long HIGH_BITS = LOW_BITS << 15;

    /** Times this, four bits lie at the low ends of the four lanes. */
    private static final long SPREAD = 0x0000200040008001L;

    /** Added to the cost of a member, and of the places past the last vertex. */
    private static final int BARRED = 1 << 14;

    /** Prices are cut once those of one vertex sum to this. */
    private static final int MOST_COST = BARRED - 2;

    private final Problem problem;
    private final int[] vertices;
    private final long[][] prices;
    private final long[] costs;
    private final int[] totals;
    private final long[][] rows;
    private final LooseSet set;

    /** The vertices that left, and whose neighbors have not moved since. */
    private final long[] waiting;

    private final SplittableRandom random;
    private int size;

    EdgePriceSearch(Problem problem, long seed) {
        this.problem = problem;
        vertices = Bits.toArray(problem.positive);
        int n = vertices.length;
        rows = problem.matrixOf(vertices);
        costs = new long[(n + 3) / 4];
        prices = new long[n][costs.length];
        totals = new int[n];
        set = new LooseSet(rows);
        waiting = Bits.of(n);
        random = new SplittableRandom(seed);
        for (int u = 0; u < n; u++) {
            for (int i = 0; i < costs.length; i++) {
                prices[u][i] = (((rows[u][i >>> 4] >>> (4 * i)) & 15) * SPREAD) & LOW_BITS;
            }
            totals[u] = Bits.count(rows[u]);
        }
        IntStream.range(n, 4 * costs.length).forEach(u -> bump(costs, u, BARRED));
    }

    @Override
    public void run(long work, Goal goal, WorkMeter meter) {
        long stepWork = 150 + 2L * costs.length;
        for (long left = work; left > 0 && meter.spend(stepWork); left -= stepWork) {
            boolean independent = set.edgeCount() == 0;
            if (independent) {
                problem.offer(set.members, vertices, goal, meter);
            }
            if (size == vertices.length) {
                return;
            }
            int entered = cheapest();
            add(entered);
            if (!independent) {
                remove(leaver(entered));
                raisePrices();
            }
        }
    }

    /** Returns the outsider of least cost that is not waiting, and among those the one that has rested longest. */
    private int cheapest() {
        int best = -1;
        int least = BARRED - 1;
        long limits = (least * LOW_BITS) | HIGH_BITS;
        for (int i = 0; i < costs.length; i++) {
            for (long hits = (limits - costs[i]) & HIGH_BITS; hits != 0; hits &= hits - 1) {
                int u = 4 * i + Long.numberOfTrailingZeros(hits) / Short.SIZE;
                int cost = lane(costs, u);
                if (!Bits.get(waiting, u)
                        && (best < 0 || cost < least || (cost == least && set.movedAt[u] < set.movedAt[best]))) {
                    least = cost;
                    limits = (least * LOW_BITS) | HIGH_BITS;
                    best = u;
                }
            }
        }
        if (best < 0) {
            Arrays.fill(waiting, 0);
            return cheapest();
        }
        return best;
    }

    /** Returns the dearer end of a random edge inside the set, but not the vertex that has just come in. */
    private int leaver(int entered) {
        int edge = set.randomEdge(random);
        int u = set.head(edge);
        int v = set.tail(edge);
        if (u == entered || v == entered) {
            return u + v - entered;
        }
        int dearer = lane(costs, u) - lane(costs, v);
        return dearer > 0 || (dearer == 0 && set.movedAt[u] < set.movedAt[v]) ? u : v;
    }

    private void add(int v) {
        long[] row = prices[v];
        for (int u = 0; u < costs.length; u++) {
            costs[u] += row[u];
        }
        wake(v);
        bump(costs, v, BARRED);
        set.add(v);
        size++;
    }

    private void remove(int v) {
        long[] row = prices[v];
        for (int u = 0; u < costs.length; u++) {
            costs[u] -= row[u];
        }
        wake(v);
        bump(costs, v, -BARRED);
        set.remove(v);
        Bits.set(waiting, v);
        size--;
    }

    private void wake(int moved) {
        for (int i = 0; i < waiting.length; i++) {
            waiting[i] &= ~rows[moved][i];
        }
    }

    private void raisePrices() {
        for (int edge = 0; edge < set.edgeCount(); edge++) {
            int u = set.head(edge);
            int v = set.tail(edge);
            if (Math.max(raise(u, v), raise(v, u)) >= MOST_COST) {
                forget();
            }
        }
    }

    private int raise(int u, int v) {
        bump(prices[u], v, 1);
        bump(costs, u, 1);
        return ++totals[u];
    }

    /** Cuts every price to a third, so that old conflicts count less and no cost overflows. */
    private void forget() {
        for (int u = 0; u < vertices.length; u++) {
            for (int v : Bits.toArray(rows[u])) {
                int cut = 2 * lane(prices[u], v) / 3;
                bump(prices[u], v, -cut);
                bump(costs, u, Bits.get(set.members, v) ? -cut : 0);
                totals[u] -= cut;
            }
        }
    }

    private static int lane(long[] packed, int index) {
        return (char) (packed[index >>> 2] >>> (index * Short.SIZE));
    }

    private static void bump(long[] packed, int index, long amount) {
        packed[index >>> 2] += amount << (index * Short.SIZE);
    }
}
