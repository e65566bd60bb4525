package dev.tinct.engine.internal.pricing;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.Groups;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.Quantity;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.GroupUse;
import dev.tinct.engine.internal.model.NodeGroups;
import dev.tinct.engine.internal.model.SetCount;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One question to the pricer of one subproblem. */
public final class PricingQuestion implements PricingProblem {
    final int subproblem;

    /** The weight of the count constraints, which every column gains and the pricer is not told of. */
    final long offset;

    private final IntegerDuals duals;
    private final NodeGroups node;
    private final GroupView groups;
    private final long[] byId;
    private final Map<Quantity, Long> quantities = new LinkedHashMap<>();
    private final long threshold;
    private final Collection<Column> support;
    private final Budget budget;
    private final Controls controls;

    /** Takes a solution while the solve has none, and is null otherwise. */
    @Nullable
    Consumer<Map<Column, Long>> firstSolution;

    PricingQuestion(
            IntegerDuals duals,
            NodeGroups node,
            GroupView groups,
            int subproblem,
            long threshold,
            Collection<Column> support,
            Controls controls,
            Budget budget) {
        this.controls = controls;
        this.duals = duals;
        this.node = node;
        this.groups = groups;
        this.subproblem = subproblem;
        this.support = support;
        this.budget = budget;
        MasterRows rows = duals.rows;
        byId = new long[node.count()];
        System.arraycopy(duals.weights, 0, byId, 0, rows.model().rowCount());
        long constant = 0;
        for (int row = rows.firstExtra(); row < rows.size(); row++) {
            Quantity quantity = rows.extra(row).quantity();
            if (quantity instanceof GroupUse use) {
                byId[use.group().id()] +=
                        use.subproblem() == SetCount.ALL || use.subproblem() == subproblem ? duals.weights[row] : 0;
            } else if (quantity instanceof SetCount) {
                constant += duals.weights[row];
            } else if (duals.weights[row] != 0) {
                quantities.merge(quantity, duals.weights[row], Long::sum);
            }
        }
        node.accumulate(byId);
        offset = constant;
        this.threshold = threshold - constant;
    }

    /** Tells whether each part of a column is a column of the same cost. */
    public boolean isCovering() {
        return duals.rows.model().isCovering();
    }

    /** Tells whether a list may hold any superset of a column in its place. */
    public boolean takesSupersets() {
        return duals.rows.model().isCovering() && !duals.rows.model().hasQuantities();
    }

    /** Returns the parameters and counts of the solve, for a ready-made pricer. */
    public Controls controls() {
        return controls;
    }

    /** Returns the controls of a problem, or the defaults if the engine did not make it. */
    public static Controls controlsOf(PricingProblem problem) {
        return problem instanceof PricingQuestion question ? question.controls : Controls.defaults();
    }

    /** Returns the demand of each group, if a solution needs nothing but to cover those with this pricer's columns. */
    public Optional<long[]> plainDemands() {
        MasterRows rows = duals.rows;
        boolean plain = takesSupersets()
                && rows.model().subproblemCount() == 1
                && node.count() == rows.model().rowCount()
                && !rows.isDive()
                && rows.size() == rows.firstExtra()
                && rows.minCount(0) <= 1;
        return plain
                ? Optional.of(
                        Arrays.stream(groups.ids).mapToLong(rows.model()::max).toArray())
                : Optional.empty();
    }

    /** Lets a ready-made pricer turn the {@linkplain #plainDemands demands} into a solution, if one is wanted. */
    public void suggestFirstSolution(Function<long[], Map<Column, Long>> heuristic) {
        if (firstSolution != null && controls.isOn(Param.FIRST_COVER)) {
            plainDemands().map(heuristic).ifPresent(firstSolution);
        }
    }

    @Override
    public Groups groups() {
        return groups;
    }

    /** In a dive, used-up rows get a prohibitive weight, which keeps off a pricer that ignores the limits. */
    @Override
    public long[] weights() {
        boolean deter = duals.rows.isDive() && !duals.rows.model().isCovering();
        long[] weights = new long[groups.ids.length];
        Arrays.setAll(
                weights,
                group -> deter && node.isUsedUp(groups.ids[group]) ? -duals.prohibitive : byId[groups.ids[group]]);
        return weights;
    }

    @Override
    public Map<Quantity, Long> quantityWeights() {
        return Collections.unmodifiableMap(quantities);
    }

    @Override
    public long gain(Column column) {
        long gain = -scaled(column.cost());
        if (node.count() > duals.rows.model().rowCount()) {
            int[] free = node.freeCopies(column);
            for (int id = 0; id < free.length; id++) {
                gain += free[id] * byId[id];
            }
        } else {
            for (int i = 0; i < column.size(); i++) {
                gain += column.coefficient(i) * byId[column.row(i)];
            }
        }
        for (Map.Entry<Quantity, Long> term : quantities.entrySet()) {
            gain += term.getValue() * EngineModel.measure(term.getKey(), column.inSubproblem(subproblem));
        }
        return gain;
    }

    @Override
    public long scaled(double cost) {
        return duals.scaled(cost);
    }

    @Override
    public long threshold() {
        return threshold;
    }

    @Override
    public List<Column> support() {
        return support.stream()
                .filter(column -> column.subproblem() == subproblem)
                .toList();
    }

    @Override
    public Budget budget() {
        return budget;
    }
}
