package dev.tinct.cluster;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import dev.tinct.solver.ColoringSolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The workers of a coordinator. It connects in the background, so a solve need not wait for any.
 *
 * <p>One link reaches all workers that have joined each other. A listed worker that has not, because it was given no
 * address to join or was cut off for a while, gets a link of its own.
 */
public final class Cluster implements AutoCloseable {
    /** How often the links are asked for their workers. */
    private static final long POLL_MILLIS = 50;

    /** How long a worker may listen without having joined the others. Shorter opens more links in vain. */
    private static final long STRAY_MILLIS = 3_000;

    /** How long closing waits for a link. The workers notice by themselves when a coordinator just vanishes. */
    private static final long CLOSE_MILLIS = 2_000;

    private final Membership membership;
    private final Consumer<String> log;
    private final Consumer<String> warnings;
    private final Executor callers = Executors.newCachedThreadPool(task -> Threads.daemon("tinct-call", task));
    private final ScheduledExecutorService clock =
            Executors.newScheduledThreadPool(2, task -> Threads.daemon("tinct-cluster", task));
    private final List<Link> links = new CopyOnWriteArrayList<>();
    private final Set<String> refusals = ConcurrentHashMap.newKeySet();
    private final List<Address> withoutOwnLink;
    private List<Address> strays = List.of();
    private volatile List<RemotePeer> peers = List.of();

    private Cluster(Membership membership, Consumer<String> log, Consumer<String> warnings) {
        this.membership = membership;
        this.log = log;
        this.warnings = warnings;
        withoutOwnLink = new ArrayList<>(membership.addresses());
    }

    /**
     * Starts to look for workers at these addresses, and returns at once.
     *
     * @throws ClusterException if the key is not valid, or is missing and an address needs it
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Closing ends both tasks.
    public static Cluster connect(
            List<Address> addresses, @Nullable Path key, Consumer<String> log, Consumer<String> warnings) {
        Cluster cluster = new Cluster(Membership.of(addresses, key), log, warnings);
        cluster.link(addresses);
        cluster.clock.scheduleWithFixedDelay(cluster::gatherPeers, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
        cluster.clock.scheduleWithFixedDelay(cluster::linkAStray, 0, STRAY_MILLIS, TimeUnit.MILLISECONDS);
        return cluster;
    }

    /** Waits until this many workers are there, or the budget ends. */
    public void awaitWorkers(int count, Budget budget) {
        try {
            while (peers.size() < count && !budget.isExhausted()) {
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Makes a builder's solvers share their trees with the workers.
     *
     * @param coordinateOnly whether the solve's own threads keep off a tree while a worker answers
     */
    public void share(ColoringSolver.Builder solver, boolean coordinateOnly) {
        new Coordinator(this::peers, coordinateOnly).applyTo(solver);
    }

    List<? extends Peer> peers() {
        return peers;
    }

    private void link(List<Address> addresses) {
        links.add(Link.open(new Membership(addresses, membership.tls(), membership.version()), callers, refusal -> {
            if (refusals.add(refusal)) {
                warnings.accept("cannot use the workers: " + refusal);
            }
        }));
    }

    private void gatherPeers() {
        Map<UUID, RemotePeer> byId = new LinkedHashMap<>();
        links.forEach(link -> link.peers().forEach(peer -> byId.putIfAbsent(peer.id(), peer)));
        List<RemotePeer> present = List.copyOf(byId.values());
        if (!present.equals(peers)) {
            int threads = present.stream().mapToInt(Peer::threads).sum();
            log.accept("workers: " + present.size() + ", with " + threads + (threads == 1 ? " thread" : " threads"));
            peers = present;
        }
    }

    /** Links one worker that was astray last time too, since that link may well reach the other strays. */
    private void linkAStray() {
        List<Address> earlier = strays;
        boolean firstLinkIsTrying = peers.isEmpty() && refusals.isEmpty();
        strays = withoutOwnLink.stream()
                .filter(address -> !firstLinkIsTrying && peers.stream().noneMatch(peer -> peer.listensAt(address)))
                .filter(Address::answers)
                .toList();
        strays.stream().filter(earlier::contains).findFirst().ifPresent(stray -> {
            withoutOwnLink.remove(stray);
            strays = List.of();
            link(List.of(stray));
        });
    }

    @Override
    public void close() {
        clock.shutdownNow();
        try {
            for (Link link : links) {
                link.close(CLOSE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
