package dev.tinct.engine.internal.pricing;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.GainRange;
import dev.tinct.engine.internal.model.NodeGroups;
import dev.tinct.engine.internal.tree.DualBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Puts questions to the pricers of all subproblems at one node, and keeps the best bound that their answers prove. */
public final class NodePricers {
    private final EngineModel model;
    private final GuardedPricers pricers;
    private final NodeGroups node;
    private final Controls controls;
    private final GroupView[] views;
    private final CostGrid grid;
    private LagrangianBound bound = LagrangianBound.NONE;

    /** The columns of an exact call, and the bound that this call alone proves. */
    public record Answer(List<Column> columns, LagrangianBound bound) {}

    public NodePricers(EngineModel model, GuardedPricers pricers, NodeGroups node, Controls controls) {
        this.model = model;
        this.pricers = pricers;
        this.node = node;
        this.controls = controls;
        grid = CostGrid.of(model.costs());
        views = new GroupView[model.subproblemCount()];
        Arrays.setAll(views, k -> new GroupView(model, node, k));
    }

    boolean allows(Column column) {
        return node.excess(column) < 0 && node.fits(column);
    }

    /** Tells whether some pricer has shown that it has a heuristic. */
    public boolean hasHeuristic() {
        return IntStream.range(0, views.length).anyMatch(pricers::hasGuessed);
    }

    /** Returns columns that are cheap to find. A pricer without a heuristic prices exactly. */
    public List<Column> guess(IntegerDuals duals, Collection<Column> support, Budget budget) {
        return ask(duals, support, budget, question -> {
                    List<Column> guesses =
                            controls.use(Param.HEURISTIC_PRICING) ? pricers.guess(question, node) : List.of();
                    return pricers.hasGuessed(question.subproblem)
                            ? new Pricing(guesses, Long.MAX_VALUE)
                            : pricers.price(question, node, duals.rows.isDive());
                })
                .columns();
    }

    /** Asks only the heuristics, even of pricers that have not yet shown one. */
    public List<Column> guessOnly(IntegerDuals duals, Budget budget) {
        return controls.use(Param.HEURISTIC_PRICING)
                ? ask(duals, List.of(), budget, question -> new Pricing(pricers.guess(question, node), Long.MAX_VALUE))
                        .columns()
                : List.of();
    }

    public Answer price(IntegerDuals duals, Collection<Column> support, Budget budget) {
        return ask(duals, support, budget, question -> pricers.price(question, node, duals.rows.isDive()));
    }

    /** Asks each pricer, and keeps the bound that follows if all of them give one. */
    private Answer ask(
            IntegerDuals duals, Collection<Column> support, Budget budget, Function<PricingQuestion, Pricing> method) {
        List<Column> found = new ArrayList<>();
        long[] gains = new long[views.length];
        boolean bounded = true;
        for (int k = 0; k < views.length; k++) {
            if (duals.rows.maxCount(k) > 0) {
                PricingQuestion question = question(duals, k, duals.thresholds[k], support, budget);
                Pricing pricing = method.apply(question);
                OptionalLong gain = GainRange.provedGain(pricing.gainBound(), question.offset);
                found.addAll(pricing.columns());
                gains[k] = gain.orElse(0);
                bounded &= gain.isPresent();
            }
        }
        LagrangianBound proved = bounded ? duals.bound(gains, grid) : LagrangianBound.NONE;
        bound = bound.orStronger(proved);
        return new Answer(found, proved);
    }

    private PricingQuestion question(
            IntegerDuals duals, int k, long threshold, Collection<Column> support, Budget budget) {
        return new PricingQuestion(duals, node, views[k], k, threshold, support, controls, budget);
    }

    /**
     * Lists the columns of all solutions below a finite cutoff, by a proved bound, unless there are more than a limit.
     */
    public Optional<List<Column>> list(LagrangianBound by, double cutoff, int limit, Budget budget) {
        IntegerDuals duals = by.duals();
        if (duals == null) {
            return Optional.empty();
        }
        return list(duals, by.gains(), duals.leastGains(by.gains(), cutoff, grid), limit, budget);
    }

    /** Lists the columns whose gain is within so much of their subproblem's best, at the duals of the best bound. */
    public Optional<List<Column>> listWithin(double gap, int limit, Budget budget) {
        IntegerDuals duals = bound.duals();
        if (duals == null) {
            return Optional.empty();
        }
        long slack = duals.scaled(gap) + 1;
        long[] least = Arrays.stream(bound.gains()).map(gain -> gain - slack).toArray();
        return list(duals, bound.gains(), least, limit, budget);
    }

    private Optional<List<Column>> list(IntegerDuals duals, long[] gains, long[] least, int limit, Budget budget) {
        List<Column> all = new ArrayList<>();
        for (int k = 0; k < views.length; k++) {
            if (duals.rows.maxCount(k) > 0 && least[k] < gains[k]) {
                long threshold = model.isPlainUnitCover() && views.length == 1
                        ? Math.max(least[k], -duals.scaled(1) - 1)
                        : least[k];
                Optional<List<Column>> columns = all.size() < limit
                        ? pricers.list(question(duals, k, threshold, List.of(), budget), node, limit - all.size())
                        : Optional.empty();
                if (columns.isEmpty()) {
                    return columns;
                }
                all.addAll(columns.get());
            }
        }
        return Optional.of(all);
    }

    /** Lists the columns of a unit cover that weigh more than the duals' least weight, unless they are too many. */
    public Optional<List<Column>> list(IntegerDuals duals, int limit, Budget budget) {
        return pricers.list(question(duals, 0, duals.thresholds[0], List.of(), budget), node, limit);
    }

    /** Takes a bound that was proved without these pricers. */
    public void raise(DualBound proved) {
        bound = bound.orStronger(LagrangianBound.of(proved));
    }

    public LagrangianBound bound() {
        return bound;
    }

    CostGrid grid() {
        return grid;
    }
}
