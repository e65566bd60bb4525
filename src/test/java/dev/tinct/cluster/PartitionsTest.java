package dev.tinct.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.cli.Main;
import dev.tinct.cluster.PrivateNetwork.Host;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A coordinator and two workers on three hosts, whose network breaks. Only one worker is on anybody's list. */
@EnabledOnOs(OS.LINUX)
class PartitionsTest extends ClusterFixture {
    /** The tree of a random graph with so many vertices outlasts any test. */
    private static final int ENDLESS = 160;

    private PrivateNetwork network;
    private Host coordinatorHost;
    private Host listedHost;
    private Host unlistedHost;
    private Path key;
    private Member listed;
    private Member unlisted;

    @BeforeEach
    void startTheWorkers() throws Exception {
        network = new PrivateNetwork();
        coordinatorHost = network.newHost();
        unlistedHost = network.newHost();
        listedHost = network.newHost();
        key = newKey("cluster.p12");
        listed = worker(listedHost).awaitLog("workers: 1");
        unlisted = worker(unlistedHost).awaitLog("workers: 2");
    }

    @AfterEach
    void removeTheNetwork() {
        if (network != null) {
            network.close();
        }
    }

    @Scenario
    void aWorkerThatIsCutOffInTheMiddleOfATreeLosesNothing() throws Exception {
        Member coordinator = solve(graphFile);
        unlisted.awaitLog(AT_WORK);
        isolateTheUnlisted();

        assertProved(coordinator);
        assertThat(coordinator.err()).contains("the worker " + unlistedHost.address());
    }

    @Scenario
    void anUnlistedWorkerReturnsToTheSolve() throws Exception {
        Member coordinator = solveEndlessly();
        isolateTheUnlisted();
        coordinator.awaitLog("workers: 1");
        Thread.sleep(GridSettings.FAILURE_MILLIS);
        network.heal();

        assertIsAskedAgain(unlisted);
    }

    @Scenario
    void workersThatWerePartedBetweenSolvesServeTheNextTogether() throws Exception {
        isolateTheUnlisted();
        Thread.sleep(3 * GridSettings.FAILURE_MILLIS);
        network.heal();

        assertProved(solve(graphFile));
        assertThat(unlisted.err()).contains("parted from " + listedHost.address());
        assertHasWorked(unlisted);
    }

    @Scenario
    void anUnlistedWorkerOutlivesTheListedOne() throws Exception {
        solveEndlessly();
        listed.signal("KILL");

        assertIsAskedAgain(unlisted);
    }

    @Scenario
    void bothWorkersReturnAfterAFaultInOneDirection() throws Exception {
        Member coordinator = solveEndlessly();
        network.drop(listedHost, coordinatorHost);
        network.drop(unlistedHost, coordinatorHost);
        coordinator.awaitLog("workers: 0");
        long asked = listed.count(AT_WORK);
        network.heal();

        assertIsAskedAgain(unlisted);
        listed.await("another question", () -> listed.count(AT_WORK) > asked);
    }

    private void isolateTheUnlisted() throws IOException {
        network.cut(unlistedHost, coordinatorHost);
        network.cut(unlistedHost, listedHost);
    }

    /** A worker drops the tree of a coordinator that is gone, so it is asked again when they meet. */
    private static void assertIsAskedAgain(Member worker) throws InterruptedException {
        long asked = worker.count(AT_WORK);
        worker.await("another question", () -> worker.count(AT_WORK) > asked);
    }

    /** It asks about one number of colors, so there is only one tree. */
    private Member solveEndlessly() throws Exception {
        Member coordinator = solve(randomGraph(ENDLESS), "--colors", 19);
        listed.awaitLog(AT_WORK);
        unlisted.awaitLog(AT_WORK);
        return coordinator;
    }

    private Member worker(Host host) throws IOException {
        return on(host, List.of("worker", "--listen", host.address(), "--join", listedHost.address()));
    }

    private Member solve(Path graph, Object... more) throws IOException {
        List<Object> question = List.of("solve", graph, "--method", "branch-and-price", "--certificate", certificate);
        List<Object> cluster = List.of("--cluster", listedHost.address(), "--await-workers", 2, "--coordinate-only");
        return on(
                coordinatorHost,
                Stream.of(question, cluster, List.of(more))
                        .flatMap(List::stream)
                        .toList());
    }

    private Member on(Host host, List<Object> arguments) throws IOException {
        Object[] all = Stream.concat(arguments.stream(), Stream.of("--key", key, "--threads", 1))
                .toArray();
        return keep(new Member(host.entry(), folder, Main.class, all));
    }
}
