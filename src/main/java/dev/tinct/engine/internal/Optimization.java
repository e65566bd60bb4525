package dev.tinct.engine.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.HelperThreads;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.ColumnParts;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.NodeGroups;
import dev.tinct.engine.internal.model.Restrictions;
import dev.tinct.engine.internal.search.TreeWorker;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.Tree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/** The entry to the engine for a user's problem: one tree, which looks for the cheapest solution. */
public record Optimization(SolveState state) {
    public Node root() {
        Node root = Node.root(state.host().lowerBound());
        CostGrid grid = CostGrid.of(state.model().costs());
        return state.model().isListed()
                ? root.below(Double.POSITIVE_INFINITY, ColumnList.of(usableListed(), grid))
                : root;
    }

    /**
     * Returns the listed columns that a solution could use. One that holds a row too often is cut down in covering, and
     * else left out. That also keeps every gain within {@code GainRange}.
     */
    private List<Column> usableListed() {
        EngineModel model = state.model();
        NodeGroups groups = new NodeGroups(model, Restrictions.NONE);
        return model.allListed().stream()
                .map(column -> model.isCovering() ? ColumnParts.capped(column, model::max) : column)
                .filter(column -> column != null && groups.excess(column) < 0)
                .toList();
    }

    public Tree tree(List<Node> open) {
        return new Tree(Double.POSITIVE_INFINITY, open, state.parts().recorder());
    }

    /** Searches until the bounds meet or the budget ends. */
    public void search(Tree tree, int threads, long seed, Budget budget) {
        state.offer(Map.of());
        if (threads > 1 && state.controls().isOn(Param.ROOT_HELPERS)) {
            state.expectRootHelpers();
        }
        Budget shared = budget.child();
        IntFunction<Runnable> work = thread -> () -> {
            TreeWorker.optimizing(Workspace.of(state), seed + thread, shared).finish(tree);
            shared.cancel();
        };
        try (HelperThreads helpers = new HelperThreads(shared::cancel)) {
            for (int thread = 1; thread < threads; thread++) {
                helpers.start("tinct-tree-" + thread, work.apply(thread));
            }
            work.apply(0).run();
        }
        state.report(tree, 0);
    }

    /** Solves the root's LP to its optimum, whatever solutions are known, and reads it with all its columns. */
    public <T> T relax(Budget budget, BiFunction<ColumnGeneration, List<Column>, T> reader) {
        NodeProblem problem = new NodeProblem(Workspace.of(state), root(), () -> Double.POSITIVE_INFINITY);
        Set<Column> all = new LinkedHashSet<>(usableListed());
        state.inbox().columns().stream().filter(problem.source()::allows).forEach(all::add);
        state.counters().generated = all::addAll;
        try (ColumnGeneration lp = ColumnGeneration.open(problem, budget)) {
            lp.solve(LpGoal.OPTIMUM, budget);
            all.addAll(lp.master().columns());
            return reader.apply(lp, List.copyOf(all));
        }
    }
}
