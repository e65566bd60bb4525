package dev.tinct.cluster;

import dev.tinct.control.internal.Threads;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A coordinator's Ignite node, and the thread that keeps it joined to the first workers that answer. */
final class Link {
    /** How often the list of workers is read. Shorter puts a newcomer to work sooner. */
    private static final long POLL_MILLIS = 100;

    /** The pause after a refusal, which lasts until someone restarts the workers. */
    private static final long REFUSED_MILLIS = 5_000;

    private final Membership membership;
    private final Executor callers;
    private final Consumer<String> refusals;
    private final Thread thread = Threads.daemon("tinct-link", this::stayJoined);
    private volatile List<RemotePeer> peers = List.of();
    private volatile boolean closed;

    /** The scratch folder of the node that is running or starting, if one is. */
    private @Nullable Path folder;

    private Link(Membership membership, Executor callers, Consumer<String> refusals) {
        this.membership = membership;
        this.callers = callers;
        this.refusals = refusals;
    }

    static Link open(Membership membership, Executor callers, Consumer<String> refusals) {
        Link link = new Link(membership, callers, refusals);
        link.thread.start();
        return link;
    }

    List<RemotePeer> peers() {
        return peers;
    }

    boolean reaches(Address address) {
        return peers.stream().anyMatch(peer -> peer.node().listensAt(address));
    }

    /** A node that waits for its first worker cannot be stopped, so none is started before something listens. */
    private void stayJoined() {
        while (!closed) {
            try {
                if (membership.addresses().stream().anyMatch(Address::answers)) {
                    joinOnce();
                } else {
                    pause(POLL_MILLIS);
                }
            } catch (ClusterException refused) {
                if (!closed) {
                    refusals.accept(String.valueOf(refused.getMessage()));
                    pause(REFUSED_MILLIS);
                }
            }
        }
    }

    private void joinOnce() {
        Path scratch;
        synchronized (this) {
            if (closed) {
                return;
            }
            scratch = ScratchFolders.create();
            folder = scratch;
        }
        try (Grid grid = Grid.join(GridSettings.coordinator(membership), scratch)) {
            follow(grid);
        } finally {
            synchronized (this) {
                folder = null;
            }
        }
    }

    private void follow(Grid grid) {
        while (!closed && grid.isRunning()) {
            peers = grid.workers().stream()
                    .map(node -> new RemotePeer(grid.ignite(), node, callers))
                    .toList();
            pause(POLL_MILLIS);
        }
        peers = List.of();
    }

    private static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException closing) {
            // The flag stays clear, or Ignite would not say goodbye to the workers.
        }
    }

    /** Leaves the cluster, or stops trying to join it, and waits at most this long for that. */
    void close(long millis) {
        Path scratch;
        synchronized (this) {
            closed = true;
            scratch = folder;
        }
        thread.interrupt();
        if (scratch != null) {
            try {
                thread.join(millis);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            ScratchFolders.delete(scratch);
        }
    }
}
