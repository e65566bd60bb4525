package dev.tinct.cluster;

import dev.tinct.cluster.Message.Job;
import dev.tinct.cluster.Message.Report;
import dev.tinct.control.Budget;
import dev.tinct.engine.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Decides which thread of which worker holds which open nodes of a tree.
 *
 * <p>A node costs far less where its parent was solved. So a thread keeps its nodes from job to job, and gives up the
 * shallowest only when another has none. One thread calls this, and passes it the time in nanoseconds, which lets a
 * simulation run it as it is.
 */
final class Dispatcher {
    /** The work of a job while no thread is idle. Longer jobs wait less for the network, and lose more to a crash. */
    private static final long LONG_JOB = 400 * Budget.WORK_PER_MILLISECOND;

    /** The work of a job while some thread has none. Shorter jobs feed it sooner. */
    private static final long SHORT_JOB = 40 * Budget.WORK_PER_MILLISECOND;

    /** The least work of a job for each one under way. More keeps the rate of reports lower in a large cluster. */
    private static final long WORK_PER_BUSY_THREAD = 2 * Budget.WORK_PER_MILLISECOND;

    /** The least wait for a report. Shorter gets over a hung worker sooner, and gives up on more slow ones. */
    private static final long FIRST_PATIENCE = TimeUnit.SECONDS.toNanos(10);

    /** A job is overdue when it takes this many times as long as the slowest so far. */
    private static final int PATIENCE_FACTOR = 4;

    private final long treeName;
    private final Tree tree;
    private final boolean coordinatesOnly;
    private final Deque<Lease> idle = new ArrayDeque<>();
    private final Deque<Lease> ready = new ArrayDeque<>();
    private final Map<Lease, Long> busySince = new LinkedHashMap<>();
    private final Map<Lease, Long> overdueSince = new LinkedHashMap<>();
    private long patience = FIRST_PATIENCE;

    /** A job to send, and the lease whose report it will be. */
    record Order(Lease lease, Job job) {}

    /** Creates a dispatcher that, if it coordinates only, keeps local threads off the tree while a worker answers. */
    Dispatcher(long treeName, Tree tree, boolean coordinatesOnly) {
        this.treeName = treeName;
        this.tree = tree;
        this.coordinatesOnly = coordinatesOnly;
    }

    void hire(Peer peer) {
        for (int slot = 0; slot < peer.threads(); slot++) {
            idle.add(new Lease(peer, slot, tree));
        }
    }

    /** Takes back all that a worker holds. Its reports are no longer awaited. */
    void dismiss(Peer peer) {
        for (var leases : List.of(idle, ready, busySince.keySet(), overdueSince.keySet())) {
            leases.stream().filter(lease -> lease.peer().equals(peer)).forEach(Lease::giveAllBack);
            leases.removeIf(lease -> lease.peer().equals(peer));
        }
    }

    /** Takes back every node, and leaves the tree to the local threads. */
    void close() {
        ready.forEach(Lease::giveAllBack);
        busySince.keySet().forEach(Lease::giveAllBack);
        tree.reserve(false);
    }

    /** Returns the jobs to send now: one for each thread that has reported and has nodes, or can get one. */
    List<Order> assign(long now) {
        while (!idle.isEmpty() && idle.getFirst().take()) {
            ready.add(idle.removeFirst());
        }
        int working = busySince.size() + ready.size();
        tree.reserve(coordinatesOnly && working + idle.size() > 0);
        long workLimit = Math.max(hunger() > 0 ? SHORT_JOB : LONG_JOB, working * WORK_PER_BUSY_THREAD);
        List<Order> orders = new ArrayList<>();
        for (Lease lease = ready.poll(); lease != null; lease = ready.poll()) {
            busySince.put(lease, now);
            orders.add(new Order(lease, lease.job(treeName, workLimit)));
        }
        return orders;
    }

    /** Tells whether a lease has a job under way, overdue or not. */
    boolean awaits(Lease lease) {
        return busySince.containsKey(lease) || overdueSince.containsKey(lease);
    }

    /** Tells whether the nodes of a lease's job are still its own. */
    boolean isOnTime(Lease lease) {
        return busySince.containsKey(lease);
    }

    /** Takes an awaited report, which must answer its lease if it is on time. Returns how many nodes it has solved. */
    int receive(Lease lease, Report report, long now) {
        boolean onTime = isOnTime(lease);
        Long since = (onTime ? busySince : overdueSince).get(lease);
        patience = Math.max(patience, since == null ? 0 : PATIENCE_FACTOR * (now - since));
        if (onTime) {
            lease.graft(report);
            lease.giveBack(Math.min(hunger(), lease.size() / 2));
        }
        busySince.remove(lease);
        overdueSince.remove(lease);
        (lease.size() > 0 ? ready : idle).add(lease);
        return onTime ? report.solved().size() : 0;
    }

    /**
     * Gives the nodes of overdue jobs to others, and returns whose they were. Since a node may just be hard, the next
     * to try it gets twice as long.
     */
    List<Peer> revokeOverdue(long now) {
        List<Peer> late = new ArrayList<>();
        for (var oldestFirst = busySince.entrySet().iterator(); oldestFirst.hasNext(); ) {
            Map.Entry<Lease, Long> job = oldestFirst.next();
            if (now - job.getValue() <= patience) {
                break;
            }
            job.getKey().giveAllBack();
            overdueSince.put(job.getKey(), job.getValue());
            late.add(job.getKey().peer());
            oldestFirst.remove();
        }
        patience *= late.isEmpty() ? 1 : 2;
        return late;
    }

    /** Counts the nodes that should wait in the tree and do not: one for each idle thread, one for the local ones. */
    private int hunger() {
        return Math.max(0, idle.size() + (coordinatesOnly ? 0 : 1) - tree.waitingCount());
    }
}
