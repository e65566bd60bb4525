package dev.tinct.engine.internal.general.node;

import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.internal.general.model.ColumnParts;
import dev.tinct.engine.internal.general.model.CostGrid;
import dev.tinct.engine.internal.general.model.EffortCounters;
import dev.tinct.engine.internal.general.model.EngineModel;
import dev.tinct.engine.internal.general.model.Inbox;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The best solution and bound of a solve, which its threads share. */
public final class SolveState {
    private final EngineModel model;
    private final CostGrid grid;
    private final EffortCounters counters;
    private final Inbox inbox;
    private final Consumer<SolveState> onChange;
    private volatile Map<Column, Long> solution = Map.of();
    private volatile double cost = Double.POSITIVE_INFINITY;
    private volatile double lowerBound;
    private volatile double rootValue = Double.NaN;
    private volatile int openNodes;

    /** Takes who is told of each better bound or solution, under this object's lock. */
    public SolveState(EngineModel model, Controls controls, Inbox inbox, Consumer<SolveState> onChange) {
        this.model = model;
        this.inbox = inbox;
        this.onChange = onChange;
        grid = CostGrid.of(model.costs());
        counters = new EffortCounters(model.subproblemCount(), controls);
        lowerBound = model.isCovering() || model.rowCount() == 0 || model.costs() == Costs.UNIT
                ? 0
                : Double.NEGATIVE_INFINITY;
    }

    public EngineModel model() {
        return model;
    }

    public EffortCounters counters() {
        return counters;
    }

    public Controls controls() {
        return counters.controls;
    }

    public Inbox inbox() {
        return inbox;
    }

    /** Takes uses of columns if, with overlaps cut away where that is allowed, they are a better solution. */
    public boolean offer(Map<Column, Long> uses) {
        Map<Column, Long> parts = uses;
        if (model.isCovering()) {
            long[] needs =
                    IntStream.range(0, model.rowCount()).mapToLong(model::max).toArray();
            Map<Column, Long> cut = new LinkedHashMap<>();
            uses.forEach((column, times) -> ColumnParts.take(column, times, needs, cut));
            parts = cut;
        }
        double total = EngineModel.cost(parts);
        return total < cost && model.flaw(parts) == null && adopt(parts, total);
    }

    /** Takes a solution of the user's, who is told if it is none. */
    public void require(List<Column> columns, String origin) {
        Map<Column, Long> uses = new LinkedHashMap<>();
        columns.forEach(column -> uses.merge(model.require(column, origin), 1L, Long::sum));
        String flaw = model.flaw(uses);
        if (flaw != null) {
            throw new IllegalArgumentException("the " + origin + " solution " + flaw);
        }
        offer(uses);
        inbox.columns().addAll(uses.keySet());
    }

    /** Takes the solutions that the user has offered since the last call. */
    public void takeSolutions() {
        for (List<Column> offered = inbox.solutions().poll();
                offered != null;
                offered = inbox.solutions().poll()) {
            require(offered, "offered");
        }
    }

    private synchronized boolean adopt(Map<Column, Long> uses, double total) {
        if (total >= cost) {
            return false;
        }
        solution = Collections.unmodifiableMap(uses);
        cost = total;
        onChange.accept(this);
        return true;
    }

    public synchronized void raise(double bound) {
        if (Math.min(bound, cutoff()) > lowerBound) {
            lowerBound = Math.min(bound, cutoff());
            onChange.accept(this);
        }
    }

    /** Only solutions that cost less than this are wanted. It never rises. */
    public double cutoff() {
        return grid.cutoff(cost);
    }

    public boolean isSettled() {
        return lowerBound >= cutoff();
    }

    public Map<Column, Long> solution() {
        return solution;
    }

    public double cost() {
        return cost;
    }

    public double lowerBound() {
        return Math.min(lowerBound, cost);
    }

    /** Returns how far the bound is below the cost, over the cost; infinity without both. */
    public synchronized double gap() {
        return isSettled()
                ? 0
                : Double.isInfinite(cost) ? cost : (cost - lowerBound) / Math.max(Math.abs(cost), Double.MIN_NORMAL);
    }

    /** Returns the latest value of the root's LP, or NaN until that is feasible. */
    public double rootValue() {
        return rootValue;
    }

    void setRootValue(double value) {
        rootValue = value;
    }

    public int openNodes() {
        return openNodes;
    }

    public void setOpenNodes(int count) {
        openNodes = count;
    }
}
