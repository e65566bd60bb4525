package dev.tinct.cluster;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import dev.tinct.solver.ColoringSolver;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The workers of a coordinator. It connects in the background, so a solve need not wait for any.
 *
 * <p>One link reaches all workers that have joined each other. A <i>stray</i> is a worker that listens but that no link
 * reaches: it was given no address to join, or was cut off for a while, or the listed workers are gone. If it is listed
 * or was ever seen, it gets a link of its own, for as long as no earlier link reaches it.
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
    private final Link firstLink;
    private final List<StrayLink> strayLinks = new CopyOnWriteArrayList<>();
    private final Set<String> refusals = ConcurrentHashMap.newKeySet();
    private final Set<Address> known = new CopyOnWriteArraySet<>();
    private List<Address> strays = List.of();
    private volatile List<RemotePeer> peers = List.of();

    private record StrayLink(Address address, Link link) {}

    private Cluster(Membership membership, Consumer<String> log, Consumer<String> warnings) {
        this.membership = membership;
        this.log = log;
        this.warnings = warnings;
        known.addAll(membership.addresses());
        firstLink = open(membership.addresses());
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
        cluster.clock.scheduleWithFixedDelay(cluster::gatherPeers, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
        cluster.clock.scheduleWithFixedDelay(cluster::tendStrays, 0, STRAY_MILLIS, TimeUnit.MILLISECONDS);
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

    private Link open(List<Address> addresses) {
        return Link.open(membership.at(addresses), callers, refusal -> {
            if (refusals.add(refusal)) {
                warnings.accept("cannot use the workers: " + refusal);
            }
        });
    }

    /** Returns the links, the oldest first. */
    private Stream<Link> links() {
        return Stream.concat(Stream.of(firstLink), strayLinks.stream().map(StrayLink::link));
    }

    private void gatherPeers() {
        Map<UUID, RemotePeer> byId = new LinkedHashMap<>();
        links().flatMap(link -> link.peers().stream())
                .forEach(peer -> byId.putIfAbsent(peer.node().id(), peer));
        List<RemotePeer> present = List.copyOf(byId.values());
        if (!present.equals(peers)) {
            int threads = present.stream().mapToInt(Peer::threads).sum();
            log.accept("workers: " + present.size() + ", with " + threads + (threads == 1 ? " thread" : " threads"));
            peers = present;
            present.forEach(peer -> peer.node().address().ifPresent(known::add));
        }
    }

    private void tendStrays() {
        for (StrayLink stray : List.copyOf(strayLinks)) {
            if (links().takeWhile(link -> !link.equals(stray.link())).anyMatch(link -> link.reaches(stray.address()))) {
                strayLinks.remove(stray);
                stray.link().close(CLOSE_MILLIS);
            }
        }
        linkAStray();
    }

    /** Opens a link to one worker that was a stray last time too. One is enough, as it may reach the others. */
    private void linkAStray() {
        List<Address> earlier = strays;
        strays = answering(known.stream().filter(this::lacksALink).toList());
        strays.stream().filter(earlier::contains).findFirst().ifPresent(stray -> {
            strays = List.of();
            strayLinks.add(new StrayLink(stray, open(List.of(stray))));
        });
    }

    private boolean lacksALink(Address address) {
        boolean firstLinkIsTrying =
                peers.isEmpty() && refusals.isEmpty() && membership.addresses().contains(address);
        return !firstLinkIsTrying
                && links().noneMatch(link -> link.reaches(address))
                && strayLinks.stream().noneMatch(stray -> stray.address().equals(address));
    }

    /** Tries all at once, as each that is cut off takes a second. */
    private List<Address> answering(List<Address> addresses) {
        Map<Address, CompletableFuture<Boolean>> tries = new LinkedHashMap<>();
        addresses.forEach(address -> tries.put(address, CompletableFuture.supplyAsync(address::answers, callers)));
        tries.values().removeIf(answer -> !answer.join());
        return List.copyOf(tries.keySet());
    }

    @Override
    public void close() {
        clock.shutdownNow();
        links().forEach(link -> link.close(CLOSE_MILLIS));
    }
}
