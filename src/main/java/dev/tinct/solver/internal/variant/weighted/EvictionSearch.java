package dev.tinct.solver.internal.variant.weighted;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for a max-coloring within a target cost. It keeps a partial coloring that meets the target, and puts each
 * waiting vertex into the class where the vertices that must then leave have the least penalty. Those are its neighbors
 * there, and the heaviest vertices of another class if the cost would otherwise pass the target. A vertex's penalty
 * grows each time that it waits.
 *
 * <p>Each class has a minimum charge, which a profile gives. So a target equal to the sum of those charges asks for
 * exactly that profile. A call goes on where the last one ended.
 */
public final class EvictionSearch {
    /** The most cells of the table by vertex and class. More serves larger graphs, and fills the heap sooner. */
    private static final long MOST_CELLS = 15_000_000;

    private final RankedGraph ranked;
    private final Graph graph;
    private final int k;
    private final SplittableRandom random;
    private final long[] minCharge;
    private final long[] charge;
    private final long[][] members;
    private final int[] color;
    private final long[] penalty;

    /** At v * k + c, the penalties of the neighbors of v in class c. */
    private final long[] blocking;

    private final IntArrayList waiting = new IntArrayList();
    private long total;
    private long work;

    /** Starts with no vertex in any of k classes, which are at least as many as the profile has. */
    public EvictionSearch(RankedGraph ranked, int[] profile, int k, long seed) {
        int n = ranked.size();
        this.ranked = ranked;
        this.k = k;
        graph = ranked.graph();
        random = new SplittableRandom(seed);
        minCharge = new long[k];
        for (int level = profile.length - 1; level >= 0; level--) {
            Arrays.fill(minCharge, 0, profile[level], ranked.weightOfLevel(level));
        }
        charge = minCharge.clone();
        total = Arrays.stream(minCharge).sum();
        members = new long[k][Bits.words(n)];
        color = new int[n];
        penalty = new long[n];
        blocking = new long[n * k];
        Arrays.fill(color, -1);
        IntStream.range(0, n).forEach(waiting::add);
    }

    public static boolean fits(RankedGraph ranked, int k) {
        return (long) ranked.size() * k <= MOST_CELLS;
    }

    /**
     * Returns colors that cost at most the target, or nothing if the budget ends first or the minimum charges exceed
     * it.
     */
    public Optional<int[]> find(long target, Budget budget) {
        if (Arrays.stream(minCharge).sum() > target) {
            return Optional.empty();
        }
        while (total > target) {
            int c = random.nextInt(k);
            if (charge[c] > minCharge[c]) {
                evict(Bits.next(members[c], 0));
            }
        }
        WorkMeter meter = WorkMeter.of(budget);
        while (!waiting.isEmpty() && meter.spend(work)) {
            work = 60 + 6L * k;
            int at = random.nextInt(waiting.size());
            int v = waiting.set(at, waiting.topInt());
            waiting.popInt();
            penalty[v]++;
            place(v, bestClass(v, target), target);
        }
        meter.flush();
        return waiting.isEmpty() ? Optional.of(color.clone()) : Optional.empty();
    }

    /** The first class takes any vertex at no cost, so there is always a choice. */
    private int bestClass(int v, long target) {
        int best = 0;
        long least = Long.MAX_VALUE;
        int ties = 0;
        for (int c = 0; c < k; c++) {
            long loss = blocking[v * k + c];
            long excess = total + ranked.weight(v) - charge[c] - target;
            if (excess > 0 && loss < least) {
                int payer = payer(excess, c);
                loss = payer < 0 ? Long.MAX_VALUE : loss + payment(payer, excess);
            } else if (excess > 0) {
                continue;
            }
            ties = loss < least ? 0 : ties;
            if (loss <= least && random.nextInt(++ties) == 0) {
                least = loss;
                best = c;
            }
        }
        return best;
    }

    /** Returns the other class that can best get so much cheaper, or -1 if none can. */
    private int payer(long excess, int receiver) {
        int best = -1;
        long least = Long.MAX_VALUE;
        work += 3L * k;
        for (int c = 0; c < k; c++) {
            long loss = c == receiver || charge[c] - excess < minCharge[c] ? Long.MAX_VALUE : payment(c, excess);
            if (loss < least) {
                least = loss;
                best = c;
            }
        }
        return best;
    }

    /** Returns the penalties of the vertices that must leave a class for it to get so much cheaper. */
    private long payment(int c, long excess) {
        long loss = 0;
        for (int u = Bits.next(members[c], 0);
                u >= 0 && ranked.weight(u) > charge[c] - excess;
                u = Bits.next(members[c], u + 1)) {
            loss += penalty[u];
            work += 10;
        }
        return loss;
    }

    private void place(int v, int c, long target) {
        for (int i = 0; blocking[v * k + c] > 0; i++) {
            if (color[graph.neighbor(v, i)] == c) {
                evict(graph.neighbor(v, i));
            }
        }
        color[v] = c;
        Bits.set(members[c], v);
        update(v, c, penalty[v]);
        int payer = total > target ? payer(total - target, c) : -1;
        while (total > target) {
            evict(Bits.next(members[payer], 0));
        }
    }

    private void evict(int v) {
        int c = color[v];
        color[v] = -1;
        Bits.clear(members[c], v);
        update(v, c, -penalty[v]);
        waiting.add(v);
    }

    private void update(int v, int c, long change) {
        for (int i = 0; i < graph.degree(v); i++) {
            blocking[graph.neighbor(v, i) * k + c] += change;
        }
        int head = Bits.next(members[c], 0);
        long now = head < 0 ? minCharge[c] : Math.max(minCharge[c], ranked.weight(head));
        total += now - charge[c];
        charge[c] = now;
        work += 20 + 2L * graph.degree(v);
    }
}
