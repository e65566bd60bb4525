package dev.tinct.engine.internal.general.search;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.internal.general.node.SearchNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes of a tree, shared by its threads. The next is one of least bound, and the latest among equals, so where
 * bounds are all the same the search is depth first. When nodes pile up, the latest is taken whatever its bound.
 */
final class OpenNodes {

    /** A thread stays with a child whose bound is at most this share of the way from the least one to the cutoff. */
    private static final double PLUNGE = 0.3;

    private final TreeSet<Waiting> byAge = new TreeSet<>(Waiting.LATEST_FIRST);
    private final TreeSet<Waiting> byBound = new TreeSet<>(
            Comparator.<Waiting>comparingDouble(waiting -> waiting.node().bound())
                    .thenComparing(Waiting.LATEST_FIRST));
    private final Set<SearchNode> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private double unprovedBound = Double.POSITIVE_INFINITY;
    private long serial;
    private final Controls controls;

    private record Waiting(SearchNode node, long serial) {
        static final Comparator<Waiting> LATEST_FIRST = Comparator.comparingLong(waiting -> -waiting.serial());
    }

    OpenNodes(SearchNode root, Controls controls) {
        this.controls = controls;
        add(root);
    }

    private void add(SearchNode node) {
        Waiting waiting = new Waiting(node, serial++);
        byAge.add(waiting);
        byBound.add(waiting);
    }

    /** Takes the next node, after waiting briefly if others hold them all. It must be given to {@link #finish}. */
    @SuppressWarnings("WaitNotInLoop") // The caller loops.
    synchronized @Nullable SearchNode take() {
        if (byBound.isEmpty() && !taken.isEmpty()) {
            try {
                wait(5);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return byBound.isEmpty() ? null : take(next());
    }

    private Waiting next() {
        return switch (byBound.size() > controls.number(Param.CROWDED_NODES)
                ? "depth-first"
                : controls.choice(Param.NODE_ORDER)) {
            case "depth-first" -> byAge.first();
            case "breadth-first" -> byAge.last();
            default -> byBound.first();
        };
    }

    private SearchNode take(Waiting waiting) {
        byAge.remove(waiting);
        byBound.remove(waiting);
        taken.add(waiting.node());
        return waiting.node();
    }

    /** Replaces a taken node. Returns its first child, already taken, if that is worth staying with. */
    synchronized @Nullable SearchNode finish(SearchNode node, NodeResult result, double cutoff) {
        unprovedBound = Math.min(unprovedBound, result.unprovedBound());
        for (int i = result.children().size() - 1; i >= 0; i--) {
            add(result.children().get(i));
        }
        taken.remove(node);
        notifyAll();
        if (result.children().isEmpty()) {
            return null;
        }
        double least = byBound.first().node().bound();
        SearchNode child = byAge.first().node();
        return child.bound() > least + PLUNGE * (Math.min(cutoff, child.ceiling()) - least)
                        || !controls.use(Param.PLUNGING)
                ? null
                : take(byAge.first());
    }

    synchronized int count() {
        return byBound.size() + taken.size();
    }

    /** Returns the least cost of a solution that no closed node has ruled out. */
    synchronized double bound() {
        double bound = byBound.isEmpty()
                ? unprovedBound
                : Math.min(unprovedBound, byBound.first().node().bound());
        for (SearchNode node : taken) {
            bound = Math.min(bound, node.bound());
        }
        return bound;
    }
}
