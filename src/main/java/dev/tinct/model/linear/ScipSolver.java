package dev.tinct.model.linear;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.tinct.control.Budget;
import dev.tinct.model.linear.ModelRows.Sense;
import dev.tinct.ortools.NativeLibrary;
import dev.tinct.ortools.Watchdog;
import java.time.Duration;

/**
 * Solves with SCIP, on one thread and in floating point. OR-Tools gives Java no callback from SCIP and no count of its
 * work, so results are reported at the end, and work is taken from the clock.
 */
public record ScipSolver(long seed) implements LinearSolver {
    private static final long WORK_PER_ROW = 2_000;

    /** How far above an integer a bound may lie by rounding alone. More is safer, and proves a little later. */
    private static final double TOLERANCE = 1e-4;

    /** The same as a share of the bound, which counts where weights are large. */
    private static final double RELATIVE_TOLERANCE = 1e-6;

    /** SCIP's gap is (cost - bound) / bound, so it is infinite until the bound is positive. */
    private static final double POSITIVE_BOUND_GAP = 999;

    @Override
    public Status solve(LinearModel model, Aim aim, Listener listener, Budget budget) {
        NativeLibrary.load();
        MPSolver solver = new MPSolver("tinct", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        try {
            MPVariable[] columns = addVariables(solver, model);
            if (!addRows(solver, model, columns, budget)) {
                return Status.STOPPED;
            }
            ResultStatus status = run(solver, aim, budget);
            if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) {
                return status == ResultStatus.INFEASIBLE ? Status.INFEASIBLE : Status.STOPPED;
            }
            listener.onSolution(variable -> (int) Math.round(columns[variable].solutionValue()));
            if (!model.maximizes()) {
                listener.onBound((int)
                        Math.max(0, Math.ceil(solver.objective().bestBound() * (1 - RELATIVE_TOLERANCE) - TOLERANCE)));
            }
            return status == ResultStatus.OPTIMAL || aim == Aim.SOLUTION ? Status.SOLVED : Status.STOPPED;
        } finally {
            solver.delete();
        }
    }

    @Override
    public boolean isFloatingPoint() {
        return true;
    }

    private ResultStatus run(MPSolver solver, Aim aim, Budget budget) {
        String settings = "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + (Long.hashCode(seed) & 0xffffff)
                + "\nlimits/solutions = " + (aim == Aim.SOLUTION ? 1 : -1);
        if (!solver.setSolverSpecificParametersAsString(settings)) {
            throw new IllegalStateException("SCIP refused the parameters " + settings);
        }
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(
                MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, aim == Aim.ZERO_OR_NOT ? POSITIVE_BOUND_GAP : 0);
        Budget clock = budget.withTimeLimit(Duration.ofNanos(budget.remainingWork()));
        Watchdog watchdog = Watchdog.watch(clock, solver::interruptSolve);
        ResultStatus status;
        try {
            status = solver.solve(parameters);
        } finally {
            watchdog.close();
            parameters.delete();
        }
        budget.spend(clock.elapsed().toNanos());
        return status;
    }

    private static MPVariable[] addVariables(MPSolver solver, LinearModel model) {
        Variables variables = model.variables();
        MPObjective objective = solver.objective();
        objective.setOptimizationDirection(model.maximizes());
        MPVariable[] columns = new MPVariable[variables.count()];
        for (int v = 0; v < columns.length; v++) {
            columns[v] = solver.makeVar(variables.lower(v), variables.upper(v), !variables.isReal(v), "");
            objective.setCoefficient(columns[v], variables.cost(v));
        }
        return columns;
    }

    private static boolean addRows(MPSolver solver, LinearModel model, MPVariable[] columns, Budget budget) {
        ModelRows rows = model.rows();
        for (int row = 0; row < rows.count() && budget.spend(WORK_PER_ROW); row++) {
            if (!model.isRedundant(row)) {
                MPConstraint constraint = solver.makeConstraint(
                        rows.sense(row) == Sense.AT_MOST ? Double.NEGATIVE_INFINITY : rows.rightSide(row),
                        rows.sense(row) == Sense.AT_LEAST ? Double.POSITIVE_INFINITY : rows.rightSide(row));
                for (int entry = rows.start(row); entry < rows.end(row); entry++) {
                    constraint.setCoefficient(columns[rows.variable(entry)], rows.coefficient(entry));
                }
            }
        }
        return !budget.isExhausted();
    }
}
