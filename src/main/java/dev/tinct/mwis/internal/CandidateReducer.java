package dev.tinct.mwis.internal;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.cover.Subgraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Shrinks a set of candidates without losing the maximum weight. Two rules run until neither applies.
 *
 * <ul>
 *   <li><b>Exchange.</b> A neighbor u of v goes if v weighs as much as u and all neighbors of v that can stand with u:
 *       a set with u can take v instead. This includes domination, and a vertex that outweighs its neighborhood.
 *   <li><b>Transfer.</b> If the neighbors of v form a clique, a best set has v or one of them. So the weight of v is
 *       won for certain and comes off each neighbor, and v is deferred: it joins the set if no neighbor does.
 * </ul>
 */
final class CandidateReducer {
    /**
     * The exchange rule is tried up to this degree: above it, it rarely applies and costs more than the clique cover.
     */
    private static final int EXCHANGE_DEGREE = 8;

    /** The candidates' weights after the transfers. */
    final long[] weights;

    private final long[] pending;
    private final long[] around;

    CandidateReducer(int capacity) {
        weights = new long[capacity];
        pending = Bits.of(capacity);
        around = Bits.of(capacity);
    }

    /** Removes candidates, lists the deferred vertices, and returns the weight won. */
    long reduce(Subgraph graph, long[] candidates, IntArrayList deferred, WorkMeter meter) {
        System.arraycopy(graph.weights, 0, weights, 0, graph.size);
        System.arraycopy(candidates, 0, pending, 0, graph.words);
        long won = 0;
        for (int v = graph.last(pending); v >= 0 && !meter.isStopped(); v = graph.last(pending)) {
            Bits.clear(pending, v);
            int degree = 0;
            for (int i = 0; i < graph.words; i++) {
                around[i] = graph.rows[v * graph.words + i] & candidates[i];
                degree += Long.bitCount(around[i]);
            }
            if (degree <= EXCHANGE_DEGREE) {
                degree -= exchange(graph, v, candidates);
                meter.spend(degree * (8L + graph.words));
            }
            if (isClique(graph, degree, meter)) {
                won += transfer(graph, v, candidates);
                deferred.add(v);
            }
            meter.spend(10 + 4L * graph.words);
        }
        return won;
    }

    /** Removes the neighbors that v can replace, and counts them. */
    private int exchange(Subgraph graph, int v, long[] candidates) {
        int removed = 0;
        for (int i = 0; i < graph.words; i++) {
            for (long word = around[i]; word != 0; word &= word - 1) {
                int u = (i << 6) + Long.numberOfTrailingZeros(word);
                if (weights[u] <= weights[v] && outweighsThoseBeside(graph, v, u)) {
                    remove(graph, u, candidates);
                    Bits.clear(around, u);
                    removed++;
                }
            }
        }
        return removed;
    }

    /** Tells whether v weighs as much as its neighbors that are not neighbors of u, which include u. */
    private boolean outweighsThoseBeside(Subgraph graph, int v, int u) {
        long slack = weights[v];
        for (int i = 0; i < graph.words; i++) {
            for (long word = around[i] & ~graph.rows[u * graph.words + i]; word != 0; word &= word - 1) {
                slack -= weights[(i << 6) + Long.numberOfTrailingZeros(word)];
                if (slack < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isClique(Subgraph graph, int degree, WorkMeter meter) {
        for (int i = 0; i < graph.words; i++) {
            for (long word = around[i]; word != 0; word &= word - 1) {
                meter.spend(graph.words);
                if (graph.degreeIn((i << 6) + Long.numberOfTrailingZeros(word), around) < degree - 1) {
                    return false;
                }
            }
        }
        return true;
    }

    private long transfer(Subgraph graph, int v, long[] candidates) {
        Bits.clear(candidates, v);
        Bits.clear(pending, v);
        for (int i = 0; i < graph.words; i++) {
            for (long word = around[i]; word != 0; word &= word - 1) {
                int u = (i << 6) + Long.numberOfTrailingZeros(word);
                weights[u] -= weights[v];
                if (weights[u] <= 0) {
                    remove(graph, u, candidates);
                } else {
                    Bits.set(pending, u);
                    revisitNeighbors(graph, u, candidates);
                }
            }
        }
        return weights[v];
    }

    private void remove(Subgraph graph, int u, long[] candidates) {
        Bits.clear(candidates, u);
        Bits.clear(pending, u);
        revisitNeighbors(graph, u, candidates);
    }

    private void revisitNeighbors(Subgraph graph, int u, long[] candidates) {
        for (int i = 0; i < graph.words; i++) {
            pending[i] |= graph.rows[u * graph.words + i] & candidates[i];
        }
    }
}
