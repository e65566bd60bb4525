package dev.tinct.engine.internal.root;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.colgen.ColdStart;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.WarmUp;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.model.Restrictions;
import dev.tinct.engine.internal.model.SetCount;
import dev.tinct.engine.internal.pricing.BoundSteps;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.RootAdvice;
import dev.tinct.engine.internal.tree.RootRelaxation;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Solves the root of a certified cover. It tries guessed duals and a warm-up, each of which may meet the goal, and then
 * runs column generation. After every round it exchanges columns, duals and bounds with its client.
 */
public final class RootSolver {

    private final NodeProblem problem;
    private final SolveState state;
    private final RootAdvice advice;
    private final LpGoal goal;
    private final Budget budget;
    private final Set<Column> columns = new LinkedHashSet<>();

    private double ceiling = Double.POSITIVE_INFINITY;

    private RootSolver(NodeProblem problem, RootAdvice advice, LpGoal goal, Budget budget) {
        this.problem = problem;
        this.advice = advice;
        this.goal = goal;
        this.budget = budget.child();
        state = problem.state();
    }

    /**
     * Proves the rounded bound. The HSN row, which counts the chosen sets, keeps the count at the known bound or above,
     * or fixes it at the number in question. Below the root that row is free, since it would flatten the duals that
     * enumeration and branching need.
     */
    public static RootRelaxation bound(Workspace workspace, RootAdvice advice, Budget budget) {
        SolveState state = workspace.state();
        double known = Math.max(0, state.host().lowerBound());
        long wanted = (long) Math.max(1, Math.min(state.model().rowCount(), state.cutoff() - 1));
        Constraint hsn = advice.onlyDecides()
                ? new Constraint(new SetCount(0), wanted, wanted)
                : Constraint.atLeast(new SetCount(0), Math.min(wanted, (long) known));
        Restrictions rows = state.controls().use(Param.COUNT_ROW) ? Restrictions.NONE.with(hsn) : Restrictions.NONE;
        NodeProblem root = new NodeProblem(workspace, Node.root(known), rows, state::cutoff);
        return new RootSolver(root, advice, LpGoal.ROUNDED_BOUND.orOptimum(state.controls()), budget).run();
    }

    /** Solves the LP to its optimum, whatever the host's bounds. */
    public static RootRelaxation relax(Workspace workspace, RootAdvice advice, Budget budget) {
        NodeProblem root = new NodeProblem(workspace, Node.root(0), () -> Double.POSITIVE_INFINITY);
        return new RootSolver(root, advice, LpGoal.VALUE, budget).run();
    }

    private RootRelaxation run() {
        exchange();
        if (problem.controls().isOn(Param.LADDER)) {
            problem.priced().proveOnTheWay(new BoundLadder(problem, advice, budget));
        }

        MasterStart start = problem.isPruned() ? null : start();
        if (start == null || problem.isPruned() || budget.isExhausted()) {
            List<Column> master = start == null ? List.of() : start.columns();
            return new RootRelaxation(
                    ceiling, new double[0], master, problem.source().bound().proved(), false);
        }
        try (ColumnGeneration lp = new ColumnGeneration(problem, start, true, budget)) {
            Runnable observer = () -> {
                problem.workspace().pool().addAll(lp.master().columns());
                exchange();
            };
            lp.solve(goal, observer, budget);
            observer.run();
            return finish(lp);
        }
    }

    private MasterStart start() {
        columns.addAll(state.takeColumns());

        if (!WarmUp.use(problem)) {
            return MasterStart.cold(
                    List.copyOf(columns), ColdStart.costShares(columns, problem.rows()), problem.rows(), true);
        }
        WarmUp warmUp = new WarmUp(problem, columns, goal, budget);
        MasterStart start = warmUp.run(this::exchange);
        ceiling = Math.min(ceiling, warmUp.ceiling());
        return start;
    }

    private RootRelaxation finish(ColumnGeneration lp) {
        MasterPoint point = lp.point();
        int rowCount = problem.model().rowCount();
        if (point != null) {
            state.keepRootStart(lp.master().snapshot().forAnyNode(rowCount));
        }
        boolean solved = lp.isSolved(MasterPoint.CONVERGED);
        return new RootRelaxation(
                point == null ? ceiling : solved ? point.objective() : Math.min(ceiling, point.ceiling()),
                point == null ? new double[0] : Arrays.copyOf(point.duals(), rowCount),
                lp.master().columns(),
                problem.source().bound().proved(),
                solved);
    }

    private void exchange() {
        List<Column> offered = advice.newColumns();
        state.inbox().columns().addAll(offered);
        problem.workspace().pool().addAll(offered);
        tryHints(advice.newDuals());
        state.host().provedAtRoot(problem.source().bound().proved());
        advice.foundColumns(problem.workspace().pool().columns());
        state.report();
    }

    /** Tries guesses at the duals, until one prunes. The ladder waits for the last, as any may be far better. */
    private void tryHints(List<double[]> hints) {
        BoundSteps waiting = problem.priced().steps();
        problem.priced().proveOnTheWay(new BoundSteps() {
            @Override
            public void closingIn(boolean underWay) {
                advice.closingIn(underWay);
            }
        });
        for (int i = 0; i < hints.size() && !problem.isPruned(); i++) {
            problem.probe(hints.get(i), 0, List.of(), goal, Double.POSITIVE_INFINITY, budget);
        }
        problem.priced().proveOnTheWay(waiting);
    }
}
