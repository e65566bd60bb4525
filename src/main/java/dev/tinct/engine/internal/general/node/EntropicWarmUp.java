package dev.tinct.engine.internal.general.node;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Phase;
import dev.tinct.control.internal.PhaseClock;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.general.master.MasterRows;
import dev.tinct.engine.internal.general.master.MasterStart;
import dev.tinct.engine.internal.general.model.Ranking;
import dev.tinct.engine.internal.general.pricing.PricedColumns;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Column generation at the root without the LP, for any costs. Adding an entropy term to the objective makes the value
 * of a column a function of the duals, x = exp(-reduced cost / temperature), and the best dual of a row for the others
 * fixed is the one that meets it exactly. Sweeping over the rows is Sinkhorn's scaling, by Bregman's method (1967).
 *
 * <p>A sweep costs as much as a pivot, and its duals lie in the middle of the near-optimal ones, where the simplex method
 * gives a corner. As the temperature falls, it finds most of the columns that the LP will need, and a center for its box.
 */
final class EntropicWarmUp {
    /** The temperature at first and at last, over a column's cost. Lower comes nearer to the optimum, and more slowly. */
    private static final double FIRST_TEMPERATURE = 1.0 / 25;

    private static final double LAST_TEMPERATURE = 1.0 / 10000;
    private static final int SWEEPS = 10;

    /** The temperature halves after so many rounds, or once new columns would carry less than a share of the solution. */
    private static final int ROUNDS = 20;

    private static final double MIN_NEW_SHARE = 0.2;

    /** Pricing looks for columns whose value would be at least e to the minus this. */
    private static final double REACH = 2;

    /** No round moves a dual by more than so many temperatures, and no value exceeds e to this power. */
    private static final double MAX_STEP = 0.3;

    private static final double MAX_EXPONENT = 100;

    /** The columns that are kept, and those with which the LP starts, for each row. */
    private static final int KEPT_PER_ROW = 12;

    private static final int HANDED_PER_ROW = 3;

    private final MasterRows rows;
    private final PricedColumns source;
    private final Budget budget;
    private final PhaseClock clock;
    private final double[] duals;
    private List<Column> columns;
    private double[] values = {};
    private double temperature;

    EntropicWarmUp(
            MasterRows rows,
            PricedColumns source,
            Collection<Column> columns,
            double[] duals,
            PhaseClock clock,
            Budget budget) {
        this.clock = clock;
        this.rows = rows;
        this.source = source;
        this.columns = new ArrayList<>(columns);
        this.duals = duals.clone();
        this.budget = budget;
    }

    MasterStart run() {
        double cost = columns.stream()
                .mapToDouble(column -> Math.abs(column.cost()))
                .average()
                .orElse(0);
        double coldest = 1e-3 * LAST_TEMPERATURE * cost;
        for (temperature = FIRST_TEMPERATURE * cost;
                temperature > Math.max(coldest, LAST_TEMPERATURE * cost);
                temperature /= 2) {
            for (int round = 0; round < ROUNDS && !budget.isExhausted(); round++) {
                clock.run(Phase.MASTER, this::balance);
                if (price()
                        < MIN_NEW_SHARE
                                * Arrays.stream(values)
                                        .map(value -> Math.min(1, value))
                                        .sum()) {
                    break;
                }
            }
            cost = cheapest(rows.size()).stream()
                    .mapToDouble(column -> Math.abs(column.cost()))
                    .average()
                    .orElse(0);
        }
        return MasterStart.cold(cheapest(HANDED_PER_ROW * rows.size()), duals, rows, true);
    }

    /** Adds the columns that are new, and returns the value that they would have, at most 1 each. */
    private double price() {
        List<Column> found = source.explore(rows, duals, -REACH * temperature, cheapest(rows.size()));
        Set<Column> known = new HashSet<>(columns);
        if (columns.size() > KEPT_PER_ROW * rows.size()) {
            columns = new ArrayList<>(cheapest(KEPT_PER_ROW * rows.size() * 2 / 3));
        }
        double value = 0;
        for (Column column : found) {
            if (known.add(column)) {
                columns.add(column);
                value += Math.min(1, value(column));
            }
        }
        return value;
    }

    private List<Column> cheapest(int count) {
        return Ranking.lowest(columns, column -> column.cost() - rows.weigh(column, duals))
                .subList(0, Math.min(count, columns.size()));
    }

    private double value(Column column) {
        double exponent = (rows.weigh(column, duals) - column.cost()) / temperature;
        return Math.exp(Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent)));
    }

    /** Sweeps over the problem's own rows and the counts. The further rows are left to the LP. */
    private void balance() {
        IntArrayList[] entries = new IntArrayList[rows.firstExtra()];
        Arrays.setAll(entries, row -> new IntArrayList());
        for (int j = 0; j < columns.size(); j++) {
            Column column = columns.get(j);
            for (int i = 0; i <= column.size(); i++) {
                IntArrayList row = entries[i < column.size() ? column.row(i) : rows.countRow(column.subproblem())];
                row.add(j);
                row.add(i < column.size() ? column.coefficient(i) : 1);
            }
        }
        values = columns.stream().mapToDouble(this::value).toArray();
        double[] anchor = duals.clone();
        long work = 100L * entries.length
                + Arrays.stream(entries).mapToLong(List::size).sum();
        for (int sweep = 0; sweep < SWEEPS && budget.spend(2 * work); sweep++) {
            for (int row = entries.length - 1; row >= 0; row--) {
                balance(row, entries[row].elements(), entries[row].size(), (anchor[row] - duals[row]) / temperature);
            }
        }
    }

    /** Takes a Newton step on the logarithm of the row's total, which is exact where all its entries are 1. */
    private void balance(int row, int[] entries, int length, double back) {
        double total = Double.MIN_NORMAL;
        double slope = Double.MIN_NORMAL;
        for (int e = 0; e < length; e += 2) {
            double share = values[entries[e]] * entries[e + 1];
            total += share;
            slope += share * entries[e + 1];
        }
        double toMin = rows.min(row) == MasterRows.NO_MIN
                ? Double.NEGATIVE_INFINITY
                : Math.log(rows.min(row) / total) * total / slope;
        double toMax = rows.max(row) == MasterRows.NO_MAX
                ? Double.POSITIVE_INFINITY
                : Math.log(rows.max(row) / total) * total / slope;
        double step = Math.max(toMin, Math.min(toMax, -duals[row] / temperature));
        double reach = rows.isCount(row) ? MAX_EXPONENT : MAX_STEP;
        step = Math.max(back - reach, Math.min(back + reach, step));
        duals[row] += step * temperature;
        double factor = Math.exp(step);
        for (int e = 0; e < length && step != 0; e += 2) {
            values[entries[e]] *=
                    entries[e + 1] == 1 ? factor : Math.exp(Math.min(MAX_EXPONENT, step * entries[e + 1]));
        }
    }
}
