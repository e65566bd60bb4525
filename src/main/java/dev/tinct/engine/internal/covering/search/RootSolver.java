package dev.tinct.engine.internal.covering.search;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.branching.Grouping;
import dev.tinct.engine.internal.covering.pool.OrbitLp;
import dev.tinct.engine.internal.covering.search.ColumnGeneration.Goal;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.RootRelaxation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Column generation at the root, which trades columns, duals and bounds with the host after every round. */
public final class RootSolver {
    /** The LP over orbits is solved from scratch in each round, which pays only while it is small. */
    private static final int MAX_ORBITS = 120;

    private final SetProblem problem;
    private final Host host;
    private final SearchCounters counters;
    private volatile List<Column> columns = List.of();

    public RootSolver(SetProblem problem, Host host, SearchCounters counters) {
        this.problem = problem;
        this.host = host;
        this.counters = counters;
    }

    /** Returns the columns of the LP, once its column generation has ended. Any thread may ask. */
    public List<Column> columns() {
        return columns;
    }

    /** Proves the rounded bound. The HSN row holds the count at the proved bound or above, or at the one in question. */
    public void bound(Workspace workspace, Budget budget) {
        int wanted = (int) Math.min(problem.maxSets(), host.cutoff() - 1);
        int min = host.onlyDecides() ? wanted : (int) Math.min(wanted, Math.max(0, host.lowerBound()));
        if (host.controls().use(Param.COUNT_ROW)) {
            workspace.master().lp().setCountRange(min, host.onlyDecides() ? wanted : problem.maxSets());
        }
        solve(workspace, host.controls().use(Param.EARLY_STOP) ? Goal.ROUND : Goal.CONVERGE, host::cutoff, budget);
        // Below the root a binding HSN row would flatten the duals that enumeration and branching need.
        workspace.master().lp().setCountRange(0, problem.maxSets());
    }

    /** Solves the LP to its optimum, whatever the host's bounds. */
    public RootRelaxation relax(Workspace workspace, Budget budget) {
        return solve(workspace, Goal.CONVERGE, () -> Double.POSITIVE_INFINITY, budget);
    }

    private RootRelaxation solve(Workspace workspace, Goal goal, DoubleSupplier cutoff, Budget budget) {
        Grouping groups = new Grouping(problem.rowCount(), List.of());
        ColumnGeneration generation =
                new ColumnGeneration(workspace, groups, goal, cutoff, budget.child()).withLadder();
        Runnable exchange = () -> {
            generation.tryHints(host.newDuals());
            host.provedAtRoot(generation.bound());
            counters.report(workspace, 0);
        };
        exchange.run();
        boolean settled = goal == Goal.ROUND
                && host.orbits(budget)
                        .filter(leaders -> Arrays.stream(leaders).distinct().count() <= MAX_ORBITS)
                        .map(leaders -> priceOrbits(new OrbitLp(leaders), generation, exchange, budget))
                        .orElse(false);
        if (generation.isPruned()) {
            return new RootRelaxation(null, generation.bound(), false);
        }
        if (!settled && RootWarmUp.suits(problem, host.controls())) {
            new RootWarmUp(workspace, generation, budget).run(exchange);
        }
        workspace.master().inherit(host.newColumns());
        generation.run(lp -> {
            workspace.offerRounded(lp);
            workspace.master().addImproving(host.newColumns(), lp, problem.rowCount());
            counters.setRootValue(lp.usesSlack() ? Double.NaN : lp.objective());
            host.solvedRoot(workspace.master().columns());
            exchange.run();
        });
        host.provedAtRoot(generation.bound());
        columns = workspace.master().columns();
        host.solvedRoot(columns);
        return new RootRelaxation(generation.lastSuccess(), generation.bound(), generation.hasConverged());
    }

    /** Generates columns for the LP over orbits, whose duals are plain weights. Tells whether that met the goal. */
    private static boolean priceOrbits(OrbitLp lp, ColumnGeneration generation, Runnable exchange, Budget budget) {
        for (Optional<OrbitLp.OrbitSolution> next = lp.solve(budget); next.isPresent(); next = lp.solve(budget)) {
            OrbitLp.OrbitSolution solution = next.get();
            List<Column> found = generation.tryDuals(solution.duals(), solution.support(), solution.objective());
            exchange.run();
            if (generation.isSettledBelow(solution.objective())) {
                return true;
            }
            if (!lp.add(found)) {
                break;
            }
        }
        return false;
    }
}
