package dev.tinct.engine.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Estimates how much of a tree is left. Each branch is taken to divide its subtree between its children in one ratio,
 * which the finished subtrees show. A node's share is then a product along its decisions, so the estimate also serves a
 * tree that was resumed or is spread over machines.
 */
final class TreeEstimate {
    /** The ratio starts as if this many nodes had been seen, evenly split. More keeps early estimates steadier. */
    private static final int PRIOR = 20;

    /** By the path of a node of which just one child's subtree is finished: the size of that subtree. */
    private final Map<List<NodeDecision>, Long> halfDone = new HashMap<>();

    private double joinedNodes = PRIOR / 2.0;
    private double allNodes = PRIOR;

    /** Takes a node that was closed with no children. */
    void close(Node leaf) {
        List<NodeDecision> path = leaf.decisions();
        long size = 1;
        for (int depth = path.size() - 1; depth >= 0; depth--) {
            List<NodeDecision> parent = path.subList(0, depth);
            Long sibling = halfDone.remove(parent);
            if (sibling == null) {
                halfDone.put(parent, size);
                return;
            }
            joinedNodes += path.get(depth).isUp() ? size : sibling;
            allNodes += size + sibling;
            size += sibling + 1;
        }
    }

    /** Returns the share of the whole tree that lies below a node. */
    double share(Node node) {
        double joined = joinedNodes / allNodes;
        double share = 1;
        for (NodeDecision decision : node.decisions()) {
            share *= decision.isUp() ? joined : 1 - joined;
        }
        return share;
    }
}
