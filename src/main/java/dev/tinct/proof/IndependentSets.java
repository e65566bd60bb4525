package dev.tinct.proof;

import dev.tinct.graph.Bits;
import java.io.IOException;
import java.util.Arrays;

/**
 * Lists the maximal independent sets that weigh at least a threshold, by Bron and Kerbosch's search with a bound.
 *
 * <p>A level has the chosen vertices, the candidates that may join them, and the vertices that fit but were already
 * tried. It branches on some candidates of which every wanted set holds one. Two rules give such candidates, {@link
 * #leftByCliqueCover} and {@link #narrowByPivot}, and the smaller answer is taken.
 */
final class IndependentSets {
    private final long[][] rows;
    private final long[] weight;
    private final Level[] levels;
    private final int[] chosen;
    private final WeightedGraph graph;
    private final CliquePayments payments;
    private final long[] fitting;

    private int depth;
    private boolean opened;

    private static final class Level {
        final long[] candidates;
        final long[] tried;
        final long[] branches;

        /** The weight that the chosen vertices still lack. */
        long lacking;

        Level(int words) {
            candidates = new long[words];
            tried = new long[words];
            branches = new long[words];
        }
    }

    IndependentSets(long[][] rows, long[] weight, long threshold) {
        int n = rows.length;
        this.rows = rows;
        this.weight = weight;
        levels = new Level[n + 1];
        chosen = new int[n];
        graph = WeightedGraph.of(rows, weight);
        payments = new CliquePayments(graph);
        fitting = Bits.of(n);

        levels[0] = new Level(fitting.length);
        levels[0].lacking = threshold;
        System.arraycopy(Bits.full(n), 0, levels[0].candidates, 0, fitting.length);
    }

    /** Moves to the next set, and tells whether there is one. */
    boolean advance() throws IOException {
        while (depth >= 0) {
            Level level = levels[depth];
            if (!opened) {
                Interrupts.check();
                opened = true;
                leftByCliqueCover(level);
                narrowByPivot(level);
                if (level.lacking <= 0 && Bits.count(level.candidates) + Bits.count(level.tried) == 0) {
                    return true;
                }
            }
            int v = SetAlgebra.last(level.branches);
            if (v < 0) {
                depth--;
            } else {
                choose(level, v);
            }
        }
        return false;
    }

    int[] current() {
        return Arrays.copyOf(chosen, depth);
    }

    /** Opens the child with v. The later children are without v, so no set is met twice. */
    private void choose(Level level, int v) {
        chosen[depth++] = v;
        opened = false;
        if (levels[depth] == null) {
            levels[depth] = new Level(fitting.length);
        }
        Level child = levels[depth];
        Bits.clear(level.branches, v);
        Bits.clear(level.candidates, v);
        SetAlgebra.minus(level.candidates, rows[v], child.candidates);
        SetAlgebra.minus(level.tried, rows[v], child.tried);
        child.lacking = level.lacking - weight[v];
        Bits.set(level.tried, v);
    }

    /** The candidates that can be paid for with less than is lacking cannot supply it. The others are the branches. */
    private void leftByCliqueCover(Level level) {
        System.arraycopy(level.candidates, 0, level.branches, 0, level.branches.length);
        payments.inParts(graph, level.branches, level.lacking - 1);
    }

    /**
     * A maximal set holds, for any vertex that fits, that vertex or a neighbor; so those candidates are branches too.
     */
    private void narrowByPivot(Level level) {
        int fewest = Bits.count(level.branches);
        long[] pivots = SetAlgebra.union(level.candidates, level.tried, fitting);
        for (int pivot = Bits.next(pivots, 0); pivot >= 0 && fewest > 0; pivot = Bits.next(pivots, pivot + 1)) {
            boolean isCandidate = Bits.get(level.candidates, pivot);
            int count = isCandidate ? 1 : 0;
            for (int i = 0; i < pivots.length; i++) {
                count += Long.bitCount(level.candidates[i] & rows[pivot][i]);
            }
            if (count < fewest) {
                fewest = count;
                SetAlgebra.intersection(level.candidates, rows[pivot], level.branches);
                if (isCandidate) {
                    Bits.set(level.branches, pivot);
                }
            }
        }
    }
}
