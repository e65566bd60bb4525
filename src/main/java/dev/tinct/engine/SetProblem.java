package dev.tinct.engine;

import java.util.function.Supplier;

/**
 * The problem of choosing columns of least total cost that hold each of the rows 0 to n - 1 exactly once. The columns
 * are known only through a {@link Pricer}. Instances are immutable.
 */
public final class SetProblem {
    private final int rowCount;
    private final boolean covering;
    private final Costs costs;
    private final Supplier<? extends Pricer> pricers;
    private final int minSets;
    private final int maxSets;

    private SetProblem(
            int rowCount, boolean covering, Costs costs, Supplier<? extends Pricer> pricers, int minSets, int maxSets) {
        if (rowCount < 0) {
            throw new IllegalArgumentException("negative number of rows: " + rowCount);
        }
        this.rowCount = rowCount;
        this.covering = covering;
        this.costs = costs;
        this.pricers = pricers;
        this.minSets = minSets;
        this.maxSets = maxSets;
    }

    /**
     * Returns a covering problem: no cost is negative, and each non-empty part of a column is a column that costs no
     * more. Rows may then be covered twice in the LP, which keeps weights non-negative and converges faster. In a
     * solution the overlaps are cut away, and a column that was cut keeps its cost.
     *
     * @param pricers called once for each thread
     */
    public static SetProblem covering(int rowCount, Costs costs, Supplier<? extends Pricer> pricers) {
        return new SetProblem(rowCount, true, costs, pricers, 0, rowCount);
    }

    /**
     * Returns a partitioning problem, which assumes nothing of its columns. Its pricer must take negative weights.
     *
     * @param pricers called once for each thread
     */
    public static SetProblem partitioning(int rowCount, Costs costs, Supplier<? extends Pricer> pricers) {
        return new SetProblem(rowCount, false, costs, pricers, 0, rowCount);
    }

    /**
     * Returns this problem with the number of chosen columns held in a range, ends included. Any cover can be padded,
     * so a minimum above 1 turns a covering problem into a partitioning one, whose pricer sees negative weights.
     */
    public SetProblem withSetCount(int min, int max) {
        if (min < 0 || min > max) {
            throw new IllegalArgumentException("not a range of counts: " + min + " to " + max);
        }
        return new SetProblem(rowCount, covering && min <= 1, costs, pricers, min, Math.min(max, rowCount));
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return rowCount;
    }

    /** Tells whether the LP may cover a row more than once. */
    public boolean isCovering() {
        return covering;
    }

    /** Returns the kind of costs. */
    public Costs costs() {
        return costs;
    }

    /** Returns the least number of columns in a solution. */
    public int minSets() {
        return minSets;
    }

    /** Returns the greatest number of columns in a solution, which is at most the number of rows. */
    public int maxSets() {
        return maxSets;
    }

    /** Returns a pricer for one thread. */
    public Pricer newPricer() {
        return pricers.get();
    }
}
