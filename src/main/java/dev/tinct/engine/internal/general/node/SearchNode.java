package dev.tinct.engine.internal.general.node;

import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.general.branching.ListQuantity;
import dev.tinct.engine.internal.general.master.MasterStart;
import dev.tinct.engine.internal.general.model.Restrictions;
import dev.tinct.engine.internal.general.pricing.ColumnList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An open node.
 *
 * @param bound no solution that it stands for costs less
 * @param ceiling it stands only for solutions that cost less; a sibling stands for the others
 * @param list its columns, or null if they must be priced
 * @param start what its parent's master left, or null at the root
 * @param lpValue its parent's, which only steers
 */
public record SearchNode(
        Restrictions restrictions,
        int depth,
        double bound,
        double ceiling,
        @Nullable ColumnList list,
        @Nullable MasterStart start,
        double lpValue) {

    public static SearchNode root(double bound, @Nullable ColumnList list) {
        return new SearchNode(Restrictions.NONE, 0, bound, Double.POSITIVE_INFINITY, list, null, bound);
    }

    /** Returns the child that obeys one more decision. */
    public SearchNode child(Constraint decision) {
        if (list != null && decision.quantity() instanceof ListQuantity banned && decision.max() == 0) {
            return new SearchNode(
                    restrictions,
                    depth + 1,
                    bound,
                    ceiling,
                    list.filter(column -> banned.of(column) == 0),
                    start,
                    lpValue);
        }
        return new SearchNode(restrictions.with(decision), depth + 1, bound, ceiling, list, start, lpValue);
    }

    /** Returns the next node of a dive. */
    public SearchNode fixing(Map<Column, Long> uses) {
        return new SearchNode(restrictions.fixing(uses), depth + 1, bound, ceiling, list, start, lpValue);
    }

    /** Returns the part of this node below a cost, which needs only these columns. */
    public SearchNode below(double cost, ColumnList columns) {
        return new SearchNode(restrictions, depth, bound, Math.min(ceiling, cost), columns, start, lpValue);
    }

    /** Returns the part of this node from a cost up. */
    public SearchNode from(double cost) {
        return new SearchNode(restrictions, depth, cost, ceiling, list, start, lpValue);
    }

    /**
     * Tells whether what its LP proves holds for the whole problem. Its own bound need not: it may be the part
     * {@linkplain #from from} a cost up, while another thread searches the part below.
     */
    public boolean isRoot() {
        return depth == 0 && ceiling == Double.POSITIVE_INFINITY;
    }
}
