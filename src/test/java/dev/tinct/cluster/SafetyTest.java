package dev.tinct.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.cluster.Message.Report;
import dev.tinct.cluster.Message.Solved;
import dev.tinct.engine.internal.tree.Pair;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.engine.internal.tree.Weighting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.marshaller.IgniteMarshallerClassFilter;
import org.apache.ignite.marshaller.MarshallerUtils;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guards, as plain values: no test here opens a socket. */
class SafetyTest {
    private static final Address LOOPBACK = Address.parse("127.0.0.1:47500");

    @Test
    void anyAddressButLoopbackNeedsAKey() {
        assertThat(Membership.of(List.of(LOOPBACK, Address.parse("[::1]:47500")), null)
                        .tls())
                .isNull();
        assertThatThrownBy(() -> Membership.of(List.of(LOOPBACK, Address.parse("0.0.0.0:47500")), null))
                .isInstanceOf(ClusterException.class)
                .hasMessageContainingAll("0.0.0.0:47500", "TLS", "--key");
    }

    @Test
    void aWorkerOnLoopbackCannotJoinOtherMachines() {
        assertThatThrownBy(
                        () -> ClusterWorker.of(LOOPBACK, List.of(Address.parse("0.0.0.0:47500")), null, 1, line -> {}))
                .isInstanceOf(ClusterException.class)
                .hasMessageContainingAll("cannot reach", "--listen");
    }

    @Test
    void aWorkerReportsTheEndOfAnyThreadButAClosingReader() {
        List<String> log = new ArrayList<>();
        ClusterWorker worker = ClusterWorker.of(LOOPBACK, List.of(), null, 1, log::add);
        worker.report(new Thread("tcp-disco-sock-reader-1"), new StackOverflowError());
        worker.report(new Thread("pub-1"), new StackOverflowError());

        assertThat(log).containsExactly("the thread pub-1 failed: java.lang.StackOverflowError");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "127.0.0.1", ":47500", "127.0.0.1:80", "127.0.0.1:70000", "::1:47500", "127.0.0.1:1..9"})
    void aBadAddressIsNamed(String text) {
        assertThatThrownBy(() -> Address.parse(text))
                .isInstanceOf(ClusterException.class)
                .hasMessageContaining(text);
    }

    @Test
    void aKeyThatIsMissingOrDamagedIsNamed(@TempDir Path folder) throws IOException {
        for (Path key : List.of(folder.resolve("absent.p12"), Files.writeString(folder.resolve("text.p12"), "key"))) {
            assertThatThrownBy(() -> Membership.of(List.of(LOOPBACK), key))
                    .isInstanceOf(ClusterException.class)
                    .hasMessageContainingAll(key.toString(), "tinct-cluster-key");
        }
    }

    @Test
    void igniteOffersNothingButJobs(@TempDir Path folder) throws Exception {
        try (Member check = new Member(List.of(), folder, IgniteSettings.class)) {
            assertThat(check.exitCode()).as(check.err()).isZero();
        }
    }

    /** Even Ignite's settings need the launcher's flags, so they are checked in a process of their own. */
    static final class IgniteSettings {
        public static void main(String[] arguments) throws Exception {
            Membership membership = Membership.of(List.of(LOOPBACK), null);
            check(GridSettings.worker(membership, LOOPBACK, 1));
            check(GridSettings.coordinator(membership));
            IgniteMarshallerClassFilter admitted = MarshallerUtils.classNameFilter(Call.class.getClassLoader());
            assertThat(admitted.apply(Call.class.getName())).isTrue();
            assertThat(admitted.apply("it.unimi.dsi.fastutil.ints.IntArrayList"))
                    .isFalse();
            assertThat(System.getProperty("IGNITE_UPDATE_NOTIFIER")).isEqualTo("false");
        }

        private static void check(IgniteConfiguration settings) {
            assertThat(settings.getLocalHost()).isEqualTo("127.0.0.1");
            assertThat(settings.getConnectorConfiguration()).isNull();
            assertThat(settings.getClientConnectorConfiguration()).isNull();
            assertThat(settings.isPeerClassLoadingEnabled()).isFalse();
            assertThat(settings.getIncludeProperties()).isEmpty();
            assertThat(((TcpDiscoverySpi) settings.getDiscoverySpi()).getIpFinder())
                    .isExactlyInstanceOf(TcpDiscoveryVmIpFinder.class);
        }
    }

    @Test
    void everyKindOfStepCrossesTheWire() {
        long[] weights = {1, 2, 3};
        Weighting cut = new Weighting(weights, List.of(new Weighting.Cut(new int[] {0, 1, 2}, 4)));
        List<Step> steps = List.of(
                new Step.Branch(new Pair(0, 1)),
                new Step.Leaf(weights),
                new Step.Enumerate(weights, 5),
                new Step.Restrict(cut),
                new Step.PoolLeaf(cut),
                new Step.Cover(weights));
        Report report = new Report(1, List.of(new Solved(List.of(), steps)), List.of(), new int[] {0});

        assertThat(steps).extracting(Object::getClass).hasSameSizeAs(Step.class.getPermittedSubclasses());
        assertThat(Wire.decode(Wire.encode(report))).usingRecursiveComparison().isEqualTo(report);
    }

    @Test
    @SuppressWarnings("JdkObsolete") // Any class that is not on the list will do.
    void aMessageWithAnotherClassOrCutShortIsNotRead() {
        byte[] foreign = Wire.encode(new Report(1, new LinkedList<>(), List.of(), null));
        byte[] whole = Wire.encode(new Message.End(1));

        assertThat(Wire.decode(foreign)).asString().contains("Failure", "REJECTED");
        assertThat(Wire.decode(Arrays.copyOf(whole, whole.length - 1))).isInstanceOf(Message.Failure.class);
    }
}
