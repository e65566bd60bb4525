package dev.tinct.heuristic;

import java.util.SplittableRandom;

/** Seeded random numbers whose bounded draw multiplies where the JDK's divides, as moves take only nanoseconds. */
final class FastRandom {
    private final SplittableRandom source;

    FastRandom(long seed) {
        source = new SplittableRandom(seed);
    }

    /** Returns a number from 0 to {@code bound - 1}, uniform to within {@code bound} parts in 2^32. */
    int below(int bound) {
        return (int) (((source.nextLong() >>> 32) * bound) >>> 32);
    }

    long nextSeed() {
        return source.nextLong();
    }

    /** Returns the numbers below {@code size} in random order. */
    int[] permutation(int size) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int j = below(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }
}
