package dev.tinct.engine.internal.primal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.control.internal.WorkQuota;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.Tree;

/**
 * Dives from the root between the nodes of a certified tree. Such a tree asks for one count, while a dive may find any
 * solution that is better than the best. One thread uses an instance.
 */
public final class RootDives {
    /** The share of the thread's work. Its client has other searches for solutions. */
    private static final double SHARE = 0.05;

    /** Depth-first search below a list finds solutions faster than a dive, so there the first dive waits this long. */
    private static final long LIST_DELAY = 20_000 * Budget.WORK_PER_MILLISECOND;

    /** The most work of one dive, as a share of the work so far. */
    private static final double MOST_SHARE = 0.5;

    private final Workspace workspace;
    private final Dive dive;
    private final WorkQuota quota = new WorkQuota(SHARE, 0);

    public RootDives(Workspace workspace, long seed) {
        this.workspace = workspace;
        dive = new Dive(workspace, seed);
    }

    /** The first dive waits for the root node, which often closes the tree by itself. */
    public void diveIfDue(Tree tree, Node next, boolean listed, Budget budget) {
        boolean listDives = listed && workspace.state().cutoff() <= tree.cutoff() && budget.spent() < LIST_DELAY;
        if (next.depth() > 0
                && !listDives
                && quota.permits(budget)
                && workspace.controls().use(Param.DIVES)) {
            Budget attempt = dive.allowance(MOST_SHARE, budget);
            workspace.controls().clock().run(Phase.HEURISTICS, () -> run(attempt));
            attempt.spend(Budget.WORK_PER_MILLISECOND);
            quota.lose(attempt);
        }
    }

    private void run(Budget budget) {
        SolveState state = workspace.state();
        Node root = Node.root(state.host().lowerBound());
        try (ColumnGeneration lp = ColumnGeneration.open(new NodeProblem(workspace, root, state::cutoff), budget)) {
            lp.solve(LpGoal.GUESS, budget);
            MasterPoint point = lp.point();
            if (point != null && !point.boxed()) {
                dive.run(lp.solved(), point, false, budget);
            }
        }
    }
}
