package dev.tinct.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.cluster.Message.Report;
import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.proof.Certificates;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.bp.BranchAndPriceStrategy;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.TreeSharing;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A whole search, shared with workers in this process. */
class CoordinatorTest {
    private static final Graph GRAPH = Generators.mycielski(4);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void workersShareTheProofAndAreToldOfItsEnd(boolean coordinatesOnly) throws Exception {
        LocalPeer worker = new LocalPeer(2);

        assertThat(prove(worker, coordinatesOnly)).isEmpty();
        assertThat(worker.received).hasAtLeastOneElementOfType(Message.Job.class);
        assertThat(worker.received).last().isInstanceOf(Message.End.class);
    }

    @Test
    void aSolverSharesTheTreeOfItsCore() {
        Graph graph = Generators.random(40, 0.5, 1);
        List<ColoringTask> shared = new ArrayList<>();
        TreeSharing sharing = (search, task, settings, budget) -> {
            shared.add(task);
            search.run(budget);
        };
        ColoringSolver.Builder solver = ColoringSolver.builder().method(Method.BRANCH_AND_PRICE);
        sharing.applyTo(solver);

        assertThat(solver.threads(1).build().solve(graph).isOptimal()).isTrue();
        assertThat(shared).isNotEmpty();
    }

    @Test
    void aColoringThatIsNotProperIsRefused() throws Exception {
        assertSurvived(report -> withColors((Report) report, new int[GRAPH.vertexCount()]), "not proper");
        assertSurvived(report -> withColors((Report) report, new int[] {0, 1}), "not proper");
    }

    @Test
    void aReportThatDropsANodeIsRefused() throws Exception {
        assertSurvived(report -> new Report(1, List.of(), List.of(), null), "does not account for its nodes");
    }

    @Test
    void withOnlyAFailingWorkerItCarriesOnAlone() throws Exception {
        assertSurvived(report -> new Message.Failure("out of memory"), "failed (out of memory)");
    }

    private static Report withColors(Report report, int[] colors) {
        return new Report(report.receipt(), report.solved(), report.open(), colors);
    }

    private static void assertSurvived(UnaryOperator<Message> tampering, String warning) throws Exception {
        assertThat(prove(new LocalPeer(1, tampering), true))
                .singleElement()
                .asString()
                .contains(warning);
    }

    /**
     * Returns the warnings. The local thread dawdles after the root until the worker has a job, or it might get none.
     */
    private static List<String> prove(LocalPeer worker, boolean coordinatesOnly) throws Exception {
        Journal journal = new Journal(progress -> {});
        ColoringTask task = ColoringTask.of(GRAPH, journal);
        task.shareTreesWith(new Coordinator(() -> List.of(worker), coordinatesOnly));
        Budget dawdling = Budget.unlimited().withMeter(work -> {
            while (journal.nodes() > 1 && worker.received.stream().noneMatch(Message.Job.class::isInstance)) {
                LockSupport.parkNanos(1_000_000);
            }
        });
        new BranchAndPriceStrategy(task, Settings.bare(Method.BRANCH_AND_PRICE, 1, 1, true)).run(dawdling);

        assertThat(task.incumbent().upperBound()).isEqualTo(5);
        assertThat(Certificates.check(GRAPH, task.incumbent().certified().proof())
                        .certifiedBound())
                .isEqualTo(5);
        return journal.warnings();
    }
}
