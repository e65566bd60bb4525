package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A master whose duals pay for the square of their distance from a center. In the primal that is a penalty on the
 * squared violation of each row, so there is no basis to keep and no degeneracy. It is solved roughly, by moving value
 * between two columns of a subproblem at a time, as Swoboda and Kolmogorov (2019) do. Constraints and cuts are left to
 * the LP.
 */
final class ProximalMaster {
    /** The sweeps of a solve. Most visit only the columns in use. More save rounds, and make each slower. */
    private static final int SWEEPS = 20;

    private static final int FULL_SWEEP_EVERY = 4;
    private static final int MAX_IDLE_ROUNDS = 10;

    private final MasterRows rows;
    private final int rowCount;
    private final double[] least;
    private final double[] most;

    /** By row: the center, the total of the columns, the resulting dual, and its change for a unit of violation. */
    private final double[] center;

    private final double[] totals;
    private final double[] duals;
    private final double[] rates;

    /** By row: the entry of the <em>partner</em>, the column with which the others of its subproblem trade value. */
    private final int[] partnerEntries;

    private final List<List<Entry>> bySubproblem = new ArrayList<>();
    private final Map<Column, Entry> entries = new LinkedHashMap<>();
    private long work;

    /** A column with its value. Each subproblem also has an empty one, the slack of its maximum count. */
    private static final class Entry {
        final int[] rows;
        final int[] amounts;
        final double cost;
        final double limit;
        double value;
        int idleRounds;

        Entry(int[] rows, int[] amounts, double cost, double limit) {
            this.rows = rows;
            this.amounts = amounts;
            this.cost = cost;
            this.limit = limit;
        }
    }

    ProximalMaster(MasterRows rows) {
        this.rows = rows;
        rowCount = rows.model().rowCount();
        least = new double[rowCount];
        most = new double[rowCount];
        Arrays.setAll(
                least, row -> rows.min(row) == MasterRows.NO_MIN ? Double.NEGATIVE_INFINITY : (double) rows.min(row));
        Arrays.setAll(
                most, row -> rows.max(row) == MasterRows.NO_MAX ? Double.POSITIVE_INFINITY : (double) rows.max(row));
        center = new double[rowCount];
        totals = new double[rowCount];
        duals = new double[rowCount];
        rates = new double[rowCount];
        partnerEntries = new int[rowCount];
        for (int k = 0; k < rows.model().subproblemCount(); k++) {
            Entry empty = new Entry(new int[0], new int[0], 0, (double) (rows.maxCount(k) - rows.minCount(k)));
            empty.value = (double) rows.maxCount(k);
            bySubproblem.add(new ArrayList<>(List.of(empty)));
        }
    }

    /** Adds a column unless it is there, and tells whether it did. */
    boolean add(Column column) {
        if (entries.containsKey(column)) {
            return false;
        }
        int[] amounts = new int[column.size()];
        Arrays.setAll(amounts, column::coefficient);
        Entry entry = new Entry(column.rows(), amounts, column.cost(), Double.POSITIVE_INFINITY);
        entries.put(column, entry);
        List<Entry> own = bySubproblem.get(column.subproblem());
        own.add(entry);
        Entry empty = own.get(0);
        if (empty.value > empty.limit) {
            change(entry, empty.value - empty.limit);
            empty.value = empty.limit;
        }
        return true;
    }

    private void aim(double[] newCenter, double stride) {
        for (int row = 0; row < rowCount; row++) {
            center[row] = newCenter[row];
            rates[row] = stride / Math.max(1, least[row]);
            updateDual(row);
        }
    }

    private void updateDual(int row) {
        double up = center[row] + rates[row] * (least[row] - totals[row]);
        double down = center[row] + rates[row] * (most[row] - totals[row]);
        duals[row] = up > 0 ? up : down < 0 ? down : 0;
    }

    /**
     * Improves the values by some sweeps, and drops the columns that have long had none.
     *
     * @param stride how far a dual moves from the center if its row is not met at all
     */
    void solve(double[] newCenter, double stride, Budget budget) {
        aim(newCenter, stride);
        List<List<Entry>> active = new ArrayList<>(bySubproblem);
        for (int sweep = 0; sweep < SWEEPS && budget.spend(work); sweep++) {
            work = 0;
            for (int k = 0; k < active.size(); k++) {
                if (sweep % FULL_SWEEP_EVERY == 0) {
                    List<Entry> all = bySubproblem.get(k);
                    sweep(all);
                    List<Entry> used = new ArrayList<>();
                    for (Entry entry : all) {
                        if (entry.value > 0 || entry.rows.length == 0) {
                            used.add(entry);
                        }
                    }
                    active.set(k, used);
                } else {
                    sweep(active.get(k));
                }
            }
        }
        age();
    }

    private void sweep(List<Entry> some) {
        Entry partner = some.get(0);
        for (int j = 1; j < some.size(); j++) {
            partner = room(some.get(j)) > room(partner) ? some.get(j) : partner;
        }
        mark(partner, 1);
        double partnerCost = reducedCost(partner);
        for (int j = some.size() - 1; j >= 0; j--) {
            Entry entry = some.get(j);
            double gain = partnerCost - reducedCost(entry);
            if (entry != partner && (gain > 0 || entry.value > 0)) {
                trade(entry, partner, gain);
                if (partner.value <= 0) {
                    mark(partner, 0);
                    partner = entry;
                    mark(partner, 1);
                }
                partnerCost = reducedCost(partner);
            }
        }
        mark(partner, 0);
    }

    private static double room(Entry entry) {
        return Math.min(entry.value, entry.limit);
    }

    private void mark(Entry partner, int factor) {
        for (int i = 0; i < partner.rows.length; i++) {
            partnerEntries[partner.rows[i]] = factor * partner.amounts[i];
        }
    }

    private double reducedCost(Entry entry) {
        double cost = entry.cost;
        for (int i = 0; i < entry.rows.length; i++) {
            cost -= duals[entry.rows[i]] * entry.amounts[i];
        }
        work += 10 + entry.rows.length;
        return cost;
    }

    /** Moves value between a column and the partner: the amount that is optimal if all their rows are penalized. */
    private void trade(Entry entry, Entry partner, double gain) {
        double curvature = 0;
        for (int i = 0; i < partner.rows.length; i++) {
            curvature += rates[partner.rows[i]] * partner.amounts[i] * partner.amounts[i];
        }
        for (int i = 0; i < entry.rows.length; i++) {
            curvature +=
                    rates[entry.rows[i]] * entry.amounts[i] * (entry.amounts[i] - 2.0 * partnerEntries[entry.rows[i]]);
        }
        double step = gain / Math.max(curvature, 1e-9 * rates[0]);
        step = Math.min(step, Math.min(partner.value, entry.limit - entry.value));
        step = Math.max(step, -Math.min(entry.value, partner.limit - partner.value));
        change(entry, step);
        change(partner, -step);
    }

    private void change(Entry entry, double step) {
        entry.value += step;
        for (int i = 0; i < entry.rows.length; i++) {
            totals[entry.rows[i]] += step * entry.amounts[i];
            updateDual(entry.rows[i]);
        }
        work += 10 + 4L * entry.rows.length;
    }

    /** Returns the duals by row of the node. Those of the counts leave no column here with a negative reduced cost. */
    double[] duals() {
        double[] all = Arrays.copyOf(duals, rows.size());
        for (int k = 0; k < bySubproblem.size(); k++) {
            double lowest = rows.minCount(k) > 0 && bySubproblem.get(k).size() > 1 ? Double.POSITIVE_INFINITY : 0;
            for (Entry entry : bySubproblem.get(k)) {
                lowest = entry.rows.length == 0 ? lowest : Math.min(lowest, reducedCost(entry));
            }
            all[rows.countRow(k)] = lowest;
        }
        return all;
    }

    /** Returns the total value of a subproblem's columns. */
    double count(int subproblem) {
        return (double) rows.maxCount(subproblem) - bySubproblem.get(subproblem).get(0).value;
    }

    /** Returns the sum of the rows' violations, each over its demand. */
    double violation() {
        double sum = 0;
        for (int row = 0; row < rowCount; row++) {
            sum += Math.max(0, Math.max(least[row] - totals[row], totals[row] - most[row])) / Math.max(1, least[row]);
        }
        return sum;
    }

    /** Returns the columns with a positive value. */
    Map<Column, Double> support() {
        Map<Column, Double> support = new LinkedHashMap<>();
        entries.forEach((column, entry) -> {
            if (entry.value > 0) {
                support.put(column, entry.value);
            }
        });
        return support;
    }

    int size() {
        return entries.size();
    }

    List<Column> columns() {
        return List.copyOf(entries.keySet());
    }

    private void age() {
        entries.values().forEach(entry -> entry.idleRounds = entry.value > 0 ? 0 : entry.idleRounds + 1);
        entries.values().removeIf(entry -> entry.idleRounds > MAX_IDLE_ROUNDS);
        bySubproblem.forEach(own -> own.removeIf(entry -> entry.idleRounds > MAX_IDLE_ROUNDS));
    }
}
