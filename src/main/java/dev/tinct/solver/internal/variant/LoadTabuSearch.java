package dev.tinct.solver.internal.variant;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * Looks for a coloring with k classes whose loads lie in a range. It is a tabu search that moves a vertex or swaps two,
 * and counts both conflicts and loads outside the range, as Sun, Hao, Lai and Wu (2017) do for equitable coloring.
 */
final class LoadTabuSearch {
    static final String NAME = "tabu";

    /** The most cells of a table by vertex and color. More serves larger graphs, and fills the heap sooner. */
    private static final long MOST_CELLS = 30_000_000;

    /** The vertices in trouble that a step tries, and the partners of each. More find better steps, and fewer. */
    private static final int TRIED = 12;

    private static final int PARTNERS = 300;

    /** The random part of the steps for which a vertex may not return. More leaves a basin sooner, and wanders more. */
    private static final int TENURE = 10;

    /** The work of weighing one step. */
    private static final int STEP_WORK = 8;

    private final Graph graph;
    private final Loads loads;
    private final long[] weights;
    private final int k;
    private final SplittableRandom random;
    private final int[] color;
    private final long[] totals;
    private final int[] neighborsIn;
    private final int[] tabuUntil;
    private final int[] neighborOf;

    /** What a conflict counts in units of load: the mean weight. */
    private final double conflictPrice;

    private int step;
    private double bestChange;
    private int ties;
    private int bestVertex;
    private int bestColor;
    private int bestPartner;

    private LoadTabuSearch(Graph graph, Loads loads, int k, long seed) {
        int n = graph.vertexCount();
        this.graph = graph;
        this.loads = loads;
        this.k = k;
        weights = loads.weights();
        random = new SplittableRandom(seed);
        color = new int[n];
        totals = new long[k];
        neighborsIn = new int[n * k];
        tabuUntil = new int[n * k];
        neighborOf = new int[n];
        Arrays.fill(color, -1);
        Arrays.fill(neighborOf, -1);
        conflictPrice = Math.max(1, Arrays.stream(weights).average().orElse(1));
    }

    /** Searches for a while from as much of a proper coloring as fits, and tells whether it offered the run a solution. */
    static boolean improves(VariantRun run, Graph graph, Loads loads, int k, IntUnaryOperator start, long work) {
        if (k < 1 || (long) graph.vertexCount() * k > MOST_CELLS || !run.isOpen()) {
            return false;
        }
        LoadTabuSearch search =
                new LoadTabuSearch(graph, loads, k, run.settings().seed() + work);
        boolean found = run.journal()
                .time(NAME, () -> search.run(start, WorkMeter.of(run.budget().withWorkLimit(work))));
        if (found) {
            run.incumbent().offer(ColorSets.of(Coloring.of(search.color)), NAME);
        }
        return found;
    }

    private boolean run(IntUnaryOperator start, WorkMeter meter) {
        begin(start);
        int[] troubled = new int[color.length];
        for (int count = troubled(troubled); count > 0; count = troubled(troubled)) {
            long work = color.length;
            int tried = Math.min(count, TRIED);
            // A list costs as much as a step for each so many vertices, so in a large graph it serves several.
            for (int left = 1 + Math.min(color.length / (TRIED * PARTNERS), count / TRIED); left > 0; left--) {
                takeStep(troubled, count, tried);
                work += (long) tried * (k + Math.min(color.length, PARTNERS));
            }
            if (step >= Integer.MAX_VALUE / 2 || !meter.spend(STEP_WORK * work)) {
                return false;
            }
        }
        return true;
    }

    private void takeStep(int[] troubled, int count, int tried) {
        bestChange = Double.POSITIVE_INFINITY;
        int from = random.nextInt(count);
        for (int i = 0; i < tried; i++) {
            weighSteps(troubled[(from + i) % count]);
        }
        if (bestChange < Double.POSITIVE_INFINITY) {
            if (bestPartner >= 0) {
                leave(bestPartner, color[bestVertex], tried);
            }
            leave(bestVertex, bestColor, tried);
        }
        step++;
    }

    private void begin(IntUnaryOperator start) {
        for (int v = 0; v < color.length; v++) {
            int c = start.applyAsInt(v);
            if (c < k && totals[c] + weights[v] <= (loads.min() > 0 ? loads.min() : loads.max())) {
                move(v, c);
            }
        }
        for (int v = 0; v < color.length; v++) {
            if (color[v] < 0) {
                int best = 0;
                for (int c = 1; c < k; c++) {
                    best = entry(v, c) < entry(v, best) ? c : best;
                }
                move(v, best);
            }
        }
    }

    private double entry(int v, int c) {
        return conflictPrice * neighborsIn[v * k + c] + loadChange(c, weights[v]);
    }

    /** Lists the vertices in a conflict or in a class that is too full or, while one is too empty, has some to spare. */
    private int troubled(int[] list) {
        long full = Arrays.stream(totals).anyMatch(total -> total < loads.min()) ? loads.min() : loads.max();
        int count = 0;
        for (int v = 0; v < color.length; v++) {
            if (neighborsIn[v * k + color[v]] > 0 || totals[color[v]] > full) {
                list[count++] = v;
            }
        }
        return count;
    }

    private void weighSteps(int v) {
        int own = color[v];
        double exit = loadChange(own, -weights[v]) - conflictPrice * neighborsIn[v * k + own];
        for (int c = 0; c < k; c++) {
            if (c != own && tabuUntil[v * k + c] <= step) {
                consider(exit + entry(v, c), v, c, -1);
            }
        }
        for (int i = 0; i < graph.degree(v); i++) {
            neighborOf[graph.neighbor(v, i)] = v;
        }
        int u = random.nextInt(color.length);
        for (int i = Math.min(color.length, PARTNERS); i > 0; i--, u = u + 1 == color.length ? 0 : u + 1) {
            int c = color[u];
            if (c != own && tabuUntil[v * k + c] <= step && tabuUntil[u * k + own] <= step) {
                int conflicts = neighborsIn[v * k + c]
                        - neighborsIn[v * k + own]
                        + neighborsIn[u * k + own]
                        - neighborsIn[u * k + c]
                        - (neighborOf[u] == v ? 2 : 0);
                long shift = weights[v] - weights[u];
                consider(conflictPrice * conflicts + loadChange(c, shift) + loadChange(own, -shift), v, c, u);
            }
        }
    }

    private long loadChange(int c, long added) {
        return loads.excess(totals[c] + added) - loads.excess(totals[c]);
    }

    private void consider(double change, int v, int c, int partner) {
        ties = change < bestChange ? 0 : ties;
        if (change <= bestChange && random.nextInt(++ties) == 0) {
            bestChange = change;
            bestVertex = v;
            bestColor = c;
            bestPartner = partner;
        }
    }

    private void leave(int v, int to, int trouble) {
        tabuUntil[v * k + color[v]] = step + 2 + trouble + random.nextInt(TENURE);
        move(v, to);
    }

    private void move(int v, int to) {
        if (color[v] >= 0) {
            count(v, -1);
        }
        color[v] = to;
        count(v, 1);
    }

    private void count(int v, int sign) {
        totals[color[v]] += sign * weights[v];
        for (int i = 0; i < graph.degree(v); i++) {
            neighborsIn[graph.neighbor(v, i) * k + color[v]] += sign;
        }
    }
}
