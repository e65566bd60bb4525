package dev.tinct.mwis;

import dev.tinct.graph.Bits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable independent set, with its weight. */
public final class WeightedSet {
    private final long[] bits;
    private final long weight;

    WeightedSet(long[] bits, long weight) {
        this.bits = bits;
        this.weight = weight;
    }

    /** Returns the sum of the weights of the vertices. */
    public long weight() {
        return weight;
    }

    /** Returns a new array of the vertices, in ascending order. */
    public int[] vertices() {
        return Bits.toArray(bits);
    }

    /** Returns a new {@link Bits} set of the vertices, as long as a row of the graph. */
    public long[] bits() {
        return bits.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WeightedSet that && weight == that.weight && Arrays.equals(bits, that.bits);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bits);
    }

    @Override
    public String toString() {
        return Arrays.toString(vertices()) + " of weight " + weight;
    }
}
