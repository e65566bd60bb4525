package dev.tinct.cluster;

import dev.tinct.control.Budget;
import dev.tinct.solver.SolverListener;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A coordinator's link to its workers. It connects in the background, so a solve need not wait for any. */
public final class Cluster implements AutoCloseable {
    /** How often the list of workers is read. Shorter puts a newcomer to work sooner. */
    private static final long POLL_MILLIS = 100;

    /** The pause after a refusal, which lasts until someone restarts the workers. */
    private static final long REFUSED_MILLIS = 5_000;

    /** How long closing waits for Ignite. The workers notice by themselves when a coordinator just vanishes. */
    private static final long CLOSE_MILLIS = 2_000;

    private final Membership membership;
    private final Consumer<String> log;
    private final Consumer<String> warnings;
    private final ExecutorService callers = Executors.newCachedThreadPool(task -> Daemons.create("tinct-call", task));
    private final Thread link = Daemons.create("tinct-cluster", this::stayConnected);
    private volatile List<Peer> peers = List.of();
    private volatile boolean closed;

    private Cluster(Membership membership, Consumer<String> log, Consumer<String> warnings) {
        this.membership = membership;
        this.log = log;
        this.warnings = warnings;
    }

    /**
     * Starts to look for workers at these addresses, and returns at once.
     *
     * @throws ClusterException if the key is not valid, or is missing and an address needs it
     */
    public static Cluster connect(
            List<Address> addresses, @Nullable Path key, Consumer<String> log, Consumer<String> warnings) {
        Cluster cluster = new Cluster(Membership.of(addresses, key), log, warnings);
        cluster.link.start();
        return cluster;
    }

    /** Waits until this many workers are there, or the budget ends. */
    public void awaitWorkers(int count, Budget budget) {
        try {
            while (peers.size() < count && !budget.isExhausted()) {
                Thread.sleep(SharedTree.TICK_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Returns a listener that passes all on to this one, and makes the solve that it is given to share its trees.
     *
     * @param coordinateOnly whether the solve's own threads keep off a tree while a worker answers
     */
    public SolverListener share(SolverListener listener, boolean coordinateOnly) {
        return new Coordinator(this::peers, coordinateOnly, listener);
    }

    List<Peer> peers() {
        return peers;
    }

    private void stayConnected() {
        String lastRefusal = "";
        try {
            while (!closed) {
                try (Grid grid = Grid.join(GridSettings.coordinator(membership))) {
                    follow(grid);
                } catch (ClusterException refused) {
                    String refusal = "cannot use the workers: " + refused.getMessage();
                    if (closed) {
                        return;
                    } else if (!refusal.equals(lastRefusal)) {
                        warnings.accept(refusal);
                    }
                    lastRefusal = refusal;
                    Thread.sleep(REFUSED_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow(Grid grid) {
        try {
            while (!closed && grid.isRunning()) {
                update(grid.workers().stream()
                        .<Peer>map(node -> RemotePeer.of(grid.ignite(), node, callers))
                        .toList());
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException closing) {
            // The flag stays clear, or Ignite would not say goodbye to the workers.
        }
        peers = List.of();
    }

    private void update(List<Peer> present) {
        if (!present.equals(peers)) {
            int threads = present.stream().mapToInt(Peer::threads).sum();
            log.accept("workers: " + present.size() + ", with " + threads + (threads == 1 ? " thread" : " threads"));
            peers = present;
        }
    }

    @Override
    public void close() {
        closed = true;
        link.interrupt();
        try {
            link.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
