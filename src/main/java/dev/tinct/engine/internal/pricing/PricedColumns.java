package dev.tinct.engine.internal.pricing;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.Stabilization;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.state.EffortCounters;
import dev.tinct.engine.internal.state.SolveState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a node from its pricers. A round takes them from the first of these that gives any: the pool, the
 * heuristics at stabilized duals, the heuristics at the LP's own, and exact pricing, which alone yields a bound.
 */
public final class PricedColumns implements ColumnSource {
    /** The stabilized points that may fail in one round, before the LP's own duals are priced. */
    private static final int MAX_MISSES = 5;

    /** No pricer is called if the pool gives 1 in this many of the columns that a round takes. More calls it less. */
    private static final int POOL_SHARE = 3;

    /** An estimate counts as a whole number if it is within this of one. */
    private static final double NEARLY = 1e-6;

    private final EngineModel model;
    private final Controls controls;
    private final NodePricers pricers;
    private final ColumnPool pool;
    private final EffortCounters counters;
    private final @Nullable Stabilization stabilization;
    private final DualCenter center = new DualCenter();
    private BoundSteps steps = BoundSteps.NONE;

    public PricedColumns(SolveState state, NodePricers pricers, ColumnPool pool) {
        this.pricers = pricers;
        this.pool = pool;
        model = state.model();
        controls = state.controls();
        counters = state.counters();
        Supplier<? extends Stabilization> own = state.parts().stabilizations();
        stabilization = own != null ? own.get() : controls.use(Param.SMOOTHING) ? Stabilization.smoothing() : null;
    }

    public NodePricers pricers() {
        return pricers;
    }

    public BoundSteps steps() {
        return steps;
    }

    public void proveOnTheWay(BoundSteps newSteps) {
        steps = newSteps;
    }

    @Override
    public List<Column> improve(LpRound round, Budget budget) {
        List<Column> found = new ArrayList<>(usesPool() ? fromPool(round, budget) : List.of());
        if (found.size() * POOL_SHARE >= round.room()) {
            return found;
        }
        double[] duals = round.point().duals();
        for (int misses = 0; isOpen(round, budget); misses++) {
            double[] point = stabilized(round, misses);
            found.addAll(round.improving(explore(round, point, misses, budget)));
            if (!found.isEmpty()) {
                return round.improving(found);
            }
            if (Arrays.equals(point, duals)) {
                return round.improving(addToPool(prove(round, budget)));
            }
        }
        return found;
    }

    private boolean isOpen(LpRound round, Budget budget) {
        return bound().value() < round.cutoff() && !round.target().isReachedBy(bound()) && !budget.isExhausted();
    }

    /** A pricer that needs no heuristic is about as quick as a scan, and so is any that follows quantities. */
    private boolean usesPool() {
        return pricers.hasHeuristic() && !model.hasQuantities() && controls.isOn(Param.COLUMN_POOL);
    }

    private List<Column> fromPool(LpRound round, Budget budget) {
        controls.use(Param.COLUMN_POOL);
        return controls.clock().time(Phase.PRICING, () -> pool.improving(round, pricers::allows, budget));
    }

    /** Puts columns into the pool, and returns them. */
    private List<Column> addToPool(List<Column> found) {
        if (usesPool()) {
            pool.addAll(found);
            counters.knownColumns.accumulateAndGet(pool.size(), Math::max);
        }
        return found;
    }

    private double[] stabilized(LpRound round, int misses) {
        double[] duals = round.point().duals();
        Optional<double[]> best = center.duals(round.rows());
        if (stabilization == null || best.isEmpty() || misses >= MAX_MISSES) {
            return duals;
        }
        double[] chosen = stabilization.point(duals.clone(), best.get(), misses);
        if (chosen.length != duals.length || !Arrays.stream(chosen).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the stabilization must return " + duals.length + " finite numbers");
        }
        double[] point = new double[duals.length];
        Arrays.setAll(point, row -> round.rows().clamp(row, chosen[row]));
        return point;
    }

    private List<Column> explore(LpRound round, double[] point, int misses, Budget budget) {
        IntegerDuals duals = new IntegerDuals(round.rows(), point, round.tolerance(), false);
        Collection<Column> support = round.point().support().keySet();
        List<Column> guesses =
                pricers.guess(pricers.hasHeuristic() ? duals : round.target().aim(duals), support, budget);
        boolean hadCenter = center.estimate() > Double.NEGATIVE_INFINITY;
        boolean rises = center.observe(round, point, guesses);
        if (stabilization != null && hadCenter && misses == 0) {
            stabilization.observe(rises);
        }
        return addToPool(withEarlyProofs(duals, support, guesses, round.target(), round.cutoff(), budget));
    }

    /**
     * Prices at duals that come from elsewhere than the LP. In a unit cover they may become the center, or prove a
     * bound.
     *
     * @param tolerance how far below zero a reduced cost must be; it may be negative
     * @param starts heavy columns, for a heuristic to start from
     */
    public List<Column> probe(
            MasterRows rows,
            double[] point,
            double tolerance,
            List<Column> starts,
            ProofTarget target,
            double cutoff,
            Budget budget) {
        IntegerDuals duals = new IntegerDuals(rows, point, tolerance, false);
        List<Column> guesses = pricers.guess(duals, starts, budget);
        if (model.isUnitCover()) {
            List<Column> seen = Stream.concat(guesses.stream(), starts.stream()).toList();
            center.observeFarley(rows, point, 1 + tolerance, seen);
        }
        return addToPool(withEarlyProofs(duals, starts, guesses, target, cutoff, budget));
    }

    /** Proves bounds while the heuristic still finds columns. Returns its guesses and what the proofs found. */
    private List<Column> withEarlyProofs(
            IntegerDuals duals,
            Collection<Column> support,
            List<Column> guesses,
            ProofTarget target,
            double cutoff,
            Budget budget) {
        if (!pricers.hasHeuristic() || !model.isUnitCover()) {
            return guesses;
        }
        List<Column> found = new ArrayList<>(guesses);
        found.addAll(proveCenter(duals.rows, support, target, cutoff, budget));
        if (bound().value() < cutoff) {
            found.addAll(climb(duals, support, guesses, false));
        }
        return found;
    }

    /** Prices exactly at the center, if that seems to reach the target. */
    private List<Column> proveCenter(
            MasterRows rows, Collection<Column> support, ProofTarget target, double cutoff, Budget budget) {
        boolean whole = target.kind() == ProofTarget.Kind.WHOLE;
        double promised = whole ? Math.min(Math.ceil(center.estimate() - NEARLY), cutoff) : center.estimate();
        boolean closes = whole && promised >= cutoff;
        if (!(promised >= target.value()) || target.isReachedBy(bound()) || (!closes && steps.isUnderWay())) {
            return List.of();
        }
        IntegerDuals duals = new IntegerDuals(rows, center.duals(rows).orElseThrow(), NEARLY / 10, false);
        steps.closingIn(closes);
        List<Column> found = pricers.price(whole ? duals.aimedAt(promised) : duals, support, budget)
                .columns();
        steps.closingIn(false);
        center.correct(rows, found);
        if (found.isEmpty()) {
            center.forget(); // It has given what it can, so it must not be priced again.
        }
        return found;
    }

    private List<Column> climb(IntegerDuals duals, Collection<Column> support, List<Column> guesses, boolean idle) {
        List<Column> found = steps.climb(duals, support, guesses, idle);
        center.correct(duals.rows, found);
        return found;
    }

    /** Prices exactly at the LP's duals, unless that has just been done or the LP still uses artificial columns. */
    private List<Column> prove(LpRound round, Budget budget) {
        ProofTarget target = round.target();
        if (!pricers.hasHeuristic()
                || target.kind() == ProofTarget.Kind.NONE
                || round.point().boxed()
                || !isOpen(round, budget)) {
            return List.of();
        }
        IntegerDuals duals = new IntegerDuals(round.rows(), round.point().duals(), round.tolerance(), false);
        Collection<Column> support = round.point().support().keySet();
        if (steps.isUnderWay() && !(target.value() >= round.cutoff())) {
            List<Column> found = round.improving(climb(duals, support, List.of(), true));
            if (!found.isEmpty() || target.isReachedBy(bound())) {
                return found;
            }
        }
        return pricers.price(target.aim(duals), support, budget).columns();
    }

    /** Prices at duals that may be optimal: exactly if the heuristics find nothing, which then proves their bound. */
    public List<Column> examine(MasterRows rows, double[] duals, double tolerance, Budget budget) {
        IntegerDuals rounded = new IntegerDuals(rows, duals, tolerance, false);
        List<Column> found = pricers.guess(rounded, List.of(), budget);
        return found.isEmpty() ? pricers.price(rounded, List.of(), budget).columns() : found;
    }

    /** Returns columns that are cheap to find and have some weight, whatever they cost. */
    public List<Column> heavyColumns(MasterRows rows, double[] weights, Budget budget) {
        return pricers.guess(new IntegerDuals(rows, weights, 0, true), List.of(), budget);
    }

    @Override
    public List<Column> priceForFeasibility(MasterRows rows, double[] duals, Budget budget) {
        List<Column> found = new ArrayList<>();
        for (boolean costless : new boolean[] {false, true}) {
            found.addAll(pricers.price(new IntegerDuals(rows, duals, 0, costless), List.of(), budget)
                    .columns());
        }
        return found;
    }

    @Override
    public boolean allows(Column column) {
        return pricers.allows(column);
    }

    @Override
    public LagrangianBound bound() {
        return pricers.bound();
    }

    @Override
    public CostGrid grid() {
        return pricers.grid();
    }
}
