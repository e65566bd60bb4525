package dev.tinct.engine.internal.state;

import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Tree;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;

/** The host of a user's problem: its best solution and its best bound. */
public final class BestSolution implements Host {
    private final CostGrid grid;
    private final EffortCounters counters;
    private final Consumer<BestSolution> onChange;
    private volatile Map<Column, Long> solution = Map.of();
    private volatile double cost = Double.POSITIVE_INFINITY;
    private volatile double lowerBound;

    /** Takes a listener for each better bound or solution. It is called under this object's lock. */
    public BestSolution(EngineModel model, EffortCounters counters, Consumer<BestSolution> onChange) {
        this.counters = counters;
        this.onChange = onChange;
        grid = CostGrid.of(model.costs());
        boolean neverNegative = model.isCovering() || model.rowCount() == 0 || model.costs() == Costs.UNIT;
        lowerBound = neverNegative ? 0 : Double.NEGATIVE_INFINITY;
    }

    public EffortCounters counters() {
        return counters;
    }

    @Override
    public Controls controls() {
        return counters.controls;
    }

    @Override
    public synchronized void foundSolution(Map<Column, Long> uses, double total) {
        if (total < cost) {
            assert total >= lowerBound : "a solution of cost " + total + " is below the bound " + lowerBound;
            solution = Collections.unmodifiableMap(uses);
            cost = total;
            onChange.accept(this);
        }
    }

    @Override
    public void provedAtRoot(DualBound bound) {
        controls().provedAtRoot(Math.min(bound.fraction(), cost));
        raise(bound.value());
    }

    @Override
    public void provedByTree(Tree tree, double bound) {
        raise(bound);
    }

    public synchronized void raise(double bound) {
        double useful = Math.min(bound, grid.cutoff(cost));
        if (useful > lowerBound) {
            lowerBound = useful;
            onChange.accept(this);
        }
    }

    public boolean isSettled() {
        return lowerBound >= grid.cutoff(cost);
    }

    public Map<Column, Long> solution() {
        return solution;
    }

    @Override
    public double upperBound() {
        return cost;
    }

    @Override
    public double lowerBound() {
        return Math.min(lowerBound, cost);
    }

    /** Returns how far the bound is below the cost, over the cost; infinity without both. */
    public synchronized double gap() {
        if (isSettled()) {
            return 0;
        }
        return Double.isInfinite(cost) ? cost : (cost - lowerBound) / Math.max(Math.abs(cost), Double.MIN_NORMAL);
    }
}
