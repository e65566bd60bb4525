package dev.tinct.mwis.internal;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.cover.Subgraph;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/** Finds the size of a largest independent set among a few vertices. If the meter stops it, their number serves. */
final class Ranks implements ToIntFunction<long[]> {
    private final Subgraph whole;
    private final WorkMeter meter;
    private final Components search;
    private final long[] ones;

    Ranks(Subgraph whole, WorkMeter meter, Controls controls) {
        this.whole = whole;
        this.meter = meter;
        search = new Components(whole.size, controls);
        ones = new long[whole.size];
        Arrays.fill(ones, 1);
    }

    @Override
    public int applyAsInt(long[] vertices) {
        return search.solve(whole, ones, vertices, meter) ? (int) search.threshold() : Bits.count(vertices);
    }
}
