package dev.tinct.engine.internal.covering.search;

import static dev.tinct.engine.internal.tree.LpSolution.EPSILON;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.branching.Grouping;
import dev.tinct.engine.internal.covering.master.Master;
import dev.tinct.engine.internal.covering.pricing.CheckedPricer;
import dev.tinct.engine.internal.covering.pricing.DualBounds;
import dev.tinct.engine.internal.covering.pricing.Prices;
import dev.tinct.engine.internal.covering.pricing.Smoothing;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.LpSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the LP of one node: solve the restricted master, add columns of negative reduced cost, repeat. Columns come
 * from the pool, then from the pricer's heuristic at smoothed duals, and only then from exact pricing, which alone
 * yields a bound. An instance serves one run.
 */
final class ColumnGeneration {
    /** How far pricing leans toward the center at first. More damps the duals, and misprices more often. */
    private static final double SMOOTHING_SHARE = 0.5;

    /** The center's share in the points that pricing tries in turn, until one gives a column that the LP wants. */
    private static final double[] SMOOTHING = {SMOOTHING_SHARE, SMOOTHING_SHARE / 2, 0};

    private static final int MIN_COLUMNS_PER_ROUND = 20;
    private static final int ROWS_PER_NEW_COLUMN = 2;

    /** The LP counts as solved once a proved bound is this near to its value. */
    private static final double GAP = 1e-5;

    /** Rounds without a lower LP value, after which a node that cannot be pruned is left as it is. */
    private static final int MAX_STALLED_ROUNDS = 20;

    /** When to stop. Every goal is also met by a bound that reaches the cutoff. */
    enum Goal {
        /** At the LP's optimum. */
        CONVERGE,
        /** Once the rounded bound cannot rise. */
        ROUND,
        /** Once the LP is below the cutoff and the heuristic is out of columns, since the node must then branch. */
        PRUNE,
        /** Once the heuristic is out of columns; no bound is needed. */
        GUESS
    }

    private final Workspace workspace;
    private final SetProblem problem;
    private final Host host;
    private final Master master;
    private final CheckedPricer pricer;
    private final Grouping groups;
    private final Goal goal;
    private final DoubleSupplier cutoff;
    private final Budget budget;
    private final Smoothing smoothing = new Smoothing();
    private final int columnsPerRound;
    private DualBound bound = DualBound.NONE;
    private @Nullable LpSolution solution;
    private @Nullable BoundLadder ladder;
    private int stalledRounds;
    private boolean failed;

    ColumnGeneration(Workspace workspace, Grouping groups, Goal goal, DoubleSupplier cutoff, Budget budget) {
        this.workspace = workspace;
        this.goal = goal;
        problem = workspace.problem();
        host = workspace.host();
        master = workspace.master();
        pricer = workspace.pricer();
        this.groups = groups;
        this.cutoff = cutoff;
        this.budget = budget;
        columnsPerRound = Math.max(MIN_COLUMNS_PER_ROUND, groups.count() / ROWS_PER_NEW_COLUMN);
    }

    /** Makes a long run prove bounds on the way and give them to the host, as only the root's may. */
    ColumnGeneration withLadder() {
        ladder = workspace.controls().isOn(Param.LADDER) ? new BoundLadder(workspace, budget) : null;
        return this;
    }

    /** Runs until the goal is met, the LP fails or the budget ends. The observer sees each LP solution. */
    void run(Consumer<LpSolution> observer) {
        while (!budget.isExhausted() && !isPruned()) {
            LpSolution lp = master.solve(budget);
            failed = lp == null;
            if (lp == null) {
                proveWithoutLp();
                return;
            }
            stalledRounds = solution != null && lp.objective() > solution.objective() - EPSILON ? stalledRounds + 1 : 0;
            solution = lp;
            observer.accept(lp);
            if (isSettled(lp) || !(addColumns(lp) || (!isSettled(lp) && pressSlackOut(lp)))) {
                return;
            }
        }
    }

    /**
     * Prices at duals that come from elsewhere. They may become the center, or prove a bound with no LP at all.
     *
     * @param starts heavy columns, for a heuristic to start from
     * @param ceiling a value that the LP does not exceed
     * @return the columns found that weigh more than 1, which are now in the pool
     */
    List<Column> tryDuals(double[] duals, List<Column> starts, double ceiling) {
        LpSolution unsolved = new LpSolution(ceiling, duals, 0, starts, new double[starts.size()], false);
        Prices prices = Prices.of(groups, duals, 0, starts, budget);
        List<Column> found = new ArrayList<>(pricer.guess(prices));
        List<Column> seen = Stream.concat(found.stream(), starts.stream()).toList();
        smoothing.observe(duals, seen, unsolved);
        List<Column> guesses = List.copyOf(found);
        found.addAll(proveCenter(unsolved));
        found.addAll(climb(prices, guesses, false));
        master.remember(found);
        return found;
    }

    /** Tries guesses at the duals, until one prunes. The ladder waits for the last, as any may be far better. */
    void tryHints(List<double[]> hints) {
        BoundLadder waiting = ladder;
        ladder = null;
        for (int i = 0; i < hints.size() && !isPruned(); i++) {
            tryDuals(hints.get(i), List.of(), Double.POSITIVE_INFINITY);
        }
        ladder = waiting;
    }

    /** Tells whether only the bound is wanted and exact pricing holds it up, so that an exact LP is of no use yet. */
    boolean waitsForLadder() {
        return goal == Goal.ROUND && isClimbing();
    }

    private boolean isClimbing() {
        return ladder != null && ladder.isUnderWay();
    }

    /** Tells whether the goal is met if the LP's value is at most this. */
    boolean isSettledBelow(double ceiling) {
        return isPruned() || (goal == Goal.ROUND && known() >= Math.ceil(ceiling - EPSILON));
    }

    private boolean addColumns(LpSolution lp) {
        int added = master.addFromPool(lp, columnsPerRound, budget);
        if (added >= columnsPerRound / 3) {
            return true;
        }
        for (double share : workspace.controls().use(Param.SMOOTHING) ? SMOOTHING : new double[] {0}) {
            double[] point = smoothing.point(lp, share);
            Prices prices = Prices.of(groups, point, lp.countDual(), lp.support(), budget);
            List<Column> found = pricer.guess(prices);
            if (!pricer.hasGuessed()) {
                found = prove(prices, lp);
            }
            smoothing.observe(point, found, lp);
            added += master.addImproving(found, lp, columnsPerRound);
            if (pricer.hasGuessed()) {
                added += master.addImproving(proveCenter(lp), lp, columnsPerRound);
                added += master.addImproving(climb(prices, found, false), lp, columnsPerRound);
            }
            if (added > 0 || isSettled(lp) || budget.isExhausted()) {
                return added > 0;
            }
        }
        Prices prices = Prices.of(groups, lp.duals(), lp.countDual(), lp.support(), budget);
        if (isClimbing() && reachable(lp) < cutoff.getAsDouble()) {
            added = master.addImproving(climb(prices, List.of(), true), lp, columnsPerRound);
        }
        if (added == 0 && pricer.hasGuessed() && needsProof(lp) && !isSettled(lp)) {
            added = master.addImproving(prove(prices, lp), lp, columnsPerRound);
        }
        return added > 0;
    }

    private boolean needsProof(LpSolution lp) {
        return goal != Goal.GUESS && (goal != Goal.PRUNE || reachable(lp) >= cutoff.getAsDouble());
    }

    /** Prices exactly at the center, before the heuristic has run dry, if that seems to give a bound worth having. */
    private List<Column> proveCenter(LpSolution lp) {
        double estimate = smoothing.centerEstimate();
        double promised = Math.min(Math.ceil(estimate - EPSILON), cutoff.getAsDouble());
        boolean isOptimum = goal == Goal.CONVERGE && estimate >= lp.objective() - GAP && !isSettled(lp);
        if (goal == Goal.GUESS || (promised <= known() && !isOptimum)) {
            return List.of();
        }
        boolean decisive =
                goal == Goal.CONVERGE ? isOptimum : promised >= Math.min(cutoff.getAsDouble(), reachable(lp));
        boolean closes = goal == Goal.ROUND && promised >= cutoff.getAsDouble();
        if (!decisive || (!closes && isClimbing())) {
            return List.of();
        }
        Prices prices = Prices.of(groups, smoothing.center(), 0, lp.support(), budget);
        if (closes) {
            host.closingIn(true);
        }
        List<Column> found = priceExactly(isOptimum ? prices : prices.aimedAt(promised));
        if (closes) {
            host.closingIn(false);
        }
        smoothing.correct(found);
        if (found.isEmpty()) {
            smoothing.forgetCenter(); // It has given what it can, so it must not be priced again.
        }
        return found;
    }

    private List<Column> climb(Prices prices, List<Column> guesses, boolean idle) {
        if (ladder == null || isPruned()) {
            return List.of();
        }
        List<Column> found = ladder.climb(prices, guesses, idle);
        smoothing.correct(found);
        keep(ladder.bound());
        return found;
    }

    private List<Column> prove(Prices prices, LpSolution lp) {
        boolean aims = goal != Goal.CONVERGE && workspace.controls().use(Param.AIMED_PRICING);
        return priceExactly(aims ? prices.aimedAt(Math.min(cutoff.getAsDouble(), reachable(lp))) : prices);
    }

    private List<Column> priceExactly(Prices prices) {
        Pricing pricing = pricer.price(prices);
        keep(DualBounds.of(problem, prices, pricing.gainBound()));
        return pricing.columns();
    }

    private void keep(DualBound proved) {
        if (proved.isStrongerThan(bound)) {
            bound = proved;
        }
    }

    /** An optimum that still uses slack means that the node is infeasible, or the penalty too low. */
    private boolean pressSlackOut(LpSolution lp) {
        return lp.usesSlack() && !budget.isExhausted() && master.lp().raisePenalty();
    }

    /** Equal weights give a bound with no LP, which keeps the tree small while LPs fail. */
    private void proveWithoutLp() {
        if (!budget.isExhausted()) {
            double[] duals = new double[problem.rowCount()];
            Arrays.setAll(duals, row -> groups.isLeader(row) ? 1 : 0);
            master.inherit(priceExactly(Prices.of(groups, duals, 0, List.of(), budget)));
        }
    }

    /** Returns the highest bound that further columns could still prove, since the LP's value only falls. */
    private double reachable(LpSolution lp) {
        return lp.usesSlack() ? Double.POSITIVE_INFINITY : Math.ceil(lp.objective() - EPSILON);
    }

    private double known() {
        return Math.max(bound.value(), master.lp().minCount());
    }

    private boolean isSettled(LpSolution lp) {
        return isPruned()
                || switch (goal) {
                    case CONVERGE -> !lp.usesSlack() && bound.fraction() >= lp.objective() - GAP;
                    case ROUND -> known() >= reachable(lp);
                    case PRUNE, GUESS -> stalledRounds > MAX_STALLED_ROUNDS && reachable(lp) < cutoff.getAsDouble();
                };
    }

    /** Tells whether a proved bound has reached the cutoff. */
    boolean isPruned() {
        return bound.value() >= cutoff.getAsDouble();
    }

    /** Tells whether a proved bound has met the LP's value, up to the LP's tolerance. */
    boolean hasConverged() {
        return solution != null
                && !solution.usesSlack()
                && bound.fraction() >= solution.objective() - GAP * Math.max(1, Math.abs(solution.objective()));
    }

    DualBound bound() {
        return bound;
    }

    /** Returns the last LP solution, or null if that solve failed. */
    @Nullable
    LpSolution solution() {
        return failed ? null : solution;
    }

    /** Returns the last LP solution that there was, even if a later solve failed or was cut short. */
    @Nullable
    LpSolution lastSuccess() {
        return solution;
    }
}
