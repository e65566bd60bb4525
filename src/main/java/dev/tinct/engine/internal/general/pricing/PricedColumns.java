package dev.tinct.engine.internal.general.pricing;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.internal.general.master.MasterPoint;
import dev.tinct.engine.internal.general.master.MasterRows;
import dev.tinct.engine.internal.general.model.CostGrid;
import dev.tinct.engine.internal.general.model.EngineModel;
import dev.tinct.engine.internal.general.model.GainRange;
import dev.tinct.engine.internal.general.model.NodeGroups;
import dev.tinct.engine.internal.general.model.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** The columns of a node from its pricers: heuristics at smoothed duals first, and exact pricing when those fail. */
public final class PricedColumns implements ColumnSource {
    private final EngineModel model;
    private final GuardedPricers pricers;
    private final NodeGroups node;
    private final Budget budget;
    private final Controls controls;
    private final GroupView[] views;
    private final CostGrid grid;
    private final AdaptiveSmoothing smoothing = new AdaptiveSmoothing();
    private LagrangianBound bound = LagrangianBound.NONE;

    public PricedColumns(EngineModel model, GuardedPricers pricers, NodeGroups node, Controls controls, Budget budget) {
        this.controls = controls;
        this.model = model;
        this.pricers = pricers;
        this.node = node;
        this.budget = budget;
        grid = CostGrid.of(model.costs());
        views = new GroupView[model.subproblemCount()];
        Arrays.setAll(views, k -> new GroupView(model, node, k));
    }

    @Override
    public boolean allows(Column column) {
        return node.excess(column) < 0 && node.fits(column);
    }

    @Override
    public List<Column> improve(MasterRows rows, MasterPoint lp, double tolerance, double cutoff, boolean thorough) {
        for (int misses = 0; bound.value() < cutoff && !budget.isExhausted(); misses++) {
            double share = smoothing.share(misses) > 0 && controls.use(Param.SMOOTHING) ? smoothing.share(misses) : 0;
            double[] point = smoothing.point(lp.duals(), share);
            IntegerDuals duals = new IntegerDuals(rows, point, tolerance, false);
            List<Column> found = search(duals, lp.support().keySet(), false);
            smoothing.observe(rows, lp, point, found, misses == 0);
            List<Column> improving = improving(found, rows, lp, tolerance);
            if (!improving.isEmpty()) {
                return improving;
            }
            if (share == 0) {
                boolean guessed = IntStream.range(0, views.length).anyMatch(pricers::hasGuessed);
                return guessed && thorough && !lp.boxed()
                        ? improving(search(duals, lp.support().keySet(), true), rows, lp, tolerance)
                        : List.of();
            }
        }
        return List.of();
    }

    /** Returns columns that are cheap to find and whose reduced cost, at any duals, is below minus the tolerance. */
    public List<Column> explore(MasterRows rows, double[] duals, double tolerance, List<Column> starts) {
        return search(new IntegerDuals(rows, duals, tolerance, false), starts, false);
    }

    /** Prices at duals that may be optimal: exactly if the heuristics find nothing, which then proves their bound. */
    public List<Column> examine(MasterRows rows, double[] duals, double tolerance) {
        IntegerDuals rounded = new IntegerDuals(rows, duals, tolerance, false);
        List<Column> found = search(rounded, List.of(), false);
        return found.isEmpty() ? search(rounded, List.of(), true) : found;
    }

    /** Returns columns that are cheap to find and have some weight, whatever they cost. */
    public List<Column> heavy(MasterRows rows, double[] weights) {
        return search(new IntegerDuals(rows, weights, 0, true), List.of(), false);
    }

    @Override
    public List<Column> relieve(MasterRows rows, double[] duals) {
        List<Column> found = new ArrayList<>(search(new IntegerDuals(rows, duals, 0, false), List.of(), true));
        found.addAll(search(new IntegerDuals(rows, duals, 0, true), List.of(), true));
        return found;
    }

    /** Asks each pricer. There is a bound only if all of them priced exactly. */
    private List<Column> search(IntegerDuals duals, Collection<Column> support, boolean exact) {
        List<Column> found = new ArrayList<>();
        long[] gains = new long[views.length];
        boolean bounded = true;
        boolean dive = duals.rows.isDive();
        for (int k = 0; k < views.length; k++) {
            if (duals.rows.maxCount(k) == 0) {
                continue;
            }
            PricingQuestion question =
                    new PricingQuestion(duals, node, views[k], k, duals.thresholds[k], support, budget);
            OptionalLong proved = OptionalLong.empty();
            if (!exact && controls.use(Param.HEURISTIC_PRICING)) {
                found.addAll(pricers.guess(question, node));
            }
            if (exact || !pricers.hasGuessed(k)) {
                Pricing pricing = pricers.price(question, node, dive);
                found.addAll(pricing.columns());
                proved = GainRange.provedGain(pricing.gainBound(), question.offset);
            }
            gains[k] = proved.orElse(0);
            bounded &= proved.isPresent();
        }
        bound = bounded ? bound.orStronger(duals.bound(gains, grid)) : bound;
        return found;
    }

    private static List<Column> improving(List<Column> found, MasterRows rows, MasterPoint lp, double tolerance) {
        return Ranking.below(found, column -> column.cost() - rows.weigh(column, lp.duals()), -tolerance);
    }

    /** Lists the columns of all solutions below a finite cutoff, by the best bound, unless there are more than a limit. */
    public Optional<List<Column>> list(double cutoff, int limit) {
        IntegerDuals duals = bound.duals();
        if (duals == null) {
            return Optional.empty();
        }
        long[] least = duals.leastGains(bound.gains(), cutoff, grid);
        List<Column> all = new ArrayList<>();
        for (int k = 0; k < views.length; k++) {
            if (duals.rows.maxCount(k) > 0 && least[k] < bound.gains()[k]) {
                long threshold = model.isPlainUnitCover() && views.length == 1
                        ? Math.max(least[k], -duals.scaled(1) - 1)
                        : least[k];
                PricingQuestion question = new PricingQuestion(duals, node, views[k], k, threshold, List.of(), budget);
                Optional<List<Column>> columns =
                        all.size() < limit ? pricers.list(question, node, limit - all.size()) : Optional.empty();
                if (columns.isEmpty()) {
                    return columns;
                }
                all.addAll(columns.get());
            }
        }
        return Optional.of(all);
    }

    @Override
    public LagrangianBound bound() {
        return bound;
    }

    @Override
    public CostGrid grid() {
        return grid;
    }
}
