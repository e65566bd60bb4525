package dev.tinct.cluster;

import dev.tinct.cluster.Dispatcher.Order;
import dev.tinct.cluster.Message.Report;
import dev.tinct.cluster.Message.Solved;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.engine.internal.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * Replays a recorded tree through the real dispatcher, with simulated one-thread workers and a simulated clock. Each
 * job holds the coordinator for a whole measured round trip, plus the time that the dispatcher really takes over it.
 */
final class Simulation {
    static final String HEADER = """
            | Copies | Workers | Seconds | Efficiency | Cold starts | Waiting for the coordinator | Without a node | Jobs |
            |---|---|---|---|---|---|---|---|""";

    private final RecordedTree recorded;
    private final int levelsAbove;
    private final int workers;
    private final long roundTripNanos;
    private final PriorityQueue<Arrival> arrivals = new PriorityQueue<>(Comparator.comparingLong(Arrival::time));
    private final Map<Lease, Set<List<PairDecision>>> warmStarts = new HashMap<>();
    private long now;
    private long usefulNanos;
    private long coldNanos;
    private long waitingNanos;
    private long jobs;

    private record Arrival(long time, Lease lease, Report report) {}

    /** Only a name for the dispatcher to hire. */
    private record SimulatedPeer(String name, int threads) implements Peer {
        @Override
        public CompletableFuture<Message> ask(Message message) {
            throw new UnsupportedOperationException("the simulation answers for its workers");
        }
    }

    /** Prepares a tree with 2^levelsAbove copies of the recorded one. */
    Simulation(RecordedTree recorded, int levelsAbove, int workers, long roundTripNanos) {
        this.recorded = recorded;
        this.levelsAbove = levelsAbove;
        this.workers = workers;
        this.roundTripNanos = roundTripNanos;
    }

    /** Returns a row of the table, whose percentages are shares of all the workers' time. */
    String run() {
        Tree tree = new Tree(1, List.of(Node.root(0)), Tree.Recorder.NONE);
        Dispatcher dispatcher = new Dispatcher(0, tree, true);
        dispatcher.hire(new SimulatedPeer("simulated", workers));
        dispatcher.assign(now).forEach(this::work);
        while (!tree.isFinished()) {
            Arrival arrival = arrivals.remove();
            long start = RecordedTree.threadNanos();
            if (!arrival.lease().isAnsweredBy(arrival.report())) {
                throw new IllegalStateException("the simulation lost a node");
            }
            dispatcher.receive(arrival.lease(), arrival.report(), now);
            List<Order> orders = dispatcher.assign(now);
            now = Math.max(now, arrival.time()) + roundTripNanos + RecordedTree.threadNanos() - start;
            waitingNanos += now - arrival.time();
            orders.forEach(this::work);
        }
        return row();
    }

    /** Goes depth first, as a worker does, until the job's work is spent. */
    private void work(Order order) {
        Set<List<PairDecision>> cold = new HashSet<>(order.job().nodes());
        cold.removeAll(warmStarts.getOrDefault(order.lease(), Set.of()));
        Deque<List<PairDecision>> open = new ArrayDeque<>();
        order.job().nodes().stream().sorted(Comparator.comparingInt(List::size)).forEach(open::push);
        List<Solved> solved = new ArrayList<>();
        long nanos = 0;
        long work = 0;
        do {
            List<PairDecision> path = open.pop();
            RecordedTree.Entry entry = recorded.entry(path, levelsAbove);
            long extra = cold.contains(path)
                    ? Math.max(0, recorded.coldNanos(path.size() - levelsAbove) - entry.nanos())
                    : 0;
            usefulNanos += entry.nanos();
            coldNanos += extra;
            nanos += entry.nanos() + extra;
            work += entry.work() + extra;
            solved.add(new Solved(path, entry.branch() == null ? List.of() : List.of(new Step.Branch(entry.branch()))));
            if (entry.branch() != null) {
                List<Node> children = new Node(path, 0, null).children(entry.branch());
                open.push(children.get(1).pairs());
                open.push(children.get(0).pairs());
            }
        } while (!open.isEmpty() && work < order.job().workLimit());
        warmStarts.put(order.lease(), new HashSet<>(open));
        arrivals.add(new Arrival(now + nanos, order.lease(), new Report(0, solved, List.copyOf(open), null)));
        jobs++;
    }

    private String row() {
        double percent = 100.0 / now / workers;
        return String.format(
                Locale.ROOT,
                "| %d | %,d | %.1f | %.0f%% | %.0f%% | %.0f%% | %.0f%% | %,d |",
                1 << levelsAbove,
                workers,
                now / 1e9,
                usefulNanos * percent,
                coldNanos * percent,
                waitingNanos * percent,
                100 - (usefulNanos + coldNanos + waitingNanos) * percent,
                jobs);
    }
}
