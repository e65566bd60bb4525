package dev.tinct.engine.internal.independent;

/**
 * A size for each vertex, and the range in which the total of a set must lie, ends included.
 *
 * @param binds false if every set lies in the range
 */
@SuppressWarnings("ArrayRecordComponent")
public record SetSizes(long[] byVertex, long min, long max, boolean binds) {
    private static final long MOST_TOTAL = 1L << 60;

    public static SetSizes any(int vertexCount) {
        return new SetSizes(new long[vertexCount], 0, 0, false);
    }

    public static SetSizes of(long[] sizes, long min, long max) {
        if (min < 0 || min > max) {
            throw new IllegalArgumentException("not a range of sizes: " + min + " to " + max);
        }
        long total = 0;
        for (long size : sizes) {
            if (size < 0) {
                throw new IllegalArgumentException("a size must not be negative, but one is " + size);
            }
            if (size > MOST_TOTAL - total) {
                throw new IllegalArgumentException("the sizes sum to more than 2^60");
            }
            total += size;
        }
        return min == 0 && max >= total
                ? any(sizes.length)
                : new SetSizes(sizes.clone(), min, Math.min(max, total), true);
    }
}
