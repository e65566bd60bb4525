package dev.tinct.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.cluster.Message.Job;
import dev.tinct.cluster.Message.Problem;
import dev.tinct.cluster.Message.Report;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.graph.Generators;
import dev.tinct.solver.internal.task.Settings;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class WorkerServiceTest {
    private static final UUID COORDINATOR = new UUID(0, 1);
    private static final List<List<PairDecision>> ROOT = List.of(List.of());

    private final WorkerService service = new WorkerService(1, line -> {});

    @Test
    void theParametersOfTheCoordinatorCrossTheWire() {
        Parameters parameters = Parameters.preset("textbook").with("pricing.split-start", 7);
        Settings settings = LocalPeer.settings(true).withControls(Controls.of(parameters));
        Problem sent = Problem.of(1, Generators.cycle(5), List.of(), 3, settings);

        Problem received = (Problem) Wire.decode(Wire.encode(sent));

        assertThat(received.settings(2).controls().parameters()).isEqualTo(parameters);
    }

    @Test
    void aWarmStartIsUsedOnlyWithItsReceipt() {
        introduce(true);
        Report root = work(0, ROOT);
        assertThat(firstStep(work(root.receipt(), root.open())))
                .isInstanceOfAny(Step.Restrict.class, Step.PoolLeaf.class);

        Report repeated = work(0, ROOT);
        assertThat(firstStep(work(root.receipt(), repeated.open())))
                .isInstanceOfAny(Step.Enumerate.class, Step.Leaf.class);
    }

    @Test
    void withoutACertificateOnlyBranchesAreSent() {
        introduce(false);

        assertThat(work(0, ROOT).solved().get(0).steps()).singleElement().isInstanceOf(Step.Branch.class);
    }

    @Test
    void aBoundThatMakesTheTreeNeedlessLeavesItsNodesOpen() {
        introduce(true);
        service.answer(COORDINATOR, new Message.Bound(1, 4));
        Report report = work(0, ROOT);

        assertThat(report.solved()).isEmpty();
        assertThat(report.open()).isEqualTo(ROOT);
    }

    @Test
    void theTreeOfACoordinatorThatIsGoneIsForgotten() {
        introduce(true);
        service.forget(COORDINATOR::equals);

        assertThat(service.answer(COORDINATOR, new Job(1, 0, 0, ROOT, 0))).isInstanceOf(Message.Failure.class);
    }

    private void introduce(boolean certify) {
        service.answer(COORDINATOR, Problem.of(1, Generators.mycielski(4), List.of(), 5, LocalPeer.settings(certify)));
    }

    private Report work(long receipt, List<List<PairDecision>> nodes) {
        return (Report) service.answer(COORDINATOR, new Job(1, 0, receipt, nodes, 0));
    }

    private static Step firstStep(Report report) {
        return report.solved().get(0).steps().get(0);
    }
}
