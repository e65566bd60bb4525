package dev.tinct.mwis.internal.cover;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.HotSwitch;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;
import java.util.Arrays;

/**
 * Builds the subgraph on a set of candidates. The new matrix is the old one with its rows picked, transposed, and its
 * rows picked again, 64 by 64 bits at a time: the cost does not depend on the number of edges.
 */
public final class Relabeler {
    private final Ordering ordering;
    private final int[] position;
    private final long[] block = new long[Long.SIZE];

    public Relabeler(int capacity, Controls controls) {
        ordering = new Ordering(capacity, new HotSwitch(controls, Param.MWIS_PEELING));
        position = new int[capacity];
    }

    /** Makes {@code target} the subgraph of {@code source} on the candidates, with these weights. */
    public void relabel(Subgraph source, long[] candidates, long[] weights, Subgraph target, WorkMeter meter) {
        target.reset(source, source.count(candidates));
        double density = ordering.arrange(source, candidates, weights, target.labels, meter);
        for (int i = 0; i < target.size; i++) {
            int v = target.labels[i];
            position[v] = i;
            target.origins[i] = source.level == 0 ? v : source.origins[v];
            target.weights[i] = weights[v];
        }
        target.measure(density);
        for (int to = 0; to < target.words; to++) {
            for (int from = 0; from < source.words; from++) {
                if (candidates[from] != 0) {
                    copyBlock(source, from, candidates[from], target, to);
                }
            }
            meter.spend(350L * source.words);
        }
    }

    /** Writes word {@code to} of the new rows of the vertices that stand in word {@code from} of the source. */
    private void copyBlock(Subgraph source, int from, long vertices, Subgraph target, int to) {
        int count = Math.min(Long.SIZE, target.size - (to << 6));
        for (int i = 0; i < count; i++) {
            block[i] = source.rows[target.labels[(to << 6) + i] * source.words + from];
        }
        Arrays.fill(block, count, Long.SIZE, 0);
        transpose(block);
        for (long word = vertices; word != 0; word &= word - 1) {
            int bit = Long.numberOfTrailingZeros(word);
            target.rows[position[(from << 6) + bit] * target.words + to] = block[bit];
        }
    }

    /**
     * Transposes 64 by 64 bits by swapping ever smaller blocks across the diagonal. Each pass does two sizes of block
     * on four rows at once, which halves the loads and stores.
     */
    private static void transpose(long[] matrix) {
        for (int i = 0; i < 16; i++) {
            swapBlocks(matrix, i, 16, 0x00000000FFFFFFFFL, 0x0000FFFF0000FFFFL);
        }
        for (int i = 0; i < 16; i++) {
            swapBlocks(matrix, ((i & 12) << 2) | (i & 3), 4, 0x00FF00FF00FF00FFL, 0x0F0F0F0F0F0F0F0FL);
        }
        for (int i = 0; i < 16; i++) {
            swapBlocks(matrix, i << 2, 1, 0x3333333333333333L, 0x5555555555555555L);
        }
    }

    private static void swapBlocks(long[] matrix, int row, int step, long wide, long narrow) {
        long a = matrix[row];
        long b = matrix[row + step];
        long c = matrix[row + 2 * step];
        long d = matrix[row + 3 * step];
        long ac = ((a >>> (2 * step)) ^ c) & wide;
        long bd = ((b >>> (2 * step)) ^ d) & wide;
        a ^= ac << (2 * step);
        b ^= bd << (2 * step);
        c ^= ac;
        d ^= bd;
        long ab = ((a >>> step) ^ b) & narrow;
        long cd = ((c >>> step) ^ d) & narrow;
        matrix[row] = a ^ (ab << step);
        matrix[row + step] = b ^ ab;
        matrix[row + 2 * step] = c ^ (cd << step);
        matrix[row + 3 * step] = d ^ cd;
    }
}
