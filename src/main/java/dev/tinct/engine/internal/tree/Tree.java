package dev.tinct.engine.internal.tree;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes of one search, shared by all threads. A tree with a finite cutoff asks only whether some solution
 * costs less than that. One with an infinite cutoff looks for the cheapest.
 */
public final class Tree {

    private final double cutoff;
    private final Recorder recorder;
    private final WaitingNodes waiting = new WaitingNodes();
    private final Set<Node> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Node> unproved = new ArrayList<>();
    private final TreeEstimate estimate = new TreeEstimate();
    private NodeChoice choice = NodeChoice.of(Controls.defaults(), null);
    private double unprovedBound = Double.POSITIVE_INFINITY;
    private @Nullable OutOfMemoryError failure;
    private boolean reserved;

    /** Is told of each node that is done, under the tree's lock: always a parent before its children. */
    public interface Recorder {
        Recorder NONE = (node, outcome) -> {};

        void record(Node node, NodeOutcome outcome);
    }

    /** Starts with these open nodes, which together must stand for all solutions below the cutoff. */
    public Tree(double cutoff, List<Node> open, Recorder recorder) {
        this.cutoff = cutoff;
        this.recorder = recorder;
        open.stream().sorted(Comparator.comparingInt(Node::depth)).forEach(waiting::add);
    }

    public double cutoff() {
        return cutoff;
    }

    public synchronized void chooseBy(NodeChoice newChoice) {
        choice = newChoice;
        waiting.sortBy(choice.order());
    }

    /** Takes the next node, or returns null if none is waiting. It must be given to {@link #finish}. */
    public synchronized @Nullable Node take() {
        if (!hasWaitingNode()) {
            return null;
        }
        return waiting.size() > choice.depthFirstAbove() ? waiting.takeLatest(taken) : waiting.takeNext(taken);
    }

    /** Takes the waiting node nearest the root, which is likely the most work, or returns null if there is none. */
    public synchronized @Nullable Node takeShallowest() {
        return waiting.size() == 0 ? null : waiting.takeShallowest(taken);
    }

    /** While this is set, {@link #take} returns no node, and all are kept for {@link #takeShallowest}. */
    public synchronized void reserve(boolean value) {
        reserved = value;
    }

    /** Records what became of a taken node. Returns its first child, already taken, if that is next anyway. */
    public synchronized @Nullable Node finish(Node node, NodeOutcome outcome) {
        try {
            replace(node, outcome);
            boolean branched = outcome.kind() == NodeOutcome.Kind.DONE
                    && !outcome.children().isEmpty();
            Node next = branched && !reserved && waiting.isLatestNext() ? waiting.takeLatest(taken) : null;
            if (hasWaitingNode() || isFinished()) {
                notifyAll();
            }
            return next;
        } catch (OutOfMemoryError e) {
            // The node stays taken, so the tree is still whole for a checkpoint, but nobody will finish it now.
            failure = e;
            throw e;
        }
    }

    private void replace(Node node, NodeOutcome outcome) {
        assert taken.contains(node);
        List<Node> children = outcome.children();
        assert children.stream().allMatch(child -> child.bound() >= node.bound() && child.ceiling() <= node.ceiling());
        switch (outcome.kind()) {
            case STOPPED -> waiting.add(children.isEmpty() ? node : children.get(0));
            case UNPROVED -> giveUp(children.get(0));
            case DONE -> {
                record(node, outcome);
                for (int i = children.size() - 1; i >= 0; i--) {
                    waiting.add(children.get(i));
                }
            }
        }
        taken.remove(node); // Last, so that a full heap cannot make a node vanish.
    }

    /** Adds a node that is not searched, and whose bound the tree's then never exceeds. */
    public synchronized void giveUp(Node node) {
        unproved.add(node.cold());
        unprovedBound = Math.min(unprovedBound, node.bound());
    }

    /** Records a taken node that was done elsewhere. All its children count as taken. */
    public synchronized void graft(Node node, NodeOutcome outcome) {
        record(node, outcome);
        taken.addAll(outcome.children());
        taken.remove(node);
    }

    private void record(Node node, NodeOutcome outcome) {
        recorder.record(node, outcome);
        if (outcome.children().isEmpty() && Double.isFinite(cutoff)) {
            estimate.close(node);
        }
    }

    /** Estimates the share of the nodes that are solved, from 0 to 1, in a tree with a finite cutoff. */
    public synchronized double doneShare() {
        return Math.max(
                0,
                1
                        - Stream.concat(taken.stream(), waiting.stream())
                                .mapToDouble(estimate::share)
                                .sum());
    }

    /** Waits briefly for a node or the end. The wait is charged, so that a scheduler can run whoever holds a node. */
    @SuppressWarnings("WaitNotInLoop") // The caller loops.
    public void awaitChange(Budget budget) {
        synchronized (this) {
            if (failure != null) {
                throw failure;
            }
            try {
                if (!hasWaitingNode() && !isFinished()) {
                    wait(1);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        budget.spend(Budget.WORK_PER_MILLISECOND);
    }

    public synchronized boolean isFinished() {
        return openCount() == 0;
    }

    /** Returns the nodes that were given up. With any, the open nodes no longer stand for all solutions. */
    public synchronized List<Node> unprovedNodes() {
        return List.copyOf(unproved);
    }

    /** Tells whether {@link #take} would return a node. */
    public synchronized boolean hasWaitingNode() {
        return waiting.size() > 0 && !reserved;
    }

    /** Counts the nodes that wait, reserved or not. */
    public synchronized int waitingCount() {
        return waiting.size();
    }

    /** Counts the nodes that wait or are being solved. */
    public synchronized int openCount() {
        return waiting.size() + taken.size();
    }

    /** Returns the nodes that wait or are being solved, without their warm starts. */
    public synchronized List<Node> openNodes() {
        return Stream.concat(waiting.stream(), taken.stream()).map(Node::cold).toList();
    }

    /** Returns the least cost that a solution could have which no closed node has ruled out. */
    public synchronized double bound() {
        double bound = Math.min(Math.min(cutoff, unprovedBound), waiting.leastBound());
        for (Node node : taken) {
            bound = Math.min(bound, node.bound());
        }
        return bound;
    }
}
