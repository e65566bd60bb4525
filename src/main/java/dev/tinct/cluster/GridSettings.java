package dev.tinct.cluster;

import java.util.Map;
import java.util.UUID;
import javax.net.ssl.SSLContext;
import org.apache.ignite.configuration.DataRegionConfiguration;
import org.apache.ignite.configuration.DataStorageConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.failure.StopNodeFailureHandler;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.plugin.segmentation.SegmentationPolicy;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;

/** Ignite cut down to a compute grid: static discovery, two ports on a worker, and none on a coordinator. */
final class GridSettings {
    static final String ADDRESS = "tinct.address";
    static final String THREADS = "tinct.threads";

    /** Jobs arrive on the first free port of this many, which start this far from the worker's address. */
    private static final int JOB_PORTS = 100;

    /** The silence after which a member counts as dead. Shorter drops more that are only collecting garbage. */
    static final long FAILURE_MILLIS = 10_000;

    /** The pause between attempts to reach a worker. Shorter finds a new one sooner. */
    private static final int RETRY_MILLIS = 500;

    /** Threads beyond those that solve, so that a bound is never queued behind the jobs that it would stop. */
    private static final int SPARE_THREADS = 4;

    /** Ignite's least size of a data region. Tinct stores nothing in it. */
    private static final long REGION_BYTES = 20L << 20;

    private static final Map<String, String> PROPERTIES = Map.of(
            "IGNITE_UPDATE_NOTIFIER", "false",
            "IGNITE_MARSHALLER_WHITELIST", "dev/tinct/cluster/admitted-classes.txt",
            "IGNITE_MBEANS_DISABLED", "true",
            "IGNITE_NO_SHUTDOWN_HOOK", "true",
            "IGNITE_QUIET", "false", // "Quiet" means printing to standard output, past the logger.
            "IGNITE_NO_ASCII", "true",
            "IGNITE_PERFORMANCE_SUGGESTIONS_DISABLED", "true",
            "IGNITE_JVM_PAUSE_DETECTOR_DISABLED", "true");

    private GridSettings() {}

    /** A worker is a server node. */
    static IgniteConfiguration worker(Membership membership, Address own, int threads) {
        int jobPort = own.port() + 2 * JOB_PORTS <= Address.MAX_PORT ? own.port() + JOB_PORTS : own.port() - JOB_PORTS;
        return member(membership)
                .setUserAttributes(
                        Map.of(VersionGuard.ATTRIBUTE, membership.version(), ADDRESS, own.toString(), THREADS, threads))
                .setLocalHost(own.host().getHostAddress())
                .setDiscoverySpi(discovery(membership).setLocalPort(own.port()).setLocalPortRange(0))
                .setCommunicationSpi(communication().setLocalPort(jobPort).setLocalPortRange(JOB_PORTS - 1))
                .setPublicThreadPoolSize(2 * threads + SPARE_THREADS);
    }

    /** A coordinator is a client node, which opens every connection itself. */
    static IgniteConfiguration coordinator(Membership membership) {
        TcpCommunicationSpi communication = communication().setLocalPort(-1);
        communication.setForceClientToServerConnections(true);
        boolean local = membership.addresses().stream().allMatch(Address::isLoopback);
        return member(membership)
                .setClientMode(true)
                .setUserAttributes(Map.of(VersionGuard.ATTRIBUTE, membership.version()))
                .setLocalHost(local ? membership.addresses().get(0).host().getHostAddress() : null)
                .setDiscoverySpi(discovery(membership))
                .setCommunicationSpi(communication);
    }

    private static IgniteConfiguration member(Membership membership) {
        // Ignite reads these from nowhere else. They are set here, so that no way of starting Java can lack them.
        PROPERTIES.forEach(System::setProperty);
        IgniteConfiguration settings = new IgniteConfiguration()
                .setIgniteInstanceName("tinct-" + UUID.randomUUID())
                .setConnectorConfiguration(null) // REST
                .setClientConnectorConfiguration(null) // Thin clients, JDBC and ODBC
                .setPeerClassLoadingEnabled(false)
                .setIncludeProperties() // By default, every member is sent this one's environment.
                .setPluginProviders(new VersionGuard(membership.version()))
                .setFailureDetectionTimeout(FAILURE_MILLIS)
                .setClientFailureDetectionTimeout(FAILURE_MILLIS)
                .setFailureHandler(new StopNodeFailureHandler())
                .setSegmentationPolicy(SegmentationPolicy.STOP)
                .setDataStorageConfiguration(new DataStorageConfiguration()
                        .setDefaultDataRegionConfiguration(new DataRegionConfiguration()
                                .setInitialSize(REGION_BYTES)
                                .setMaxSize(REGION_BYTES)))
                .setMetricsLogFrequency(0);
        SSLContext tls = membership.tls();
        if (tls != null) {
            settings.setSslContextFactory(() -> tls);
        }
        return Boolean.getBoolean("tinct.ignite.log") ? settings : settings.setGridLogger(new NullLogger());
    }

    private static TcpDiscoverySpi discovery(Membership membership) {
        TcpDiscoveryVmIpFinder fixedList = new TcpDiscoveryVmIpFinder(false)
                .setAddresses(
                        membership.addresses().stream().map(Address::toString).toList());
        return new TcpDiscoverySpi().setIpFinder(fixedList).setReconnectDelay(RETRY_MILLIS);
    }

    private static TcpCommunicationSpi communication() {
        TcpCommunicationSpi communication = new TcpCommunicationSpi();
        communication.setSelectorsCount(2);
        return communication;
    }
}
