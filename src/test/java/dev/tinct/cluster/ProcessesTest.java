package dev.tinct.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.tinct.control.Budget;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * Real workers and coordinators on loopback. One scenario always runs, and TINCT_CLUSTER_SCENARIOS=all adds the rest.
 */
@DisabledOnOs(OS.WINDOWS)
class ProcessesTest extends ClusterFixture {
    private String first;
    private String second;

    /** A worker as another release would be. */
    static final class OtherVersion {
        public static void main(String[] addresses) {
            List<Address> all = Stream.of(addresses).map(Address::parse).toList();
            new ClusterWorker(all.get(0), new Membership(all, null, "0.0.1"), 1, System.err::println)
                    .run(Budget.unlimited());
        }
    }

    @BeforeEach
    void chooseAddresses() throws IOException {
        first = Member.freeAddress();
        do {
            second = Member.freeAddress();
        } while (second.equals(first));
    }

    @Test
    void aKilledWorkerLosesNothing() throws Exception {
        Member survivor = worker(first);
        Member victim = worker(second);
        Member coordinator = coordinator(2);
        victim.awaitLog(AT_WORK).signal("KILL");

        assertProved(coordinator);
        assertThat(coordinator.err()).contains("the worker " + second);
        assertHasWorked(survivor);
        assertThat(survivor.out()).isEmpty();
    }

    @Scenario
    void twoWorkersGiveTheAnswerOfOneMachine() throws Exception {
        Member alone = start("solve", graphFile, "--method", "branch-and-price", "--certificate", certificate);
        assertProved(alone);
        Files.delete(certificate);
        List<Member> workers = List.of(worker(first), worker(second));
        Member coordinator = coordinator(2);

        assertProved(coordinator);
        assertThat(coordinator.err()).doesNotContain("failed");
        for (Member worker : workers) {
            assertHasWorked(worker);
        }
    }

    @Scenario
    void aHungWorkerIsLeftBehindAndJoinsAgain() throws Exception {
        worker(first).awaitLog("listening");
        Member hung = worker(second);
        Member coordinator = coordinator(2);
        hung.awaitLog(AT_WORK);
        Thread.sleep(1_000);
        hung.signal("STOP");

        assertProved(coordinator);
        assertThat(coordinator.err()).contains("the worker " + second);

        Thread.sleep(GridSettings.FAILURE_MILLIS);
        hung.signal("CONT");
        hung.await("a second start", () -> hung.count("listening") > 1);
        assertThat(hung.err().lines().reduce("", (earlier, later) -> later)).endsWith("workers: 2");
    }

    @Scenario
    void aKilledCoordinatorResumesItsTree() throws Exception {
        Path checkpoint = folder.resolve("checkpoint");
        Member worker = worker(first);
        worker(second);
        Member killed = coordinator(2, "--checkpoint", checkpoint);
        worker.awaitLog(AT_WORK);
        long beforeTheWorkers = proofBytes(checkpoint);
        killed.await("a save of their work", () -> proofBytes(checkpoint) > beforeTheWorkers + 20_000);
        Thread.sleep(200);
        killed.signal("KILL");
        assertThat(killed.exitCode()).isEqualTo(128 + 9);
        long saved = proofBytes(checkpoint);

        assertProved(coordinator(2, "--checkpoint", checkpoint));
        assertThat(proofBytes(checkpoint)).isGreaterThan(saved);
        assertThat(worker.count(AT_WORK)).isEqualTo(2);
    }

    /** Returns the size of the proofs that the first run began. */
    private static long proofBytes(Path checkpoint) {
        File[] files = checkpoint.toFile().listFiles((parent, name) -> name.startsWith("tinct.tree-1-"));
        return Stream.of(files).mapToLong(File::length).sum();
    }

    @Scenario
    void workersThatHaveNotJoinedEachOtherAreBothUsed() throws Exception {
        Member one = start("worker", "--listen", first, "--threads", 1);
        Member other = start("worker", "--listen", second, "--threads", 1);

        assertProved(coordinator(2));
        assertHasWorked(one);
        assertHasWorked(other);
    }

    @Scenario
    void aWorkerThatStartedBeforeThoseOnItsListJoinsThemLater() throws Exception {
        Member early = start("worker", "--listen", second, "--join", first).awaitLog("workers: 1");
        start("worker", "--listen", first);

        early.awaitLog("parted from " + first).awaitLog("workers: 2");
    }

    @Scenario
    void aStrangerAtAListedAddressDoesNotEndAWorker() throws Exception {
        Member early = start("worker", "--listen", second, "--join", first).awaitLog("listening");
        keep(new Member(List.of(), folder, OtherVersion.class, first));

        early.awaitLog("cannot join " + first + ": the cluster runs Tinct 0.0.1");
        early.await("a second start", () -> early.count("listening") == 2);
    }

    @Scenario
    void withNoWorkerLeftTheCoordinatorCarriesOnAlone() throws Exception {
        Member only = worker(first);
        Member coordinator = coordinator(1);
        only.awaitLog(AT_WORK);
        Thread.sleep(1_000);
        only.signal("KILL");

        assertProved(coordinator);
        assertThat(coordinator.err()).contains("the worker " + first);
    }

    @Scenario
    void withTlsOnlyTheKeyAdmits() throws Exception {
        Path key = newKey("cluster.p12");
        Member member = worker(first, "--key", key).awaitLog("listening");

        for (Member stranger : List.of(worker(second), worker(Member.freeAddress(), "--key", newKey("other.p12")))) {
            assertThat(stranger.exitCode()).as(stranger.err()).isEqualTo(2);
            assertThat(stranger.err()).contains("TLS", "--key").doesNotContain("listening");
        }
        coordinator(1).awaitLog("the same --key").close();

        worker(second, "--key", key).awaitLog("workers: 2");
        assertProved(coordinator(2, "--key", key));
        assertHasWorked(member);
    }

    @Scenario
    void bothPortsDemandTheKeyEvenOfOneWhoTrustsThem() throws Exception {
        Path key = newKey("cluster.p12");
        worker(first, "--key", key).awaitLog("listening");
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(key.toFile(), "tinct-cluster".toCharArray()));
        SSLContext keyless = SSLContext.getInstance("TLS");
        keyless.init(null, trust.getTrustManagers(), null);

        Address own = Address.parse(first);
        for (Address port : List.of(own, new Address(own.host(), own.port() + 100))) {
            shakeHands(Key.read(key), port);
            assertThatIOException().isThrownBy(() -> shakeHands(keyless, port));
        }
    }

    /** Under TLS 1.2 a client learns within the handshake that it is refused. */
    private static void shakeHands(SSLContext tls, Address address) throws IOException {
        try (SSLSocket socket = (SSLSocket) tls.getSocketFactory().createSocket(address.host(), address.port())) {
            socket.setEnabledProtocols(new String[] {"TLSv1.2"});
            socket.startHandshake();
        }
    }

    @Scenario
    void anotherVersionIsRefused() throws Exception {
        Member old = keep(new Member(List.of(), folder, OtherVersion.class, first));
        old.awaitLog("listening");
        Member refused = worker(second);
        Member coordinator = coordinator(1);

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).hasLineCount(1).contains("runs Tinct 0.0.1", "install the same version");
        coordinator.awaitLog("cannot use the workers: the cluster runs Tinct 0.0.1");
    }

    @Scenario
    void aTakenPortIsNamed() throws Exception {
        worker(first).awaitLog("listening");
        Member clash = worker(first);

        assertThat(clash.exitCode()).isEqualTo(2);
        assertThat(clash.err()).hasLineCount(1).contains("cannot listen", "--listen");
    }

    private Member worker(String address, Object... more) throws IOException {
        return start(List.of("worker", "--listen", address, "--join", first + "," + second, "--threads", 1), more);
    }

    private Member coordinator(int workers, Object... more) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("solve", graphFile, "--method", "branch-and-price"));
        arguments.addAll(List.of("--threads", 1, "--certificate", certificate, "--cluster", first + "," + second));
        arguments.addAll(List.of("--await-workers", workers, "--coordinate-only"));
        return start(arguments, more);
    }
}
