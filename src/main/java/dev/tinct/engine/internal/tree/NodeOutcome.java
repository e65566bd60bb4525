package dev.tinct.engine.internal.tree;

import java.util.List;

/**
 * What became of a node.
 *
 * @param steps the node's part of the proof, if the tree is certified
 * @param children the nodes that stand for it, the one to solve first at the front
 */
public record NodeOutcome(Kind kind, List<Step> steps, List<Node> children) {
    public enum Kind {
        /** Nothing below the cutoff is lost: a bound closed the node, or its children stand for it. */
        DONE,
        /** The budget ended, or the tree became needless. The node is still open, or in its place its one child. */
        STOPPED,
        /** It has no branch left, and the pricer's bounds are too weak to close it. Its one child has its bound. */
        UNPROVED
    }

    public static final NodeOutcome STOPPED = new NodeOutcome(Kind.STOPPED, List.of(), List.of());

    public static NodeOutcome stopped(Node improved) {
        return new NodeOutcome(Kind.STOPPED, List.of(), List.of(improved));
    }

    public static NodeOutcome unproved(Node improved) {
        return new NodeOutcome(Kind.UNPROVED, List.of(), List.of(improved));
    }

    public static NodeOutcome closed(List<Step> steps) {
        return new NodeOutcome(Kind.DONE, steps, List.of());
    }

    public static NodeOutcome branched(List<Step> steps, List<Node> children) {
        return new NodeOutcome(Kind.DONE, steps, children);
    }
}
