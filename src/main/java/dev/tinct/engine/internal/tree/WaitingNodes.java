package dev.tinct.engine.internal.tree;

import dev.tinct.engine.OpenNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The nodes of a tree that no thread has taken, sorted by bound, by age and by the order of the search. */
final class WaitingNodes {
    private final TreeSet<Waiting> byBound = new TreeSet<>(NodeChoice.BEST_BOUND);
    private final TreeSet<Waiting> byAge = new TreeSet<>(NodeChoice.LATEST_FIRST);
    private TreeSet<Waiting> byOrder = byBound;
    private long serial;

    private record Waiting(Node node, long serial) implements OpenNode {
        @Override
        public int depth() {
            return node.depth();
        }

        @Override
        public double bound() {
            return node.bound();
        }

        @Override
        public double lpValue() {
            return node.lpValue();
        }
    }

    void sortBy(Comparator<OpenNode> order) {
        if (!order.equals(byOrder.comparator())) {
            TreeSet<Waiting> sorted = new TreeSet<>(order);
            sorted.addAll(byAge);
            byOrder = sorted;
        }
    }

    void add(Node node) {
        Waiting waiting = new Waiting(node, serial++);
        byAge.add(waiting);
        byBound.add(waiting);
        byOrder.add(waiting);
    }

    /** Moves the next node into a set. It is added there first, so that running out of memory cannot lose it. */
    Node takeNext(Set<Node> taken) {
        return take(byOrder.first(), taken);
    }

    Node takeLatest(Set<Node> taken) {
        return take(byAge.first(), taken);
    }

    Node takeShallowest(Set<Node> taken) {
        return take(Collections.min(byAge, Comparator.comparingInt(Waiting::depth)), taken);
    }

    private Node take(Waiting waiting, Set<Node> taken) {
        taken.add(waiting.node());
        if (!byOrder.remove(waiting)) {
            throw new IllegalArgumentException("the node order is not consistent: it has lost a node");
        }
        byAge.remove(waiting);
        byBound.remove(waiting);
        return waiting.node();
    }

    boolean isLatestNext() {
        return byOrder.first().serial() == byAge.first().serial();
    }

    int size() {
        return byAge.size();
    }

    double leastBound() {
        return byBound.isEmpty() ? Double.POSITIVE_INFINITY : byBound.first().bound();
    }

    /** Returns the nodes, the earliest first. */
    Stream<Node> stream() {
        return byAge.descendingSet().stream().map(Waiting::node);
    }
}
