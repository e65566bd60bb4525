package dev.tinct.cluster;

import dev.tinct.cluster.Message.Job;
import dev.tinct.cluster.Message.Report;
import dev.tinct.cluster.Message.Solved;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.engine.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The open nodes that one thread of a worker holds. They stay in the tree as taken nodes, so a checkpoint has them, and
 * they stay with that thread from job to job, because only it has their warm starts.
 */
final class Lease {
    private final Peer peer;
    private final int slot;
    private final Tree tree;
    private final Map<List<PairDecision>, Node> nodes = new LinkedHashMap<>();
    private long receipt;

    Lease(Peer peer, int slot, Tree tree) {
        this.peer = peer;
        this.slot = slot;
        this.tree = tree;
    }

    Peer peer() {
        return peer;
    }

    int size() {
        return nodes.size();
    }

    /** Takes the shallowest node that waits in the tree, if there is one. */
    boolean take() {
        Node node = tree.takeShallowest();
        if (node != null) {
            nodes.put(node.pairs(), node);
        }
        return node != null;
    }

    Job job(long treeName, long workLimit) {
        return new Job(treeName, slot, receipt, List.copyOf(nodes.keySet()), workLimit);
    }

    /** Tells whether a report accounts for exactly these nodes: each is open or solved once, and so is each child. */
    boolean isAnsweredBy(Report report) {
        Set<List<PairDecision>> open = new HashSet<>(nodes.keySet());
        for (Solved solved : report.solved()) {
            if (!open.remove(solved.node())) {
                return false;
            }
            children(solved).forEach(child -> open.add(child.pairs()));
        }
        return open.equals(new HashSet<>(report.open()));
    }

    /** Replays a report that answers these nodes into the tree, and keeps the nodes that it leaves open. */
    void graft(Report report) {
        for (Solved solved : report.solved()) {
            List<Node> children = children(solved);
            Node node = Objects.requireNonNull(nodes.get(solved.node()));
            tree.graft(node, new NodeOutcome(NodeOutcome.Kind.DONE, solved.steps(), children));
            nodes.remove(solved.node());
            children.forEach(child -> nodes.put(child.pairs(), child));
        }
        receipt = report.receipt();
    }

    private List<Node> children(Solved solved) {
        List<Step> steps = solved.steps();
        double bound = tree.cutoff() - 1;
        return !steps.isEmpty() && steps.get(steps.size() - 1) instanceof Step.Branch branch
                ? new Node(solved.node(), bound, null).children(branch.pair())
                : List.of();
    }

    /** Gives the shallowest nodes back: they hold the most work, which repays the cold start that they now need. */
    void giveBack(int count) {
        List<Node> byDepth = new ArrayList<>(nodes.values());
        byDepth.sort(Comparator.comparingInt(Node::depth));
        for (Node node : byDepth.subList(0, count)) {
            nodes.remove(node.pairs());
            tree.finish(node, NodeOutcome.STOPPED);
        }
    }

    void giveAllBack() {
        giveBack(size());
    }
}
