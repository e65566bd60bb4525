package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.CliqueTable.WORDS;

import dev.tinct.graph.Bits;
import java.util.Arrays;

/**
 * Grows cliques among the open vertices of a graph of any width, always by the first common neighbor.
 *
 * <p>A loop over the few words of a row would spend more on its setup than on its body. So the common neighbors are
 * held in registers, a block of four words at a time, and the members so far are applied to a block when its turn
 * comes. The last block may run into the next rows, but those bits meet only words that are empty.
 */
final class CliqueGrower {
    /** The vertices that a clique may take. */
    final long[] open;

    /** The latest clique, in ascending order. */
    final int[] members;

    private int end;

    CliqueGrower(int capacity) {
        open = new long[Bits.words(capacity) + WORDS];
        members = new int[capacity];
    }

    /** Opens these vertices, and returns the number of words that they reach into. */
    int start(Subgraph graph, long[] vertices) {
        end = graph.wordsInUse(vertices);
        System.arraycopy(vertices, 0, open, 0, end);
        Arrays.fill(open, end, end + WORDS, 0);
        return end;
    }

    /** Writes the clique that starts at the first open vertex, which is in this word, and returns its size. */
    int grow(Subgraph graph, int first) {
        long[] rows = graph.rows;
        int words = graph.words;
        int size = 0;
        int block = first;
        do {
            long a = open[block];
            long b = open[block + 1];
            long c = open[block + 2];
            long d = open[block + 3];
            for (int k = 0; k < size; k++) {
                int row = members[k] * words + block;
                a &= rows[row];
                b &= rows[row + 1];
                c &= rows[row + 2];
                d &= rows[row + 3];
            }
            while ((a | b) != 0) {
                int v = (block << 6) + TwoWords.first(a, b);
                members[size++] = v;
                int row = v * words + block;
                a &= rows[row];
                b &= rows[row + 1];
                c &= rows[row + 2];
                d &= rows[row + 3];
            }
            while ((c | d) != 0) {
                int v = ((block + 2) << 6) + TwoWords.first(c, d);
                members[size++] = v;
                int row = v * words + block;
                c &= rows[row + 2];
                d &= rows[row + 3];
            }
            block += WORDS;
        } while (block < end);
        return size;
    }
}
