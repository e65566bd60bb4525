package dev.tinct.cluster;

import static dev.tinct.cluster.LocalPeer.settings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.cluster.Dispatcher.Order;
import dev.tinct.cluster.Message.Job;
import dev.tinct.cluster.Message.Problem;
import dev.tinct.cluster.Message.Report;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.proof.Certificates;
import dev.tinct.solver.internal.refutation.Refutation;
import dev.tinct.solver.internal.refutation.TreeStore;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dispatcher and real worker services, on one thread and a clock of the test's own. */
class DispatcherTest {
    private static final long TREE = 7;
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theProofIsWholeThoughJobsAreRepeatedDelayedAndLost(long seed) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = Generators.shuffled(Generators.mycielski(4), seed);
        Refutation refutation = TreeStore.TRANSIENT.open(5, true, warning -> {});
        Dispatcher dispatcher = new Dispatcher(TREE, refutation.tree(), true);
        for (int i = 0; i < 2; i++) {
            dispatcher.hire(introduced(graph, 5));
        }

        List<Order> underWay = new ArrayList<>();
        int mishaps = 0;
        for (long now = 0; !refutation.tree().isFinished(); now += random.nextInt(20) == 0 ? 30 * SECOND : 1) {
            mishaps += dispatcher.revokeOverdue(now).size();
            underWay.addAll(dispatcher.assign(now));
            Order order = underWay.remove(random.nextInt(underWay.size()));
            Peer peer = order.lease().peer();
            Report report = work(order);
            if (random.nextInt(4) == 0) {
                work(order);
                mishaps++;
            }
            if (random.nextInt(10) == 0) {
                dispatcher.dismiss(peer);
                dispatcher.hire(peer);
                mishaps++;
            } else if (dispatcher.awaits(order.lease())) {
                assertThat(!dispatcher.isOnTime(order.lease()) || order.lease().isAnsweredBy(report))
                        .isTrue();
                dispatcher.receive(order.lease(), report, now);
            }
        }

        assertThat(mishaps).isPositive();
        assertThat(Certificates.check(
                                graph, refutation.bound("tree").orElseThrow().proof())
                        .certifiedBound())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aWorkerFindsTheColoringThatATreeHolds(long seed) {
        Graph graph = TestGraphs.random(22, 0.5, seed);
        int colors = BruteForce.chromaticNumber(graph);
        Tree tree = rootOnly(colors + 1);
        Dispatcher dispatcher = new Dispatcher(TREE, tree, true);
        dispatcher.hire(new LocalPeer(1).knowing(Problem.of(TREE, graph, List.of(), colors + 1, settings(false))));

        Report report;
        do {
            Order order = dispatcher.assign(0).get(0);
            report = work(order);
            dispatcher.receive(order.lease(), report, 0);
        } while (report.colors() == null || Coloring.of(report.colors()).colorCount() > colors);

        assertThat(Coloring.of(report.colors()).isProper(graph)).isTrue();
        assertThat(tree.isFinished()).isFalse();
    }

    @Test
    void aHungWorkerLosesItsNodeAndTheNextGetsLonger() {
        Tree tree = rootOnly(5);
        Dispatcher dispatcher = new Dispatcher(TREE, tree, true);
        Peer hung = new LocalPeer(1);
        Peer slow = new LocalPeer(1);
        dispatcher.hire(hung);
        dispatcher.hire(slow);
        assertThat(dispatcher.assign(0)).hasSize(1);

        assertThat(dispatcher.revokeOverdue(9 * SECOND)).isEmpty();
        assertThat(dispatcher.revokeOverdue(11 * SECOND)).containsExactly(hung);
        assertThat(dispatcher.assign(11 * SECOND)).hasSize(1);
        assertThat(dispatcher.revokeOverdue(30 * SECOND)).isEmpty();
        assertThat(dispatcher.revokeOverdue(32 * SECOND)).containsExactly(slow);

        assertThat(tree.hasWaitingNode()).as("while the tree is reserved").isFalse();
        assertThat(dispatcher.assign(32 * SECOND)).isEmpty();
        assertThat(tree.hasWaitingNode()).as("once no worker answers").isTrue();
    }

    @Test
    void anIdleThreadIsGivenANodeOfABusyOne() {
        Dispatcher dispatcher = new Dispatcher(TREE, rootOnly(5), true);
        dispatcher.hire(introduced(Generators.mycielski(4), 5));
        Order root = dispatcher.assign(0).get(0);
        dispatcher.receive(root.lease(), work(root), 0);

        assertThat(dispatcher.assign(0)).extracting(order -> order.job().slot()).containsExactlyInAnyOrder(0, 1);
    }

    private static Tree rootOnly(int cutoff) {
        return new Tree(cutoff, List.of(Node.root(cutoff - 1)), Tree.Recorder.NONE);
    }

    private static Peer introduced(Graph graph, int cutoff) {
        return new LocalPeer(2).knowing(Problem.of(TREE, graph, List.of(), cutoff, settings(true)));
    }

    /** One node a job makes the most of a small tree. */
    private static Report work(Order order) {
        Job job = order.job();
        Job brief = new Job(job.tree(), job.slot(), job.receipt(), job.nodes(), 0);
        return (Report) order.lease().peer().ask(brief).join();
    }
}
