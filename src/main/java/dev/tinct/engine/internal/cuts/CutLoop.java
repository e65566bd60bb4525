package dev.tinct.engine.internal.cuts;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.MasterPoint;
import java.util.ArrayList;
import java.util.List;

/** Adds violated cuts to a node's LP for as long as they pay: the user's anywhere, and odd sets below a list. */
public final class CutLoop {
    /** The most rounds at a node of depth 0, and at any other. More make the tree smaller and its nodes slower. */
    private static final int FIRST_ROUNDS = 40;

    private static final int ROUNDS = 2;

    /** Rounds end after so many in which the LP has not risen by this share of its gap. */
    private static final int PATIENCE = 4;

    private static final double MIN_RISE = 0.02;

    /** A round adds one cut for so many rows, or {@link #FEW_CUTS}; more would be slack after the next solve. */
    private static final int ROWS_PER_CUT = 8;

    private static final int FEW_CUTS = 20;

    /** The most cuts in an LP, beyond one for each row. */
    private static final int SPARE_CUTS = 100;

    private static final double MIN_VIOLATION = 1e-4;

    private CutLoop() {}

    public static void run(ColumnGeneration lp, Budget budget) {
        NodeProblem node = lp.problem();
        Controls controls = node.controls();
        boolean first = node.node().depth() == 0;
        double lastRisenTo = Double.NEGATIVE_INFINITY;
        for (int round = 0, stalled = 0; round < (first ? FIRST_ROUNDS : ROUNDS) && stalled < PATIENCE; round++) {
            MasterPoint point = lp.point();
            if (point == null || point.boxed() || node.isPruned() || budget.isExhausted()) {
                return;
            }
            List<Constraint> cuts = controls.clock().time(Phase.CUTS, () -> separate(lp, point, controls, budget));
            if (cuts.isEmpty()) {
                return;
            }
            double gap =
                    Math.min(node.grid().room(point.objective(), node.cutoff()), 0.01 * Math.abs(point.objective()));
            boolean rose = point.objective()
                    > lastRisenTo + MIN_RISE * gap + node.grid().precision(point.objective());
            stalled = rose ? 0 : stalled + 1;
            lastRisenTo = rose ? point.objective() : lastRisenTo;
            lp.addCuts(cuts);
            lp.solve(LpGoal.OPTIMUM, budget);
        }
    }

    private static List<Constraint> separate(ColumnGeneration lp, MasterPoint point, Controls controls, Budget budget) {
        MasterRows rows = lp.master().rows();
        List<Constraint> cuts = new ArrayList<>(rows.model().cuts(point.support()));
        cuts.removeIf(cut -> {
            double total = point.total(cut.quantity());
            return total > cut.min() - MIN_VIOLATION && total < cut.max() + MIN_VIOLATION;
        });
        int room = Math.min(2 * rows.firstExtra() + SPARE_CUTS, OddSetSeparator.MAX_MASTER_ROWS) - rows.size();
        if (lp.problem().node().list() != null && room > 0 && !point.isIntegral() && controls.use(Param.ODD_SET_CUTS)) {
            int limit = Math.min(room, Math.max(FEW_CUTS, rows.firstExtra() / ROWS_PER_CUT));
            cuts.addAll(OddSetSeparator.separate(rows, point, limit, budget));
        }
        return cuts.stream().distinct().toList();
    }
}
