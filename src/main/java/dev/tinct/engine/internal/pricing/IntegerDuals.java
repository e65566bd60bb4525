package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.GainRange;
import dev.tinct.engine.internal.tree.DualBound;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * Duals as integer weights, and the bounds that they prove: the point at which floating point ends.
 *
 * <p>Let each row have a weight of a sign that its bounds allow, and let T be the sum of each weight times its row's
 * bound. The columns of any solution together weigh at least T. If no column of subproblem k gains more than G_k, and a
 * solution has t_k of them, then scale * cost &gt;= T - sum(t_k G_k), and the worst counts give the Lagrangian bound.
 * That holds for any weights, whatever the LP did. The counts' own duals only set the thresholds.
 */
public final class IntegerDuals {
    /** The magnitudes of the weights sum to less than 2 to this power. */
    private static final int TOTAL_BITS = 48;

    /** A larger dual, like one that is no number, is taken for 0. Any weights give a true bound. */
    private static final double MAX_DUAL = 1e100;

    /**
     * The same for a certificate, and the finest unit of its weights. Finer ones would lengthen it and gain nothing.
     */
    private static final int CERTIFIED_TOTAL_BITS = 46;

    private static final double CERTIFIED_UNIT = 0x1p26;

    private static final MathContext DOWNWARD = new MathContext(60, RoundingMode.FLOOR);

    final MasterRows rows;
    final long[] weights;

    /** By subproblem: the gain above which a column has a negative reduced cost. */
    final long[] thresholds;

    /** A weight that outweighs all others together, if the scale has left room for one on each row. */
    final long prohibitive;

    /** The weight of one unit of cost: 0 ignores costs. */
    private final double scale;

    private final BigInteger total;

    /**
     * Rounds the duals.
     *
     * @param tolerance how far below zero a reduced cost may be without counting
     * @param costless whether to ask only if the rows can be met at all, by Farkas's lemma
     */
    public IntegerDuals(MasterRows rows, double[] given, double tolerance, boolean costless) {
        this.rows = rows;
        EngineModel model = rows.model();
        int bits = (model.isCertified() ? CERTIFIED_TOTAL_BITS : TOTAL_BITS)
                - (rows.isDive() ? Integer.SIZE - Integer.numberOfLeadingZeros(model.rowCount()) : 0);
        double[] duals = Arrays.stream(given)
                .map(dual -> Math.abs(dual) < MAX_DUAL ? dual : 0)
                .toArray();
        double finest = GainRange.scale(duals, rows.largestEntries(), bits);
        double unit = model.isCertified() ? Math.min(finest, CERTIFIED_UNIT) : ScaleAlignment.near(finest, rows, duals);
        prohibitive = 1L << (bits + 1);
        scale = costless ? 0 : unit;
        weights = new long[rows.size()];
        for (int row = 0; row < weights.length; row++) {
            double weight = rows.isCount(row) ? 0 : rows.clamp(row, duals[row]) * unit;
            // Coarse weights are rounded down, so that the columns of the LP stay below the threshold.
            weights[row] = model.isCertified() ? (long) weight : Math.round(weight);
        }
        total = checkedTotal(rows, weights);
        thresholds = new long[model.subproblemCount()];
        Arrays.setAll(thresholds, k -> GainRange.threshold((tolerance - duals[rows.countRow(k)]) * unit));
    }

    private IntegerDuals(IntegerDuals other, long[] weights, long[] thresholds) {
        rows = other.rows;
        prohibitive = other.prohibitive;
        scale = other.scale;
        this.weights = weights;
        this.thresholds = thresholds;
        total = checkedTotal(rows, weights);
    }

    private static BigInteger checkedTotal(MasterRows rows, long[] weights) {
        GainRange.requireRoom(weights, rows.largestEntries());
        BigInteger sum = BigInteger.ZERO;
        for (int row = 0; row < weights.length; row++) {
            assert weights[row] == 0 || rows.clamp(row, (double) weights[row]) != 0
                    : "a weight has a sign that its row forbids";
            sum = sum.add(product(weights[row], rows.side(row, Long.signum(weights[row]))));
        }
        return sum;
    }

    /** Returns a new array of the weights of the problem's own rows. */
    public long[] rowWeights() {
        return Arrays.copyOf(weights, rows.model().rowCount());
    }

    public IntegerDuals withRowWeights(long[] rowWeights) {
        return new IntegerDuals(this, Arrays.copyOf(rowWeights, weights.length), thresholds);
    }

    /** Returns the sum of the weights. This and the next three methods apply only to a unit cover. */
    public long total() {
        return total.longValueExact();
    }

    /** Returns the weight that a column must exceed to be of use. */
    public long minWeight() {
        return thresholds[0] + scaled(1);
    }

    public IntegerDuals withMinWeight(long weight) {
        return new IntegerDuals(this, weights, new long[] {GainRange.threshold((double) (weight - scaled(1)))});
    }

    /**
     * Raises the least weight as far as a target allows. Farley's bound rounds up to the target if every column weighs
     * less than sum(w) / (target - 1), and a higher threshold makes the exact search far shorter.
     */
    public IntegerDuals aimedAt(double target) {
        double sets = target - rows.fixedCost();
        return sets < 2 || sets > Integer.MAX_VALUE
                ? this
                : withMinWeight(Math.max(minWeight(), Math.floorDiv(total() - 1, (long) sets - 1)));
    }

    /** Returns the weight of a column in the problem's own rows. */
    public long weigh(Column column) {
        long weight = 0;
        for (int i = 0; i < column.size(); i++) {
            weight += weights[column.row(i)] * column.coefficient(i);
        }
        return weight;
    }

    /** Returns a cost in the units of the weights, rounded down. */
    public long scaled(double cost) {
        return GainRange.scaled(cost, scale);
    }

    /** Returns the bound, given for each subproblem what {@link GainRange#provedGain} has proved. */
    LagrangianBound bound(long[] gains, CostGrid grid) {
        return bound(gains, grid, 0);
    }

    /** Does the same where no column costs less than a known amount, which helps if that is positive. */
    LagrangianBound bound(long[] gains, CostGrid grid, double leastCost) {
        if (rows.model().isCertified()) {
            return farleyBound(gains, grid);
        }
        BigInteger excess = total;
        for (int k = 0; k < gains.length; k++) {
            assert Math.abs(gains[k]) <= GainRange.MAX_GAIN;
            excess = excess.subtract(mostGain(gains[k], rows.minCount(k), rows.maxCount(k)));
        }
        if (scale == 0) {
            return excess.signum() > 0 ? LagrangianBound.INFEASIBLE : LagrangianBound.NONE;
        }
        BigDecimal exact = new BigDecimal(excess).divide(new BigDecimal(scale), DOWNWARD);
        long gain = Arrays.stream(gains).max().orElseThrow();
        long heaviest = gain + scaled(1);
        if (rows.model().costs() == Costs.UNIT && heaviest > 0) {

            exact = exact.max(farley(heaviest));
        } else if (gain > 0 && leastCost > 0 && rows.maxCount() >= Integer.MAX_VALUE) {
            // Billions of columns would each gain a rounding error, but t is at most the cost over the least one.
            BigDecimal least = new BigDecimal(leastCost);
            BigDecimal weight = least.multiply(new BigDecimal(scale)).add(BigDecimal.valueOf(gain));
            exact = exact.max(new BigDecimal(total).multiply(least).divide(weight, 20, RoundingMode.FLOOR));
        }
        exact = exact.add(new BigDecimal(rows.fixedCost()));
        return new LagrangianBound(new DualBound(grid.bound(exact), exact.doubleValue(), new long[0], 0), this, gains);
    }

    /**
     * Farley's bound: t columns of cost 1 hold all the weight, so if none weighs more than M, then t M &gt;= sum(w).
     */
    private BigDecimal farley(long heaviest) {
        return new BigDecimal(total).divide(BigDecimal.valueOf(heaviest), 20, RoundingMode.FLOOR);
    }

    private LagrangianBound farleyBound(long[] gains, CostGrid grid) {
        long heaviest = gains[0] + scaled(1);
        if (heaviest <= 0) {
            return total.signum() > 0
                    ? LagrangianBound.of(
                            new DualBound(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, rowWeights(), 0))
                    : LagrangianBound.NONE;
        }
        BigDecimal exact = farley(heaviest).add(new BigDecimal(rows.fixedCost()));
        return new LagrangianBound(
                new DualBound(grid.bound(exact), exact.doubleValue(), rowWeights(), heaviest), this, gains);
    }

    /** Returns, by subproblem, a gain that each column of any solution below a finite cutoff exceeds. */
    long[] leastGains(long[] gains, double cutoff, CostGrid grid) {
        BigDecimal highest = grid.highestBelow(cutoff).subtract(new BigDecimal(rows.fixedCost()));
        long most = rows.model().costs() == Costs.UNIT
                ? highest.max(BigDecimal.ZERO)
                        .min(BigDecimal.valueOf(Long.MAX_VALUE))
                        .longValue()
                : Long.MAX_VALUE;
        BigInteger needed = total.subtract(highest.multiply(new BigDecimal(scale))
                .setScale(0, RoundingMode.FLOOR)
                .toBigInteger());
        BigInteger[] shares = new BigInteger[gains.length];
        for (int k = 0; k < gains.length; k++) {
            shares[k] = mostGain(gains[k], rows.minCount(k), Math.min(most, rows.maxCount(k)));
            needed = needed.subtract(shares[k]);
        }
        long[] least = new long[gains.length];
        for (int k = 0; k < gains.length; k++) {
            BigInteger others = mostGain(
                    gains[k], Math.max(0, rows.minCount(k) - 1), Math.max(0, Math.min(most, rows.maxCount(k)) - 1));
            BigInteger own = needed.add(shares[k]).subtract(others).subtract(BigInteger.ONE);
            least[k] = GainRange.listThreshold(own);
        }
        return least;
    }

    private static BigInteger mostGain(long gain, long minCount, long maxCount) {
        return product(gain, gain > 0 ? maxCount : minCount);
    }

    private static BigInteger product(long a, long b) {
        return a == 0 || b == 0 ? BigInteger.ZERO : BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }
}
