package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** The scaling for any costs, entries and ranges. Its steps are short, and it leaves constraints and cuts to the LP. */
final class NewtonScaling implements DualScaling {
    private static final Pace PACE = new Pace(1.0 / 10_000, 2, 0.2, 20, 12);
    private static final int SWEEPS = 10;

    /** No round moves a dual by more than so many temperatures, and no value exceeds e to this power. */
    private static final double MAX_STEP = 0.3;

    private static final double MAX_EXPONENT = 100;

    private final MasterRows rows;
    private double[] duals = {};
    private double[] values = {};
    private double temperature;

    NewtonScaling(MasterRows rows) {
        this.rows = rows;
    }

    @Override
    public Pace pace() {
        return PACE;
    }

    @Override
    public Balance balance(List<Column> columns, double[] moving, double atTemperature, Budget budget) {
        duals = moving;
        temperature = atTemperature;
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
                step(row, entries[row].elements(), entries[row].size(), (anchor[row] - duals[row]) / temperature);
            }
        }
        return new Balance(
                Arrays.stream(values).map(value -> Math.min(1, value)).sum(), Double.POSITIVE_INFINITY);
    }

    private double value(Column column) {
        double exponent = (rows.weigh(column, duals) - column.cost()) / temperature;
        return Math.exp(Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, exponent)));
    }

    /** Takes a Newton step on the logarithm of the row's total, which is exact where all its entries are 1. */
    private void step(int row, int[] entries, int length, double back) {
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
