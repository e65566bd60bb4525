package dev.tinct.engine.internal.tree;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.Restrictions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An open node. Its warm start only saves time, so a checkpoint or another machine gets the node without it.
 *
 * @param bound no solution that it stands for costs less
 * @param ceiling it stands only for solutions that cost less; a sibling stands for the others
 * @param list its columns, or null if they must be priced
 * @param fixed the columns that a dive has taken; a node with any proves nothing
 * @param lpValue the value of its parent's LP, which may order the nodes but proves nothing
 */
public record Node(
        List<NodeDecision> decisions,
        double bound,
        double ceiling,
        @Nullable ColumnList list,
        Map<Column, Long> fixed,
        @Nullable WarmStart warmStart,
        double lpValue) {

    /** What a parent leaves to save time. Its children share it, and never change it. */
    public interface WarmStart {}

    public Node(List<? extends NodeDecision> decisions, double bound, @Nullable WarmStart warmStart) {
        this(List.copyOf(decisions), bound, Double.POSITIVE_INFINITY, null, Map.of(), warmStart, bound);
    }

    public static Node root(double bound) {
        return new Node(List.of(), bound, null);
    }

    public int depth() {
        return decisions.size();
    }

    /**
     * Tells whether what its LP proves holds for the whole problem. Its own bound need not: it may be the part
     * {@linkplain #from from} a cost up, while another thread searches the part below.
     */
    public boolean isRoot() {
        return decisions.isEmpty() && fixed.isEmpty() && ceiling == Double.POSITIVE_INFINITY;
    }

    /** Returns the decisions of a node that has only Ryan-Foster decisions, as those of a certified tree do. */
    public List<PairDecision> pairs() {
        return decisions.stream().map(PairDecision.class::cast).toList();
    }

    /** Returns what its master and its pricers must obey. */
    public Restrictions restrictions(EngineModel model) {
        Restrictions all = Restrictions.fixing(fixed);
        for (NodeDecision decision : decisions) {
            if (decision instanceof PairDecision pair) {
                all = all.withPair(model, pair.first(), pair.second(), pair.together());
            } else if (decision instanceof TotalDecision total && !total.shortensList()) {
                all = all.with(total.constraint());
            }
        }
        return all;
    }

    /** Returns the child that obeys one more decision. */
    public Node child(NodeDecision decision) {
        List<NodeDecision> path = new ArrayList<>(decisions);
        path.add(decision);
        ColumnList left = list != null && decision instanceof TotalDecision total && total.shortensList()
                ? list.filter(column -> total.constraint().quantity().of(column) == 0)
                : list;
        return new Node(List.copyOf(path), bound, ceiling, left, fixed, warmStart, lpValue);
    }

    /** Returns the two children, the one that joins the pair first. */
    public List<Node> children(Pair pair) {
        return List.of(child(pair.decide(true)), child(pair.decide(false)));
    }

    /** Returns the next node of a dive. */
    public Node fixing(Map<Column, Long> uses) {
        Map<Column, Long> all = new LinkedHashMap<>(fixed);
        uses.forEach((column, times) -> all.merge(column, times, Long::sum));
        return new Node(decisions, bound, ceiling, list, all, warmStart, lpValue);
    }

    /** Returns the part of this node below a cost, which needs only these columns. */
    public Node below(double cost, ColumnList columns) {
        return new Node(decisions, bound, Math.min(ceiling, cost), columns, fixed, warmStart, lpValue);
    }

    /** Returns the part of this node from a cost up. */
    public Node from(double cost) {
        return new Node(decisions, cost, ceiling, list, fixed, warmStart, lpValue);
    }

    /** Returns this node with what solving its LP has left. */
    public Node solved(@Nullable WarmStart start, double value) {
        return new Node(decisions, bound, ceiling, list, fixed, start, value);
    }

    /** Returns this node without its warm start. */
    public Node cold() {
        return solved(null, lpValue);
    }
}
