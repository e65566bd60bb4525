package examples;

import dev.tinct.engine.BranchAndPrice;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.Groups;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.Result;
import dev.tinct.engine.SetProblem;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Graph;
import dev.tinct.io.GraphReader;
import dev.tinct.io.InputGraph;
import dev.tinct.io.ReadOptions;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.mwis.WeightedSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Max-coloring: a color class costs its heaviest vertex. For each possible cost, pricing is a heaviest independent set
 * among the vertices that cost no more.
 */
public final class MaxColoring implements Pricer {
    private static final int SETS_PER_LEVEL = 5;

    private final BitGraph graph;
    private final long[] costs;

    private MaxColoring(BitGraph graph, long[] costs) {
        this.graph = graph;
        this.costs = costs;
    }

    /** Splits the vertices into independent sets of least total cost. No vertex cost may be negative. */
    public static Result solve(Graph graph, long[] costs) {
        BitGraph matrix = BitGraph.of(graph);
        SetProblem problem = SetProblem.covering(costs.length, Costs.INTEGER, () -> new MaxColoring(matrix, costs));
        return BranchAndPrice.builder().build().solve(problem);
    }

    @Override
    public Pricing price(PricingProblem problem) {
        MwisSolver solver = obeying(problem.groups());
        List<Column> columns = new ArrayList<>();
        long gainBound = Long.MIN_VALUE;
        for (long level : Arrays.stream(costs).distinct().toArray()) {
            long scaledCost = problem.scaled((double) level);
            MwisResult result = solver.above(
                    weightsUpTo(level, problem), problem.threshold() + scaledCost, SETS_PER_LEVEL, problem.budget());
            gainBound = Math.max(gainBound, result.upperBound() - scaledCost);
            for (WeightedSet set : result.sets()) {
                int[] vertices = set.vertices();
                Arrays.stream(vertices)
                        .mapToDouble(v -> (double) costs[v])
                        .max()
                        .ifPresent(cost -> columns.add(Column.of(cost, vertices)));
            }
        }
        return new Pricing(columns, gainBound);
    }

    /** Puts each group's weight on its first vertex, and rules out the groups with a vertex above the level. */
    private long[] weightsUpTo(long level, PricingProblem problem) {
        long[] byGroup = problem.weights();
        long[] byVertex = new long[costs.length];
        for (int group = 0; group < byGroup.length; group++) {
            int[] members = problem.groups().rows(group);
            boolean allowed = Arrays.stream(members).allMatch(v -> costs[v] <= level);
            byVertex[members[0]] = allowed ? byGroup[group] : -1;
        }
        return byVertex;
    }

    private MwisSolver obeying(Groups groups) {
        MwisSolver.Builder builder = MwisSolver.builder(graph);
        for (int group = 0; group < groups.count(); group++) {
            int[] members = groups.rows(group);
            Arrays.stream(members).skip(1).forEach(v -> builder.join(members[0], v));
            Arrays.stream(groups.separatedFrom(group))
                    .forEach(other -> builder.separate(members[0], groups.rows(other)[0]));
        }
        return builder.build();
    }

    /** Solves a graph file whose vertex weights are the costs. */
    public static void main(String[] args) throws IOException {
        InputGraph input =
                GraphReader.read(Path.of(args[0]), ReadOptions.defaults().withVertexWeights());
        Result result = solve(input.graph(), input.weights());
        System.out.printf(
                "%s: cost %.0f in %d classes%n",
                result.status(), result.cost(), result.solution().size());
    }
}
