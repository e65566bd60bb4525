package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.master.LpSolvers;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.master.RestrictedMaster;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.pricing.ColumnSource;
import dev.tinct.engine.internal.pricing.ListedColumns;
import dev.tinct.engine.internal.pricing.LpRound;
import dev.tinct.engine.internal.pricing.ProofTarget;
import dev.tinct.engine.internal.state.RootSnapshot;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Column generation at one node: solve the restricted master, add columns of negative reduced cost, repeat. */
public final class ColumnGeneration implements AutoCloseable {
    private static final int MIN_COLUMNS_PER_ROUND = 30;

    private final NodeProblem problem;
    private final SolveState state;
    private final ColumnSource source;
    private final RestrictedMaster master;
    private final DualBox box;
    private @Nullable MasterPoint point;
    private boolean converged;
    private boolean hasPriced;
    private int stalledRounds;

    /**
     * Loads a master.
     *
     * @param rough whether the start's duals are a mere guess
     */
    public ColumnGeneration(NodeProblem problem, MasterStart start, boolean rough, Budget budget) {
        this.problem = problem;
        state = problem.state();
        source = problem.source();
        box = new DualBox(problem);
        // A dive makes a master at every step, which GLOP would solve from nothing.
        LpSolvers solvers = new LpSolvers(
                state, problem.model().isCertified() && !problem.rows().isDive());
        master = new RestrictedMaster(
                problem.rows().with(start.cuts()), start, source::allows, box.firstWidth(start, rough), solvers);
        budget.spend((40L + 2L * (master.rows().size() - master.rows().firstExtra()))
                * 10
                * start.columns().size());
    }

    /** Starts from what the node's parent has left, or else from what the root has, or else from nothing. */
    public static ColumnGeneration open(NodeProblem problem, Budget budget) {
        Node.WarmStart left = problem.node().warmStart() != null
                ? problem.node().warmStart()
                : problem.state().rootStart();
        if (left instanceof MasterStart warm && warmsUp(problem, warm)) {
            double[] duals = warm.fixedRows().stream()
                    .mapToDouble(MasterStart.RowState::dual)
                    .toArray();
            List<Column> allowed =
                    warm.columns().stream().filter(problem.source()::allows).toList();
            return new ColumnGeneration(
                    problem, new BundleAscent(problem, allowed, duals, budget).run(), false, budget);
        }
        MasterStart start =
                left instanceof MasterStart warm ? withRepairs(warm, problem) : new ColdStart(problem, budget).run();
        return new ColumnGeneration(problem, start, problem.node().warmStart() == null, budget);
    }

    /**
     * Tells whether a node runs a {@link BundleAscent} before its LP. With long columns and fast pricers, that is
     * cheaper than reoptimizing the parent's basis.
     */
    private static boolean warmsUp(NodeProblem problem, MasterStart start) {
        return problem.node().depth() > 0
                && problem.node().list() == null
                && !problem.rows().isDive()
                && !problem.isContradictory()
                && !problem.model().isCovering()
                && problem.rows().size() == problem.rows().firstExtra()
                && start.cuts().isEmpty()
                && !problem.priced().pricers().hasHeuristic()
                && start.columns().stream().mapToInt(Column::size).average().orElse(0)
                        >= problem.controls().number(Param.NODE_WARM_UP_LENGTH)
                && WarmUp.use(problem);
    }

    /** In covering, the basic columns that break a decision are cut down to fit. */
    private static MasterStart withRepairs(MasterStart start, NodeProblem problem) {
        if (!problem.model().isCovering() || problem.node().list() != null) {
            return start;
        }
        return start.with(start.columns().subList(0, start.basicCount()).stream()
                .filter(column -> !problem.source().allows(column))
                .map(problem.groups()::repair)
                .filter(Objects::nonNull)
                .toList());
    }

    /** Runs until the goal is met, and tells whether it was. It also ends with the columns, the LP or the budget. */
    public boolean solve(LpGoal goal, Budget budget) {
        return solve(goal, () -> {}, budget);
    }

    /** Does the same, and tells an observer of each solution of the LP. */
    public boolean solve(LpGoal goal, Runnable observer, Budget budget) {
        for (int round = 0; !converged && !problem.isPruned() && !budget.isExhausted(); round++) {
            takeHints();
            MasterPoint lp = solveMaster(budget);
            if (lp == null) {
                return false;
            }
            LpRounding.offer(lp, problem.node().fixed(), state);
            observer.run();
            if (goal.isMet(problem, lp, round, stalledRounds)) {
                return true;
            }
            hasPriced = true;
            ProofTarget target = goal.target(problem, lp.ceiling());
            boolean found =
                    add(source.improve(new LpRound(master, lp, tolerance(), problem.cutoff(), target, room()), budget));
            converged =
                    !found && !lp.boxed() && target.kind() == ProofTarget.Kind.NO_COLUMN_LEFT && !budget.isExhausted();
            reportBound();
            if (!found && !(lp.boxed() && !problem.isPruned() && box.widen(master, lp, goal, this::add, budget))) {
                return false;
            }
        }
        return false;
    }

    private void takeHints() {
        state.takeSolutions();
        problem.takeOfferedColumns().forEach(master::add);
        state.takeDuals(master.rows().size())
                .filter(duals -> problem.node().isRoot())
                .ifPresent(master::recenter);
    }

    private @Nullable MasterPoint solveMaster(Budget budget) {
        MasterPoint lp = master.solve(tolerance() / 4, budget);
        if (lp == null) {
            point = budget.isExhausted() ? point : null;
            return null;
        }
        boolean stalled = point != null && lp.ceiling() > point.ceiling() - MasterPoint.INTEGRALITY;
        stalledRounds = stalled ? stalledRounds + 1 : 0;
        point = lp;
        state.reached(problem.node(), master::snapshot);
        state.share(problem.node(), () -> new RootSnapshot(solved(), lp));
        if (problem.node().fixed().isEmpty()) {
            state.counters().masterValue = lp.objective();
        }
        boolean countIsAsked = problem.model().isCertified()
                && master.rows().minCount(0) == master.rows().maxCount(0);
        if (problem.node().isRoot() && !lp.boxed() && !countIsAsked) {
            state.counters().rootValue = lp.objective();
        }
        return lp;
    }

    private double tolerance() {
        double value = point != null && !point.boxed()
                ? point.objective()
                : problem.node().lpValue();
        return problem.tolerance(Double.isFinite(value) ? value : 0);
    }

    private int room() {
        return Math.max(MIN_COLUMNS_PER_ROUND, master.rows().size() / 2);
    }

    private boolean add(List<Column> columns) {
        int added = 0;
        for (int i = 0; i < columns.size() && added < room(); i++) {
            assert source.allows(columns.get(i));
            added += master.add(columns.get(i)) ? 1 : 0;
        }
        state.controls().tally().columns.addAndGet(added);
        return added > 0;
    }

    private void reportBound() {
        if (problem.node().isRoot()) {
            state.host().provedAtRoot(source.bound().proved());
        }
    }

    /**
     * Solves again with the box centered at 0 for the duals of constraints, decisions and cuts. Large duals there leave
     * less precision for the other weights, which may keep the bound just below the cost of an integral solution.
     */
    public void solveWithSmallDuals(Budget budget) {
        MasterRows rows = master.rows();
        if (point != null && rows.size() > rows.firstExtra()) {
            master.recenter(Arrays.copyOf(Arrays.copyOf(point.duals(), rows.firstExtra()), rows.size()));
            converged = false;
            solve(LpGoal.OPTIMUM, budget);
        }
    }

    public void addCuts(List<Constraint> cuts) {
        master.addCuts(cuts);
        converged = false;
    }

    /** Tells whether the LP's value shows that no pricing can raise the rounded bound. */
    public boolean isBoundFinal() {
        return point != null && !point.boxed() && LpGoal.ROUNDED_BOUND.isProved(problem, point.objective());
    }

    /** Tells whether a proved bound has met the LP's value, up to a share of it. */
    public boolean isSolved(double share) {
        return point != null
                && !point.boxed()
                && source.bound().fraction() >= point.objective() - share * Math.max(1, Math.abs(point.objective()));
    }

    /** Tells whether exact pricing has found no column of negative reduced cost. */
    public boolean hasConverged() {
        return converged;
    }

    /** Returns the last solution of the LP, or null if it failed. */
    public @Nullable MasterPoint point() {
        return point;
    }

    /** Returns the node with all that was learned about it, for its children to start from. */
    public Node solved() {
        Node node = problem.node().from(problem.bound());
        Node listed = source instanceof ListedColumns list ? node.below(node.ceiling(), list.remaining()) : node;
        // Duals that no pricer has seen would lead the box astray, a little further at each node.
        return point == null
                ? listed
                : listed.solved(master.snapshot(!hasPriced && node.list() == null), point.objective());
    }

    public NodeProblem problem() {
        return problem;
    }

    public RestrictedMaster master() {
        return master;
    }

    @Override
    public void close() {
        master.close();
    }
}
