package dev.tinct.mwis.internal.relaxation;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A dense dual simplex for the LP over rank rows: the most weight with each x between 0 and its limit. It only suggests
 * multipliers and branches; {@link DualCover} makes the bound, so no rounding error here can cost more than time.
 *
 * <p>Every variable has two bounds, so any basis is dual feasible once each nonbasic
 * variable is at the bound that its reduced cost asks for. A basic variable falls by {@code entries[j]} when the
 * nonbasic one in column j rises by 1.
 */
final class Tableau {
    private static final double FEASIBLE = 1e-7;
    private static final double LEAST_PIVOT = 1e-7;
    private static final double ZERO = 1e-11;

    /** A reduced cost below this, in the units of the weights, counts as none. */
    private static final double INDIFFERENT = 1e-7;

    /** The x of a vertex, or the slack of a row. */
    private static final class Variable {
        final int vertex;
        final @Nullable RankRow row;
        double limit;
        double value;

        /** The estimate of its row's squared length, by the Devex rule. */
        double norm = 1;

        Variable(int vertex, @Nullable RankRow row, double limit) {
            this.vertex = vertex;
            this.row = row;
            this.limit = limit;
        }
    }

    private final Variable[] nonbasic;
    private final double[] costs;
    private final List<Variable> basic = new ArrayList<>();
    private final List<double[]> entries = new ArrayList<>();
    private final double[] ratios;
    private final int[] eligible;
    private final int vertexCount;
    private final WorkMeter meter;
    private long pivots;

    /** Starts with these vertices, no row, and no costs. */
    Tableau(int[] vertices, int vertexCount, WorkMeter meter) {
        this.meter = meter;
        nonbasic = new Variable[vertices.length];
        Arrays.setAll(nonbasic, j -> new Variable(vertices[j], null, 1));
        costs = new double[vertices.length];
        ratios = new double[vertices.length];
        eligible = new int[vertices.length];
        this.vertexCount = vertexCount;
    }

    int width() {
        return costs.length;
    }

    int height() {
        return basic.size();
    }

    long pivots() {
        return pivots;
    }

    /** Adds a row, with its slack in the basis. */
    void add(RankRow row) {
        long[] members = Bits.of(vertexCount, row.members());
        Variable slack = new Variable(-1, row, row.rank());
        double[] entry = new double[costs.length];
        slack.value = row.rank();
        for (int j = 0; j < entry.length; j++) {
            if (nonbasic[j].row == null && Bits.get(members, nonbasic[j].vertex)) {
                entry[j] = 1;
                slack.value -= nonbasic[j].value;
            }
        }
        for (int i = 0; i < basic.size(); i++) {
            if (basic.get(i).row == null && Bits.get(members, basic.get(i).vertex)) {
                subtract(entry, 1, entries.get(i));
                slack.value -= basic.get(i).value;
            }
        }
        basic.add(slack);
        entries.add(entry);
        meter.spend(3L * entry.length);
    }

    /** Removes the rows that have room to spare. */
    void dropSlackRows() {
        for (int i = basic.size() - 1; i >= 0; i--) {
            if (basic.get(i).row != null && basic.get(i).value > FEASIBLE) {
                basic.remove(i);
                entries.remove(i);
            }
        }
    }

    /** Returns the multiplier of each row whose slack is not basic, in the units of the weights. */
    Map<RankRow, Double> multipliers() {
        Map<RankRow, Double> multipliers = new LinkedHashMap<>();
        for (int j = 0; j < costs.length; j++) {
            RankRow row = nonbasic[j].row;
            if (row != null && costs[j] < 0) {
                multipliers.put(row, -costs[j]);
            }
        }
        return multipliers;
    }

    /** Writes the value of each vertex. */
    void values(double[] x) {
        Arrays.fill(x, 0);
        Stream.concat(Arrays.stream(nonbasic), basic.stream())
                .filter(variable -> variable.row == null)
                .forEach(variable -> x[variable.vertex] = variable.value);
    }

    /**
     * Allows just these vertices, and derives the reduced costs afresh. The objective is given as what some multipliers
     * leave of each weight. That is small for the basic vertices, which keeps the error small: it is a step of
     * iterative refinement, by which weights near 2^36 can be told apart by 1.
     */
    void restate(long[] allowed, double[] leftOver, Map<RankRow, Double> multipliers) {
        Arrays.setAll(costs, j -> prepare(nonbasic[j], allowed, leftOver, multipliers));
        for (int i = 0; i < basic.size(); i++) {
            double cost = prepare(basic.get(i), allowed, leftOver, multipliers);
            if (cost != 0) {
                subtract(costs, cost, entries.get(i));
            }
        }
        for (int j = 0; j < costs.length; j++) {
            Variable variable = nonbasic[j];
            boolean high = Math.abs(costs[j]) < INDIFFERENT ? variable.value > 0 : costs[j] > 0;
            move(j, (high ? variable.limit : 0) - variable.value);
        }
        meter.spend(10L * costs.length);
    }

    private static double prepare(
            Variable variable, long[] allowed, double[] leftOver, Map<RankRow, Double> multipliers) {
        if (variable.row != null) {
            return -multipliers.getOrDefault(variable.row, 0.0);
        }
        variable.limit = Bits.get(allowed, variable.vertex) ? 1 : 0;
        return leftOver[variable.vertex];
    }

    /** Makes one pivot, or returns false if the basis is optimal or no pivot is safe. */
    boolean pivot() {
        int leaving = worstRow();
        if (leaving < 0) {
            return false;
        }
        Variable variable = basic.get(leaving);
        double target = variable.value < 0 ? 0 : variable.limit;
        int entering = ratioTest(entries.get(leaving), variable.value - target);
        if (entering < 0) {
            return false;
        }
        move(entering, (variable.value - target) / entries.get(leaving)[entering]);
        variable.value = target;
        exchange(leaving, entering);
        pivots++;
        return true;
    }

    /** The row that is furthest outside its bounds for its length: the steepest edge. */
    private int worstRow() {
        int worst = -1;
        double steepest = 0;
        for (int i = 0; i < basic.size(); i++) {
            Variable variable = basic.get(i);
            double outside = Math.max(-variable.value, variable.value - variable.limit);
            if (outside > FEASIBLE && outside * outside > steepest * variable.norm) {
                steepest = outside * outside / variable.norm;
                worst = i;
            }
        }
        return worst;
    }

    /** Passes the columns in the order of their ratios, and flips each whose whole range does not undo the excess. */
    private int ratioTest(double[] row, double excess) {
        int count = 0;
        for (int j = 0; j < row.length; j++) {
            if (Math.abs(row[j]) > LEAST_PIVOT
                    && nonbasic[j].limit > 0
                    && (row[j] * excess > 0) == (nonbasic[j].value == 0)) {
                ratios[j] = (Math.abs(costs[j]) + INDIFFERENT) / Math.abs(row[j]);
                eligible[count++] = j;
            }
        }
        meter.spend(3L * row.length);
        for (double left = Math.abs(excess); count > 0; ) {
            int least = 0;
            for (int k = 1; k < count; k++) {
                least = ratios[eligible[k]] < ratios[eligible[least]] ? k : least;
            }
            int j = eligible[least];
            eligible[least] = eligible[--count];
            left -= Math.abs(row[j]) * nonbasic[j].limit;
            meter.spend(count);
            if (left <= FEASIBLE || count == 0) {
                return j;
            }
            move(j, nonbasic[j].limit - 2 * nonbasic[j].value);
        }
        return -1;
    }

    private void move(int column, double step) {
        if (step != 0) {
            nonbasic[column].value += step;
            for (int i = 0; i < basic.size(); i++) {
                basic.get(i).value -= step * entries.get(i)[column];
            }
            meter.spend(2L * basic.size());
        }
    }

    private void exchange(int leaving, int entering) {
        double[] pivotRow = entries.get(leaving);
        double inverse = 1 / pivotRow[entering];
        pivotRow[entering] = 1;
        for (int j = 0; j < pivotRow.length; j++) {
            pivotRow[j] *= inverse;
        }
        double norm = basic.get(leaving).norm;
        for (int i = 0; i < basic.size(); i++) {
            if (i != leaving) {
                double factor = eliminate(entries.get(i), entering, pivotRow) * inverse;
                basic.get(i).norm = Math.max(basic.get(i).norm, factor * factor * norm);
            }
        }
        eliminate(costs, entering, pivotRow);
        nonbasic[entering].norm = Math.max(1, norm * inverse * inverse);
        nonbasic[entering] = basic.set(leaving, nonbasic[entering]);
    }

    private double eliminate(double[] row, int column, double[] pivotRow) {
        double factor = row[column];
        row[column] = 0;
        if (Math.abs(factor) > ZERO) {
            subtract(row, factor, pivotRow);
        }
        return factor;
    }

    private void subtract(double[] row, double factor, double[] other) {
        for (int j = 0; j < row.length; j++) {
            row[j] -= factor * other[j];
        }
        meter.spend(10 + row.length / 4);
    }
}
