package dev.tinct.mwis;

import dev.tinct.graph.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The plain twin of the tuned searches: no bound, no order, no relabeling, and no code in common. */
public final class PlainSearch {
    private final BitSet[] closed;
    private final long[] weights;
    private final Map<BitSet, Long> known = new HashMap<>();

    public PlainSearch(Graph graph, long[] weights) {
        this.weights = weights;
        closed = new BitSet[weights.length];
        for (int v = 0; v < closed.length; v++) {
            closed[v] = new BitSet();
            closed[v].set(v);
            for (int u : graph.neighbors(v)) {
                closed[v].set(u);
            }
        }
    }

    public long maximum() {
        return maximum(usable());
    }

    /** The first vertex is in the set or it is not; subproblems are remembered. */
    public long maximum(BitSet vertices) {
        int v = vertices.nextSetBit(0);
        if (v < 0) {
            return 0;
        }
        Long value = known.get(vertices);
        if (value == null) {
            BitSet rest = (BitSet) vertices.clone();
            rest.clear(v);
            value = Math.max(maximum(rest), weights[v] + maximum(without(vertices, closed[v])));
            known.put((BitSet) vertices.clone(), value);
        }
        return value;
    }

    /** All maximal sets among the vertices that are not negative. */
    public List<BitSet> maximalSets() {
        List<BitSet> sets = new ArrayList<>();
        extend(new BitSet(), usable(), 0, sets);
        return sets;
    }

    public long weight(BitSet set) {
        return set.stream().mapToLong(v -> weights[v]).sum();
    }

    /** Tells whether a set is independent, has no negative vertex, and cannot take another that is not negative. */
    public boolean isMaximalIndependent(BitSet set) {
        BitSet free = usable();
        for (int v : set.stream().toArray()) {
            if (!free.get(v)) {
                return false;
            }
            free.andNot(closed[v]);
        }
        return free.isEmpty();
    }

    private void extend(BitSet set, BitSet free, int from, List<BitSet> sets) {
        if (free.isEmpty()) {
            sets.add((BitSet) set.clone());
        }
        for (int v = free.nextSetBit(from); v >= 0; v = free.nextSetBit(v + 1)) {
            set.set(v);
            extend(set, without(free, closed[v]), v, sets);
            set.clear(v);
        }
    }

    private BitSet usable() {
        BitSet usable = new BitSet();
        for (int v = 0; v < weights.length; v++) {
            usable.set(v, weights[v] >= 0);
        }
        return usable;
    }

    private static BitSet without(BitSet set, BitSet removed) {
        BitSet rest = (BitSet) set.clone();
        rest.andNot(removed);
        return rest;
    }
}
