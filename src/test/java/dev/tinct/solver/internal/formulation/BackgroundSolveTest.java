package dev.tinct.solver.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.control.Budget;
import dev.tinct.model.linear.LinearSolver.Status;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class BackgroundSolveTest {
    private final List<Integer> bounds = new CopyOnWriteArrayList<>();
    private final BackgroundSolve solve = new BackgroundSolve(solution -> {}, bounds::add);

    @Test
    void aSolveThatIgnoresAnInterruptIsLeftBehindAndNotHeardAgain() {
        CompletableFuture<Status> release = new CompletableFuture<>();
        CompletableFuture<Boolean> toldToStop = new CompletableFuture<>();
        Thread.currentThread().interrupt();
        Status status = solve.run(
                (listener, budget) -> {
                    Status late = release.join();
                    listener.onBound(7);
                    toldToStop.complete(budget.isExhausted());
                    return late;
                },
                () -> {},
                Budget.unlimited());
        assertThat(Thread.interrupted()).isTrue();
        release.complete(Status.INFEASIBLE);
        assertThat(toldToStop.join()).isTrue();
        assertThat(status).isEqualTo(Status.STOPPED);
        assertThat(bounds).isEmpty();
    }

    @Test
    void aFailureReachesTheCaller() {
        assertThatThrownBy(() -> solve.run(
                        (listener, budget) -> {
                            throw new IllegalStateException("no library");
                        },
                        () -> {},
                        Budget.unlimited()))
                .hasMessage("no library");
    }
}
