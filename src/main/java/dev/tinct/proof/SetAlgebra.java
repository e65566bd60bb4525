package dev.tinct.proof;

/** Operations on bitsets of one length. Each fills and returns {@code result}, which may be one of its operands. */
final class SetAlgebra {
    private SetAlgebra() {}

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
