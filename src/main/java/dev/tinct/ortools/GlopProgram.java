package dev.tinct.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.tinct.control.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A minimization over non-negative variables on GLOP, which is changed a little and solved again. GLOP cannot delete a
 * column, but it keeps its basis when one is overwritten. The old entries then stay in the model as zeros, which every
 * solve copies; see {@link #isCluttered}. One thread uses an instance at a time.
 */
public final class GlopProgram implements AutoCloseable {
    /** Preprocessing and scaling would each discard the basis between solves. */
    private static final String PARAMETERS =
            "use_preprocessing:false use_scaling:false" + " allow_simplex_algorithm_change:true";

    private static final String DEVEX = " feasibility_rule:DEVEX optimization_rule:DEVEX";

    /**
     * Steepest edge takes fewer pivots than Devex by this factor, but starts each solve by computing the norm of every
     * column. It pays while there are fewer than {@link #COLUMNS_PER_PIVOT} columns for each pivot to come.
     */
    private static final double DEVEX_PIVOTS = 2.5;

    private static final double COLUMNS_PER_PIVOT = 5;

    /** On badly scaled numbers GLOP can cycle for good. It has failed after so many pivots for each row and column. */
    private static final long PIVOTS_PER_LINE = 100;

    /** Zeros per live entry at which copying them costs more than one cold start. */
    private static final int CLUTTER_RATIO = 4;

    private final MPSolver solver;
    private final MPObjective objective;
    private final Watchdog watchdog;
    private final List<MPConstraint> constraints = new ArrayList<>();
    private final List<MPVariable> variables = new ArrayList<>();
    private final List<int[]> rowsByColumn = new ArrayList<>();
    private long liveEntries;
    private long zeroEntries;
    private boolean steepestEdge = true;

    /** Loads the native library if need be, and starts an empty program. */
    public GlopProgram() {
        NativeLibrary.load();
        solver = new MPSolver("master", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
        objective = solver.objective();
        watchdog = Watchdog.start(solver::interruptSolve);
    }

    /** Adds an empty row with these bounds, either of which may be infinite. */
    public void addRow(double lower, double upper) {
        constraints.add(solver.makeConstraint(lower, upper, "r"));
    }

    /** Adds a column, or overwrites one if the number is in use. */
    public void setColumn(int column, int[] rows, double[] entries, boolean enabled) {
        if (column == variables.size()) {
            variables.add(solver.makeNumVar(0, Double.POSITIVE_INFINITY, "x"));
            rowsByColumn.add(new int[0]);
        }
        MPVariable variable = variables.get(column);
        variable.setUb(enabled ? Double.POSITIVE_INFINITY : 0);
        int[] old = rowsByColumn.set(column, rows);
        for (int row : old) {
            constraints.get(row).setCoefficient(variable, 0);
        }
        for (int i = 0; i < rows.length; i++) {
            constraints.get(rows[i]).setCoefficient(variable, entries[i]);
        }
        zeroEntries += old.length;
        liveEntries += rows.length - old.length;
    }

    public int columnCount() {
        return variables.size();
    }

    public void setCost(int column, double cost) {
        objective.setCoefficient(variables.get(column), cost);
    }

    /** Tells whether overwritten columns have left so much behind that a fresh program would be faster. */
    public boolean isCluttered() {
        return zeroEntries > CLUTTER_RATIO * liveEntries;
    }

    /** The values by column and the duals by row, copied out of the solver. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Optimum(double objective, double[] values, double[] duals, long pivots) {}

    /** Solves from the last basis. Returns null if that fails or the budget ends first. */
    public @Nullable Optimum solve(Budget budget) {
        long mostPivots = PIVOTS_PER_LINE * (constraints.size() + variables.size());
        String limit = " max_number_of_iterations:" + mostPivots;
        if (!solver.setSolverSpecificParametersAsString(PARAMETERS + limit + (steepestEdge ? "" : DEVEX))) {
            throw new IllegalStateException("GLOP refused its parameters");
        }
        MPSolver.ResultStatus status;
        watchdog.arm(budget);
        try {
            status = solver.solve();
        } finally {
            watchdog.disarm();
        }
        if (status != MPSolver.ResultStatus.OPTIMAL) {
            budget.spend(work(Math.max(0, solver.iterations())));
            return null;
        }
        double[] values = new double[variables.size()];
        double[] duals = new double[constraints.size()];
        Arrays.setAll(values, column -> variables.get(column).solutionValue());
        Arrays.setAll(duals, row -> constraints.get(row).dualValue());
        long pivots = solver.iterations();
        Optimum optimum = new Optimum(objective.value(), values, duals, pivots);
        budget.spend(work(pivots));
        steepestEdge = pivots * COLUMNS_PER_PIVOT > variables.size() * (steepestEdge ? 1 : DEVEX_PIVOTS);
        return optimum;
    }

    /** Fitted to measured solves. The factors of a basis fill in with the length of the columns, up to dense. */
    private long work(long pivots) {
        long rows = constraints.size();
        double length = (double) liveEntries / Math.max(1, variables.size());
        double solve = 2_000 + rows * Math.min(rows / 3.0, 2 * length * length);
        double solves = 150 + (steepestEdge ? variables.size() + 6.0 * pivots : 4.0 * pivots);
        return (long) (60 * (liveEntries + zeroEntries) + 2 * liveEntries * pivots + solve * solves);
    }

    @Override
    public void close() {
        watchdog.close();
        solver.delete();
    }
}
