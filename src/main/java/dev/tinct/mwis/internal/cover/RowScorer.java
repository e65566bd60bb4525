package dev.tinct.mwis.internal.cover;

/**
 * Weighs the neighborhoods of the candidates, for {@link Ordering}. The weights are sliced into {@link #PLANES}
 * bitsets, whose words take turns in one array, so that a neighborhood costs four population counts a word.
 */
final class RowScorer {
    static final int PLANES = 4;

    private RowScorer() {}

    /**
     * Adds the weight of its neighbors to the sum of each of the first {@code size} vertices, and returns the sum of
     * their degrees among the candidates. The inner loop runs over the vertices, since a row is too short to repay one.
     */
    static long weigh(Subgraph graph, long[] candidates, long[] planes, int[] vertices, int size, int[] sums) {
        long[] rows = graph.rows;
        int words = graph.words;
        long degrees = 0;
        for (int i = 0; i < words; i++) {
            long mask = candidates[i];
            long ones = planes[PLANES * i];
            long twos = planes[PLANES * i + 1];
            long fours = planes[PLANES * i + 2];
            long eights = planes[PLANES * i + 3];
            for (int j = 0; j < size; j++) {
                int v = vertices[j];
                long row = rows[v * words + i];
                degrees += Long.bitCount(row & mask);
                sums[v] += Long.bitCount(row & ones)
                        + 2 * Long.bitCount(row & twos)
                        + 4 * Long.bitCount(row & fours)
                        + 8 * Long.bitCount(row & eights);
            }
        }
        return degrees;
    }
}
