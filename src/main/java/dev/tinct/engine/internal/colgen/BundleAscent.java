package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.state.RootSnapshot;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Column generation without the LP, by a proximal bundle method (Lemarechal, 1975; Kiwiel, 1990). Each round solves a
 * {@link ProximalMaster} around the <em>center</em>, the best duals so far, and prices at its duals. The
 * <em>stride</em> is the proximal parameter: the longer it is, the further the duals may move. Where columns are long
 * or the LP is degenerate, this nears the optimum in far less time than the simplex method. Once it stalls, the LP
 * starts with a narrow box around the center.
 */
public final class BundleAscent {
    /** The first stride as a share of the mean dual, and the shortest as a share of the first. */
    private static final double FIRST_STRIDE = 0.1;

    private static final double LEAST_STRIDE = 1e-3;

    /** The longest stride as a multiple of the shortest. It keeps the duals of an infeasible node bounded. */
    private static final double MOST_STRIDE = 1e6;

    /** The stride doubles after a step that gained half of what was predicted, and grows by this after other gains. */
    private static final double GROWTH = 1.1;

    /** It shrinks by this after so many rounds without a gain. */
    private static final double SHRINKAGE = 0.7;

    private static final int MISSES = 5;

    /** The rounds of a <em>window</em>, over which progress is judged. Below the root the duals start nearer. */
    private static final int ROOT_WINDOW = 20;

    private static final int NODE_WINDOW = 8;

    /** A window is progress if the value rises by this share, or the violation of the rows falls to this share. */
    private static final double MIN_RISE = 2e-5;

    private static final double MAX_VIOLATION_LEFT = 0.6;

    /** The rows count as met if their violations sum to less. */
    private static final double MET = 1e-4;

    private static final int MAX_WINDOWS = 150;

    /** The LP's box is as wide as the last step, and at least this share of the mean dual. */
    private static final double NARROWEST = 1e-4;

    /** The least work allowed to a greedy solution. The root tries one each time that its work has tripled. */
    private static final long SOLUTION_WORK = 100 * Budget.WORK_PER_MILLISECOND;

    private final NodeProblem problem;
    private final SolveState state;
    private final MasterRows rows;
    private final ProximalMaster master;
    private final Budget budget;
    private double[] center;
    private double stride;
    private double leastStride;
    private double lastStep;
    private int misses;
    private int added;
    private long nextSolution = 4 * SOLUTION_WORK;

    /** The state between two rounds, from which a checkpoint resumes. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Stage(List<Column> columns, double[] duals, double stride) implements Node.WarmStart {}

    BundleAscent(NodeProblem problem, Collection<Column> columns, double[] duals, Budget budget) {
        this.problem = problem;
        this.budget = budget.child();
        state = problem.state();
        rows = problem.rows();
        master = new ProximalMaster(rows);
        columns.forEach(master::add);
        center = Arrays.copyOf(duals, rows.size());
    }

    /** Runs, and returns where the LP should start. */
    MasterStart run() {
        return run(FIRST_STRIDE * meanDual());
    }

    MasterStart run(double firstStride) {
        stride = firstStride;
        leastStride = LEAST_STRIDE * FIRST_STRIDE * meanDual();
        center = price(center);
        double violation = Double.POSITIVE_INFINITY;
        for (int window = 0; window < MAX_WINDOWS && isOpen(); window++) {
            double before = value(center);
            int known = added;
            double now = window();
            boolean rises = value(center) - before >= MIN_RISE * Math.max(Math.abs(before), meanDual());
            if (added == known || (!rises && (now < MET || now > MAX_VIOLATION_LEFT * violation))) {
                break;
            }
            violation = now;
        }
        seekSolution();
        return start();
    }

    private MasterStart start() {
        return MasterStart.cold(master.columns(), center, rows, true)
                .within(Math.max(lastStep, NARROWEST * meanDual()));
    }

    private boolean isOpen() {
        return !budget.isExhausted() && !problem.isPruned();
    }

    /** Runs some rounds, and returns the least violation of the rows in any. */
    private double window() {
        double least = Double.POSITIVE_INFINITY;
        for (int left = problem.node().isRoot() ? ROOT_WINDOW : NODE_WINDOW;
                left > 0 && least >= MET && isOpen();
                left--) {
            round();
            least = Math.min(least, master.violation());
            if (budget.spent() > nextSolution) {
                seekSolution();
            }
        }

        return least;
    }

    private void round() {
        state.takeSolutions();
        problem.takeOfferedColumns().forEach(master::add);
        problem.controls().clock().run(Phase.MASTER, () -> master.solve(center, stride, budget));
        double[] trial = master.duals();
        double[] priced = price(trial);
        lastStep = 0;
        for (int row = 0; row < problem.model().rowCount(); row++) {
            lastStep = Math.max(lastStep, Math.abs(trial[row] - center[row]));
        }

        double gain = value(priced) - value(center);
        if (gain > 0) {
            stride *= misses == 0 && 2 * gain > value(trial) - value(center) ? 2 : GROWTH;
            stride = Math.min(stride, MOST_STRIDE * leastStride);
            center = priced;
            misses = 0;
        } else if (++misses % MISSES == 0) {
            stride = Math.max(leastStride, SHRINKAGE * stride);
        }
        report();
    }

    /**
     * Adds the columns found at these duals. Returns the duals, with those of the count rows lowered until none of
     * these columns has a negative reduced cost.
     */
    private double[] price(double[] duals) {
        List<Column> found = problem.probe(
                duals, 0, List.copyOf(master.support().keySet()), LpGoal.GUESS, Double.POSITIVE_INFINITY, budget);
        double[] lowered = duals.clone();
        int before = added;
        for (Column column : found) {
            int row = rows.countRow(column.subproblem());
            lowered[row] = Math.min(lowered[row], duals[row] + column.cost() - rows.weigh(column, duals));
            added += master.add(column) ? 1 : 0;
        }
        problem.controls().tally().columns.addAndGet(added - before);
        return lowered;
    }

    /** Estimates the Lagrangian bound, with as many columns as the master uses in place of the most that it might. */
    private double value(double[] duals) {
        double value = 0;
        for (int row = 0; row < rows.firstExtra(); row++) {
            double total = rows.isCount(row)
                    ? Math.max(1, master.count(row - rows.countRow(0)))
                    : (double) rows.side(row, rows.clamp(row, duals[row]));
            value += duals[row] * total;
        }
        return value;
    }

    private double meanDual() {
        double mean = Arrays.stream(center, 0, problem.model().rowCount())
                .map(Math::abs)
                .average()
                .orElse(0);
        return mean > 0 ? mean : 1;
    }

    private void report() {
        state.counters().warmUpRounds.incrementAndGet();
        if (problem.node().isRoot()) {
            state.counters().masterValue = value(center);
            state.counters().mostColumns.accumulateAndGet(master.size(), Math::max);
            state.host().provedAtRoot(problem.source().bound().proved());
            state.reached(problem.node(), () -> new Stage(master.columns(), center.clone(), stride));
            state.share(problem.node(), this::snapshot);
        }
    }

    private RootSnapshot snapshot() {
        double value = value(center);
        return new RootSnapshot(
                problem.node().solved(start(), value), new MasterPoint(value, master.duals(), master.support(), true));
    }

    private void seekSolution() {
        if (problem.node().isRoot()
                && problem.node().warmStart() == null
                && isOpen()
                && !state.hasRootHelpers()
                && problem.controls().use(Param.GREEDY)) {
            Budget attempt = budget.withWorkLimit(Math.max(SOLUTION_WORK, budget.spent() / 4));
            new GreedySolution(problem).improve(center, master.support(), attempt);
        }
        nextSolution = 3 * budget.spent();
    }
}
