package dev.tinct.solver.internal.formulation;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Graph;
import dev.tinct.model.ConflictProblem;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for light conflicts by simulated annealing. A step gives a vertex another color of its list, or under a
 * capacity may swap two. A class may be overfull on the way, at a price that rises while one is and falls while none
 * is.
 */
final class ConflictAnnealer {
    /** The most cells of the table by vertex and color. Without it, each trial looks at all neighbors. */
    private static final long MOST_CELLS = 4_000_000;

    /**
     * The first temperature as a share of the mean edge weight, and the last as a share of the least. A wider range
     * leaves less time at each temperature.
     */
    private static final double HOT = 0.8;

    private static final double COLD = 0.09;

    /** The greatest ratio of the first temperature to the last, so that a tiny weight does not draw the cooling out. */
    private static final double WIDEST_RANGE = 300;

    /** The trials between two changes of the temperature and the price. More is quicker, and follows more slowly. */
    private static final int TRIALS = 500;

    /**
     * The factor by which the price then changes. More returns sooner to full classes, and disturbs the search more.
     */
    private static final double PRICE_STEP = 1.02;

    /** The work of a trial, and that for each neighbor that is looked at. */
    private static final int TRIAL_WORK = 20;

    private static final int NEIGHBOR_WORK = 3;

    private final ConflictProblem problem;
    private final Graph graph;
    private final int n;
    private final int k;
    private final SplittableRandom random;

    /** The weights of the edges of v start at {@code firstEdge[v]}, in the order of its neighbors. */
    private final int[] weights;

    private final int[] firstEdge;
    private final long[] sizes;
    private final int[] color;
    private final long[] loads;

    /** By vertex and color: the weight of its edges into that class. */
    private final long @Nullable [] table;

    private final double hot;
    private final double cold;
    private final double usualPrice;
    private double price;
    private long weight;
    private long overload;
    private long work;

    /** Starts from an assignment, whose colors that are not allowed are replaced greedily. */
    ConflictAnnealer(ConflictProblem problem, int[] start, long seed) {
        this.problem = problem;
        graph = problem.graph();
        n = graph.vertexCount();
        k = problem.colors();
        random = new SplittableRandom(seed);
        firstEdge = new int[n + 1];
        weights = new int[2 * graph.edgeCount()];
        for (int v = 0; v < n; v++) {
            firstEdge[v + 1] = firstEdge[v] + graph.degree(v);
            for (int i = 0; i < graph.degree(v); i++) {
                weights[firstEdge[v] + i] = problem.weight(v, graph.neighbor(v, i));
            }
        }
        sizes = problem.sizes() == null ? new long[n] : problem.sizes();
        loads = new long[k];
        table = (long) n * k <= MOST_CELLS ? new long[n * k] : null;
        double mean = Math.max(1, Arrays.stream(weights).average().orElse(1));
        hot = HOT * mean;
        cold = Math.max(
                hot / WIDEST_RANGE,
                COLD * Arrays.stream(weights).filter(w -> w > 0).min().orElse(1));
        usualPrice = mean / Math.max(1, Arrays.stream(sizes).average().orElse(1));
        price = usualPrice;
        color = new int[n];
        begin(start);
    }

    private void begin(int[] start) {
        Arrays.fill(color, -1);
        for (int v = 0; v < n; v++) {
            if (start[v] >= 0 && start[v] < k && problem.allows(v, start[v])) {
                move(v, start[v]);
            }
        }
        for (int v = 0; v < n; v++) {
            if (color[v] < 0) {
                move(v, cheapestColor(v));
            }
        }
    }

    /**
     * Returns the cheapest of some colors for a vertex: the first of its list, and a run of colors from a random one
     * on. Without the table, the run is only a little longer than the vertex's degree.
     */
    private int cheapestColor(int v) {
        int best = problem.lists() == null ? 0 : Math.max(0, problem.lists().first(v));
        double least = entryCost(v, best);
        int from = random.nextInt(k);
        for (int i = 0; i < Math.min(k, table != null ? k : Math.min(graph.degree(v), TRIALS) + 2) && least > 0; i++) {
            int c = (from + i) % k;
            if (problem.allows(v, c) && entryCost(v, c) < least) {
                least = entryCost(v, c);
                best = c;
            }
        }
        return best;
    }

    private double entryCost(int v, int c) {
        return (double) weightInto(v, c) + price * WIDEST_RANGE * (double) overloadChange(c, sizes[v]);
    }

    /** Cools down once, in so much work, and returns the best assignment on the way that fits the capacity. */
    Optional<int[]> cool(long allWork, Budget budget) {
        WorkMeter meter = WorkMeter.of(budget);
        int[] best = overload == 0 ? color.clone() : null;
        long least = overload == 0 ? weight : Long.MAX_VALUE;
        long copied = 0;
        while (least > 0 && meter.spent() < allWork && !meter.isStopped()) {
            double temperature = hot * Math.pow(cold / hot, (double) meter.spent() / (double) allWork);
            work = 0;
            for (int i = 0; i < TRIALS && least > 0; i++) {
                trial(temperature);
                // In a large graph, a copy at each of the many small gains would take all the time.
                if (weight < least && overload == 0 && (weight == 0 || meter.spent() + work >= copied + n)) {
                    best = color.clone();
                    least = weight;
                    copied = meter.spent() + work;
                }
            }
            price = overload > 0
                    ? Math.min(price * PRICE_STEP, usualPrice * Integer.MAX_VALUE)
                    : Math.max(price / PRICE_STEP, usualPrice / WIDEST_RANGE);
            meter.spend(work);
        }
        meter.flush();
        return Optional.ofNullable(weight < least && overload == 0 ? color.clone() : best);
    }

    private void trial(double temperature) {
        work += TRIAL_WORK;
        int v = random.nextInt(n);
        int partner = problem.sizes() != null && random.nextBoolean() ? random.nextInt(n) : -1;
        int from = color[v];
        int to = partner >= 0 ? color[partner] : random.nextInt(k);
        if (to == from || !problem.allows(v, to) || (partner >= 0 && !problem.allows(partner, from))) {
            return;
        }
        long change = weightInto(v, to) - weightInto(v, from);
        long shift = sizes[v];
        if (partner >= 0) {
            change += weightInto(partner, from) - weightInto(partner, to);
            change -= graph.hasEdge(v, partner) ? 2L * problem.weight(v, partner) : 0;
            shift -= sizes[partner];
        }
        double loss = (double) change
                + (shift == 0 ? 0 : price * (double) (overloadChange(to, shift) + overloadChange(from, -shift)));
        if (loss <= 0 || (loss < 20 * temperature && random.nextDouble() < Math.exp(-loss / temperature))) {
            move(v, to);
            if (partner >= 0) {
                move(partner, from);
            }
        }
    }

    /** Returns the weight of the edges from a vertex into a class. */
    private long weightInto(int v, int c) {
        if (table != null) {
            return table[v * k + c];
        }
        long sum = 0;
        for (int i = 0; i < graph.degree(v); i++) {
            sum += color[graph.neighbor(v, i)] == c ? weights[firstEdge[v] + i] : 0;
        }
        work += (long) NEIGHBOR_WORK * graph.degree(v);
        return sum;
    }

    /** Returns by how much more a class is overfull with a further load. */
    private long overloadChange(int c, long added) {
        return Math.max(0, loads[c] + added - problem.capacity()) - Math.max(0, loads[c] - problem.capacity());
    }

    private void move(int v, int to) {
        if (color[v] >= 0) {
            count(v, color[v], -1);
        }
        color[v] = to;
        count(v, to, 1);
    }

    private void count(int v, int c, long sign) {
        weight += sign * weightInto(v, c);
        overload += overloadChange(c, sign * sizes[v]);
        loads[c] += sign * sizes[v];
        if (table != null) {
            for (int i = 0; i < graph.degree(v); i++) {
                table[graph.neighbor(v, i) * k + c] += sign * weights[firstEdge[v] + i];
            }
            work += graph.degree(v);
        }
    }
}
