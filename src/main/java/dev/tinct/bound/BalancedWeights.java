package dev.tinct.bound;

import dev.tinct.control.Budget;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.mwis.WeightedSet;
import java.util.Arrays;
import java.util.List;

/**
 * Weights under which no independent set of a graph is heavy, found with no LP. Each round finds one heavy set by local
 * search, whose vertices then lose a little weight to the others. The mean over the later rounds nears the duals of the
 * LP, and its total over the heaviest set estimates the fractional chromatic number. Nothing here is proof.
 */
public final class BalancedWeights {
    /** The mean weight that the pricer gets. */
    private static final int UNIT = 1 << 16;

    /** The moves of a round. More finds heavier sets, and leaves fewer rounds. */
    private static final int MOVES = 4_000;

    /**
     * What a vertex outside the set gains at the first round, over the mean weight. It falls with the square root of
     * the number of rounds.
     */
    private static final double FIRST_STEP = 0.012;

    private static final double ROUNDS_AT_FIRST_STEP = 20;

    /** The share of the work that goes to the last search for the heaviest set. */
    private static final double CHECK_SHARE = 0.15;

    private final MwisSolver solver;
    private final double[] weights;
    private final double[] mean;
    private int rounds;
    private double estimate;

    public BalancedWeights(int vertexCount, MwisSolver solver) {
        this.solver = solver;
        weights = new double[vertexCount];
        Arrays.fill(weights, 1);
        mean = weights.clone();
    }

    /** Goes on for about so much work. */
    public void improve(long work, Budget budget) {
        Budget all = budget.child();
        int before = rounds;
        do {
            shiftFrom(heavySet(scaled(weights), MOVES, all).vertices());
        } while ((double) all.spent() < (1 - CHECK_SHARE) * (double) work && !all.isExhausted());
        long[] balanced = weights();
        WeightedSet heaviest = heavySet(balanced, MOVES + (long) (CHECK_SHARE * MOVES * (rounds - before)), all);
        estimate = (double) Arrays.stream(balanced).sum() / (double) Math.max(1, heaviest.weight());
    }

    private WeightedSet heavySet(long[] scaled, long moves, Budget budget) {
        return solver.localSearch(scaled, -1, 1, List.of(), moves, budget).best();
    }

    private void shiftFrom(int[] set) {
        double step = FIRST_STEP / Math.sqrt(1 + rounds++ / ROUNDS_AT_FIRST_STEP);
        Arrays.setAll(weights, v -> weights[v] + step);
        for (int v : set) {
            weights[v] = Math.max(0, weights[v] - step * weights.length / set.length);
        }
        double scale = weights.length / Arrays.stream(weights).sum();
        for (int v = 0; v < weights.length; v++) {
            weights[v] *= scale;
            mean[v] += (weights[v] - mean[v]) * 3 / (rounds + 2);
        }
    }

    public long[] weights() {
        return scaled(mean);
    }

    /** Returns the total weight over that of the heaviest set that was found for it. */
    public double estimate() {
        return estimate;
    }

    private static long[] scaled(double[] weights) {
        return Arrays.stream(weights)
                .mapToLong(weight -> Math.round(weight * UNIT))
                .toArray();
    }
}
