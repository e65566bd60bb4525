package dev.tinct.engine.internal.pricing;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.CostGrid;
import java.util.List;

/** Where the columns of one node come from: its pricers, or a list. Each search for columns may prove a bound. */
public interface ColumnSource {
    boolean allows(Column column);

    /** Returns columns that improve the LP, the best first. */
    List<Column> improve(LpRound round, Budget budget);

    /** Serves an LP that seems infeasible: returns heavy columns whatever they cost, or proves infeasibility. */
    List<Column> priceForFeasibility(MasterRows rows, double[] duals, Budget budget);

    /** Returns the best bound so far. */
    LagrangianBound bound();

    CostGrid grid();
}
