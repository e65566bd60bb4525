package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.testing.FaultyLp;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Public problems, too large for brute force, each watched by its optimum. {@code -Dtinct.watch=.*} takes them all. */
class SuiteWatchTest {
    private static final String WATCHED =
            System.getProperty("tinct.watch", ".*/(Hard28_BPP181|t60_01.*|c05100|rc101-50|sppnw41).txt");

    private static final long WORK = 20_000 * Budget.WORK_PER_MILLISECOND;

    /**
     * Without its heuristics, the search goes on for longer before it has a solution as good. Dominance may keep
     * another optimum.
     */
    private static final Parameters LATE = Parameters.defaults()
            .with("primal.dives", false)
            .with("primal.early-dives", false)
            .with("primal.neighborhoods", false)
            .with("list.full-bins", false);

    @Test
    void noNodeLosesThePublishedOptimum() throws IOException {
        int checks = 0;
        for (String name : SuiteProblems.names(WATCHED)) {
            SuiteProblems.Instance instance = SuiteProblems.read(name);
            Result first = BranchAndPrice.builder()
                    .build()
                    .solve(instance.problem(), Budget.unlimited().withWorkLimit(WORK), instance.hints());
            assertThat(instance.optimum()).as(name).isBetween(first.lowerBound(), first.cost());
            if (first.cost() == instance.optimum()) {
                OptimumWatch watch = new OptimumWatch(instance.problem(), first);
                BranchAndPrice solver = BranchAndPrice.builder()
                        .parameters(LATE)
                        .nodeLimit(100)
                        .parts(FaultyLp.parts(0, 0, 0, watch))
                        .listener(watch::follow)
                        .build();
                assertThatCode(() -> solver.solve(
                                instance.problem(), Budget.unlimited().withWorkLimit(WORK), instance.hints()))
                        .as(name)
                        .doesNotThrowAnyException();
                checks += watch.checks();
            }
        }
        assertThat(checks).isPositive();
    }
}
