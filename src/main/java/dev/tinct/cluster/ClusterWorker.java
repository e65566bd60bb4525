package dev.tinct.cluster;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import dev.tinct.ortools.NativeLibrary;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.ignite.IgniteException;
import org.jspecify.annotations.Nullable;

/** A process that lends its threads to any coordinator of its cluster. */
public final class ClusterWorker {
    /** How often it looks for an order to stop, and for coordinators that are gone. */
    private static final long POLL_MILLIS = 200;

    /** How often it looks for a split. Each look may open a connection to every listed worker outside its ring. */
    private static final long SPLIT_POLL_MILLIS = 1_000;

    private final Address own;
    private final Membership membership;
    private final int threads;
    private final Consumer<String> log;
    private final SplitDetector splits;
    private final long startNanos = System.nanoTime();

    /** Takes a membership whose addresses are those to join, which may include its own. */
    ClusterWorker(Address own, Membership membership, int threads, Consumer<String> log) {
        this.own = own;
        this.membership = membership;
        this.threads = threads;
        this.log = log;
        splits = new SplitDetector(membership.addresses(), Address::answers);
    }

    /**
     * Returns a worker that will join those at the other addresses, or be the first if none answers.
     *
     * @throws ClusterException if the key is not valid, or is missing and an address needs it
     */
    public static ClusterWorker of(
            Address own, List<Address> others, @Nullable Path key, int threads, Consumer<String> log) {
        if (own.isLoopback() && !others.stream().allMatch(Address::isLoopback)) {
            throw new ClusterException("other machines cannot reach the loopback address " + own
                    + "; give --listen this machine's address on their network, as a number");
        }
        return new ClusterWorker(own, Membership.of(withOwn(own, others), key).at(others), threads, log);
    }

    private static List<Address> withOwn(Address own, List<Address> others) {
        return Stream.concat(Stream.of(own), others.stream()).distinct().toList();
    }

    /**
     * Serves until the budget ends. After a pause or a partition that parts it from the others, it joins them again.
     *
     * @throws ClusterException if it cannot listen, or the cluster refuses it
     */
    public void run(Budget budget) {
        NativeLibrary.load();
        Thread.setDefaultUncaughtExceptionHandler(this::report);
        Optional<Address> anchor = Optional.empty();
        while (!budget.isExhausted()) {
            try (Grid grid = anchor.map(this::moveTo).orElseGet(() -> join(membership.addresses()))) {
                anchor = serve(grid, budget);
            }
        }
    }

    /**
     * When a node stops, the reader of a TLS socket may end by overflowing its stack: Ignite closes the socket on an
     * interrupt, and Java's close restores the interrupt. That does no harm, and is not worth a thousand lines.
     */
    void report(Thread thread, Throwable failure) {
        if (!(failure instanceof StackOverflowError && thread.getName().startsWith("tcp-disco-sock-reader"))) {
            log.accept("the thread " + thread.getName() + " failed: " + failure);
        }
    }

    private Grid join(List<Address> others) {
        return Grid.join(GridSettings.worker(membership.at(withOwn(own, others)), own, threads));
    }

    /**
     * Joins the {@linkplain SplitDetector anchor} alone, as any other address might lead back to the ring that this
     * worker has left. If the anchor refuses it, such as for another version, it joins the others instead.
     */
    private Grid moveTo(Address anchor) {
        log.accept("parted from " + anchor + ", so it joins that worker again");
        try {
            return join(List.of(anchor));
        } catch (ClusterException refused) {
            log.accept("cannot join " + anchor + ": " + refused.getMessage());
            return join(membership.addresses().stream()
                    .filter(address -> !address.equals(anchor))
                    .toList());
        }
    }

    /** Serves until this node is of no more use, and returns the anchor if that is because of a split. */
    private Optional<Address> serve(Grid grid, Budget budget) {
        WorkerService service = new WorkerService(threads, log);
        grid.ignite().cluster().nodeLocalMap().put(WorkerService.class, service);
        log.accept("listening on " + own + (membership.tls() == null ? "" : " with TLS") + "; workers: "
                + grid.workers().size());
        CompletableFuture<Optional<Address>> anchor = CompletableFuture.supplyAsync(
                () -> awaitSplit(grid),
                task -> Threads.daemon("tinct-splits", task).start());
        try {
            while (grid.isRunning() && !budget.isExhausted() && !anchor.isDone() && napsOnTime()) {
                service.forget(coordinator -> isGone(grid, coordinator));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            service.forget(coordinator -> true);
        }
        return anchor.getNow(Optional.empty());
    }

    /** Returns the anchor to move to, or nothing once the node has stopped. */
    private Optional<Address> awaitSplit(Grid grid) {
        Optional<Address> anchor = Optional.empty();
        while (anchor.isEmpty() && grid.isRunning()) {
            List<WorkerNode> ring = grid.workers();
            Duration now = Duration.ofNanos(System.nanoTime() - startNanos);
            anchor = splits.check(address -> ring.stream().anyMatch(node -> node.listensAt(address)), now);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SPLIT_POLL_MILLIS));
        }
        return anchor;
    }

    /**
     * Sleeps for one poll, and tells whether the process was not frozen meanwhile. After a freeze, Ignite would take
     * all the others for dead and carry on as a cluster of one.
     */
    private static boolean napsOnTime() throws InterruptedException {
        long start = System.nanoTime();
        Thread.sleep(POLL_MILLIS);
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) < GridSettings.FAILURE_MILLIS;
    }

    private static boolean isGone(Grid grid, UUID coordinator) {
        try {
            return grid.ignite().cluster().node(coordinator) == null;
        } catch (IgniteException | IllegalStateException stopped) {
            return true;
        }
    }
}
