package dev.tinct.model.linear;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import dev.tinct.ortools.CpSat;
import dev.tinct.ortools.NativeLibrary;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves with CP-SAT, which reasons in integers and reports each solution as it finds it.
 *
 * @param fullLp whether the LP also gets the rows that CP-SAT would leave to clause learning, which gives better
 *     bounds and a slower search
 */
public record CpSatSolver(long seed, int threads, boolean fullLp) implements LinearSolver {
    /** CP-SAT's gap is (cost - bound) / cost, so it is 1 until the bound is positive. */
    private static final double POSITIVE_BOUND_GAP = 0.999;

    public CpSatSolver(long seed, int threads) {
        this(seed, threads, false);
    }

    @Override
    public Status solve(LinearModel model, Aim aim, Listener listener, Budget budget) {
        Optional<CpModelProto> proto = new CpSatTranslation(model).translate(budget);
        if (proto.isEmpty()) {
            return Status.STOPPED;
        }
        NativeLibrary.load();
        Relay relay = new Relay(model, listener, budget.child());
        try {
            CpSolverResponse response = CpSat.solve(
                    proto.get(), parameters(aim), relay.budget, solver -> solver.addSolutionCallback(relay));
            relay.rethrow();
            CpSolverStatus status = response.getStatus();
            if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
                relay.report(variable -> (int) response.getSolution(variable), response.getBestObjectiveBound());
            }
            return switch (status) {
                case OPTIMAL -> Status.SOLVED;
                case FEASIBLE -> aim == Aim.SOLUTION ? Status.SOLVED : Status.STOPPED;
                case INFEASIBLE -> Status.INFEASIBLE;
                default -> Status.STOPPED;
            };
        } finally {
            relay.delete();
        }
    }

    @Override
    public boolean isFloatingPoint() {
        return false;
    }

    private SatParameters.Builder parameters(Aim aim) {
        return CpSat.parameters(seed, threads)
                .setRelativeGapLimit(aim == Aim.ZERO_OR_NOT ? POSITIVE_BOUND_GAP : 0)
                .setStopAfterFirstSolution(aim == Aim.SOLUTION)
                .setLinearizationLevel(fullLp ? 2 : 1);
    }

    /**
     * Passes CP-SAT's solutions on. An exception must not cross native code, so it stops the solve and is kept. Bounds
     * travel with the solutions, because the callback for bounds alone crashes the JVM in OR-Tools 9.15.
     */
    private static final class Relay extends SolutionCallback {
        private final LinearModel model;
        private final Listener listener;
        private final Budget budget;
        private volatile @Nullable Throwable failure;

        Relay(LinearModel model, Listener listener, Budget budget) {
            this.model = model;
            this.listener = listener;
            this.budget = budget;
        }

        @Override
        public void onSolutionCallback() {
            try {
                report(variable -> (int) solutionIntegerValue(variable), bestObjectiveBound());
            } catch (RuntimeException | Error e) {
                failure = e;
                budget.cancel();
            }
        }

        /** The bound is an integer, which CP-SAT only hands over as a double. */
        synchronized void report(ModelSolution solution, double scaledBound) {
            listener.onSolution(solution);
            if (!model.maximizes()) {
                long bound = -Math.floorDiv(-Math.round(Math.max(0, scaledBound)), model.resolution());
                listener.onBound((int) Math.min(bound, Integer.MAX_VALUE));
            }
        }

        void rethrow() {
            Threads.rethrow(failure);
        }
    }
}
