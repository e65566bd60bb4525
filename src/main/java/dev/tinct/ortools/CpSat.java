package dev.tinct.ortools;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import dev.tinct.control.Budget;
import java.util.function.Consumer;

/** Runs CP-SAT within a budget. It cannot be paused, so its work is charged when it returns. */
public final class CpSat {
    /** The work in one unit of CP-SAT's deterministic time, which takes about 0.75 s on coloring models. */
    private static final double WORK_PER_DETERMINISTIC_SECOND = 750.0 * Budget.WORK_PER_MILLISECOND;

    /** The work of starting and ending a solve, which deterministic time leaves out. */
    private static final long WORK_PER_SOLVE = Budget.WORK_PER_MILLISECOND;

    private CpSat() {}

    /** Returns the parameters that every solve starts from. CP-SAT must leave SIGINT to the JVM, or it aborts it. */
    public static SatParameters.Builder parameters(long seed, int threads) {
        return SatParameters.newBuilder()
                .setCatchSigintSignal(false)
                .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE)
                .setNumWorkers(threads);
    }

    /** Solves a model. The status is {@code UNKNOWN} or {@code FEASIBLE} if the budget ends first. */
    public static CpSolverResponse solve(CpModelProto model, SatParameters.Builder parameters, Budget budget) {
        return solve(model, parameters, budget, solver -> {});
    }

    /** Solves a model, after the caller has had the chance to add callbacks to the solver. */
    public static CpSolverResponse solve(
            CpModelProto model, SatParameters.Builder parameters, Budget budget, Consumer<SolveWrapper> prepare) {
        if (budget.isExhausted()) {
            return CpSolverResponse.getDefaultInstance();
        }
        NativeLibrary.load();
        SolveWrapper solver = new SolveWrapper();
        Watchdog watchdog = Watchdog.watch(budget, solver::stopSearch);
        CpSolverResponse response;
        try {
            solver.setParameters(parameters
                    .setMaxDeterministicTime(budget.remainingWork() / WORK_PER_DETERMINISTIC_SECOND)
                    .build());
            prepare.accept(solver);
            response = solver.solve(model);
        } finally {
            watchdog.close();
            solver.delete();
        }
        if (response.getStatus() == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refused the model: " + response.getSolutionInfo());
        }
        budget.spend(WORK_PER_SOLVE + (long) (response.getDeterministicTime() * WORK_PER_DETERMINISTIC_SECOND));
        return response;
    }
}
