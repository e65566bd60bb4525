package dev.tinct.solver.internal.formulation;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import dev.tinct.model.linear.LinearSolver.Listener;
import dev.tinct.model.linear.LinearSolver.Status;
import dev.tinct.model.linear.ModelSolution;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One solve on a thread of its own, so that the caller can keep its time limit. While CP-SAT or SCIP loads a model of
 * millions of rows, it heeds no interrupt for many seconds. Such a solve is left to end by itself, and is not heard
 * again.
 */
final class BackgroundSolve implements Listener {
    private static final long POLL_MILLIS = 50;

    /** How many polls a solve has to stop. More loses fewer of SCIP's last results, and overruns a limit further. */
    private static final int GRACE_POLLS = 8;

    private final Consumer<ModelSolution> solutions;
    private final IntConsumer bounds;
    private Status status = Status.STOPPED;
    private @Nullable Throwable failure;
    private boolean closed;

    BackgroundSolve(Consumer<ModelSolution> solutions, IntConsumer bounds) {
        this.solutions = solutions;
        this.bounds = bounds;
    }

    /** Runs the solve, and the pulse now and then while it waits. Throws what the solve throws. */
    Status run(BiFunction<Listener, Budget, Status> solve, Runnable pulse, Budget budget) {
        Budget own = budget.child();
        Thread worker = new Thread(() -> finish(solve.apply(this, own)), "tinct-model");
        worker.setUncaughtExceptionHandler((thread, thrown) -> fail(thrown));
        worker.setDaemon(true);
        worker.start();
        try {
            await(worker, pulse, own);
        } finally {
            own.cancel();
            close();
        }
        return outcome();
    }

    private static void await(Thread worker, Runnable pulse, Budget budget) {
        boolean interrupted = false;
        for (int late = 0; worker.isAlive() && late < GRACE_POLLS; late += budget.isExhausted() ? 1 : 0) {
            pulse.run();
            try {
                worker.join(POLL_MILLIS);
            } catch (InterruptedException e) {
                interrupted = true;
                budget.cancel();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void onSolution(ModelSolution solution) {
        if (!closed) {
            solutions.accept(solution);
        }
    }

    @Override
    public synchronized void onBound(int bound) {
        if (!closed) {
            bounds.accept(bound);
        }
    }

    private synchronized void finish(Status result) {
        status = result;
    }

    private synchronized void fail(Throwable thrown) {
        failure = thrown;
    }

    private synchronized void close() {
        closed = true;
    }

    private synchronized Status outcome() {
        Threads.rethrow(failure);
        return status;
    }
}
