package dev.tinct.engine.internal.bitset;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkQuota;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.pricing.IntegerDuals;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.engine.internal.tree.Weighting;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Lists the columns within the gap of a certified cover. If no column outweighs M, then each of k columns that hold all
 * the weight weighs at least sum(w) - (k - 1) M. The closer the LP is to k, the fewer such columns there are.
 */
public final class GapEnumeration {

    /** A column is heavy if it weighs more than 1 by this much. */
    private static final double TOLERANCE = 1e-7;

    private final ListSolver solver;
    private final WorkQuota quota = new WorkQuota(0.25, 1_000 * Budget.WORK_PER_MILLISECOND);

    public GapEnumeration(ListSolver solver) {
        this.solver = solver;
    }

    /** Solves a node on a list of its columns, unless they are too many. The LP must be nearly solved. */
    public Optional<NodeOutcome> tryList(ColumnGeneration lp, Budget budget) {
        NodeProblem problem = lp.problem();
        MasterPoint rough = lp.point();
        Grouping groups =
                new Grouping(problem.model().rowCount(), problem.node().pairs());
        if (rough == null
                || rough.boxed()
                || groups.count() > problem.controls().number(Param.LIST_MAX_ROWS)
                || !quota.permits(budget)
                || !problem.controls().use(Param.ENUMERATION)) {
            return Optional.empty();
        }
        Budget attempt = quota.grant(budget);
        int k = (int) problem.cutoff() - 1;
        MasterPoint point = converged(lp, rough, k, attempt);
        IntegerDuals duals =
                new IntegerDuals(problem.rows(), widest(problem, groups, point, attempt), TOLERANCE, false);
        DualBound bound = problem.priced()
                .pricers()
                .price(duals, point.support().keySet(), attempt)
                .bound()
                .proved();
        Optional<NodeOutcome> outcome = list(problem, duals, bound.maxWeight(), k, attempt)
                .map(columns -> {
                    Step.Enumerate step = new Step.Enumerate(onLeaders(duals.rowWeights(), groups), bound.maxWeight());
                    SetList list = SetList.of(columns, step.weights(), minWeight(duals, bound.maxWeight(), k));
                    return solver.solveFirst(problem.node(), groups, step, list, k, budget);
                });
        if (outcome.isEmpty()) {
            quota.lose(attempt);
        }
        return outcome;
    }

    /** Each column still missing from the LP widens the gap. At zero gap the duals would only wander. */
    private static MasterPoint converged(ColumnGeneration lp, MasterPoint rough, int k, Budget budget) {
        if (rough.objective() > k - MasterPoint.INTEGRALITY) {
            return rough;
        }
        lp.solve(LpGoal.VALUE, budget.withWorkLimit(budget.remainingWork() / 2));
        MasterPoint point = lp.point();
        return point != null && lp.isSolved(MasterPoint.CONVERGED) ? point : rough;
    }

    /**
     * A basic dual solution leaves many rows at zero, where they rule out no column. If equal weights are optimal too,
     * as on highly symmetric problems, the mean of both rules out what either does.
     */
    private static double[] widest(NodeProblem problem, Grouping groups, MasterPoint lp, Budget budget) {
        int n = groups.rowCount();
        double[] duals = new double[problem.rows().size()];
        Arrays.setAll(duals, row -> row < n && groups.isLeader(row) ? lp.objective() / groups.count() : 0);
        IntegerDuals equal = new IntegerDuals(problem.rows(), duals, TOLERANCE, false);
        Set<Column> support = lp.support().keySet();
        boolean optimal = support.stream().allMatch(column -> equal.weigh(column) <= equal.minWeight())
                && isAtMost(
                        problem.priced()
                                .pricers()
                                .price(equal, support, budget)
                                .bound()
                                .proved()
                                .maxWeight(),
                        equal.minWeight());
        Arrays.setAll(duals, row -> row >= n ? 0 : optimal ? (duals[row] + lp.duals()[row]) / 2 : lp.duals()[row]);
        return duals;
    }

    /** A maximum weight of 0 stands for a call that has proved none. */
    private static boolean isAtMost(long maxWeight, long limit) {
        return maxWeight > 0 && maxWeight <= limit;
    }

    private static Optional<List<Column>> list(
            NodeProblem problem, IntegerDuals duals, long maxWeight, int k, Budget budget) {
        if (!isAtMost(maxWeight, 2 * duals.scaled(1)) || budget.isExhausted()) {
            return Optional.empty();
        }
        IntegerDuals question = duals.withMinWeight(Math.max(-1, minWeight(duals, maxWeight, k) - 1));
        return problem.priced().pricers().list(question, problem.controls().number(Param.LIST_MAX_COLUMNS), budget);
    }

    private static long minWeight(IntegerDuals duals, long maxWeight, int k) {
        return new Weighting(duals.rowWeights(), List.of()).minWeight(k, maxWeight);
    }

    private static long[] onLeaders(long[] weights, Grouping groups) {
        long[] moved = new long[weights.length];
        for (int row = 0; row < weights.length; row++) {
            moved[groups.leader(groups.groupOf(row))] += weights[row];
        }
        return moved;
    }
}
