package dev.tinct.engine.internal.primal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.master.MasterPoint;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;

/**
 * Gives a part of one thread's work to dives. The share falls while they find nothing.
 */
public final class PrimalHeuristics {
    /** The share of the work at first and after a success, and the least that failures bring it down to. */
    private static final double SHARE = 0.25;

    private static final double LEAST_SHARE = 0.1;
    private static final double DECAY = 0.9;

    /** By what factor the work of a root grows from one pause for a dive to the next. */
    private static final int PAUSE_GROWTH = 3;

    private final SolveState state;
    private final Dive dive;

    private double share = SHARE;
    private long spent;

    public PrimalHeuristics(Workspace workspace, long seed) {
        state = workspace.state();
        dive = new Dive(workspace, seed);
    }

    /** Starts the root's LP. Dives in haste while that takes long, and for a first solution before exact pricing. */
    public void visitEarly(ColumnGeneration lp, Budget budget) {
        Node root = lp.problem().node();
        if (!root.isRoot() || root.list() != null || root.warmStart() != null) {
            return;
        }
        long firstPause = state.controls().work(Param.EARLY_DIVE_START);
        boolean paused = state.controls().isOn(Param.EARLY_DIVES);
        for (long due = firstPause; paused; due = PAUSE_GROWTH * budget.spent()) {
            do {
                paused = lp.solve(LpGoal.ROUGH, budget);
            } while (paused && budget.spent() < due);
            MasterPoint point = lp.point();
            boolean wanted = paused || (Double.isInfinite(state.cost()) && !lp.isBoundFinal());
            if (wanted
                    && point != null
                    && !lp.problem().isPruned()
                    && state.controls().use(Param.EARLY_DIVES)) {
                Budget attempt = budget.withWorkLimit(Math.max(firstPause, budget.spent()));
                state.controls().clock().run(Phase.HEURISTICS, () -> dive.run(lp.solved(), point, true, attempt));
            }
        }
    }

    /** Runs from a solved node if it is a dive's turn. The budget is the thread's, and so meters all its work. */
    public void visit(ColumnGeneration lp, Budget budget) {
        MasterPoint point = lp.point();
        if (point == null
                || point.boxed()
                || point.isIntegral()
                || spent > share * budget.spent()
                || !state.controls().use(Param.DIVES)) {
            return;
        }
        double before = state.cost();
        Budget attempt = budget.child();
        state.controls().clock().run(Phase.HEURISTICS, () -> dive.run(lp.solved(), point, false, attempt));
        spent += attempt.spent();
        share = state.cost() < before ? SHARE : Math.max(LEAST_SHARE, DECAY * share);
    }
}
