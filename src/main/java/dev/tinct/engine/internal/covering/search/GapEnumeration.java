package dev.tinct.engine.internal.covering.search;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkQuota;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.internal.branching.Grouping;
import dev.tinct.engine.internal.covering.pool.SetPool;
import dev.tinct.engine.internal.covering.pricing.Prices;
import dev.tinct.engine.internal.tree.LpSolution;
import dev.tinct.engine.internal.tree.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Lists the columns within the gap. If no column outweighs M, then each of k columns that hold all the weight weighs
 * at least sum(w) - (k - 1) M. The closer the LP is to k, the fewer such columns there are.
 */
final class GapEnumeration {

    private final Workspace workspace;
    private final WorkQuota quota = new WorkQuota(0.25, 1_000 * Budget.WORK_PER_MILLISECOND);

    /** A complete list, and the step that justifies it. */
    record Listed(Step.Enumerate step, SetPool pool) {}

    GapEnumeration(Workspace workspace) {
        this.workspace = workspace;
    }

    boolean isWorthTrying(Grouping groups, Budget budget) {
        return groups.count() <= workspace.controls().number(Param.LIST_MAX_ROWS)
                && quota.permits(budget)
                && workspace.controls().use(Param.ENUMERATION);
    }

    /** Lists the columns of any cover by k columns, starting from a nearly solved LP, unless they are too many. */
    Optional<Listed> list(Grouping groups, LpSolution rough, int k, Budget budget) {
        Budget attempt = quota.grant(budget);
        LpSolution lp = converged(groups, rough, k, attempt);
        Prices prices = Prices.of(groups, widest(groups, lp, attempt), 0, lp.support(), attempt);
        Optional<Listed> listed = list(prices, k);
        if (listed.isEmpty()) {
            quota.lose(attempt);
        }
        return listed;
    }

    /** Each column still missing from the LP widens the gap. At zero gap the duals would only wander. */
    private LpSolution converged(Grouping groups, LpSolution rough, int k, Budget budget) {
        if (rough.objective() > k - LpSolution.EPSILON) {
            return rough;
        }
        Budget half = budget.withWorkLimit(budget.remainingWork() / 2);
        ColumnGeneration generation =
                new ColumnGeneration(workspace, groups, ColumnGeneration.Goal.CONVERGE, () -> k + 1, half);
        generation.run(workspace::offerRounded);
        LpSolution solution = generation.solution();
        return solution != null && generation.hasConverged() ? solution : rough;
    }

    /**
     * A basic dual solution leaves many rows at zero, where they rule out no column. If equal weights are optimal too,
     * as on highly symmetric problems, the mean of both rules out what either does.
     */
    private double[] widest(Grouping groups, LpSolution lp, Budget budget) {
        double[] duals = new double[groups.rowCount()];
        Arrays.setAll(duals, row -> groups.isLeader(row) ? lp.objective() / groups.count() : 0);
        Prices equal = Prices.of(groups, duals, 0, lp.support(), budget);
        if (lp.support().stream().anyMatch(column -> equal.gain(column) > equal.threshold())
                || workspace.pricer().price(equal).gainBound() > equal.threshold()) {
            return lp.duals();
        }
        Arrays.setAll(duals, row -> (duals[row] + lp.duals()[row]) / 2);
        return duals;
    }

    private Optional<Listed> list(Prices prices, int k) {
        Pricing heaviest = workspace.pricer().price(prices);
        long unit = prices.scaled(1);
        if (heaviest.gainBound() > unit
                || heaviest.gainBound() <= -unit
                || prices.budget().isExhausted()) {
            return Optional.empty();
        }
        long maxWeight = heaviest.gainBound() + unit;
        long minWeight = prices.total() - (k - 1) * maxWeight;
        Optional<List<Column>> columns = workspace
                .pricer()
                .enumerate(
                        prices.withThreshold(Math.max(-1, minWeight - 1) - unit),
                        workspace.controls().number(Param.LIST_MAX_COLUMNS));
        return columns.filter(list -> list.size() <= workspace.controls().number(Param.LIST_MAX_COLUMNS))
                .map(list -> new Listed(
                        new Step.Enumerate(prices.rowWeights(), maxWeight),
                        SetPool.of(list, prices.rowWeights(), minWeight)));
    }
}
