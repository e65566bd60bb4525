package dev.tinct.engine.internal.pricing;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.ColumnTable;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.GainRange;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** The columns of a node from a list. One scan prices them, proves a bound, and fixes those of high reduced cost. */
public final class ListedColumns implements ColumnSource {

    private final Controls controls;
    private ColumnList list;
    private long[] gains = {};
    private LagrangianBound bound = LagrangianBound.NONE;

    public ListedColumns(ColumnList list, Controls controls) {
        this.controls = controls;
        this.list = list;
    }

    /** Returns the columns that fixing has left. */
    public ColumnList remaining() {
        list = list.compact();
        return list;
    }

    @Override
    public boolean allows(Column column) {
        return list.contains(column);
    }

    @Override
    public List<Column> improve(LpRound round, Budget budget) {
        MasterRows rows = round.rows();
        double cutoff = round.cutoff();
        IntegerDuals duals = new IntegerDuals(rows, round.point().duals(), round.tolerance(), false);
        LagrangianBound proved = prove(duals, budget);
        if (proved.duals() != null && Double.isFinite(cutoff) && bound.value() < cutoff && controls.use(Param.FIXING)) {
            long[] least = duals.leastGains(proved.gains(), cutoff, grid());
            int[] subproblems = list.table.subproblems;
            list = list.select(j -> gains[j] > least[subproblems[j]]);
        }
        return best(duals, rows.size(), 0);
    }

    @Override
    public List<Column> priceForFeasibility(MasterRows rows, double[] duals, Budget budget) {
        IntegerDuals costless = new IntegerDuals(rows, duals, 0, true);
        prove(costless, budget);
        return best(costless, rows.size(), 0);
    }

    private LagrangianBound prove(IntegerDuals duals, Budget budget) {
        long[] best = scan(duals, budget);
        for (int k = 0; k < best.length; k++) {
            OptionalLong gain = GainRange.provedGain(best[k], 0);
            if (gain.isEmpty()) {
                return LagrangianBound.NONE;
            }
            best[k] = gain.getAsLong();
        }
        LagrangianBound proved = duals.bound(best, grid(), list.table.leastCost);
        bound = bound.orStronger(proved);
        return proved;
    }

    /** Returns so many columns of least reduced cost. */
    public List<Column> cheapest(MasterRows rows, double[] duals, int count, Budget budget) {
        IntegerDuals rounded = new IntegerDuals(rows, duals, 0, false);
        scan(rounded, budget);
        return best(rounded, count, Long.MIN_VALUE);
    }

    /** Computes each column's gain, and returns the highest of each subproblem. */
    private long[] scan(IntegerDuals duals, Budget budget) {
        controls.tally().pricingCalls.incrementAndGet();
        return controls.clock().time(Phase.PRICING, () -> computeGains(duals, budget));
    }

    private long[] computeGains(IntegerDuals duals, Budget budget) {
        ColumnTable table = remaining().table;
        gains = gains.length == table.columns.length ? gains : new long[table.columns.length];
        Arrays.fill(gains, 0);
        MasterRows rows = duals.rows;
        long work = 3L * gains.length;
        for (int row = rows.firstExtra(); row < rows.size(); row++) {
            long weight = duals.weights[row];
            int[] entries = weight == 0
                    ? IntArrays.EMPTY_ARRAY
                    : table.entries(rows.extra(row).quantity(), budget);
            for (int e = 0; e < entries.length; e += 2) {
                gains[entries[e]] += weight * entries[e + 1];
            }
            work += entries.length / 2;
        }
        long[] best = new long[duals.thresholds.length];
        Arrays.fill(best, GainRange.BELOW_ALL_GAINS);
        for (int j = list.members.nextSetBit(0); j >= 0; j = list.members.nextSetBit(j + 1)) {
            long gain = gains[j] - duals.scaled(table.costs[j]);
            for (int e = table.starts[j], end = table.starts[j + 1]; e < end; e++) {
                int row = table.rows[e];
                gain += row >= 0 ? duals.weights[row] : duals.weights[~row] * table.rows[++e];
            }
            gains[j] = gain;
            best[table.subproblems[j]] = Math.max(best[table.subproblems[j]], gain);
            work += 10 + table.starts[j + 1] - table.starts[j];
        }
        budget.spend(work + 100L * rows.size());
        return best;
    }

    /** Returns the columns that exceed their thresholds most, and by more than a margin. */
    private List<Column> best(IntegerDuals duals, int count, long margin) {
        int[] subproblems = list.table.subproblems;
        DiverseChoice choice = new DiverseChoice(count, subproblems.length, Arrays.hashCode(duals.weights));
        for (int j = list.members.nextSetBit(0); j >= 0; j = list.members.nextSetBit(j + 1)) {
            long excess = gains[j] - duals.thresholds[subproblems[j]];
            if (excess > margin) {
                choice.offer(j, excess);
            }
        }
        return choice.take(list.table.columns, duals.rows.model().rowCount());
    }

    @Override
    public LagrangianBound bound() {
        return bound;
    }

    @Override
    public CostGrid grid() {
        return list.grid();
    }
}
