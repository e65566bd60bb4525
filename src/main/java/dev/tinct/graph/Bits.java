package dev.tinct.graph;

import java.util.Arrays;

/** Sets of small integers as {@code long[]} words: element i is bit {@code i % 64} of word {@code i / 64}. */
public final class Bits {
    private Bits() {}

    /** Returns the number of words that hold the elements below {@code size}. */
    public static int words(int size) {
        return (size + 63) >>> 6;
    }

    /** Returns a set with room for the elements below {@code size}, holding the given ones. */
    public static long[] of(int size, int... elements) {
        long[] set = new long[words(size)];
        for (int element : elements) {
            set(set, element);
        }
        return set;
    }

    /** Returns the set of all elements below {@code size}. */
    public static long[] full(int size) {
        long[] set = new long[words(size)];
        Arrays.fill(set, -1L);
        if (size % 64 != 0) {
            set[set.length - 1] = (1L << size) - 1;
        }
        return set;
    }

    /** Tells whether the set holds the element. */
    public static boolean get(long[] set, int element) {
        return (set[element >>> 6] & (1L << element)) != 0;
    }

    /** Adds the element. */
    public static void set(long[] set, int element) {
        set[element >>> 6] |= 1L << element;
    }

    /** Removes the element. */
    public static void clear(long[] set, int element) {
        set[element >>> 6] &= ~(1L << element);
    }

    /** Returns the number of elements. */
    public static int count(long[] set) {
        int count = 0;
        for (long word : set) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** Returns the least element that is at least {@code from}, or -1 if there is none. */
    public static int next(long[] set, int from) {
        int index = from >>> 6;
        if (index >= set.length) {
            return -1;
        }
        long word = set[index] & (-1L << from);
        while (word == 0) {
            if (++index == set.length) {
                return -1;
            }
            word = set[index];
        }
        return (index << 6) + Long.numberOfTrailingZeros(word);
    }

    /** Tells whether two sets of the same length share an element. */
    public static boolean intersects(long[] a, long[] b) {
        for (int i = 0; i < a.length; i++) {
            if ((a[i] & b[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the elements in ascending order. */
    public static int[] toArray(long[] set) {
        int[] elements = new int[count(set)];
        int size = 0;
        for (int i = 0; i < set.length; i++) {
            for (long word = set[i]; word != 0; word &= word - 1) {
                elements[size++] = (i << 6) + Long.numberOfTrailingZeros(word);
            }
        }
        return elements;
    }
}
