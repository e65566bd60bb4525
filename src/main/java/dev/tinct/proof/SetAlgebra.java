package dev.tinct.proof;

/**
 * Operations on bitsets of one length. Each of two sets fills and returns {@code result}, which may be one of its
 * operands.
 */
final class SetAlgebra {
    private SetAlgebra() {}

    /** Returns the greatest element, or -1. */
    static int last(long[] set) {
        int i = set.length - 1;
        while (i >= 0 && set[i] == 0) {
            i--;
        }
        return i < 0 ? -1 : (i << 6) + 63 - Long.numberOfLeadingZeros(set[i]);
    }

    static long[] minus(long[] a, long[] b, long[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] & ~b[i];
        }
        return result;
    }

    static long[] intersection(long[] a, long[] b, long[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] & b[i];
        }
        return result;
    }

    static long[] union(long[] a, long[] b, long[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = a[i] | b[i];
        }
        return result;
    }
}
