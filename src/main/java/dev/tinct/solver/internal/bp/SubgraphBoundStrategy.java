package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.incumbent.IncumbentListener;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * The LP bound on dense subgraphs of growing size, for a graph whose own LP is out of reach. A subgraph's bound is the
 * graph's. Each is what is left after repeatedly removing a vertex of least degree.
 */
public final class SubgraphBoundStrategy implements Strategy {
    public static final String NAME = "subgraph-lp";

    /** The first size, at which exact pricing is quick at any density, and the largest that is tried. */
    private static final int FIRST_SIZE = 100;

    private static final int MAX_SIZE = 2_000;

    /** The cost of an LP rises steeply with its size, so the steps are small. */
    private static final double GROWTH = 1.3;

    private final ColoringTask task;
    private final Settings settings;

    public SubgraphBoundStrategy(ColoringTask task, Settings settings) {
        this.task = task;
        this.settings = settings;
    }

    @Override
    public void run(Budget budget) {
        Graph graph = task.graph();
        int limit = (int) Math.min(MAX_SIZE, graph.vertexCount() / GROWTH);
        int size = Math.max(FIRST_SIZE, 2 * task.incumbent().goal());
        int[] order = size <= limit ? densestFirst(graph, budget) : new int[0];
        for (; size <= limit && !budget.isExhausted(); size = (int) (size * GROWTH)) {
            int[] vertices = Arrays.stream(order, 0, size).sorted().toArray();
            IncumbentListener lifter = new IncumbentListener(
                    (coloring, source) -> {}, bound -> task.incumbent().raise(bound.lift(vertices)));
            ColoringTask part = task.restrict(graph.induced(vertices), vertices, lifter);
            part.incumbent().narrow(task.incumbent().goal(), task.incumbent().cutoff());
            part.incumbent().searchUntil(() -> false, budget, new ColoringTrees(part, settings, NAME, 1)::bound);
        }
    }

    /** Returns the vertices in the reverse order of their removal. */
    private static int[] densestFirst(Graph graph, Budget budget) {
        int[] degrees = new int[graph.vertexCount()];
        LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
        for (int v = 0; v < degrees.length; v++) {
            degrees[v] = graph.degree(v);
            queue.enqueue((long) degrees[v] << 32 | v);
        }
        int[] order = new int[degrees.length];
        for (int left = order.length; left > 0 && budget.spend(100); ) {
            int v = (int) queue.dequeueLong();
            if (degrees[v] >= 0) {
                degrees[v] = -1;
                order[--left] = v;
                for (int neighbor : graph.neighbors(v)) {
                    if (degrees[neighbor] > 0) {
                        queue.enqueue((long) --degrees[neighbor] << 32 | neighbor);
                    }
                }
                budget.spend(20L * graph.degree(v));
            }
        }
        return order;
    }
}
