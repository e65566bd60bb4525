package dev.tinct.engine.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Sorts things by a key that is computed once for each, in the order given. Ties keep that order. */
public final class Ranking {
    private Ranking() {}

    /** Returns all things, the lowest key first. */
    public static <T> List<T> lowest(List<T> things, ToDoubleFunction<? super T> key) {
        return below(things, key, Double.NaN); // No key reaches that, not even an infinite one.
    }

    /** Returns the things whose key does not reach a limit, the lowest first. */
    public static <T> List<T> below(List<T> things, ToDoubleFunction<? super T> key, double limit) {
        double[] keys = new double[things.size()];
        int[] order = new int[keys.length];
        int count = 0;
        for (int i = 0; i < keys.length; i++) {
            keys[i] = key.applyAsDouble(things.get(i));
            order[count] = i;
            count += keys[i] >= limit ? 0 : 1;
        }
        IntArrays.mergeSort(order, 0, count, (a, b) -> Double.compare(keys[a], keys[b]));
        List<T> ranked = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            ranked.add(things.get(order[i]));
        }
        return ranked;
    }
}
