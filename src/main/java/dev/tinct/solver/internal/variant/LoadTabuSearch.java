package dev.tinct.solver.internal.variant;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.variant.VariantTerms.Kind;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Looks for a coloring with k classes whose loads lie in a range, and which obeys any lists. It is a tabu search that
 * moves a vertex or swaps two, and counts both conflicts and loads outside the range, as Sun, Hao, Lai and Wu (2017) do
 * for equitable coloring.
 */
final class LoadTabuSearch {
    static final String NAME = "tabu";

    /** The most cells of a table by vertex and color. More serves larger graphs, and fills the heap sooner. */
    private static final long MOST_CELLS = 30_000_000;

    /** The heap that a cell may take: its own 8 bytes, and three times as much for all else. */
    private static final long BYTES_PER_CELL = 32;

    /**
     * The violating vertices that a step tries, and the swap partners of each. More finds better steps, and takes
     * longer.
     */
    private static final int TRIED = 12;

    private static final int PARTNERS = 300;

    /** The random part of the steps for which a vertex may not return. More leaves a basin sooner, and wanders more. */
    private static final int TENURE = 10;

    /** The work of weighing one step. */
    private static final int STEP_WORK = 8;

    /** Stands among the counts of neighbors for a color that is not on a vertex's list. */
    private static final int BARRED = 1 << 28;

    private final Graph graph;
    private final ClassLoads[] loads;
    private final int k;
    private final SplittableRandom random;
    private final int[] color;
    private final int[] neighborsIn;
    private final int[] tabuUntil;
    private final int[] neighborOf;

    private int step;
    private double bestChange;
    private int ties;
    private int bestVertex;
    private int bestColor;
    private int bestPartner;

    private LoadTabuSearch(VariantTerms terms, int k, long seed) {
        graph = terms.graph();
        int n = graph.vertexCount();
        this.k = k;
        loads = Stream.of(terms.kind() == Kind.EQUITABLE ? Loads.even(n, k) : null, terms.capacity())
                .filter(Objects::nonNull)
                .map(each -> new ClassLoads(each, k))
                .toArray(ClassLoads[]::new);
        random = new SplittableRandom(seed);
        color = new int[n];
        neighborsIn = new int[n * k];
        tabuUntil = new int[n * k];
        neighborOf = new int[n];
        Arrays.fill(color, -1);
        Arrays.fill(neighborOf, -1);
        ColorSets lists = terms.lists();
        for (int v = 0; lists != null && v < n; v++) {
            for (int c = 0; terms.isListed(v) && c < k; c++) {
                neighborsIn[v * k + c] = lists.contains(v, c) ? 0 : BARRED;
            }
        }
    }

    /**
     * Searches for a while from as much of a proper coloring as fits, and tells whether it offered the run a solution.
     * Each list must have one of the k colors.
     */
    static boolean improves(VariantRun run, VariantTerms terms, int k, IntUnaryOperator start, long work) {
        long cells = (long) terms.graph().vertexCount() * k;
        if (k < 1 || cells > Math.min(MOST_CELLS, Runtime.getRuntime().maxMemory() / BYTES_PER_CELL) || !run.isOpen()) {
            return false;
        }
        LoadTabuSearch search = new LoadTabuSearch(terms, k, run.settings().seed() + work);
        run.budget().spend(cells);
        boolean found = run.journal()
                .time(NAME, () -> search.run(start, WorkMeter.of(run.budget().withWorkLimit(work))));
        if (found) {
            int[] colors = terms.lists() == null ? Coloring.of(search.color).toArray() : search.color;
            run.incumbent().offer(VariantRules.numbered(colors), NAME);
        }
        return found;
    }

    private boolean run(IntUnaryOperator start, WorkMeter meter) {
        begin(start);
        int[] troubled = new int[color.length];
        for (int count = troubled(troubled); count > 0; count = troubled(troubled)) {
            long work = color.length;
            int tried = Math.min(count, TRIED);
            // Listing the vertices takes linear time, so in a large graph one list serves several steps.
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
            if (c >= 0 && c < k && allows(v, c) && hasRoom(v, c)) {
                move(v, c);
            }
        }
        for (int v = 0; v < color.length; v++) {
            if (color[v] < 0) {
                int best = 0;
                for (int c = 1; c < k; c++) {
                    best = entryCost(v, c) < entryCost(v, best) ? c : best;
                }
                move(v, best);
            }
        }
    }

    private boolean allows(int v, int c) {
        return neighborsIn[v * k + c] < BARRED;
    }

    private boolean mayEnter(int v, int c) {
        return tabuUntil[v * k + c] <= step && allows(v, c);
    }

    private boolean hasRoom(int v, int c) {
        return Arrays.stream(loads).allMatch(load -> load.hasRoom(v, c));
    }

    private double entryCost(int v, int c) {
        return neighborsIn[v * k + c] + loadChange(v, c, 1);
    }

    /**
     * Lists the vertices that have a conflict, or whose class is above {@link ClassLoads#full}. Returns their number.
     */
    private int troubled(int[] list) {
        boolean[] overfull = new boolean[k];
        for (ClassLoads load : loads) {
            long full = load.full();
            for (int c = 0; c < k; c++) {
                overfull[c] |= load.total(c) > full;
            }
        }
        int count = 0;
        for (int v = 0; v < color.length; v++) {
            if (neighborsIn[v * k + color[v]] > 0 || overfull[color[v]]) {
                list[count++] = v;
            }
        }
        return count;
    }

    private void weighSteps(int v) {
        int own = color[v];
        double exit = loadChange(v, own, -1) - neighborsIn[v * k + own];
        for (int c = 0; c < k; c++) {
            if (c != own && mayEnter(v, c)) {
                consider(exit + entryCost(v, c), v, c, -1);
            }
        }
        for (int i = 0; i < graph.degree(v); i++) {
            neighborOf[graph.neighbor(v, i)] = v;
        }
        int u = random.nextInt(color.length);
        for (int i = Math.min(color.length, PARTNERS); i > 0; i--, u = u + 1 == color.length ? 0 : u + 1) {
            int c = color[u];
            if (c != own && mayEnter(v, c) && mayEnter(u, own)) {
                int conflicts = neighborsIn[v * k + c]
                        - neighborsIn[v * k + own]
                        + neighborsIn[u * k + own]
                        - neighborsIn[u * k + c]
                        - (neighborOf[u] == v ? 2 : 0);
                double change = conflicts;
                for (ClassLoads load : loads) {
                    change += load.swapChange(v, own, u, c);
                }
                consider(change, v, c, u);
            }
        }
    }

    private double loadChange(int v, int c, int sign) {
        double change = 0;
        for (ClassLoads load : loads) {
            change += load.change(v, c, sign);
        }
        return change;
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
        for (ClassLoads load : loads) {
            load.add(v, color[v], sign);
        }
        for (int i = 0; i < graph.degree(v); i++) {
            neighborsIn[graph.neighbor(v, i) * k + color[v]] += sign;
        }
    }
}
