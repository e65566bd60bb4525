package dev.tinct.solver.internal.formulation;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.heuristic.Crossover;
import dev.tinct.model.CrossoverModel;
import dev.tinct.model.Parent;
import dev.tinct.model.linear.CpSatSolver;
import dev.tinct.solver.CrossoverOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The crossover model as the operator of a memetic search. That search keeps two colorings, so further parents are the
 * latest of their ancestors, and at first random ones. For one thread at a time.
 */
public final class ExactCrossover implements Crossover {
    /**
     * The work of one crossover, after which the best selection so far is taken. More makes it exact on more graphs.
     */
    private static final long WORK_LIMIT = 150 * Budget.WORK_PER_MILLISECOND;

    private final CrossoverOptions options;

    /** The latest distinct colorings that were crossed, the newest first. */
    private final List<Coloring> recent = new ArrayList<>();

    public ExactCrossover(CrossoverOptions options) {
        this.options = options;
    }

    @Override
    public int[] cross(Graph graph, int k, int[] first, int[] second, long seed, Budget budget) {
        List<Parent> parents = parents(graph, k, Coloring.of(first), Coloring.of(second), seed).stream()
                .map(coloring -> Parent.withShares(coloring, k, options.minShare(), options.maxShare()))
                .toList();
        CrossoverModel model = new CrossoverModel(graph, parents, k);
        int[] child = first.clone();
        new CpSatSolver(seed, 1, true)
                .solve(
                        model.linear(),
                        solution -> System.arraycopy(model.child(solution), 0, child, 0, child.length),
                        budget.withWorkLimit(WORK_LIMIT));
        return child;
    }

    private List<Coloring> parents(Graph graph, int k, Coloring first, Coloring second, long seed) {
        recent.removeIf(old -> old.equals(first) || old.equals(second) || old.colorCount() > k);
        recent.addAll(0, List.of(first, second));
        SplittableRandom random = new SplittableRandom(seed);
        while (recent.size() < options.parents()) {
            recent.add(Coloring.of(random.ints(graph.vertexCount(), 0, k).toArray()));
        }
        recent.subList(options.parents(), recent.size()).clear();
        return recent;
    }
}
