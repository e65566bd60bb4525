package dev.tinct.engine.internal.primal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Gives a part of one thread's work to dives and neighborhoods. The share falls while they find nothing.
 */
public final class PrimalHeuristics {
    /** The share of the work at first and after a success, and the least that failures bring it down to. */
    private static final double SHARE = 0.25;

    private static final double LEAST_SHARE = 0.1;
    private static final double DECAY = 0.9;

    /** By what factor the work of a root grows from one pause for a dive to the next. */
    private static final int PAUSE_GROWTH = 3;

    /** The work of a search of a neighborhood. */
    private static final long NEIGHBORHOOD_WORK = 200 * Budget.WORK_PER_MILLISECOND;

    /** A solution within this share of the LP's value is near to it. */
    private static final double NEAR = 0.005;

    private final SolveState state;
    private final Dive dive;
    private final Neighborhoods neighborhoods;

    private double share = SHARE;
    private long spent;

    /** Takes the tree search that solves a neighborhood. Its bounds are not used. */
    public PrimalHeuristics(Workspace workspace, BiConsumer<Node, Budget> smallTrees, long seed) {
        neighborhoods = new Neighborhoods(workspace, smallTrees, seed);
        state = workspace.state();
        dive = new Dive(workspace, seed);
    }

    /**
     * Starts the root's LP, and interrupts it for hasty dives: at growing intervals if it takes long, and before exact
     * pricing if there is no solution yet.
     */
    public void visitEarly(ColumnGeneration lp, Budget budget) {
        Node root = lp.problem().node();
        if (!root.isRoot() || root.list() != null || root.warmStart() != null || state.hasRootHelpers()) {
            return;
        }
        long firstPause = state.controls().work(Param.EARLY_DIVE_START);
        boolean paused = state.controls().isOn(Param.EARLY_DIVES);
        for (long due = firstPause; paused; due = PAUSE_GROWTH * budget.spent()) {
            do {
                paused = lp.solve(LpGoal.ROUGH, budget);
            } while (paused && budget.spent() < due);
            MasterPoint point = lp.point();
            boolean wanted = (paused && point != null && isFarAbove(point, state))
                    || (Double.isInfinite(state.cost()) && !lp.isBoundFinal());
            if (wanted
                    && point != null
                    && !lp.problem().isPruned()
                    && state.controls().use(Param.EARLY_DIVES)) {
                Budget attempt = budget.withWorkLimit(Math.max(firstPause, budget.spent() / 2));
                state.controls().clock().run(Phase.HEURISTICS, () -> dive.run(lp.solved(), point, true, attempt));
            }
        }
    }

    /** Tells whether the best solution is so far above an LP's value that a quick search is likely to beat it. */
    public static boolean isFarAbove(MasterPoint point, SolveState state) {
        return state.cost() > point.objective() + 1 + NEAR * Math.abs(point.objective());
    }

    /** Searches from a solved node if the heuristics are within their share. The budget counts the thread's work. */
    public void visit(ColumnGeneration lp, Budget budget) {
        MasterPoint point = lp.point();
        if (point == null
                || point.boxed()
                || point.isIntegral()
                || spent > share * budget.spent()
                || (lp.problem().node().isRoot() && state.hasRootHelpers())) {
            return;
        }
        double before = state.cost();
        Budget attempt = dive.allowance(SHARE, budget);
        searchFrom(lp.problem(), lp.solved(), point, attempt);
        spent += attempt.spent();
        share = state.cost() < before ? SHARE : Math.max(LEAST_SHARE, DECAY * share);
    }

    /**
     * Searches a neighborhood of an LP's solution if it has one. That looks only at costs near the LP's, so a poor
     * solution also calls for a dive.
     */
    void searchFrom(NodeProblem problem, Node solved, MasterPoint point, Budget budget) {
        Optional<int[]> placements = Neighborhoods.placements(problem, point);
        boolean near = placements.isPresent() && state.controls().use(Param.NEIGHBORHOODS);
        if (near) {
            Budget brief = budget.withWorkLimit(NEIGHBORHOOD_WORK);
            state.controls()
                    .clock()
                    .run(Phase.HEURISTICS, () -> neighborhoods.run(problem, solved, point, placements.get(), brief));
        }
        if ((!near || isFarAbove(point, state)) && state.controls().use(Param.DIVES)) {
            state.controls().clock().run(Phase.HEURISTICS, () -> dive.run(solved, point, false, budget));
        }
    }
}
