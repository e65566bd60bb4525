package dev.tinct.engine.internal.general.search;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.HelperThreads;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.general.model.ColumnParts;
import dev.tinct.engine.internal.general.model.CostGrid;
import dev.tinct.engine.internal.general.model.EngineModel;
import dev.tinct.engine.internal.general.model.NodeGroups;
import dev.tinct.engine.internal.general.model.Restrictions;
import dev.tinct.engine.internal.general.node.NodeLp;
import dev.tinct.engine.internal.general.node.SearchNode;
import dev.tinct.engine.internal.general.node.SolveState;
import dev.tinct.engine.internal.general.pricing.ColumnList;
import dev.tinct.engine.internal.general.pricing.GuardedPricers;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Branch-and-price for any problem that the offered API can state. */
public final class GeneralSearch {
    private final SolveState state;

    public GeneralSearch(SolveState state) {
        this.state = state;
    }

    /** No listed column keeps more of a row than a solution can use, which also keeps its gain from overflowing. */
    private SearchNode root() {
        EngineModel model = state.model();
        if (!model.isListed()) {
            return SearchNode.root(state.lowerBound(), null);
        }
        NodeGroups groups = new NodeGroups(model, Restrictions.NONE);
        List<Column> columns = IntStream.range(0, model.subproblemCount())
                .mapToObj(model::listed)
                .flatMap(List::stream)
                .map(column -> model.isCovering() ? ColumnParts.capped(column, model::max) : column)
                .filter(column -> column != null && groups.excess(column) < 0)
                .toList();
        return SearchNode.root(state.lowerBound(), ColumnList.of(columns, CostGrid.of(model.costs())));
    }

    /** Searches until the bounds meet, or the budget ends. */
    public void run(int threads, long seed, Budget budget) {
        state.offer(Map.of());
        OpenNodes tree = new OpenNodes(root(), state.controls());
        Budget shared = budget.child();
        Runnable solved = () -> {
            state.controls().countNodes(1);
            state.counters().nodes.incrementAndGet();
            state.setOpenNodes(tree.count());
            state.raise(tree.bound());
        };
        IntFunction<Runnable> work = thread -> () -> {
            NodeProcessor.create(state, seed + thread).explore(tree, solved, shared.child());
            shared.cancel();
        };
        try (HelperThreads helpers = new HelperThreads(shared::cancel)) {
            for (int thread = 1; thread < threads; thread++) {
                helpers.start("tinct-tree-" + thread, work.apply(thread));
            }
            work.apply(0).run();
        }
        state.setOpenNodes(tree.count());
        state.raise(tree.bound());
    }

    /** Solves the root's LP to its optimum, whatever solutions are known. The caller closes it. */
    public NodeLp relax(Budget budget) {
        GuardedPricers pricers = new GuardedPricers(state.model(), state.counters());
        NodeLp lp = new NodeLp(root(), state, pricers, () -> Double.POSITIVE_INFINITY, budget);
        lp.solve(NodeLp.Until.OPTIMUM);
        return lp;
    }
}
