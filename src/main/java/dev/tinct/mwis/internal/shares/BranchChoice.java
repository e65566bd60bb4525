package dev.tinct.mwis.internal.shares;

import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.cover.Subgraph;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses a heavy vertex with heavy neighbors and a high value in the LP, so that both taking and leaving it cost much.
 */
final class BranchChoice {
    /** Values are rounded to so many steps, each with its factor in the score. */
    private static final int STEPS = 64;

    private static final double[] VALUE_FACTORS = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> Math.pow((double) step / STEPS + 0.2, 0.4))
            .toArray();

    private final int[] weightAround = new int[CliqueLp.MAX_VERTICES];
    private double[] weightFactors = DoubleArrays.EMPTY_ARRAY;

    /** Starts with all the vertices of a graph as candidates. */
    void load(ScaledGraph scaled) {
        long[] all = Bits.full(scaled.graph.size);
        weightFactors = Arrays.stream(scaled.weights).mapToDouble(Math::sqrt).toArray();

        for (int v = 0; v < weightFactors.length; v++) {
            addAround(scaled.graph, v, scaled.weights[v], all);
        }
    }

    void copy(BranchChoice other) {
        weightFactors = other.weightFactors;
        System.arraycopy(other.weightAround, 0, weightAround, 0, weightFactors.length);
    }

    /** Takes note that a vertex is gone. */
    void withdraw(ScaledGraph scaled, int v, long[] candidates) {
        addAround(scaled.graph, v, -scaled.weights[v], candidates);
    }

    private void addAround(Subgraph graph, int v, int weight, long[] candidates) {
        for (int i = 0; i < graph.words; i++) {
            for (long word = graph.rows[v * graph.words + i] & candidates[i]; word != 0; word &= word - 1) {
                weightAround[(i << 6) + Long.numberOfTrailingZeros(word)] += weight;
            }
        }
    }

    /** Returns the position of the best among the first vertices of a list. */
    int best(int[] vertices, int count, int[] values) {
        int best = 0;
        double highest = -1;
        for (int i = 0; i < count; i++) {
            int v = vertices[i];
            double score = weightAround[v] * weightFactors[v] * VALUE_FACTORS[values[v] / (CliqueList.ONE / STEPS)];
            if (score > highest) {
                highest = score;
                best = i;
            }
        }
        return best;
    }
}
