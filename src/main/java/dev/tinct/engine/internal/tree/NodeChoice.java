package dev.tinct.engine.internal.tree;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.OpenNode;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How a tree picks the next node.
 *
 * @param order the least node is next
 * @param depthFirstAbove while more nodes than this wait, the latest is next, which keeps their number from growing
 */
public record NodeChoice(Comparator<OpenNode> order, int depthFirstAbove) {
    static final Comparator<OpenNode> LATEST_FIRST = (a, b) -> Long.compare(b.serial(), a.serial());

    /** Where all bounds are the same, this is depth first. */
    static final Comparator<OpenNode> BEST_BOUND =
            (a, b) -> a.bound() == b.bound() ? LATEST_FIRST.compare(a, b) : Double.compare(a.bound(), b.bound());

    private static final Comparator<OpenNode> EARLIEST_FIRST = LATEST_FIRST.reversed();

    public static final NodeChoice DEPTH_FIRST = new NodeChoice(LATEST_FIRST, 0);

    /** Returns the user's order if there is one, and else that of the parameters. */
    public static NodeChoice of(Controls controls, @Nullable Comparator<OpenNode> own) {
        int depthFirstAbove = controls.number(Param.CROWDED_NODES);
        if (own != null) {
            return new NodeChoice(own.thenComparing(LATEST_FIRST), depthFirstAbove);
        }
        return switch (controls.choice(Param.NODE_ORDER)) {
            case "depth-first" -> new NodeChoice(LATEST_FIRST, depthFirstAbove);
            case "breadth-first" -> new NodeChoice(EARLIEST_FIRST, depthFirstAbove);
            default -> new NodeChoice(BEST_BOUND, depthFirstAbove);
        };
    }
}
