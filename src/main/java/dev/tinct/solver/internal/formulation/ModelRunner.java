package dev.tinct.solver.internal.formulation;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.model.ColoringModel;
import dev.tinct.model.linear.CpSatSolver;
import dev.tinct.model.linear.LinearSolver;
import dev.tinct.model.linear.LinearSolver.Aim;
import dev.tinct.model.linear.LinearSolver.Status;
import dev.tinct.model.linear.ModelSize;
import dev.tinct.model.linear.ModelTooLargeException;
import dev.tinct.model.linear.ScipSolver;
import dev.tinct.model.linear.Solution;
import dev.tinct.solver.Backend;
import dev.tinct.solver.internal.Journal;
import dev.tinct.solver.internal.LowerBound;
import dev.tinct.solver.internal.Settings;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Solves coloring models on the chosen back end, and keeps the journal informed meanwhile. */
final class ModelRunner {
    /** How often to see whether a heartbeat is due. */
    private static final long PULSE_MILLIS = 500;

    private final String name;
    private final Journal journal;
    private final LinearSolver solver;

    ModelRunner(Settings settings, Journal journal) {
        this.name = settings.method().toString();
        this.journal = journal;
        this.solver = settings.backend() == Backend.SCIP
                ? new ScipSolver(settings.seed())
                : new CpSatSolver(settings.seed(), settings.threads());
    }

    /** Tells whether a model fits into memory, and warns if it does not. */
    boolean admits(ModelSize size) {
        try {
            size.requireRoomToSolve();
            return true;
        } catch (ModelTooLargeException e) {
            journal.warn("the " + name + " method was refused: " + e.getMessage());
            return false;
        }
    }

    /** Solves a model, and hands on each coloring and each lower bound on its objective. */
    Status solve(ColoringModel model, Aim aim, Consumer<Coloring> colorings, IntConsumer bounds, Budget budget) {
        LinearSolver.Listener listener = new LinearSolver.Listener() {
            @Override
            public void onSolution(Solution solution) {
                colorings.accept(model.coloring(solution));
            }

            @Override
            public void onBound(int bound) {
                bounds.accept(bound);
            }
        };
        ScheduledExecutorService pulse = Executors.newSingleThreadScheduledExecutor();
        try {
            var unused = pulse.scheduleWithFixedDelay(() -> journal.heartbeat(name), 0, PULSE_MILLIS, MILLISECONDS);
            return journal.time(name, () -> solver.solve(model.linear(), aim, listener, budget));
        } finally {
            pulse.shutdown();
        }
    }

    /** Returns a bound on the colors that a solve proved. */
    LowerBound bound(int colors) {
        return new LowerBound(colors, name, solver.isFloatingPoint(), null);
    }
}
