package dev.tinct.solver.internal.variant.weighted;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Sorts vertices by numbers, in linear time and with no object for each. */
public final class VertexOrder {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private VertexOrder() {}

    public static int[] all(int vertexCount) {
        return IntStream.range(0, vertexCount).toArray();
    }

    /**
     * Sorts vertices in place by falling keys, of which the first counts most, and returns them. Ties keep their order.
     */
    public static int[] falling(int[] vertices, IntToLongFunction... keys) {
        for (int k = keys.length - 1; k >= 0; k--) {
            sort(vertices, keys[k]);
        }
        return vertices;
    }

    /** A radix sort on the distance below the highest key, so that small keys take one pass. */
    private static void sort(int[] vertices, IntToLongFunction key) {
        int n = vertices.length;
        long[] keys = new long[n];
        Arrays.setAll(keys, i -> key.applyAsLong(vertices[i]));
        long highest = Arrays.stream(keys).max().orElse(0);
        long range = highest - Arrays.stream(keys).min().orElse(0);
        int[] places = all(n);
        for (int shift = 0; shift < Long.SIZE - Long.numberOfLeadingZeros(range); shift += DIGIT_BITS) {
            int[] next = new int[DIGITS + 1];
            for (long each : keys) {
                next[digit(highest - each, shift) + 1]++;
            }
            for (int digit = 0; digit < DIGITS; digit++) {
                next[digit + 1] += next[digit];
            }
            int[] sorted = new int[n];
            for (int place : places) {
                sorted[next[digit(highest - keys[place], shift)]++] = place;
            }
            places = sorted;
        }
        int[] before = vertices.clone();
        for (int i = 0; i < n; i++) {
            vertices[i] = before[places[i]];
        }
    }

    private static int digit(long number, int shift) {
        return (int) (number >>> shift) & (DIGITS - 1);
    }
}
