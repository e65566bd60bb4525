package dev.tinct.io.internal.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Pairs of numbers from 0, as a file lists them. They are held in blocks, so that growing copies nothing large. */
final class Pairs {
    private static final int BLOCK = 1 << 16;

    private final List<long[]> blocks = new ArrayList<>();
    private long[] last = new long[0];
    private double[] weights = new double[0];
    private int size;

    int size() {
        return size;
    }

    void add(int first, int second) {
        int at = size++ % BLOCK;
        if (at == 0) {
            last = new long[size == 1 ? 32 : BLOCK];
            blocks.add(last);
        } else if (at == last.length) {
            last = Arrays.copyOf(last, 2 * at);
            blocks.set(0, last);
        }
        last[at] = (long) first << 32 | second;
    }

    int first(int index) {
        return (int) (blocks.get(index / BLOCK)[index % BLOCK] >> 32);
    }

    int second(int index) {
        return (int) blocks.get(index / BLOCK)[index % BLOCK];
    }

    /** Gives a weight to the pair that is added next. */
    void weighNext(double weight) {
        if (size >= weights.length) {
            int old = weights.length;
            weights = Arrays.copyOf(weights, 2 * size + 1);
            Arrays.fill(weights, old, weights.length, 1);
        }
        weights[size] = weight;
    }

    boolean hasWeights() {
        return weights.length > 0;
    }

    /** A pair without a weight has 1. */
    double weight(int index) {
        return index < weights.length ? weights[index] : 1;
    }

    /** Gives the memory back. */
    void clear() {
        blocks.clear();
        size = 0;
    }
}
