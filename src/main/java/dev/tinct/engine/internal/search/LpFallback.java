package dev.tinct.engine.internal.search;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.model.NodeGroups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a node of a cover with unit costs can prove without an LP. With this the tree ends even if every LP fails. */
final class LpFallback {
    private LpFallback() {}

    /** Proves Farley's bound with the same weight on each group. */
    static void boundByCount(ColumnGeneration lp, Budget budget) {
        price(lp.problem(), leaders(lp.problem()), budget);
    }

    /**
     * Closes a node that has no branch left, so that each column is a single group. It asks the pricer for the column
     * of each group, and these together are the node's only solution.
     */
    static void settle(ColumnGeneration lp, Budget budget) {
        NodeProblem problem = lp.problem();
        if (problem.model().isUnitCover() && problem.node().list() == null) {
            List<Column> columns = new ArrayList<>();
            for (int leader : leaders(problem)) {
                columns.addAll(price(problem, new int[] {leader}, budget));
            }
            problem.state().offer(columns);
            boundByCount(lp, budget);
        }
    }

    private static int[] leaders(NodeProblem problem) {
        NodeGroups groups = problem.groups();
        return IntStream.range(0, groups.count())
                .filter(id -> groups.mostFree(id) > 0)
                .map(id -> groups.group(id).leader())
                .toArray();
    }

    private static List<Column> price(NodeProblem problem, int[] rows, Budget budget) {
        double[] duals = new double[problem.rows().size()];
        Arrays.stream(rows).forEach(row -> duals[row] = 1);
        return problem.source().priceForFeasibility(problem.rows(), duals, budget);
    }
}
