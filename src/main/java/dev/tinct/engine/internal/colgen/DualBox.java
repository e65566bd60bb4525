package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.master.RestrictedMaster;
import dev.tinct.engine.internal.model.MasterPoint;
import java.util.List;
import java.util.function.Consumer;

/**
 * Chooses the width of the box that stabilizes a node's duals. While the LP uses the box's artificial columns, it
 * widens the box, and in the end tests the node for infeasibility.
 */
final class DualBox {
    /** Half the first width, as a share of the mean dual. A narrower box damps more, and must be moved more often. */
    private static final double NARROW = 0.01;

    /** The box is this many times as wide around duals that are a guess. */
    private static final int ROUGHNESS = 4;

    /** A box this wide only keeps the LP feasible. */
    private static final double WIDE = 16;

    /** After so many widenings the node may well be infeasible, which is then tested. */
    private static final int SUSPECT_WIDENINGS = 3;

    /** The same for a pricer with a heuristic, whose exact pricing may make that test very expensive. */
    private static final int PATIENT_WIDENINGS = 10;

    /** After so many, doubles can no longer hold both the box and the costs. */
    private static final int MAX_WIDENINGS = 60;

    /** A pricer need not keep to a dive's limits, so a dead end there may never be proved. */
    private static final int MAX_DIVE_WIDENINGS = 8;

    /** A mean dual above this multiple of the mean cost per entry is put down to the box, and is capped. */
    private static final double MAX_DUAL_OVER_COST = 20;

    private final NodeProblem problem;
    private int widenings;

    DualBox(NodeProblem problem) {
        this.problem = problem;
    }

    /** A scan is too cheap to need damping, so below a list the box is wide. */
    double firstWidth(MasterStart start, boolean rough) {
        boolean narrow = problem.node().list() == null && problem.controls().use(Param.DUAL_BOX);
        if (narrow && start.accuracy() > 0) {
            return start.accuracy();
        }
        double mean = start.fixedRows().stream()
                .limit(problem.model().rowCount())
                .mapToDouble(row -> Math.abs(row.dual()))
                .average()
                .orElse(0);
        double cost = start.columns().stream()
                .limit(100)
                .mapToDouble(column -> Math.abs(column.cost()) / column.size())
                .average()
                .orElse(0);

        // Without the cap, duals at the edge of one box would make the next one wider, and so on down the tree.
        double believed = cost > 0 ? Math.min(mean, MAX_DUAL_OVER_COST * cost) : mean;
        double scale = narrow ? Math.max(believed, cost) : cost;
        double typical = scale > 0 ? scale : 1;
        return typical * (narrow ? NARROW * (rough ? ROUGHNESS : 1) : WIDE);
    }

    /**
     * Moves and widens the box, and tells whether that can still help. The columns that a test for infeasibility finds
     * go into the LP, which may prefer artificial columns only because they are cheaper.
     */
    boolean widen(RestrictedMaster master, MasterPoint lp, LpGoal goal, Consumer<List<Column>> adder, Budget budget) {

        boolean patient =
                problem.node().list() == null && problem.priced().pricers().hasHeuristic();
        if (++widenings > (patient ? PATIENT_WIDENINGS : SUSPECT_WIDENINGS) && goal != LpGoal.GUESS) {
            adder.accept(problem.source().priceForFeasibility(master.rows(), lp.duals(), budget));
        }
        master.widen(lp.duals());
        return widenings < (problem.node().fixed().isEmpty() ? MAX_WIDENINGS : MAX_DIVE_WIDENINGS);
    }
}
