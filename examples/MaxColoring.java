package examples;

import dev.tinct.control.Budget;
import dev.tinct.engine.*;
import dev.tinct.engine.IndependentSetPricer.CostAtLeast;
import dev.tinct.graph.*;
import dev.tinct.io.*;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.solver.*;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.*;
import java.util.function.*;
import java.util.stream.IntStream;

/** Max-coloring: a class costs its heaviest vertex. How many classes reach each cost is what to branch and cut on. */
public final class MaxColoring {
    private static final ColoringSolver PLAIN =
            ColoringSolver.builder().threads(1).build();

    private MaxColoring() {}

    /** Splits the vertices into independent sets of least total cost. No vertex cost may be negative. */
    public static Result solve(Graph graph, long[] costs, Budget budget) {
        long[] levels = Arrays.stream(costs).sorted().distinct().toArray();
        List<CostAtLeast> counts =
                Arrays.stream(levels).mapToObj(CostAtLeast::new).toList();
        List<Constraint> cuts = new ArrayList<>();
        double[] duals = new double[costs.length];
        MwisSolver cliques = MwisSolver.of(BitGraph.of(graph).complement());
        long below = 0;
        for (long level : levels) { // The vertices from a level up need so many classes by themselves.
            Budget share = budget.withWorkLimit(500 * Budget.WORK_PER_MILLISECOND / levels.length);
            long[] dear =
                    Arrays.stream(costs).map(cost -> cost >= level ? 1 : -1).toArray();
            for (int v : cliques.maximum(dear, share).best().vertices()) duals[v] += (double) (level - below);
            int[] part =
                    IntStream.range(0, dear.length).filter(v -> dear[v] > 0).toArray();
            int needed = PLAIN.solve(graph.induced(part), share).lowerBound();
            cuts.add(Constraint.atLeast(new CostAtLeast(level), needed));
            below = level;
        }
        Hints hints = new Hints().offerDuals(duals);
        Set<List<Long>> tried = new HashSet<>();
        Consumer<List<Long>> fit = classes -> {
            if (tried.add(classes)) fit(graph, costs, levels, classes, budget).ifPresent(hints::offerSolution);
        };
        fit.accept(cuts.stream().map(Constraint::min).toList());
        IndependentSetPricer pricer = IndependentSetPricer.of(graph).withMaxCost(costs);
        SetProblem problem = SetProblem.covering(costs.length, Costs.INTEGER, () -> pricer)
                .withBranching(lp -> counts)
                .withCuts(lp -> {
                    List<Double> totals = counts.stream().map(c -> c.total(lp)).toList();
                    if (totals.stream().allMatch(total -> Math.abs(total - Math.rint(total)) < 1e-6)) {
                        fit.accept(totals.stream().map(Math::round).toList());
                    }
                    return cuts;
                });
        return BranchAndPrice.builder().build().solve(problem, budget, hints);
    }

    /**
     * Looks briefly for a solution with the given number of classes at or above each cost level. That is list coloring:
     * a vertex may take only the first c colors, where c is the number for its own cost.
     */
    private static Optional<List<Column>> fit(
            Graph graph, long[] costs, long[] levels, List<Long> classes, Budget budget) {
        int[][] lists = new int[costs.length][];
        for (int v = 0; v < costs.length; v++) {
            int count = classes.get(Arrays.binarySearch(levels, costs[v])).intValue();
            lists[v] = IntStream.range(0, count).toArray();
        }
        Variant question = Variant.lists(graph, ColorSets.of(lists)).withColors(costs.length);
        VariantResult found = PLAIN.solve(question, budget.withWorkLimit(100 * Budget.WORK_PER_MILLISECOND));
        Function<int[], Column> column = set ->
                Column.of(Arrays.stream(set).mapToDouble(v -> (double) costs[v]).reduce(0, Math::max), set);
        return found.coloring()
                .map(colors -> colors.blocks().stream()
                        .map(block -> column.apply(block.vertices()))
                        .toList());
    }

    /** Solves a graph file whose vertex weights are the costs, within so many seconds if they are given. */
    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        Budget budget = args.length > 1 ? Budget.of(Duration.parse("PT" + args[1] + "S")) : Budget.unlimited();
        InputGraph input =
                GraphReader.read(Path.of(args[0]), ReadOptions.defaults().withVertexWeights());
        Graph graph = input.graph();
        long[] costs = input.weights();
        if (Arrays.stream(costs).allMatch(cost -> cost == 1)) {
            System.err.println("Every vertex weighs 1, so this is plain coloring. Give lines n VERTEX WEIGHT.");
        }
        Result result = solve(graph, costs, budget);
        Set<Integer> colored = new HashSet<>();
        for (Column set : result.solution()) {
            check(graph.induced(set.rows()).edgeCount() == 0);
            check(Arrays.stream(set.rows()).allMatch(v -> costs[v] <= set.cost() && colored.add(v)));
            List<String> names = Arrays.stream(set.rows()).mapToObj(graph::name).toList();
            System.out.printf("cost %.0f: %s%n", set.cost(), names);
        }
        check(colored.isEmpty() || colored.size() == costs.length);
        System.out.println(result.statistics());
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "status=%s cost=%.0f ", result.status(), result.cost());
        System.out.printf(Locale.ROOT, "bound=%.0f seconds=%.2f%n", result.lowerBound(), seconds);
    }

    private static void check(boolean holds) {
        if (!holds) throw new AssertionError("the solution does not fit the file");
    }
}
