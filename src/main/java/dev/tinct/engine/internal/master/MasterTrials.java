package dev.tinct.engine.internal.master;

import dev.tinct.control.Budget;
import dev.tinct.engine.BranchingProblem;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.lp.SolvedBasis;
import dev.tinct.engine.internal.lp.TrialTableau;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.state.EffortCounters;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Estimates how far decisions would raise a solved master, as shares of the node's gap. */
public final class MasterTrials {

    /** The columns that a trial may use, for each row. With fewer, trials are faster and overestimate more. */
    private static final int COLUMNS_PER_ROW = 2;

    private final TrialTableau tableau;
    private final List<@Nullable Column> columns;
    private final EffortCounters counters;
    private final Budget budget;

    MasterTrials(SolvedBasis basis, List<@Nullable Column> columns, EffortCounters counters, Budget budget) {
        long begin = System.nanoTime();
        tableau = new TrialTableau(basis, COLUMNS_PER_ROW * basis.rowCount(), BranchingProblem.MAX_PIVOTS, budget);
        this.columns = columns;
        this.counters = counters;
        this.budget = budget;
        counters.masterNanos.addAndGet(System.nanoTime() - begin);
    }

    /** Returns the gain of a decision that has one finite end, at most 1. */
    public double gain(Constraint decision, int pivots) {
        long begin = System.nanoTime();
        IntUnaryOperator amounts = j -> {
            Column column = columns.get(j);
            return column == null ? 0 : EngineModel.measure(decision.quantity(), column);
        };
        boolean atLeast = decision.max() == MasterRows.NO_MAX;
        double gain =
                tableau.gain(amounts, atLeast, (double) (atLeast ? decision.min() : decision.max()), 1, pivots, budget);
        budget.spend(20L * columns.size());
        counters.masterNanos.addAndGet(System.nanoTime() - begin);
        return gain;
    }
}
