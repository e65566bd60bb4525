package dev.tinct.engine.internal.primal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.colgen.GreedySolution;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.state.RootSnapshot;
import dev.tinct.engine.internal.state.SolveState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts a thread to use while it waits for the root. It searches for solutions from the root's latest snapshot, so that
 * the root's own thread need not. It also prices at the duals of each new snapshot, whereas that thread prices at
 * smoothed ones.
 */
public final class RootHelper {
    /** The work of one search. A longer one finds more, and keeps the thread from the tree for longer. */
    private static final long SEARCH_WORK = 300 * Budget.WORK_PER_MILLISECOND;

    private final Workspace workspace;
    private final SolveState state;
    private final PrimalHeuristics heuristics;
    private @Nullable NodeProblem root;
    private @Nullable RootSnapshot seen;

    /** The work before the next greedy solution during a warm-up. It triples with each. */
    private long nextGreedy;

    public RootHelper(Workspace workspace, PrimalHeuristics heuristics) {
        this.workspace = workspace;
        this.heuristics = heuristics;
        state = workspace.state();
    }

    /** Does one piece of work, and tells whether there was any. */
    @SuppressWarnings("ReferenceEquality") // Each round makes a new snapshot.
    public boolean help(Budget budget) {
        RootSnapshot latest = state.rootSnapshot();
        if (latest == null || !state.controls().use(Param.ROOT_HELPERS)) {
            return false;
        }
        NodeProblem problem = root == null ? new NodeProblem(workspace, latest.node(), state::cutoff) : root;
        root = problem;
        Budget piece = budget.withWorkLimit(SEARCH_WORK);
        MasterPoint point = latest.point();
        boolean priced = problem.node().list() == null;
        if (priced && latest != seen) {
            seen = latest;
            List<Column> starts = List.copyOf(point.support().keySet());
            state.inbox()
                    .columns()
                    .addAll(problem.probe(point.duals(), 0, starts, LpGoal.GUESS, Double.POSITIVE_INFINITY, piece));
        } else if (!point.boxed()) {

            heuristics.searchFrom(
                    new NodeProblem(workspace, latest.node(), state::cutoff), latest.node(), point, piece);
        } else if (priced && budget.spent() >= nextGreedy && state.controls().use(Param.GREEDY)) {
            new GreedySolution(problem).improve(point.duals(), point.support(), piece.withWorkLimit(SEARCH_WORK / 3));
            nextGreedy = 3 * budget.spent();
        }
        return piece.spent() > 0;
    }
}
