package dev.tinct.engine.internal.primal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.internal.colgen.GreedySolution;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.master.MasterPoint;
import dev.tinct.engine.internal.state.RootSnapshot;
import dev.tinct.engine.internal.state.SolveState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a thread does while it waits for a node. It takes the root's latest snapshot, and searches for solutions from it, which
 * the root's own thread then leaves out. While the best solution is hard to beat, it prices for the root instead.
 */
public final class RootHelper {
    /** The work of one search. A longer one finds more, and keeps the thread from the tree for longer. */
    private static final long SEARCH_WORK = 300 * Budget.WORK_PER_MILLISECOND;

    private final Workspace workspace;
    private final SolveState state;
    private final PrimalHeuristics heuristics;
    private @Nullable NodeProblem root;
    private @Nullable RootSnapshot priced;
    private long searching;
    private long pricing;

    public RootHelper(Workspace workspace, PrimalHeuristics heuristics) {
        this.workspace = workspace;
        this.heuristics = heuristics;
        state = workspace.state();
    }

    /** Does one piece of work, and tells whether there was any. */
    @SuppressWarnings("ReferenceEquality")
    public boolean help(Budget budget) {
        RootSnapshot latest = state.rootSnapshot();
        if (latest == null
                || (latest == priced && !latest.exact())
                || !state.controls().use(Param.ROOT_HELPERS)) {
            return false;
        }
        root = root == null ? new NodeProblem(workspace, latest.node(), state::cutoff) : root;
        Budget piece = budget.withWorkLimit(SEARCH_WORK);
        if (latest != priced && root.node().list() == null && pricing <= searching) {
            priced = latest;
            state.inbox()
                    .columns()
                    .addAll(root.probe(
                            latest.duals(),
                            0,
                            List.copyOf(latest.support().keySet()),
                            LpGoal.GUESS,
                            Double.POSITIVE_INFINITY,
                            piece));
            pricing += piece.spent();
        } else {
            search(root, latest, piece);
            searching += piece.spent();
            priced = latest.exact() ? priced : latest;
        }
        return piece.spent() > 0;
    }

    private void search(NodeProblem problem, RootSnapshot latest, Budget budget) {
        if (latest.exact()) {
            heuristics.searchFrom(
                    new NodeProblem(workspace, latest.node(), state::cutoff),
                    latest.node(),
                    new MasterPoint(latest.objective(), latest.duals(), latest.support(), false),
                    budget);
        } else if (problem.node().list() == null && state.controls().use(Param.GREEDY)) {
            new GreedySolution(problem)
                    .improve(latest.duals(), latest.support(), budget.withWorkLimit(SEARCH_WORK / 4));
        }
    }
}
