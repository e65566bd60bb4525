package dev.tinct.solver.internal.formulation;

import dev.tinct.control.Budget;
import dev.tinct.model.linear.CpSatSolver;
import dev.tinct.model.linear.LinearModel;
import dev.tinct.model.linear.LinearSolver;
import dev.tinct.model.linear.LinearSolver.Aim;
import dev.tinct.model.linear.LinearSolver.Status;
import dev.tinct.model.linear.ModelSize;
import dev.tinct.model.linear.ModelSolution;
import dev.tinct.model.linear.ModelTooLargeException;
import dev.tinct.model.linear.ScipSolver;
import dev.tinct.solver.Backend;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Solves coloring models on the chosen back end, and credits the method with what they prove. */
final class ModelRunner {
    private final Journal journal;
    private final Settings settings;
    private final String name;
    private final LinearSolver solver;

    ModelRunner(Journal journal, Settings settings) {
        this.journal = journal;
        this.settings = settings;
        this.name = settings.method().toString();
        // With no clique fixed, the assignment model has its bound only from the LP.
        boolean needsLpBound = settings.method() == Method.ASSIGNMENT && !settings.presolve();
        this.solver = settings.backend() == Backend.SCIP
                ? new ScipSolver(settings.seed())
                : new CpSatSolver(settings.seed(), settings.threads(), needsLpBound);
    }

    /** Tells whether a model fits into memory, and warns if it does not. */
    boolean admits(ModelSize size) {
        try {
            size.requireRoomToSolve(settings.backend() == Backend.SCIP ? 1 : settings.threads());
            return true;
        } catch (ModelTooLargeException e) {
            journal.warn("the " + name + " method was refused: " + e.getMessage());
            return false;
        }
    }

    /** Solves a model, and hands on each solution and each lower bound on its objective. */
    Status solve(LinearModel model, Aim aim, Consumer<ModelSolution> solutions, IntConsumer bounds, Budget budget) {
        BackgroundSolve solve = new BackgroundSolve(solutions, bounds);
        return journal.time(
                name,
                () -> solve.run(
                        (listener, own) -> solver.solve(model, aim, listener, own),
                        () -> journal.heartbeat(name),
                        budget));
    }

    /**
     * Records that a model needs this many colors. A clique that says as much keeps the credit only for a certificate.
     */
    void prove(Incumbent incumbent, int colors) {
        LowerBound bound = new LowerBound(colors, name, solver.isFloatingPoint(), null);
        if (settings.certify()) {
            incumbent.raise(bound);
        } else {
            incumbent.adopt(bound);
        }
    }
}
